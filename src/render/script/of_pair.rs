//! What a script claims of a pair or a ladder.

use super::claims::{Claim, Claimant, Claims, Effort, OtherIdeal, Step};
use crate::cone::{Certificate, TangentCone};
use crate::ideal::Ideal;
use crate::{Budget, Ladder, Pair, Result, Variety};

/// Where v contains 321, the most variables for which a script asserts an h-vector unasked. For a
/// homogeneous ideal, groth's side then takes a moment, and neither system gets further.
const MAX_VARIABLES_IF_HOMOGENEOUS: usize = 2000;

/// The same for a tangent cone: all of S_9. Beyond it Macaulay2 often needs minutes.
const MAX_VARIABLES_OF_A_CONE: usize = 36;

/// The memory for such an h-vector, which keeps the exponential routes to about a second.
const MODEST_MEMORY: u64 = 32 << 20;

impl Claimant for Pair {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims> {
        Variety::from(self.clone()).claims(effort, budget)
    }
}

impl Claimant for Ladder {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims> {
        Variety::from(self.clone()).claims(effort, budget)
    }
}

impl Claimant for Variety {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims> {
        let pair = self.pair();
        let claims = Claims::of_dimension(pair.variables(), pair.codimension());
        if pair.v().find_321().is_some() {
            return with_321(claims, self, effort, budget);
        }
        let others = self.ladder().map(|ladder| equal_ideals(ladder, budget)).transpose()?;
        let mut claims = claims.of_cohen_macaulay_ring(self.tangent_cone(budget)?.h_polynomial());
        for (other, subject, words) in others.into_iter().flatten() {
            claims.assert(Claim::Equals { other: other.name, subject }, words);
            claims.others.push(other);
        }
        Ok(claims)
    }
}

/// The ideals that a ladder's ideal equals, each with its name in a failure and in a confirmation.
fn equal_ideals(
    ladder: &Ladder,
    budget: &Budget,
) -> Result<Vec<(OtherIdeal, &'static str, &'static str)>> {
    let mut all = Vec::new();
    let ideal = Ideal::of_marks(ladder, ladder.marks().to_vec(), budget)?;
    if ideal.blocks() != Ideal::of_ladder(ladder, budget)?.blocks() {
        let comment = "The minors of all marks, essential or not, give the same ideal.";
        all.push((
            OtherIdeal { comment, name: "Iall", ideal, coordinates: None },
            "the essential marks",
            "",
        ));
    }
    let of_pair = OtherIdeal {
        comment: "I equals J_{v,w}, with the cells of D(v) renamed as those of the ladder.",
        name: "J",
        ideal: Ideal::of_pair(ladder.pair(), budget)?,
        coordinates: Some(ladder.coordinates()),
    };
    all.push((of_pair, "the pair of the ladder", ", I = J"));
    Ok(all)
}

/// The minors need not be homogeneous, and the ideal may be so all the same.
fn with_321(
    mut claims: Claims,
    variety: &Variety,
    effort: Effort,
    budget: &Budget,
) -> Result<Claims> {
    let is_homogeneous = match effort {
        Effort::Modest => variety.is_homogeneous_if_quick(budget)?,
        Effort::Full => Some(variety.is_homogeneous(budget)?),
    };
    let most_variables = match is_homogeneous {
        Some(true) => {
            claims.assert(Claim::Homogeneous(true), "");
            MAX_VARIABLES_IF_HOMOGENEOUS
        }
        Some(false) => {
            claims.steps.push(Step::CharacteristicZero);
            claims.comment(
                "J is not homogeneous. `groth cone` gives the numbers of its tangent cone.",
            );
            claims.assert(Claim::Homogeneous(false), ", J is not homogeneous (see `groth cone`)");
            MAX_VARIABLES_OF_A_CONE
        }
        None => {
            claims.comment("Whether J is homogeneous was not decided.");
            0
        }
    };
    let Some((certificate, cone)) = cone_in_reach(variety, effort, most_variables, budget)? else {
        return Ok(without_a_cone(claims));
    };
    claims.codimension = cone.embedding_dimension() - cone.dimension();
    if is_homogeneous == Some(false) {
        return Ok(of_cone(claims, cone, &certificate));
    }
    claims.comment("C is J with homogeneous generators, and without its linear forms.");
    claims.steps.push(Step::Cone { is_homogeneous: true });
    Ok(claims.of_cohen_macaulay_ring(cone.h_polynomial()))
}

fn cone_in_reach<'a>(
    variety: &'a Variety,
    effort: Effort,
    most_variables: usize,
    budget: &Budget,
) -> Result<Option<(Certificate, &'a TangentCone)>> {
    let find =
        |budget| Ok(Some((variety.cone_certificate(budget)?, variety.tangent_cone(budget)?)));
    if effort == Effort::Full {
        return find(budget);
    }
    if variety.pair().variables() > most_variables {
        return Ok(None);
    }
    let modest = budget.clone().with_max_memory(budget.max_memory().min(MODEST_MEMORY));
    find(&modest).or_else(|error| if error.kind().is_limit() { Ok(None) } else { Err(error) })
}

pub(super) fn without_a_cone(mut claims: Claims) -> Claims {
    claims.comment("The h-vector was not computed, as it may take long; --cone asks for it.");
    claims.confirmed += "; the h-vector was not computed, and `groth export --cone` adds it";
    claims
}

pub(super) fn of_cone(mut claims: Claims, cone: &TangentCone, certificate: &Certificate) -> Claims {
    claims.comment("C is the ideal of the tangent cone, without its linear forms.");
    claims.steps.push(Step::Cone { is_homogeneous: false });
    claims.assert_h(cone.h_polynomial(), "; tangent cone: h-vector");
    let words = format!(", multiplicity {}", cone.multiplicity());
    claims.assert(Claim::Multiplicity(cone.multiplicity()), &words);
    match certificate.is_cohen_macaulay() {
        None => claims.comment("groth has not decided whether this cone is Cohen-Macaulay."),
        Some(_) if !claims.is_quickly_resolved(cone.h_polynomial()) => {
            claims.comment("A free resolution would take too long, so the regularity is left out.");
        }
        Some(holds) => {
            let words = if holds { ", Cohen-Macaulay" } else { ", not Cohen-Macaulay" };
            claims.assert(Claim::CohenMacaulay(holds), words);
            if let Some(regularity) = certificate.regularity() {
                let words = format!(", regularity {regularity} (by a free resolution)");
                claims.assert(Claim::RegularityByResolution(regularity), &words);
            }
        }
    }
    claims
}
