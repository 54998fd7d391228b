//! The keys of entries, and their names as people write them.

/// One word as a flag, a statement of a file, a heading of a sheet and a key of JSON.
#[derive(Debug)]
pub(crate) struct Key {
    pub(crate) name: &'static str,
    /// Its other names in a file. A `-` in a name stands for any gap, or for none.
    pub(crate) aliases: &'static [&'static str],
    pub(crate) holds: Holds,
    pub(crate) repeats: Repeats,
    /// The name of its value in the help, and what it means.
    pub(crate) placeholder: &'static str,
    pub(crate) help: &'static str,
    /// How to write its value, for an error.
    pub(crate) form: &'static str,
}

/// What a reader must know of a value to find its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Holds {
    Nothing,
    Numbers,
    /// It may start like a key, as `w0` does.
    Permutation,
    /// A Lie type or a space, in which `~` is not LaTeX's space.
    Name,
    /// A picture or a matrix, which may go on for lines.
    Rows,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repeats {
    Never,
    /// A second flag could be meant to replace the first.
    InAFile,
    Freely,
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Key {
    /// For the fields that most keys leave as they are.
    pub(crate) const USUAL: Self = Self {
        name: "",
        aliases: &[],
        holds: Holds::Numbers,
        repeats: Repeats::Never,
        placeholder: "",
        help: "",
        form: "this key stands alone",
    };

    /// The text after its longest name, if the text starts with one.
    pub(super) fn strip<'a>(&self, text: &'a str) -> Option<&'a str> {
        let names = self.aliases.iter().chain([&self.name]);
        names.filter_map(|name| strip_name(text, name)).min_by_key(|rest| rest.len())
    }

    /// Whether it is this heading. There a letter such as `m` or `L` is likelier to be a number.
    pub(crate) fn heads(&self, heading: &str) -> bool {
        let aliases = self.aliases.iter().filter(|alias| alias.len() > 2 || !alias.is_ascii());
        aliases.chain([&self.name]).any(|name| spells(heading, name))
    }
}

fn strip_name<'a>(mut text: &'a str, name: &str) -> Option<&'a str> {
    for wanted in name.chars() {
        text = match wanted {
            '-' => text.trim_start_matches([' ', '\t', '_', '-', '–']),
            _ => text.strip_prefix(|c: char| c == wanted || c.to_lowercase().eq([wanted]))?,
        };
    }
    Some(text).filter(|rest| !rest.starts_with(char::is_alphabetic))
}

/// Whether a word is this name, in any case and with any gaps.
pub(crate) fn spells(word: &str, name: &str) -> bool {
    strip_name(word, name) == Some("")
}

/// Whether one letter is added, lost or wrong, or two are swapped. Many words are that near to a
/// short name, so there only a letter at the end and a swap count.
pub(crate) fn is_a_slip_from(word: &str, name: &str) -> bool {
    let [word, name] = [word, name].map(letters);
    let common = word.iter().zip(&name).take_while(|(a, b)| a == b).count();
    match (&word[common..], &name[common..]) {
        ([], []) => false,
        ([a, b, rest @ ..], [c, d, others @ ..]) if (a, b, rest) == (d, c, others) => true,
        (rest, others) if name.len() < 4 => name.len() > 1 && others.is_empty() && rest.len() == 1,
        (rest, others) => {
            let [after, beyond] = [rest, others].map(|letters| letters.get(1..));
            after == beyond || after == Some(others) || beyond == Some(rest)
        }
    }
}

fn letters(word: &str) -> Vec<char> {
    word.chars().filter(|c| c.is_alphanumeric()).take(40).flat_map(char::to_lowercase).collect()
}

/// The help for a word that is none of these keys.
pub(super) fn suggestion(word: &str, keys: &[&Key]) -> String {
    let start = word.to_lowercase();
    let is_meant = |key: &&&Key| {
        is_a_slip_from(word, key.name) || word.len() > 2 && key.name.starts_with(&start)
    };
    match keys.iter().find(is_meant) {
        Some(key) => format!("did you mean `{}`?", key.name),
        None => {
            let names: Vec<_> = keys.iter().map(|key| key.name).collect();
            format!("the keys are {}; and # starts a comment", names.join(", "))
        }
    }
}
