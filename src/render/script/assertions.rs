//! What a verifying script claims, in no system's language.

use num_bigint::BigUint;

use super::Field;
use crate::cone::{Certificate, TangentCone};
use crate::ideal::Ideal;
use crate::poly::Univariate;
use crate::series::Series;
use crate::{Asm, Budget, Coordinates, Error, Ladder, Result, Variety};

/// A free resolution takes both systems about a second up to this codimension and multiplicity.
const MAX_RESOLVED: (usize, u32) = (8, 100);

/// The same for the length of a resolution of lead terms; and the variables up to which the minors
/// themselves are resolved.
const MAX_LENGTH: usize = 12;
const MAX_VARIABLES_TO_RESOLVE: usize = 25;

/// Where v contains 321, the most variables for which a script asserts an h-vector unasked. For a
/// homogeneous ideal, groth's side then takes a moment, and neither system gets further.
const MAX_VARIABLES_IF_HOMOGENEOUS: usize = 2000;

/// The same for a tangent cone: all of S_9. Beyond it Macaulay2 often needs minutes.
const MAX_VARIABLES_OF_A_CONE: usize = 36;

/// The memory for such an h-vector, which keeps the exponential routes to about a second.
const MODEST_MEMORY: u64 = 32 << 20;

/// How much work the assertions are worth where v contains 321.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// What is not quick is left out.
    Modest,
    /// Whatever the budget allows.
    Full,
}

/// groth's answers for one input.
#[derive(Clone, Debug)]
pub(super) struct Assertions {
    codimension: usize,
    grading: Grading,
    /// For a ring that need not be Cohen–Macaulay, in place of a cone.
    graded: Option<Graded>,
    /// Absent if it was not computed.
    cone: Option<(TangentCone, Certificate)>,
    pub(super) ladder: Option<LadderIdeals>,
}

