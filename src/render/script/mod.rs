//! An ideal as a script for a computer algebra system.

mod macaulay2;
mod singular;

use std::fmt;
use std::io::{self, Write};
use std::str::FromStr;

use super::value::readable;
use crate::hilbert::Series;
use crate::ideal::{Entry, Ideal};
use crate::poly::Polynomial;
use crate::{Budget, Cell, Coordinates, Error, ErrorKind, Ladder, Pair, Result, Variety};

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

/// A field of coefficients: the rationals by default. It parses from `QQ`, `32003` or `ZZ/32003`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Field(u32);

impl Field {
    /// The field with p elements.
    ///
    /// # Errors
    /// Unless p is a prime below 2³¹, which both systems accept.
    pub fn prime(p: u64) -> Result<Self> {
        if !(2..1 << 31).contains(&p) {
            return Err(Error::invalid(format!("{p} is no prime from 2 to 2147483647")));
        }
        match (2..=p.isqrt()).find(|&divisor| p.is_multiple_of(divisor)) {
            Some(divisor) => {
                Err(Error::invalid(format!("{p} is not a prime: {divisor} divides it")))
            }
            None => Ok(Self(p as u32)),
        }
    }
}

impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().to_ascii_uppercase().as_str() {
            "QQ" | "Q" => Ok(Self::default()),
            other => match other.strip_prefix("ZZ/").unwrap_or(other).parse() {
                Ok(p) => Self::prime(p),
                Err(_) => {
                    Err(Error::invalid("the field is QQ, or a prime below 2^31 such as 32003"))
                }
            },
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0 { f.write_str("QQ") } else { write!(f, "ZZ/{}", self.0) }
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
    pair: &'a Pair,
    ladder: Option<&'a Ladder>,
    ideal: Ideal,
    generators: Option<Vec<Polynomial>>,
    assertions: Option<Assertions>,
}

#[derive(Clone, Debug)]
struct Assertions {
    /// Absent where v contains 321.
    series: Option<Series>,
    /// For a ladder: the ideal of all its marks, and J_{v,w} with its cells' new names.
    ladder: Option<(Ideal, Ideal, Coordinates)>,
}

/// A free resolution takes both systems about a second up to this codimension and multiplicity.
const MAX_RESOLVED: (usize, u32) = (8, 100);

impl<'a> Script<'a> {
    /// The script for the [ideal](Variety::ideal) of a pair or a ladder.
    ///
    /// # Errors
    /// As for [`Variety::ideal`].
    pub fn of_variety(variety: &'a Variety, budget: &Budget) -> Result<Self> {
        match variety.ladder() {
            Some(ladder) => Self::of_ladder(ladder, budget),
            None => Self::of_pair(variety.pair(), budget),
        }
    }

    /// The script for J_{v,w}.
    ///
    /// # Errors
    /// As for [`Ideal::of_pair`].
    pub fn of_pair(pair: &'a Pair, budget: &Budget) -> Result<Self> {
        Ok(Self {
            pair,
            ladder: None,
            ideal: Ideal::of_pair(pair, budget)?,
            generators: None,
            assertions: None,
        })
    }

    /// The script for I_{L,M}.
    ///
    /// # Errors
    /// As for [`Ideal::of_ladder`].
    pub fn of_ladder(ladder: &'a Ladder, budget: &Budget) -> Result<Self> {
        Ok(Self {
            pair: ladder.pair(),
            ladder: Some(ladder),
            ideal: Ideal::of_ladder(ladder, budget)?,
            generators: None,
            assertions: None,
        })
    }

    /// Writes the minors out as polynomials.
    ///
    /// # Errors
    /// As for [`Ideal::generators`].
    pub fn with_generators(self, budget: &Budget) -> Result<Self> {
        Ok(Self { generators: Some(self.ideal.generators(budget)?), ..self })
    }

