//! How often zip falls short, and how often the h-vector is not log-concave, over all comparable
//! 321-avoiding pairs of S_n: `cargo run --release --example survey -- 9`.

use groth::perm::avoiding_pairs;
use groth::skew::{self, Heap};
use groth::{Budget, Variety};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let n = std::env::args().nth(1).map_or(Ok(7), |n| n.parse())?;
    let budget = Budget::default();
    let (mut pairs, mut short, mut short_and_decomposable, mut not_log_concave) = (0, 0, 0, 0);
    for pair in avoiding_pairs(n)? {
        let zip = Heap::new(&pair, &budget)?.zip(&budget)?;
        let falls_short = zip.bound() < skew::regularity(&pair);
        pairs += 1;
        short += u64::from(falls_short);
        short_and_decomposable += u64::from(falls_short && zip.is_lower_decomposable());
        not_log_concave += u64::from(
            !Variety::from(pair.clone()).series(&budget)?.h_polynomial().is_log_concave(),
        );
    }
    println!("pairs: {pairs}");
    println!("zip falls short: {short}");
    println!("  of those, lower decomposable: {short_and_decomposable}");
    println!("h-vector not log-concave: {not_log_concave}");
    Ok(())
}