#[derive(Clone, Debug)]
struct Graded {
    h: Univariate,
    /// The regularity and the projective dimension, unless a resolution would take too long.
    resolved: Option<[usize; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Grading {
    /// v avoids 321, so each minor is homogeneous.
    HomogeneousMinors,
    Homogeneous,
    NotHomogeneous,
    NotDecided,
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
    Comment(&'static str),
    /// The words that precede the subject of a false claim, from here on.
    Verdict(String),
    /// Defines `C`, the ideal of the tangent cone without its linear forms and their variables,
    /// which changes neither h nor the regularity. Later claims are about `C`.
    Cone {
        is_homogeneous: bool,
    },
    /// Defines `L`, the ideal of the lead terms. Later claims are about `L`.
    LeadTerms,
    Assert(Claim<'a>),
}

/// Something about an ideal that a system can test.
pub(super) enum Claim<'a> {
    /// Every other claim comes after this one.
    Codimension(usize),
    Homogeneous(bool),
    /// The K-polynomial is h(t) (1 − t)^codimension.
    HVector {
        h: &'a Univariate,
        codimension: usize,
    },
    /// It comes after the h-vector.
    Multiplicity(BigUint),
    /// The length of a minimal free resolution is the codimension.
    CohenMacaulay(bool),
    ProjectiveDimension(usize),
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
    pub(super) fn subject(&self) -> &'static str {
        match self {
            Self::Codimension(_) => "the dimension",
            Self::Homogeneous(_) => "the homogeneity",
            Self::HVector { .. } => "the h-vector",
            Self::Multiplicity(_) => "the multiplicity",
            Self::CohenMacaulay(_) => "the Cohen-Macaulay property",
            Self::ProjectiveDimension(_) => "the depth",
            Self::RegularityByResolution(_) | Self::RegularityByDegree(_) => "the regularity",
            Self::Equals { subject, .. } => subject,
        }
    }
}

impl Assertions {
    pub(super) fn new(
        variety: &Variety,
        ladder: Option<LadderIdeals>,
        effort: Effort,
        budget: &Budget,
    ) -> Result<Self> {
        let grading = Grading::of(variety, effort, budget)?;
        let find = |budget: &Budget| {
            let certificate = variety.cone_certificate(budget)?;
            Ok((variety.tangent_cone(budget)?.clone(), certificate))
        };
        let is_within_reach = match grading {
            Grading::NotDecided => false,
            Grading::NotHomogeneous => variety.pair().variables() <= MAX_VARIABLES_OF_A_CONE,
            _ => variety.pair().variables() <= MAX_VARIABLES_IF_HOMOGENEOUS,
        };
        let cone = if effort == Effort::Full || grading == Grading::HomogeneousMinors {
            Some(find(budget)?)
        } else if is_within_reach {
            let memory = budget.max_memory().min(MODEST_MEMORY);
            unless_over_a_limit(find(&budget.clone().with_max_memory(memory)))?
        } else {
            None
        };
        Ok(Self { codimension: variety.pair().codimension(), grading, graded: None, cone, ladder })
    }

    /// Those of a Cohen–Macaulay ring that has no pair.
    pub(super) fn of_series(series: &Series) -> Self {
        let cone = Some(TangentCone::of_series(series));
        let codimension = series.invariants().codimension();
        Self { codimension, grading: Grading::HomogeneousMinors, graded: None, cone, ladder: None }
    }

    pub(super) fn of_asm(asm: &Asm, effort: Effort, budget: &Budget) -> Result<Self> {
        let (h, codimension) = (asm.h_polynomial(budget)?.clone(), asm.codimension(budget)?);
        let find = || Ok::<_, Error>([asm.regularity(budget)?, asm.projective_dimension(budget)?]);
        let is_wanted = effort == Effort::Full
            || codimension <= MAX_LENGTH
                && find()?[1] <= MAX_LENGTH
                && asm.multiplicity(budget)? <= MAX_RESOLVED.1.into();
        let graded = Some(Graded { h, resolved: is_wanted.then(find).transpose()? });
        Ok(Self {
            codimension,
            grading: Grading::HomogeneousMinors,
            graded,
            cone: None,
            ladder: None,
        })
    }

    pub(super) fn plan(&self, variables: usize, field: Field) -> Plan<'_> {
        let codimension = self.codimension;
        let mut plan = Plan {
            steps: vec![Step::Assert(Claim::Codimension(codimension))],
            confirmed: format!("dimension {}", variables - codimension),
        };
        match self.grading {
            Grading::HomogeneousMinors => {}
            Grading::Homogeneous => plan.assert(Claim::Homogeneous(true), ""),
            Grading::NotHomogeneous => plan.not_homogeneous(field),
            Grading::NotDecided => plan.comment("Whether J is homogeneous was not decided."),
        }
        match (&self.cone, self.grading) {
            _ if let Some(graded) = &self.graded => {
                plan.graded(graded, variables, codimension, field)
            }
            (None, _) => {
                plan.comment(
                    "The h-vector was not computed, as it may take long; --cone asks for it.",
                );
                plan.confirmed +=
                    "; the h-vector was not computed, and `groth export --cone` adds it";
            }
            (Some((cone, certificate)), Grading::NotHomogeneous) => plan.cone(cone, certificate),
            (Some((cone, _)), Grading::HomogeneousMinors) => plan.series(cone, codimension),
            (Some((cone, _)), _) => {
                plan.comment("C is J with homogeneous generators, and without its linear forms.");
                plan.steps.push(Step::Cone { is_homogeneous: true });
                plan.series(cone, embedding_codimension(cone));
            }
        }
        if let Some(ladder) = &self.ladder {
            if ladder.of_marks.is_some() {
                plan.assert(Claim::Equals { other: "Iall", subject: "the essential marks" }, "");
            }
            plan.assert(Claim::Equals { other: "J", subject: "the pair of the ladder" }, ", I = J");
        }
        plan
    }
}

impl Grading {
    fn of(variety: &Variety, effort: Effort, budget: &Budget) -> Result<Self> {
        if variety.pair().v().find_321().is_none() {
            return Ok(Self::HomogeneousMinors);
        }
        let is_homogeneous = match effort {
            Effort::Modest => variety.is_homogeneous_if_quick(budget)?,
            Effort::Full => Some(variety.is_homogeneous(budget)?),
        };
        Ok(match is_homogeneous {
            Some(true) => Self::Homogeneous,
            Some(false) => Self::NotHomogeneous,
            None => Self::NotDecided,
        })
    }
}

fn unless_over_a_limit<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind().is_limit() => Ok(None),
        other => other.map(Some),
    }
}

/// The codimension of a cone in its tangent space.
fn embedding_codimension(cone: &TangentCone) -> usize {
    cone.embedding_dimension() - cone.dimension()
}