    /// Adds assertions of groth's dimension, h-vector and regularity, as far as they are defined,
    /// and for a ladder that I equals J_{v,w}. A false one raises an error that starts with
    /// `groth is wrong`; otherwise the script prints one line that starts with `confirmed`.
    ///
    /// # Errors
    /// If the series does not fit in the budget.
    pub fn with_assertions(self, budget: &Budget) -> Result<Self> {
        let variety = Variety::from(self.pair.clone());
        let series = match variety.series(budget) {
            Err(error) if error.kind() == ErrorKind::Undefined => None,
            other => Some(other?.clone()),
        };
        let of_ladder = |ladder: &Ladder| {
            Ok((
                Ideal::of_marks(ladder, ladder.marks().to_vec(), budget)?,
                Ideal::of_pair(self.pair, budget)?,
                ladder.coordinates(),
            ))
        };
        let ladder = self.ladder.map(of_ladder).transpose()?;
        Ok(Self { assertions: Some(Assertions { series, ladder }), ..self })
    }

    /// Writes the script.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write(&self, system: System, field: Field, out: &mut dyn Write) -> io::Result<()> {
        match system {
            System::Macaulay2 => {
                Writer { script: self, language: macaulay2::Macaulay2, out, claims: 0 }.all(field)
            }
            System::Singular => {
                Writer { script: self, language: singular::Singular, out, claims: 0 }.all(field)
            }
        }
    }
}

/// The statements of one system.
trait Language {
    const COMMENT: &'static str;

    fn variable(&self, cell: Cell) -> String;
    fn ring(&self, out: &mut dyn Write, field: Field, variables: &[Cell]) -> io::Result<()>;
    /// `row` writes the entries of one row, counted from 1.
    fn matrix(
        &self,
        out: &mut dyn Write,
        name: &str,
        ideal: &Ideal,
        row: &dyn Fn(usize) -> String,
    ) -> io::Result<()>;
    fn minors(
        &self,
        out: &mut dyn Write,
        name: &str,
        matrix: &str,
        ideal: &Ideal,
    ) -> io::Result<()>;
    fn generators(
        &self,
        out: &mut dyn Write,
        name: &str,
        generators: &[Polynomial],
    ) -> io::Result<()>;
    fn assert(&self, out: &mut dyn Write, name: &str, claim: Claim, fault: &str) -> io::Result<()>;
    /// Prints the message only if all of this many claims held.
    fn conclude(&self, out: &mut dyn Write, claims: usize, message: &str) -> io::Result<()>;
}

/// Something about an ideal that a system can test.
#[derive(Clone, Copy)]
enum Claim<'a> {
    /// Every other claim comes after this one.
    Codimension(usize),
    HVector(&'a Series),
    RegularityByResolution(usize),
    /// The degree of the K-polynomial, less the codimension.
    RegularityByDegree(usize),
    Equals(&'a str),
}

struct Writer<'a, L> {
    script: &'a Script<'a>,
    language: L,
    out: &'a mut dyn Write,
    /// The claims asserted so far.
    claims: usize,
}

