//! Independent routes to the same numbers, run against each other.
//!
//! The numbers that groth reports are the claims. Each route that the size of the input allows
//! tests them, and each other route is skipped with a reason.
//!
//! ```
//! use groth::check::Status;
//! use groth::{Ladder, Variety};
//!
//! let variety = Variety::from("matrix 3 x 4\nminors 2".parse::<Ladder>()?);
//! let report = variety.check(&Default::default())?;
//! assert_eq!(report.agree(), Some(true));
//! assert!(report.checks().iter().any(|c| c.name() == "lattice paths" && c.status() == Status::Passed));
//! # Ok::<(), groth::Error>(())
//! ```

mod asms;
mod betti;
mod cones;
mod diagrams;
mod graded_pieces;
mod grassmannians;
mod half_ladders;
mod hochster;
mod kazhdan_lusztig;
mod ladders;
mod lie;
mod pipes;
mod report;
mod singularities;
mod small_resolution;
#[cfg(test)]
mod tests;
mod weyl;

pub(crate) use betti::betti_table;
pub use report::{Check, Report, Status};
pub(crate) use report::{Outcome, Stop};

use crate::poly::Univariate;
use crate::series::{Method, Plan, Rows};
use crate::skew::{self, Heap};
use crate::{AvoidingPair, Budget, Pair, Result, Variety};
use report::require;

/// The most multiplications that the determinant may take: some seconds.
const MAX_DETERMINANT_WORK: f64 = 2e11;

/// The most memory that the automaton may take when it is not the only route.
const MAX_AUTOMATON_BYTES: u64 = 128 << 20;

/// What is being tested.
struct Claims<'a> {
    pair: &'a Pair,
    /// deg G − ℓ(w), which is the regularity where that is defined.
    excess: usize,
    /// The polynomial whose value at 1 + y counts K-pipes, or why it is out of reach.
    h: std::result::Result<Univariate, Stop>,
}

impl Claims<'_> {
    fn h(&self) -> std::result::Result<&Univariate, Stop> {
        self.h.as_ref().map_err(|stop| stop.passed_on("there are no term counts to compare with"))
    }
}

impl Variety {
    /// Checks the numbers of the input: those of its pair, and for a ladder also the way to that
    /// pair and the lattice paths. The route "zip" tests [Robichaux, Claim 4.11] on this input.
    ///
    /// # Errors
    /// If there is nothing to check because [`invariants`](Self::invariants) does not fit in the
    /// budget, or the budget is cancelled.
    pub fn check(&self, budget: &Budget) -> Result<Report> {
        let (mut report, claims) = check_pair(self, budget)?;
        if !self.pair().avoids_321() {
            cones::record(&mut report, self, &claims, budget);
        }
        check_point(&mut report, self, &claims, budget);
        if let Some(ladder) = self.ladder() {
            report
                .record("ladder to pair", ladders::routes_to_w(ladder, ladder.pair().w(), budget));
            report.record("lattice paths", ladders::lattice_paths(ladder, &claims, budget));
        }
        // A route that was cancelled must not pass for one that was skipped.
        budget.poll().map(|()| report)
    }
}

