//! The words and symbols in a picture, written once for all three formats.

/// The size of a subscript or superscript, as in TeX.
pub(super) const SCRIPT_SIZE: f64 = 0.7;

/// Text in a small part of TeX: `$` opens and closes mathematics, where `_{…}` and `^{…}` are
/// scripts. It holds only groth's own words and numbers, so nothing in it needs escaping.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Text(String);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Level {
    Base,
    Subscript,
    Superscript,
}

/// A stretch of text at one level.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run<'a> {
    pub(super) text: &'a str,
    pub(super) level: Level,
    pub(super) is_math: bool,
}

impl Run<'_> {
    /// Whether it is a name such as the "zip" of D_zip, which the paper sets in typewriter type.
    pub(super) fn is_name(&self) -> bool {
        self.level != Level::Base
            && self.text.len() > 1
            && self.text.bytes().all(|byte| byte.is_ascii_lowercase())
    }

    /// An upper bound in ems, for Computer Modern, Times, and the wider DejaVu Serif.
    pub(super) fn width(&self) -> f64 {
        let of = |glyph| match glyph {
            'm' | 'w' | 'A'..='Z' => 0.95,
            '-' if self.is_math => 0.84,
            ' ' | ',' | '.' | ':' | '(' | ')' | '-' | 'i' | 'l' | 't' if !self.is_name() => 0.42,
            _ => 0.64,
        };
        let size = if self.level == Level::Base { 1.0 } else { SCRIPT_SIZE };
        size * self.text.chars().map(of).sum::<f64>()
    }
}

impl Text {
    pub(super) fn new(text: impl ToString) -> Self {
        Self(text.to_string())
    }

    /// A symbol with a subscript.
    pub(super) fn indexed(symbol: char, index: impl std::fmt::Display) -> Self {
        Self(format!("${symbol}_{{{index}}}$"))
    }

    pub(super) fn runs(&self) -> Vec<Run<'_>> {
        let mut runs = Vec::new();
        for (index, mut rest) in self.0.split('$').enumerate() {
            while !rest.is_empty() {
                let (level, (text, after)) = match rest.split_at_checked(2) {
                    Some(("_{", script)) => (Level::Subscript, closed(script)),
                    Some(("^{", script)) => (Level::Superscript, closed(script)),
                    _ => (Level::Base, rest.split_at(rest.find(['_', '^']).unwrap_or(rest.len()))),
                };
                runs.push(Run { text, level, is_math: index % 2 == 1 });
                rest = after;
            }
        }
        runs
    }

    /// An upper bound in ems.
    pub(super) fn width(&self) -> f64 {
        self.runs().iter().map(Run::width).sum()
    }

    /// How far the ink reaches above and below the baseline, in ems.
    pub(super) fn height_and_depth(&self) -> (f64, f64) {
        let height = if self.0.contains('^') { 0.95 } else { 0.75 };
        let descends = self.0.contains(['_', '(', ',', 'g', 'j', 'p', 'q', 'y']);
        (height, if descends { 0.3 } else { 0.02 })
    }

    /// For a terminal, as in `D_zip^K`.
    pub(super) fn plain(&self) -> String {
        let write = |run: &Run| match run.level {
            Level::Base => run.text.to_owned(),
            Level::Subscript if run.text.contains(',') => format!("_{{{}}}", run.text),
            Level::Subscript => format!("_{}", run.text),
            Level::Superscript => format!("^{}", run.text),
        };
        self.runs().iter().map(write).collect()
    }

    pub(super) fn tex(&self) -> String {
        let mut tex = self.0.clone();
        for name in self.runs().into_iter().filter(Run::is_name).map(|run| run.text) {
            tex = tex.replace(&format!("_{{{name}}}"), &format!("_{{\\mathtt{{{name}}}}}"));
        }
        tex
    }
}

/// The text up to a closing brace, and the text after it.
fn closed(text: &str) -> (&str, &str) {
    text.split_once('}').unwrap_or((text, ""))
}