impl<L: Language> Writer<'_, L> {
    fn comment(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out, "{} {text}", L::COMMENT)
    }

    fn section(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.comment(text)
    }

    fn all(&mut self, field: Field) -> io::Result<()> {
        let Script { pair, ladder, ideal, generators, assertions } = self.script;
        let name = if ladder.is_some() { "I" } else { "J" };
        self.comment(match ladder {
            Some(_) => {
                "The ladder determinantal ideal I_{L,M}, written by groth. It is J_{v,w} for"
            }
            None => "The Kazhdan-Lusztig ideal J_{v,w}, written by groth, for",
        })?;
        self.comment(&format!("  v = {}", readable(pair.v())))?;
        self.comment(&format!("  w = {}", readable(pair.w())))?;
        self.section("In this order of the variables, the minors are a Groebner basis.")?;
        self.language.ring(self.out, field, &ideal.variables().collect::<Vec<_>>())?;
        self.section(if ladder.is_some() {
            "The ladder. The zeros fill its cut corners, and are in no minor."
        } else {
            "The matrix M^(v)."
        })?;
        self.matrix("M", ideal, &Coordinates::rothe())?;
        self.section(match ladder {
            Some(_) => "The minors of the essential marks, by rectangles inside the ladder.",
            None => "The essential rank conditions, without the rows and columns that a 1 settles.",
        })?;
        match generators {
            Some(generators) => self.language.generators(self.out, name, generators)?,
            None => self.language.minors(self.out, name, "M", ideal)?,
        }
        assertions.as_ref().map_or(Ok(()), |assertions| self.assertions(name, assertions))
    }

    fn matrix(&mut self, name: &str, ideal: &Ideal, coordinates: &Coordinates) -> io::Result<()> {
        let entry = |cell: Cell| match ideal.entry(cell) {
            Entry::Zero => "0".to_owned(),
            Entry::One => "1".to_owned(),
            Entry::Variable => self.language.variable(coordinates.rename(cell)),
        };
        let is_aligned = ideal.width() <= 24;
        let column_width =
            |j| (1..=ideal.height()).map(|i| entry(Cell::new(i, j)).len()).max().unwrap_or(0);
        let widths: Vec<_> =
            (1..=ideal.width()).map(|j| if is_aligned { column_width(j) } else { 0 }).collect();
        let row = |i| {
            (1..)
                .zip(&widths)
                .map(|(j, &width)| format!("{:>width$}", entry(Cell::new(i, j))))
                .collect::<Vec<_>>()
                .join(", ")
        };
        self.language.matrix(self.out, name, ideal, &row)
    }

    fn assert(&mut self, name: &str, claim: Claim, fault: &str) -> io::Result<()> {
        self.claims += 1;
        self.language.assert(self.out, name, claim, fault)
    }

    fn assertions(&mut self, name: &str, assertions: &Assertions) -> io::Result<()> {
        let (dimension, codimension) =
            (self.script.pair.dimension(), self.script.pair.codimension());
        let mut confirmed = format!("confirmed: dimension {dimension}");
        self.section("Assertions of groth's numbers.")?;
        self.assert(name, Claim::Codimension(codimension), "the dimension")?;
        if let Some(series) = &assertions.series {
            self.assert(name, Claim::HVector(series), "the h-vector")?;
            let regularity = series.invariants().regularity().unwrap_or(0);
            let (claim, method) = if codimension <= MAX_RESOLVED.0
                && series.multiplicity() <= MAX_RESOLVED.1.into()
            {
                (Claim::RegularityByResolution(regularity), "by a free resolution")
            } else {
                self.comment(
                    "A free resolution would take too long. The ring is Cohen-Macaulay, so:",
                )?;
                (Claim::RegularityByDegree(regularity), "by the degree of the K-polynomial")
            };
            self.comment(&format!("The regularity of the quotient ring, {method}."))?;
            self.assert(name, claim, "the regularity")?;
            confirmed += &format!(", h-vector, regularity {regularity} ({method})");
        } else {
            self.comment("v contains 321, so the ideal need not be homogeneous: there is no h-vector to assert.")?;
        }
        if let Some((of_marks, of_pair, coordinates)) = &assertions.ladder {
            if of_marks.blocks() != self.script.ideal.blocks() {
                self.section("The minors of all marks, essential or not, give the same ideal.")?;
                self.language.minors(self.out, "Iall", "M", of_marks)?;
                self.assert(name, Claim::Equals("Iall"), "the essential marks")?;
            }
            self.section(
                "I equals J_{v,w}, with the cells of D(v) renamed as those of the ladder.",
            )?;
            self.matrix("Mv", of_pair, coordinates)?;
            self.language.minors(self.out, "J", "Mv", of_pair)?;
            self.assert(name, Claim::Equals("J"), "the pair of the ladder")?;
            confirmed += ", I = J";
        }
        self.language.conclude(self.out, self.claims, &confirmed)
    }
}