fn check_pair<'a>(variety: &'a Variety, budget: &Budget) -> Result<(Report, Claims<'a>)> {
    let pair = variety.pair();
    let invariants = variety.invariants(budget)?;
    let avoiding = AvoidingPair::new(pair.clone()).map_err(Stop::from);
    let modest = budget.clone().with_max_memory(budget.max_memory().min(MAX_AUTOMATON_BYTES));
    let automaton = crate::pipes::Automaton::new(pair, &modest).map_err(Stop::from);
    let plan = borrow(&avoiding).and_then(|_| Ok(variety.plan(budget)?));
    let h = match &plan {
        Ok(Some(plan)) => by_determinant(plan, budget),
        _ if invariants.method() == Method::Automaton => {
            crate::pipes::h_polynomial(pair, budget).map_err(Stop::from)
        }
        _ => borrow(&automaton).and_then(|_| Ok(crate::pipes::h_polynomial(pair, budget)?)),
    };
    let claims = Claims { pair, excess: invariants.grothendieck_degree() - pair.codimension(), h };

    let mut report = Report::default();
    report.record("subsets", pipes::subsets(&claims));
    report.record(
        "expansion",
        borrow(&automaton).and_then(|automaton| pipes::expansion(automaton, &claims)),
    );
    report.record(
        "automaton",
        borrow(&automaton).and_then(|automaton| pipes::automaton(automaton, &claims, budget)),
    );
    let heap = borrow(&avoiding).and_then(|pair| Ok(Heap::new(pair, budget)?));
    report.record(
        "level formula",
        borrow(&heap).and_then(|heap| diagrams::witness(&heap.largest_diagram(), &claims)),
    );
    report.record(
        "chain cover",
        borrow(&heap).and_then(|heap| diagrams::chain_cover(heap, &claims, budget)),
    );
    let confirmed =
        borrow(&avoiding).and_then(|pair| confirm_if_trivial(pair, borrow(&claims.h)?, budget));
    report.record("determinant", confirmed.and_then(|()| determinant(claims.h()?, &claims)));
    if let Ok(Some(plan)) = plan
        && plan.has_paths()
    {
        let outcome = match plan.regularity() {
            0 => Err(Stop::Skip("the regularity is 0, so there are no paths to move".to_owned())),
            _ => borrow(&claims.h).and_then(|h| both_determinants(plan, h, budget)),
        };
        report.record("two determinants", outcome);
    }
    let zip = borrow(&heap).and_then(|heap| Ok(heap.zip(budget)?));
    report.record("zip", zip.and_then(|zip| diagrams::zip(zip.k_diagram(), zip.bound(), &claims)));
    if invariants.method() == Method::Rajchgot {
        let other = borrow(&automaton)
            .map(|automaton| (automaton.degree() - pair.codimension(), "the automaton"));
        let other = other.or_else(|stop| {
            avoiding.map(|pair| (skew::regularity(&pair), "the level formula")).or(Err(stop))
        });
        report.record(
            "Rajchgot index",
            other.and_then(|(found, route)| rajchgot(found, route, &claims)),
        );
    }
    Ok((report, claims))
}

/// The routes for the pair as a point of a Schubert variety.
fn check_point(report: &mut Report, variety: &Variety, claims: &Claims, budget: &Budget) {
    let pair = variety.pair();
    let components = singularities::components(pair, budget);
    let cone = borrow(&components).and_then(|_| cones::cone_in_reach(variety, claims, budget));
    let directions = borrow(&components)
        .and_then(|all| singularities::tangent_directions(pair, all, cone.clone().ok()));
    report.record("directions", directions);
    let gorenstein = cone
        .and(borrow(&components))
        .and_then(|all| singularities::gorenstein(pair, all, variety.is_gorenstein_point(budget)?));
    report.record("Gorenstein", gorenstein);
    let in_reach = if pair.avoids_321() { Ok(()) } else { borrow(&components).map(drop) };
    report
        .record("Kazhdan-Lusztig", in_reach.and_then(|()| kazhdan_lusztig::check(variety, budget)));
}

fn borrow<T>(result: &std::result::Result<T, Stop>) -> std::result::Result<&T, Stop> {
    result.as_ref().map_err(Stop::clone)
}

fn by_determinant(plan: &Plan, budget: &Budget) -> std::result::Result<Univariate, Stop> {
    Stop::unless_at_most("multiplications in the determinant", plan.work(), MAX_DETERMINANT_WORK)?;
    Ok(plan.h_polynomial(budget)?)
}

/// With the regularity 0, h = 1 was found without a determinant, so here one is taken.
fn confirm_if_trivial(
    pair: &AvoidingPair,
    h: &Univariate,
    budget: &Budget,
) -> std::result::Result<(), Stop> {
    if h.degree() != Some(0) {
        return Ok(());
    }
    let plan = Plan::of_every_part(pair, budget)?;
    Stop::unless_at_most("multiplications in the determinant", plan.work(), MAX_DETERMINANT_WORK)?;
    Ok(plan.confirm(h, Rows::OfHeap, budget)?)
}

/// The determinant has confirmed itself by now; its degree is left to compare.
fn determinant(h: &Univariate, claims: &Claims) -> Outcome {
    let degree = h.degree().unwrap_or(0);
    require(degree == claims.excess, || format!("h has degree {degree}, not {}", claims.excess))?;
    Ok(format!(
        "h has degree {degree}, holds at an unused prime and point, and h(1) is the multiplicity"
    ))
}

/// One of the two made h. The other comes from another formula, and has other rows.
fn both_determinants(plan: &Plan, h: &Univariate, budget: &Budget) -> Outcome {
    plan.confirm(h, Rows::OfHeap, budget)?;
    plan.confirm(h, Rows::OfPaths, budget)?;
    Ok("the determinants by the heap and by paths agree with h at an unused prime and point"
        .to_owned())
}

fn rajchgot(found: usize, route: &str, claims: &Claims) -> Outcome {
    require(found == claims.excess, || {
        format!("raj(u) - l(u) is {}, but {route} gives {found}", claims.excess)
    })?;
    Ok(format!("raj(u) - l(u) = {found}, as by {route}"))
}
