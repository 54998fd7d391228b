//! Words that stand under no key. Their places, their labels and the command say what they are.

use std::str::FromStr;

use super::Input;
use crate::parse::{Entries, Entry, Key, Spelling, Text, halves};
use crate::request::kinds::pair::{V, W};
use crate::request::kinds::schubert::{self, AT, VARIETY};
use crate::request::kinds::{self, KEYS};
use crate::{Asm, Error, Hint, Pair, Result};

/// What a command takes permutations for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purpose {
    /// A pair v ≥ w, or a point of a Schubert variety.
    #[default]
    Variety,
    /// A Schubert variety, without a point.
    WholeVariety,
    /// The indices of a Kazhdan–Lusztig polynomial, which any two permutations have.
    Indices,
}

/// What a line of a batch holds, unless it has flags or stands under keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum LineKind {
    /// Two permutations V W
    #[default]
    Pairs,
    /// One permutation U, for its matrix Schubert variety
    MatrixSchubert,
    /// W U, for the Schubert variety X_W at the point U; or W alone, for the identity
    SchubertVariety,
    /// The name of a ladder file
    LadderFiles,
    /// An alternating sign matrix, such as 0+0/+-+/0+0
    Asm,
}

impl FromStr for LineKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        clap::ValueEnum::from_str(name, true).map_err(|_| {
            let names = "pairs, matrix-schubert, schubert-variety, ladder-files, asm";
            Error::invalid(format!("lines must be one of {names}"))
        })
    }
}

impl LineKind {
    /// Inputs whose keys are the columns of a table of such lines. The first has the most properties.
    pub(in crate::request) fn typical_inputs(self) -> Result<Vec<Input>> {
        let all: &[&str] = match self {
            Self::Pairs | Self::MatrixSchubert => &["--v 321 --w 1"],
            Self::SchubertVariety => &["--schubert-variety 321"],
            Self::Asm => &["--asm +"],
            Self::LadderFiles => {
                &["--v 321 --w 1", "--symmetric --matrix 1x1 --minors 1", "--grassmannian 1,2"]
            }
        };
        all.iter().map(|flags| flags.parse()).collect()
    }

    /// The input of a line without its comment. It is not the name of a file.
    pub(super) fn read(self, content: &str, purpose: Purpose) -> Result<Input> {
        let found = match self {
            Self::Asm => content.parse::<Asm>().map(Input::from),
            _ => self.of_permutations(content, purpose),
        };
        found.or_else(|error| match Entries::could_start(content, &KEYS) {
            true => Input::of_ladder_file(content).map_err(|_| error),
            false => Err(self.with_its_kind(error, content)),
        })
    }

    fn of_permutations(self, content: &str, purpose: Purpose) -> Result<Input> {
        match self {
            Self::MatrixSchubert => Ok(Pair::matrix_schubert(&content.parse()?)?.into()),
            Self::SchubertVariety => match Spelling::new(content) {
                Ok(w) => schubert::point(w.unlabelled(), Spelling::identity()),
                Err(error) => match two(content).map_err(|_| error)? {
                    [at, w] if names_a_point(&w, &at) => schubert::point(w, at),
                    [w, at] => schubert::point(w, at),
                },
            },
            _ => of_two(two(content)?, purpose, false),
        }
    }

    /// Points a line that holds another kind of input to that kind.
    fn with_its_kind(self, error: Error, line: &str) -> Error {
        let is_a_matrix = |matrix: Asm| matrix.height() > 1 && matrix.width() > 1;
        if self != Self::Asm && line.parse().is_ok_and(is_a_matrix) {
            Error::invalid("the line holds a matrix, and no permutation")
                .with_help("for alternating sign matrices, read the lines as asm (--lines asm)")
        } else if line.trim_end().ends_with(".ladder") {
            error.with_help(
                "for ladder files, read the lines as ladder-files (--lines ladder-files)",
            )
        } else {
            error
        }
    }
}

/// The two permutations of a line, in its order.
pub(super) fn two(line: &str) -> Result<[Spelling; 2]> {
    let text = Text::new(line)?;
    halves(text.source(), text.source().text)
}

fn names_a_point(w: &Spelling, at: &Spelling) -> bool {
    w.label == Some('w') && matches!(at.label, Some('x' | 'u'))
}

/// The input of two permutations that stand side by side. If they `are_recorded`, groth wrote them as
/// a pair.
pub(super) fn of_two(both: [Spelling; 2], purpose: Purpose, are_recorded: bool) -> Result<Input> {
    match both {
        [w, at] if names_a_point(&w, &at) => schubert::point(w, at),
        _ if purpose != Purpose::Indices => Spelling::pair(both).map(Input::from),
        [at, w] if names_a_point(&w, &at) => schubert::point(w, at),
        [at, w] => {
            let (first, second) = Spelling::both(at.clone(), w.clone())?;
            match second.bruhat_le(&first) {
                true if are_recorded => Pair::new(first, second).map(Input::from),
                true if second.length() < first.length() => Err(descending()),
                _ => schubert::point(w, at),
            }
        }
    }
}

/// The input of words beside the entries of a type. `entry` makes the entry of a word.
pub(super) fn of_elements<T>(
    mut entries: Entries,
    words: &[T],
    (lines, purpose): (LineKind, Purpose),
    entry: impl Fn(&'static Key, &T) -> Result<Entry>,
) -> Result<Input> {
    let is_a_variety = lines == LineKind::SchubertVariety;
    let keys: &[&Key] = match words {
        [_] if is_a_variety => &[&VARIETY],
        [first, second] => {
            let labels = [entry(&AT, first)?.label(), entry(&AT, second)?.label()];
            match labels {
                [Some('x' | 'u'), Some('w')] if is_a_variety || purpose == Purpose::Indices => {
                    &[&AT, &VARIETY]
                }
                [Some('w'), Some('x' | 'u')] => &[&VARIETY, &AT],
                _ if is_a_variety => &[&VARIETY, &AT],
                _ => &[&V, &W],
            }
        }
        _ => {
            let help = "give V W, each without spaces, or --schubert-variety W";
            return Err(Error::invalid(format!(
                "a pair is two elements, and here are {}",
                words.len()
            ))
            .with_help(help));
        }
    };
    keys.iter().zip(words).try_for_each(|(key, word)| entries.push(entry(key, word)?))?;
    of_unnamed(entries, purpose)
}

/// Reads entries of a type in which v and w only say which stood first.
pub(super) fn of_unnamed(entries: Entries, purpose: Purpose) -> Result<Input> {
    if purpose != Purpose::Indices || entries.get(&V).is_none() {
        return kinds::read(entries);
    }
    let [ascending, swapped] = [[&AT, &VARIETY], [&VARIETY, &AT]].map(|[first, second]| {
        let mut renamed = entries.clone();
        renamed.rename(&V, first);
        renamed.rename(&W, second);
        renamed
    });
    let is_inside = |input: &Input| input.family().fault_of_the_point().is_none();
    let input = kinds::read(ascending)?;
    let descends = !is_inside(&input)
        && (kinds::read(entries).is_ok()
            || kinds::read(swapped).is_ok_and(|other| is_inside(&other)));
    if descends { Err(descending()) } else { Ok(input) }
}

fn descending() -> Error {
    Error::invalid("the first permutation is above the second, and P_{X,W} is 0 unless X <= W")
        .with_help("put the smaller first")
        .or_ask(Hint::Indices)
}
