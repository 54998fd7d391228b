//! The route that `cost` names is the one that is taken.

use std::collections::HashSet;
use std::sync::{Arc, Mutex};

use fastrand::Rng;
use groth::hilbert::Method;
use groth::{Budget, Pair, Permutation, Question, Result, Variety};

use crate::support::{pair, random};

/// Asks the question. Returns the method, if its answer reports one.
fn ask(variety: &Variety, question: Question, budget: &Budget) -> Result<Option<Method>> {
    let of_series = || Ok(Some(variety.series(budget)?.invariants().method()));
    match question {
        Question::Invariants => Ok(Some(variety.invariants(budget)?.method())),
        Question::Multiplicity => variety.multiplicity(budget).map(|_| None),
        Question::TermCounts => variety.term_counts(budget).map(|_| None),
        Question::TangentCone => Ok(Some(variety.tangent_cone(budget)?.method())),
        Question::KPolynomial => variety.k_polynomial(budget).and_then(|_| of_series()),
        _ => of_series(),
    }
}

/// The pair with fixed points after it, so that its degree is sought on its core.
fn padded(pair: &Pair) -> Pair {
    let v = pair.v().one_line().iter().copied().chain(pair.v().size() + 1..=11);
    Pair::new(Permutation::new(v.collect()).unwrap(), pair.w().clone()).unwrap()
}

#[test]
fn cost_names_the_route_that_is_then_taken() {
    use Question::*;
    let (mut rng, mut named) = (Rng::with_seed(17), HashSet::new());
    let mut pairs = vec![pair("12..1 1,7,8,2,3,4,5,6"), pair("41..80,1..40 1..13,41..67,14..40")];
    for round in 0..120 {
        let u = random::permutation(&mut rng, 4 + round % 5);
        let w = random::permutation(&mut rng, 7);
        pairs.extend(
            [Pair::matrix_schubert(&u), Pair::schubert_variety(&w, None)].map(Result::unwrap),
        );
        pairs.push(padded(&random::pair(&mut rng, 8)));
        pairs.push(random::avoiding_pair(&mut rng, 5).into());
    }
    for pair in pairs {
        for question in [
            Invariants,
            Multiplicity,
            Series,
            TermCounts,
            TangentCone,
            KPolynomial,
            HilbertPolynomial,
        ] {
            let stages = Arc::new(Mutex::new(HashSet::new()));
            let seen = Arc::clone(&stages);
            let budget = Budget::default().with_progress(move |step| {
                seen.lock().unwrap().insert(step.stage());
            });
            let cost = Variety::from(pair.clone()).cost(question, &Budget::default());
            let reported = ask(&pair.clone().into(), question, &budget);
            assert_eq!(cost.as_ref().err(), reported.as_ref().err(), "{pair:?} {question:?}");
            let Ok((cost, reported)) = cost.and_then(|cost| Ok((cost, reported?))) else {
                continue;
            };
            let method = cost.method();
            assert_eq!(reported.unwrap_or(method), method, "{pair:?} {question:?}");
            // The exponential routes tell their stage whenever they run.
            let stages = stages.lock().unwrap();
            let ran = ["standard basis", "transitions", "K-pipes"]
                .into_iter()
                .find(|stage| stages.contains(stage));
            let expected = match method {
                Method::StandardBasis => Some("standard basis"),
                Method::Transition => Some("transitions"),
                Method::Automaton => Some("K-pipes"),
                Method::Product if cost.time().is_none() => ran.or(Some("one of the three")),
                _ => None,
            };
            // The identity has no letters for the automaton to read.
            assert!(
                ran == expected || pair.codimension() == 0,
                "{pair:?} {question:?} {method}: {ran:?}"
            );
            named.insert(method);
        }
    }
    assert_eq!(named.len(), 10, "{named:?}");
}