fn is_quickly_resolved(cone: &TangentCone, codimension: usize) -> bool {
    codimension <= MAX_RESOLVED.0 && cone.multiplicity() <= MAX_RESOLVED.1.into()
}

/// The steps of a script, and in words what they confirm.
pub(super) struct Plan<'a> {
    pub(super) steps: Vec<Step<'a>>,
    pub(super) confirmed: String,
}

impl<'a> Plan<'a> {
    fn comment(&mut self, text: &'static str) {
        self.steps.push(Step::Comment(text));
    }

    fn assert(&mut self, claim: Claim<'a>, words: &str) {
        self.steps.push(Step::Assert(claim));
        self.confirmed += words;
    }

    /// The claims about a homogeneous ideal, whose ring is Cohen–Macaulay over any field.
    fn series(&mut self, cone: &'a TangentCone, codimension: usize) {
        let h = cone.h_polynomial();
        self.assert(Claim::HVector { h, codimension }, ", h-vector");
        let regularity = h.degree().unwrap_or(0);
        let (claim, method) = if is_quickly_resolved(cone, codimension) {
            (Claim::RegularityByResolution(regularity), "a free resolution")
        } else {
            self.comment("A free resolution would take too long, but the ring is Cohen-Macaulay.");
            (Claim::RegularityByDegree(regularity), "the degree of the K-polynomial")
        };
        self.assert(claim, &format!(", regularity {regularity} (by {method})"));
    }

    fn graded(&mut self, graded: &'a Graded, variables: usize, codimension: usize, field: Field) {
        self.assert(Claim::HVector { h: &graded.h, codimension }, ", h-vector");
        let Some([regularity, length]) = graded.resolved else {
            self.confirmed +=
                "; a free resolution may take long, and `groth export --cone` adds it";
            return;
        };
        self.in_characteristic_zero(field);
        let mut method = "a free resolution";
        if variables > MAX_VARIABLES_TO_RESOLVE {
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
        self.assert(
            Claim::ProjectiveDimension(length),
            &format!(", depth {} (by {method})", variables - length),
        );
    }

    fn in_characteristic_zero(&mut self, field: Field) {
        if field.characteristic() != 0 {
            self.comment("groth claims the rest in characteristic 0 only.");
            self.steps.push(Step::Verdict(format!(
                "use --field QQ to decide: {field} differs from groth's characteristic 0 in"
            )));
        }
    }

    fn not_homogeneous(&mut self, field: Field) {
        self.in_characteristic_zero(field);
        self.comment("J is not homogeneous. `groth cone` gives the numbers of its tangent cone.");
        self.assert(Claim::Homogeneous(false), ", J is not homogeneous (see `groth cone`)");
    }

    fn cone(&mut self, cone: &'a TangentCone, certificate: &Certificate) {
        let (codimension, multiplicity) = (embedding_codimension(cone), cone.multiplicity());
        self.comment("C is the ideal of the tangent cone, without its linear forms.");
        self.steps.push(Step::Cone { is_homogeneous: false });
        let h = cone.h_polynomial();
        self.assert(Claim::HVector { h, codimension }, "; tangent cone: h-vector");
        let words = format!(", multiplicity {multiplicity}");
        self.assert(Claim::Multiplicity(multiplicity), &words);
        let Some(is_cohen_macaulay) = certificate.is_cohen_macaulay() else {
            return self
                .comment("groth has no certificate for this cone, and claims no regularity.");
        };
        if !is_quickly_resolved(cone, codimension) {
            return self
                .comment("A free resolution would take too long, so the regularity is left out.");
        }
        let words = if is_cohen_macaulay { ", Cohen-Macaulay" } else { ", not Cohen-Macaulay" };
        self.assert(Claim::CohenMacaulay(is_cohen_macaulay), words);
        if let Some(regularity) = certificate.regularity() {
            let words = format!(", regularity {regularity} (by a free resolution)");
            self.assert(Claim::RegularityByResolution(regularity), &words);
        }
    }
}

impl LadderIdeals {
    pub(super) fn new(ladder: &Ladder, essential: &Ideal, budget: &Budget) -> Result<Self> {
        let of_marks = Ideal::of_marks(ladder, ladder.marks().to_vec(), budget)?;
        Ok(Self {
            of_marks: (of_marks.blocks() != essential.blocks()).then_some(of_marks),
            of_pair: Ideal::of_pair(ladder.pair(), budget)?,
            coordinates: ladder.coordinates(),
        })
    }
}
