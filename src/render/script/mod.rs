//! An ideal as a script for a computer algebra system.
//!
//! A script is plain data: a preface, an ideal and `claims`. `writer` lays the script out, and each system has a
//! file for its statements.

mod claims;
mod field;
mod lie;
mod macaulay2;
mod of_pair;
mod singular;
mod writer;

use std::io::{self, Write};

pub(crate) use claims::{Claimant, Claims, Effort};
pub use field::Field;
pub(crate) use writer::Preface;
use writer::{Contents, Definition, Writer};

use crate::betti::Table;
use crate::grassmannian::Quadrics;
use crate::ideal::Ideal;
use crate::poly::{Polynomial, Variable};
use crate::{Budget, Ladder, Pair, Result, Variety, limits};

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
    contents: Contents<'a>,
    claimant: &'a dyn Claimant,
}

const OF_A_PAIR: Preface = Preface::new(
    "The Kazhdan-Lusztig ideal J_{v,w}, written by groth, for",
    "The matrix M^(v).",
    "The essential rank conditions, without the rows and columns that a 1 settles.",
);
const OF_A_LADDER: Preface = Preface::new(
    "The ladder determinantal ideal I_{L,M}, written by groth. It is J_{v,w} for",
    "The ladder. The zeros fill its cut corners, and are in no minor.",
    "The minors of the essential marks, by rectangles inside the ladder.",
);

impl<'a> Script<'a> {
    pub(crate) fn new(preface: Preface<'a>, ideal: Ideal, claimant: &'a dyn Claimant) -> Self {
        let definition = Definition::Minors(preface, ideal, None);
        Self { contents: Contents { definition, claims: None }, claimant }
    }

    pub(crate) fn of_quadrics(quadrics: Quadrics, claimant: &'a dyn Claimant) -> Self {
        let definition = Definition::Plucker(quadrics);
        Self { contents: Contents { definition, claims: None }, claimant }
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
        // The caller's variety may have found some of the numbers already.
        Ok(Self { claimant: variety, ..script })
    }

    /// The script for J_{v,w}.
    ///
    /// # Errors
    /// As for [`Ideal::of_pair`].
    pub fn of_pair(pair: &'a Pair, budget: &Budget) -> Result<Self> {
        let preface = Preface { name: "J", pair: Some(pair), ..OF_A_PAIR };
        Ok(Self::new(preface, Ideal::of_pair(pair, budget)?, pair))
    }

    /// The script for I_{L,M}.
    ///
    /// # Errors
    /// As for [`Ideal::of_ladder`].
    pub fn of_ladder(ladder: &'a Ladder, budget: &Budget) -> Result<Self> {
        let preface = Preface { pair: Some(ladder.pair()), ..OF_A_LADDER };
        Ok(Self::new(preface, Ideal::of_ladder(ladder, budget)?, ladder))
    }

    /// The variables and the generators of an ideal in another Lie type.
    #[doc(hidden)]
    pub fn into_equations(self) -> Option<(Vec<Variable>, Vec<Polynomial>)> {
        let Definition::Written(written) = self.contents.definition else { return None };
        Some((written.variables.into_iter().map(|named| named.0).collect(), written.generators))
    }

    /// Writes the minors out as polynomials.
    ///
    /// # Errors
    /// As for [`Ideal::generators`].
    pub fn with_generators(mut self, budget: &Budget) -> Result<Self> {
        if let Definition::Minors(_, ideal, generators) = &mut self.contents.definition {
            *generators = Some(ideal.generators(budget)?);
        }
        Ok(self)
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

    /// As [`with_cone_assertions`](Self::with_cone_assertions), with the Betti table that `find`
    /// gives. Its argument says whether the table is to be pruned.
    pub(crate) fn with_table_assertions(
        mut self,
        find: impl FnOnce(bool) -> Result<Table>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut claims = self.claimant.claims(Effort::Full, budget)?;
        claims.assert_table(find)?;
        self.contents.claims = Some(claims);
        Ok(self)
    }

    fn asserting(mut self, effort: Effort, budget: &Budget) -> Result<Self> {
        self.contents.claims = Some(self.claimant.claims(effort, budget)?);
        Ok(self)
    }

    /// Writes the script.
    ///
    /// # Errors
    /// If `out` fails; or, before anything is written, unless the system [admits](System::admit)
    /// the ring.
    pub fn write(&self, system: System, field: Field, out: &mut dyn Write) -> io::Result<()> {
        let variables = match &self.contents.definition {
            Definition::Minors(_, ideal, _) => ideal.variables().count(),
            Definition::Plucker(quadrics) => quadrics.variables.len(),
            Definition::Written(written) => written.variables.len(),
        };
        system
            .admit_variables(variables)
            .map_err(|error| io::Error::new(io::ErrorKind::InvalidInput, error))?;
        match system {
            System::Macaulay2 => {
                Writer { language: macaulay2::Macaulay2, out }.all(&self.contents, field)
            }
            System::Singular => {
                Writer { language: singular::Singular, out }.all(&self.contents, field)
            }
        }
    }
}
