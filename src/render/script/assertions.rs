//! What a verifying script claims, in no system's language.

use super::Field;
use crate::hilbert::Series;
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::{Budget, Coordinates, ErrorKind, Ladder, Pair, Result, Variety};

/// A free resolution takes both systems about a second up to this codimension and multiplicity.
const MAX_RESOLVED: (usize, u32) = (8, 100);

/// groth's answers for one input.
#[derive(Clone, Debug)]
pub(super) struct Assertions {
    /// Absent where v contains 321.
    series: Option<Series>,
    pub(super) ladder: Option<LadderIdeals>,
}

/// The ideals that a ladder's ideal equals.
#[derive(Clone, Debug)]
pub(super) struct LadderIdeals {
    /// That of all marks, if they give other blocks than the essential ones.
    pub(super) of_marks: Option<Ideal>,
    pub(super) of_pair: Ideal,
    /// The names in the ladder of the cells of `of_pair`.
    pub(super) coordinates: Coordinates,
}

/// A line among the assertions.
pub(super) enum Step<'a> {
    Comment(String),
    Assert(Claim<'a>),
}

/// Something about an ideal that a system can test.
#[derive(Clone, Copy)]
pub(super) enum Claim<'a> {
    /// Every other claim comes after this one.
    Codimension(usize),
    /// The K-polynomial is h(t) (1 − t)^codimension.
    HVector {
        h: &'a Univariate,
        codimension: usize,
    },
    RegularityByResolution(usize),
    /// The degree of the K-polynomial, less the codimension. It comes after the h-vector.
    RegularityByDegree(usize),
    Equals {
        other: &'static str,
        subject: &'static str,
    },
}

impl Claim<'_> {
    /// What a message calls it.
    pub(super) fn subject(self) -> &'static str {
        match self {
            Self::Codimension(_) => "the dimension",
            Self::HVector { .. } => "the h-vector",
            Self::RegularityByResolution(_) | Self::RegularityByDegree(_) => "the regularity",
            Self::Equals { subject, .. } => subject,
        }
    }
}

impl Assertions {
    pub(super) fn new(
        variety: &Variety,
        ladder: Option<&Ladder>,
        ideal: &Ideal,
        budget: &Budget,
    ) -> Result<Self> {
        let series = match variety.series(budget) {
            Err(error) if error.kind() == ErrorKind::Undefined => None,
            other => Some(other?.clone()),
        };
        let ladder = ladder.map(|ladder| LadderIdeals::new(ladder, ideal, budget)).transpose()?;
        Ok(Self { series, ladder })
    }

    /// The steps, and in words what they confirm.
    pub(super) fn steps(&self, pair: &Pair, _field: Field) -> (Vec<Step<'_>>, String) {
        let codimension = pair.codimension();
        let mut steps = vec![Step::Assert(Claim::Codimension(codimension))];
        let mut confirmed = format!("dimension {}", pair.dimension());
        if let Some(series) = &self.series {
            steps.push(Step::Assert(Claim::HVector { h: series.h_polynomial(), codimension }));
            let regularity = series.invariants().regularity().unwrap_or(0);
            let (claim, method) = if codimension <= MAX_RESOLVED.0
                && series.multiplicity() <= MAX_RESOLVED.1.into()
            {
                (Claim::RegularityByResolution(regularity), "by a free resolution")
            } else {
                steps.push(Step::Comment(
                    "A free resolution would take too long, but the ring is Cohen-Macaulay.".into(),
                ));
                (Claim::RegularityByDegree(regularity), "by the degree of the K-polynomial")
            };
            steps.push(Step::Assert(claim));
            confirmed += &format!(", h-vector, regularity {regularity} ({method})");
        }
        if let Some(ladder) = &self.ladder {
            let equals = |other, subject| Step::Assert(Claim::Equals { other, subject });
            if ladder.of_marks.is_some() {
                steps.push(equals("Iall", "the essential marks"));
            }
            steps.push(equals("J", "the pair of the ladder"));
            confirmed += ", I = J";
        }
        (steps, confirmed)
    }
}

impl LadderIdeals {
    fn new(ladder: &Ladder, essential: &Ideal, budget: &Budget) -> Result<Self> {
        let of_marks = Ideal::of_marks(ladder, ladder.marks().to_vec(), budget)?;
        Ok(Self {
            of_marks: (of_marks.blocks() != essential.blocks()).then_some(of_marks),
            of_pair: Ideal::of_pair(ladder.pair(), budget)?,
            coordinates: ladder.coordinates(),
        })
    }
}
