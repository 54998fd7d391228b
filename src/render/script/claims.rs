//! What a verifying script claims, in no system's language.

use num_bigint::BigUint;

use crate::betti::Table;
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::{Budget, Coordinates, Result};

/// A free resolution takes both systems about a second up to this codimension and multiplicity.
const MAX_RESOLVED: (usize, u32) = (8, 100);

/// The same for the length of a resolution of lead terms; and the variables up to which the minors
/// themselves are resolved.
const MAX_LENGTH: usize = 12;
const MAX_VARIABLES_TO_RESOLVE: usize = 25;

/// How much work the assertions are worth.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// What is not quick is left out.
    Modest,
    /// Whatever the budget allows.
    Full,
}

/// What has an ideal, and knows what to claim of it.
pub(crate) trait Claimant: std::fmt::Debug + Sync + std::panic::RefUnwindSafe {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims>;
}

/// The assertions of a script.
#[derive(Clone, Debug)]
pub(crate) struct Claims {
    variables: usize,
    /// The codimension of the ideal that the next claims are about.
    pub(super) codimension: usize,
    pub(super) others: Vec<OtherIdeal>,
    pub(super) steps: Vec<Step>,
    /// In words, what the steps confirm.
    pub(super) confirmed: String,
}

/// An ideal that is defined to be compared with the script's own.
#[derive(Clone, Debug)]
pub(super) struct OtherIdeal {
    pub(super) comment: &'static str,
    pub(super) name: &'static str,
    pub(super) ideal: Ideal,
    /// If it has a matrix of its own, the names of that one's cells in the script's ring.
    pub(super) coordinates: Option<Coordinates>,
}

/// A line among the assertions.
#[derive(Clone, Debug)]
pub(super) enum Step {
    Comment(&'static str),
    /// The later claims are made in characteristic 0 only.
    CharacteristicZero,
    /// Defines `C`, the ideal of the tangent cone without its linear forms and their variables,
    /// which changes neither h nor the regularity. Later claims are about `C`.
    Cone {
        is_homogeneous: bool,
    },
    /// Defines `L`, the ideal of the lead terms. Later claims are about `L`.
    LeadTerms,
    Assert(Claim),
}

/// Something about an ideal that a system can test.
#[derive(Clone, Debug)]
pub(super) enum Claim {
    /// Every other claim comes after this one.
    Codimension(usize),
    /// The same for an ideal that is homogeneous with these degrees, which make its basis quick.
    WeightedCodimension(Vec<usize>, usize),
    Homogeneous(bool),
    /// The K-polynomial is h(t) (1 − t)^codimension.
    HVector {
        h: Univariate,
        codimension: usize,
    },
    /// Needs the claim of the h-vector before it.
    Multiplicity(BigUint),
    /// The length of a minimal free resolution is the codimension.
    CohenMacaulay(bool),
    ProjectiveDimension(usize),
    RegularityByResolution(usize),
    /// The degree of the K-polynomial, less the codimension. Needs the claim of the h-vector before it.
    RegularityByDegree(usize),
    /// The rows of the Betti table.
    Betti(Vec<Vec<BigUint>>),
    /// Those of two tables that it lies between. The system prints its own, under the title.
    BettiBetween {
        least: Vec<Vec<BigUint>>,
        most: Vec<Vec<BigUint>>,
        title: &'static str,
    },
    Equals {
        other: &'static str,
        subject: &'static str,
    },
}

impl Claim {
    /// What a message calls it.
    pub(super) fn subject(&self) -> &'static str {
        match self {
            Self::Codimension(_) | Self::WeightedCodimension(..) => "the dimension",
            Self::Homogeneous(_) => "the homogeneity",
            Self::HVector { .. } => "the h-vector",
            Self::Multiplicity(_) => "the multiplicity",
            Self::CohenMacaulay(_) => "the Cohen-Macaulay property",
            Self::ProjectiveDimension(_) => "the depth",
            Self::RegularityByResolution(_) | Self::RegularityByDegree(_) => "the regularity",
            Self::Betti(_) | Self::BettiBetween { .. } => "the Betti table",
            Self::Equals { subject, .. } => subject,
        }
    }
}

impl Claims {
    pub(crate) fn of_dimension(variables: usize, codimension: usize) -> Self {
        Self::starting(vec![Step::Assert(Claim::Codimension(codimension))], variables, codimension)
    }

