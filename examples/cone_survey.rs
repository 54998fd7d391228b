//! The tangent cones of all cores of size n, which are all the singularities that first occur in
//! the Schubert varieties of S_n: `cargo run --release --example cone_survey -- 9`.
//!
//! Symmetric cores have one h-vector, so only the least of each class is computed.

use std::collections::{BTreeMap, HashSet};

use groth::poly::Univariate;
use groth::{BigUint, Budget, Pair, Variety, perm};

/// A class of symmetric cores.
struct Class {
    least: Pair,
    size: usize,
    h: Univariate,
    multiplicity: BigUint,
    note: Option<String>,
}

fn classes(n: usize, shard: usize, shards: usize) -> groth::Result<Vec<Class>> {
    let (budget, mut found) = (Budget::default().with_threads(1), Vec::new());
    for least in
        perm::cores(n)?.shard(shard, shards)?.filter(|core| core.least_symmetric() == *core)
    {
        let images =
            [least.inverse(), least.conjugate(), least.inverse().conjugate(), least.clone()];
        let variety = Variety::from(least.clone());
        let note = variety.cone_certificate(&budget)?.note();
        let cone = variety.tangent_cone(&budget)?;
        let (h, multiplicity) = (cone.h_polynomial().clone(), cone.multiplicity());
        found.push(Class { least, size: HashSet::from(images).len(), h, multiplicity, note });
    }
    Ok(found)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let n = std::env::args().nth(1).map_or(Ok(7), |n| n.parse())?;
    let threads = Budget::default().threads();
    let shards = std::thread::scope(|scope| {
        let workers: Vec<_> =
            (1..=threads).map(|k| scope.spawn(move || classes(n, k, threads))).collect();
        workers
            .into_iter()
            .map(|worker| worker.join().expect("no worker panics"))
            .collect::<groth::Result<Vec<_>>>()
    })?;
    let all = || shards.iter().flatten();
    let count = |holds: fn(&Class) -> bool| {
        all().filter(|class| holds(class)).map(|class| class.size).sum::<usize>()
    };

    println!("cores: {}, in {} classes", count(|_| true), all().count());
    println!("smooth: {}", count(|class| class.h.degree() == Some(0)));
    println!(
        "sum of the multiplicities: {}",
        all().map(|class| &class.multiplicity * class.size).sum::<BigUint>()
    );
    if let Some(largest) =
        all().max_by_key(|class| (&class.multiplicity, class.least.v().one_line()))
    {
        println!(
            "largest multiplicity: {}, at {} {}",
            largest.multiplicity,
            largest.least.v(),
            largest.least.w()
        );
    }
    println!("h-vectors: {}", all().map(|class| &class.h).collect::<HashSet<_>>().len());
    println!("h not log-concave: {}", count(|class| !class.h.is_log_concave()));
    println!("without a certificate: {}", count(|class| class.note.is_some()));
    let open: BTreeMap<_, _> = all()
        .filter_map(|class| {
            Some((
                format!("{} {}", class.least.v(), class.least.w()),
                (&class.h, class.note.as_ref()?),
            ))
        })
        .collect();
    open.iter().for_each(|(pair, (h, note))| println!("  {pair}: h = {h}; {note}"));
    Ok(())
}
