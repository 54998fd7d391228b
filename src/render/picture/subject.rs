//! The choice of a picture by name.

use std::fmt;
use std::str::FromStr;

use super::Picture;
use crate::{Budget, Error, ErrorKind, Result, Variety};

/// What a [`Picture`] shows. It parses from, and displays as, its name in `groth draw --what`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Subject {
    /// `rothe`: [`Picture::rothe`].
    Rothe,
    /// `top`: [`Picture::top`].
    Top,
    /// `zip`: [`Picture::zip`].
    Zip,
    /// `max`: [`Picture::largest`].
    Max,
    /// `ladder`: [`Picture::ladder`].
    Ladder,
    /// `paths`: [`Picture::paths`].
    Paths,
}

/// The inputs that have a picture.
#[derive(Clone, Copy)]
enum Needs {
    AnyPair,
    AvoidingPair,
    Ladder,
}

impl Subject {
    /// Every subject.
    pub fn all() -> impl Iterator<Item = Self> {
        use Subject::*;
        [Rothe, Top, Zip, Max, Ladder, Paths].into_iter()
    }

    /// The ladder for a ladder, and the Rothe diagrams for a pair.
    pub fn default_for(variety: &Variety) -> Self {
        if variety.ladder().is_some() { Self::Ladder } else { Self::Rothe }
    }

    /// Its name in `groth draw --what`.
    pub fn name(&self) -> &'static str {
        self.facts().0
    }

    /// What it shows, in a few words.
    pub fn description(&self) -> &'static str {
        self.facts().2
    }

    fn facts(&self) -> (&'static str, Needs, &'static str) {
        use Needs::*;
        match self {
            Self::Rothe => ("rothe", AnyPair, "the Rothe diagrams D(v) and D(w)"),
            Self::Top => ("top", AvoidingPair, "D_top in R_v"),
            Self::Zip => ("zip", AvoidingPair, "D_zip^K in R_v"),
            Self::Max => ("max", AvoidingPair, "a largest K-diagram in R_v"),
            Self::Ladder => ("ladder", Ladder, "the ladder with its marks"),
            Self::Paths => ("paths", Ladder, "the lattice paths P_bot and P_zip"),
        }
    }

    /// Why the input has no such picture, if it has none.
    fn obstacle(&self, variety: &Variety) -> Option<String> {
        let (v, w) = (variety.pair().v(), variety.pair().w());
        match self.facts().1 {
            Needs::AvoidingPair => v
                .describe_321("v")
                .or_else(|| w.describe_321("w"))
                .map(|pattern| format!("needs a 321-avoiding pair, and {pattern}")),
            Needs::Ladder if variety.ladder().is_none() => {
                Some("needs a ladder, as from a ladder file, and the input is a pair".to_owned())
            }
            Needs::Ladder | Needs::AnyPair => None,
        }
    }

    fn require_possible(&self, variety: &Variety) -> Result<()> {
        let Some(obstacle) = self.obstacle(variety) else { return Ok(()) };
        let possible = names(Self::all().filter(|other| other.obstacle(variety).is_none()));
        let cause = format!("the picture `{self}` ({}) {obstacle}", self.description());
        Err(Error::new(ErrorKind::Undefined, cause)
            .with_help(format!("this input has the pictures {possible}")))
    }
}

fn names(subjects: impl Iterator<Item = Subject>) -> String {
    subjects.map(|subject| subject.name()).collect::<Vec<_>>().join(", ")
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Subject {
    type Err = Error;

    /// Ignores case, and reads `_` as `-`.
    fn from_str(name: &str) -> Result<Self> {
        let name = name.replace('_', "-");
        Self::all().find(|subject| subject.name().eq_ignore_ascii_case(&name)).ok_or_else(|| {
            Error::invalid("there is no picture of this name")
                .with_help(format!("the pictures are {}", names(Self::all())))
        })
    }
}

impl Picture {
    /// The picture of a subject.
    ///
    /// # Errors
    /// If the input has no such picture, and then the error lists those that it has; or if the
    /// work does not fit in the budget.
    pub fn of(variety: &Variety, subject: Subject, budget: &Budget) -> Result<Self> {
        subject.require_possible(variety)?;
        let ladder = || variety.ladder().expect("a subject that needs a ladder has one by now");
        match subject {
            Subject::Rothe => Self::rothe(variety.pair(), budget),
            Subject::Top => Self::top(&variety.heap(budget)?, budget),
            Subject::Zip => Self::zip(&variety.heap(budget)?, budget),
            Subject::Max => Self::largest(&variety.heap(budget)?, budget),
            Subject::Ladder => Self::ladder(ladder(), budget),
            Subject::Paths => Self::paths(ladder(), budget),
        }
    }
}
