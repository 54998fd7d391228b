//! An ideal as a script for a computer algebra system.
//!
//! `assertions` chooses what a script claims, `writer` lays the script out, and each system has a
//! file for its statements.

mod assertions;
mod field;
mod macaulay2;
mod singular;
mod writer;

use std::io::{self, Write};

use assertions::{Assertions, Effort, LadderIdeals};
pub use field::Field;
use writer::Writer;

use crate::ideal::Ideal;
use crate::poly::Polynomial;
use crate::{Asm, Budget, HalfLadder, Ladder, Pair, Result, Variety, limits};

/// A computer algebra system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum System {
    /// Macaulay2 1.21 or later. Variables are `z_(i,j)`.
    #[default]
    Macaulay2,
    /// Singular 4.3 or later. Variables are `z(i,j)`.
    Singular,
}

impl System {
    /// Whether the system can make the ring of this pair.
    ///
    /// # Errors
    /// For Singular, if the ring has over 32,767 variables.
    pub fn admit(self, pair: &Pair) -> Result<()> {
        self.admit_variables(pair.variables())
    }

    pub(crate) fn admit_variables(self, variables: usize) -> Result<()> {
        match self {
            Self::Macaulay2 => Ok(()),
            Self::Singular => limits::check(
                "the number of variables for Singular",
                variables,
                singular::MAX_VARIABLES,
            )
            .map_err(|error| error.with_help("Singular cannot make a ring with more")),
        }
    }
}

/// A script that defines the ring `R`, the matrix `M`, and the ideal `J` of a pair or `I` of a
/// ladder. Loading it prints nothing.
///
/// ```
/// use groth::render::{Field, Script, System};
///
/// let pair = groth::parse::pair("3412", "1324")?;
/// let mut text = Vec::new();
/// Script::of_pair(&pair, &Default::default())?.write(System::Macaulay2, Field::prime(101)?, &mut text)?;
/// assert!(String::from_utf8(text)?.contains("minors(2, submatrix(M, {0,1}, {0,1})"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Script<'a> {
    owner: Owner<'a>,
    /// The caller's own, which may know answers already.
    variety: Option<&'a Variety>,
    ideal: Ideal,
    generators: Option<Vec<Polynomial>>,
    assertions: Option<Assertions>,
}

/// What has the ideal.
#[derive(Clone, Copy, Debug)]
enum Owner<'a> {
    Pair(&'a Pair),
    Ladder(&'a Ladder),
    HalfLadder(&'a HalfLadder),
    Asm(&'a Asm),
}

impl Owner<'_> {
    fn variables(self) -> usize {
        match self {
            Self::Pair(pair) => pair.variables(),
            Self::Ladder(ladder) => ladder.pair().variables(),
            Self::HalfLadder(ladder) => ladder.variables(),
            Self::Asm(asm) => asm.variables(),
        }
    }
}

impl<'a> Script<'a> {
    fn new(owner: Owner<'a>, ideal: Ideal) -> Self {
        Self { owner, variety: None, ideal, generators: None, assertions: None }
    }

    /// The script for the [ideal](Variety::ideal) of a pair or a ladder.
    ///
    /// # Errors
    /// As for [`Variety::ideal`].
    pub fn of_variety(variety: &'a Variety, budget: &Budget) -> Result<Self> {
        let script = match variety.ladder() {
            Some(ladder) => Self::of_ladder(ladder, budget)?,
            None => Self::of_pair(variety.pair(), budget)?,
        };
        Ok(Self { variety: Some(variety), ..script })
    }

    /// The script for J_{v,w}.
    ///
    /// # Errors
    /// As for [`Ideal::of_pair`].
    pub fn of_pair(pair: &'a Pair, budget: &Budget) -> Result<Self> {
        Ok(Self::new(Owner::Pair(pair), Ideal::of_pair(pair, budget)?))
    }

    /// The script for I_{L,M}.
    ///
    /// # Errors
    /// As for [`Ideal::of_ladder`].
    pub fn of_ladder(ladder: &'a Ladder, budget: &Budget) -> Result<Self> {
        Ok(Self::new(Owner::Ladder(ladder), Ideal::of_ladder(ladder, budget)?))
    }

    pub(crate) fn of_half_ladder(ladder: &'a HalfLadder, budget: &Budget) -> Result<Self> {
        Ok(Self::new(Owner::HalfLadder(ladder), ladder.ideal(budget)?))
    }

    pub(crate) fn of_asm(asm: &'a Asm, budget: &Budget) -> Result<Self> {
        Ok(Self::new(Owner::Asm(asm), asm.ideal(budget)?))
    }

    /// Writes the minors out as polynomials.
    ///
    /// # Errors
    /// As for [`Ideal::generators`].
    pub fn with_generators(self, budget: &Budget) -> Result<Self> {
        Ok(Self { generators: Some(self.ideal.generators(budget)?), ..self })
    }

    /// Adds assertions of groth's numbers: the dimension; whether the ideal is homogeneous; the
    /// h-vector and the regularity of its ring if it is, and of its tangent cone if not; and for a
    /// ladder that I equals J_{v,w}. Where v contains 321, what would take long is left out, and
    /// the script says so.
    ///
    /// A false assertion raises an error that starts with `groth is wrong`. If the system fails to
    /// compute one, the message has `cannot check this`. Only if all hold does the script print a
    /// line that starts with `confirmed`.
    ///
    /// # Errors
    /// If v avoids 321, and the series does not fit in the budget.
    pub fn with_assertions(self, budget: &Budget) -> Result<Self> {
        self.asserting(Effort::Modest, budget)
    }

    /// As [`with_assertions`](Self::with_assertions), but the homogeneity and the h-vector of the
    /// tangent cone are asserted however long they take.
    ///
    /// # Errors
    /// If they do not fit in the budget.
    pub fn with_cone_assertions(self, budget: &Budget) -> Result<Self> {
        self.asserting(Effort::Full, budget)
    }

    fn asserting(self, effort: Effort, budget: &Budget) -> Result<Self> {
        let of_pair = |pair: &Pair, ladder| match self.variety {
            Some(variety) => Assertions::new(variety, ladder, effort, budget),
            None => Assertions::new(&pair.clone().into(), ladder, effort, budget),
        };
        let assertions = match self.owner {
            Owner::Pair(pair) => of_pair(pair, None)?,
            Owner::Ladder(ladder) => {
                of_pair(ladder.pair(), Some(LadderIdeals::new(ladder, &self.ideal, budget)?))?
            }
            Owner::HalfLadder(ladder) => Assertions::of_series(ladder.series(budget)?),
            Owner::Asm(asm) => Assertions::of_asm(asm, effort, budget)?,
        };
        Ok(Self { assertions: Some(assertions), ..self })
    }

    /// Writes the script.
    ///
    /// # Errors
    /// If `out` fails; or, before anything is written, unless the system [admits](System::admit)
    /// the ring.
    pub fn write(&self, system: System, field: Field, out: &mut dyn Write) -> io::Result<()> {
        system
            .admit_variables(self.owner.variables())
            .map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?;
        match system {
            System::Macaulay2 => {
                Writer { script: self, language: macaulay2::Macaulay2, out }.all(field)
            }
            System::Singular => {
                Writer { script: self, language: singular::Singular, out }.all(field)
            }
        }
    }
}
