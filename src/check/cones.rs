//! Routes to the tangent cone and the Hilbert series, where a permutation contains 321.

use super::{Claims, Outcome, Report, Stop, borrow, graded_pieces, require};
use crate::cone::{self, TangentCone};
use crate::series::Method;
use crate::{Budget, Pair, Variety};

/// Up to these sizes, a standard basis takes some seconds at most.
const MAX_CORE_SIZE: f64 = 12.0;
const MAX_UNSHRUNK_SIZE: usize = 9;

/// With more variables, the graded pieces of the core reach further than those of the pair.
const MAX_UNSHRUNK_VARIABLES: usize = 21;

pub(super) fn record(report: &mut Report, variety: &Variety, claims: &Claims, budget: &Budget) {
    let cone = cone_in_reach(variety, claims, budget);
    report.record("series", borrow(&cone).and_then(|cone| series(variety, cone, claims, budget)));
    report.record(
        "standard basis",
        borrow(&cone).and_then(|cone| standard_basis(variety, cone, budget)),
    );
    let pieces = borrow(&cone).and_then(|cone| match variety.core(budget)? {
        Some(core) if variety.pair().variables() > MAX_UNSHRUNK_VARIABLES => {
            graded_pieces::compare(core, "the core", cone.h_polynomial(), budget)
        }
        _ => graded_pieces::compare(variety.pair(), "the pair", cone.h_polynomial(), budget),
    });
    report.record("graded pieces", pieces);
}

/// The cone, unless it would take far longer than the count of K-pipes that was just made.
pub(super) fn cone_in_reach<'a>(
    variety: &'a Variety,
    claims: &Claims,
    budget: &Budget,
) -> Result<&'a TangentCone, Stop> {
    if variety.route(budget)?.has_standard_basis() {
        let size = variety.core(budget)?.map_or(0, |core| core.v().size());
        Stop::unless_at_most("entries in the core", size as f64, MAX_CORE_SIZE)?;
    } else {
        claims.h()?;
    }
    Ok(variety.tangent_cone(budget)?)
}

/// The pair, without the fixed points that give it no variable. With them, a route on the pair would
/// be the same computation as on its core.
fn bare<'a>(variety: &'a Variety, budget: &Budget) -> Result<&'a Pair, Stop> {
    let core = variety.core(budget)?.filter(|core| core.variables() == variety.pair().variables());
    Ok(core.unwrap_or(variety.pair()))
}

/// Where the ideal is homogeneous, the K-pipes of the pair as it stands must give its series.
pub(super) fn series(
    variety: &Variety,
    cone: &TangentCone,
    claims: &Claims,
    budget: &Budget,
) -> Outcome {
    let skip = |why: &str| Err(Stop::Skip(why.to_owned()));
    match variety.is_homogeneous_if_quick(budget)? {
        None => return skip("a quick test has not decided whether the ideal is homogeneous"),
        Some(false) => {
            return skip(
                "the ideal is not homogeneous, so K-pipes give no series; `groth cone` has that of the cone",
            );
        }
        Some(true) => {}
    }
    let pair = variety.pair();
    if cone.method() == Method::Automaton
        && (pair.is_matrix_schubert()
            || variety.routed_core(budget)? == Some(bare(variety, budget)?))
    {
        return skip("the series comes from this automaton, so there is nothing to compare");
    }
    require(claims.h()? == cone.h_polynomial(), || {
        format!(
            "the K-pipes of the pair do not give the h-vector that groth reports ({})",
            cone.method()
        )
    })?;
    Ok(format!(
        "the ideal is homogeneous, and its K-pipes give the h-vector that groth reports ({})",
        cone.method()
    ))
}

/// A standard basis for another pair than the one that gave the cone, if one did.
pub(super) fn standard_basis(variety: &Variety, cone: &TangentCone, budget: &Budget) -> Outcome {
    let (pair, name) = match variety.core(budget)? {
        Some(core) if variety.pair().v().size() > MAX_UNSHRUNK_SIZE => (core, "the core"),
        _ => (bare(variety, budget)?, "the pair"),
    };
    Stop::unless_at_most("entries in v", pair.v().size() as f64, MAX_CORE_SIZE)?;
    let used = variety.routed_core(budget)?.filter(|_| cone.method() == Method::StandardBasis);
    let others = [
        (pair.clone(), ""),
        (pair.inverse(), "the inverse of "),
        (pair.conjugate(), "the conjugate of "),
    ];
    let Some((other, how)) = others.into_iter().find(|other| Some(&other.0) != used) else {
        return Err(Stop::Skip(
            "the cone comes from this standard basis, and the pair has no other form".to_owned(),
        ));
    };
    let found = cone::by_standard_basis(&other, false, budget)?.h;
    require(*found == *cone.h_polynomial(), || {
        format!(
            "a standard basis for {how}{name} gives the cone h(t) = {found}, not {}",
            cone.h_polynomial()
        )
    })?;
    Ok(format!(
        "a standard basis for {how}{name} gives the cone's h-vector, of multiplicity {}",
        cone.multiplicity()
    ))
}