    /// The steps must assert the codimension.
    pub(super) fn starting(steps: Vec<Step>, variables: usize, codimension: usize) -> Self {
        Self {
            variables,
            codimension,
            others: Vec::new(),
            steps,
            confirmed: format!("dimension {}", variables - codimension),
        }
    }

    pub(super) fn comment(&mut self, text: &'static str) {
        self.steps.push(Step::Comment(text));
    }

    pub(super) fn assert(&mut self, claim: Claim, words: &str) {
        self.steps.push(Step::Assert(claim));
        self.confirmed += words;
    }

    pub(super) fn assert_h(&mut self, h: &Univariate, words: &str) {
        self.assert(Claim::HVector { h: h.clone(), codimension: self.codimension }, words);
    }

    /// Adds the Betti table, which `find` gives with or without the linear forms, as the script's ideal is.
    pub(super) fn assert_table(&mut self, find: impl FnOnce(bool) -> Result<Table>) -> Result<()> {
        let is_pruned = self.steps.iter().any(|step| matches!(step, Step::Cone { .. }));
        let table = find(is_pruned)?;
        let rows = |entry: fn(&Table, usize, usize) -> BigUint| {
            let row = |j| (0..table.width()).map(|i| entry(&table, j, i)).collect();
            (0..table.height()).map(row).collect()
        };
        let title = match is_pruned {
            true => "The Betti table over QQ of the tangent cone, without its linear forms:",
            false => "The Betti table over QQ:",
        };
        let (claim, words) = match table.characteristic() == 0 && table.unproved().next().is_some()
        {
            true => (
                Claim::BettiBetween { least: rows(Table::least), most: rows(Table::get), title },
                ", the bounds on the Betti table",
            ),
            false => (Claim::Betti(rows(Table::get)), ", Betti table"),
        };
        // The lead terms have another table.
        let place = self.steps.iter().take_while(|step| !matches!(step, Step::LeadTerms)).count();
        self.steps.insert(place, Step::Assert(claim));
        self.confirmed += words;
        Ok(())
    }

    pub(super) fn is_quickly_resolved(&self, h: &Univariate) -> bool {
        self.codimension <= MAX_RESOLVED.0 && h.multiplicity() <= MAX_RESOLVED.1.into()
    }

    /// Adds those of a homogeneous ideal whose ring is Cohen–Macaulay over any field.
    pub(crate) fn of_cohen_macaulay_ring(mut self, h: &Univariate) -> Self {
        self.assert_h(h, ", h-vector");
        let regularity = h.degree().unwrap_or(0);
        let (claim, method) = if self.is_quickly_resolved(h) {
            (Claim::RegularityByResolution(regularity), "a free resolution")
        } else {
            self.comment("A free resolution would take too long, but the ring is Cohen-Macaulay.");
            (Claim::RegularityByDegree(regularity), "the degree of the K-polynomial")
        };
        self.assert(claim, &format!(", regularity {regularity} (by {method})"));
        self
    }

    /// Adds those of a homogeneous ideal with squarefree lead terms. `resolve` gives its regularity
    /// and its projective dimension.
    pub(crate) fn of_any_ring(
        mut self,
        h: &Univariate,
        effort: Effort,
        resolve: impl Fn() -> Result<[usize; 2]>,
    ) -> Result<Self> {
        self.assert_h(h, ", h-vector");
        let is_wanted = effort == Effort::Full
            || self.codimension <= MAX_LENGTH
                && h.multiplicity() <= MAX_RESOLVED.1.into()
                && resolve()?[1] <= MAX_LENGTH;
        if !is_wanted {
            self.confirmed +=
                "; a free resolution may take long, and `groth export --cone` adds it";
            return Ok(self);
        }
        let [regularity, length] = resolve()?;
        self.steps.push(Step::CharacteristicZero);
        let mut method = "a free resolution";
        if self.variables > MAX_VARIABLES_TO_RESOLVE {
            self.comment(
                "Squarefree lead terms have the same regularity and depth (Conca and Varbaro).",
            );
            self.steps.push(Step::LeadTerms);
            method = "a free resolution of the lead terms";
        }
        self.assert(
            Claim::RegularityByResolution(regularity),
            &format!(", regularity {regularity}"),
        );
        let words = format!(", depth {} (by {method})", self.variables - length);
        self.assert(Claim::ProjectiveDimension(length), &words);
        Ok(self)
    }
}
