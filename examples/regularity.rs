//! The invariants of a ladder that is built in code: `cargo run --example regularity`.

use groth::ladder::Mark;
use groth::skew::Shape;
use groth::{Budget, Ladder, Variety};

fn main() -> groth::Result<()> {
    // Robichaux, Example 5.1.
    let shape = Shape::from_partitions(&[5, 5, 5, 5, 2, 2], &[2, 1])?;
    let ladder =
        Ladder::new(shape, [Mark::new((4, 0), 3), Mark::new((4, 2), 2), Mark::new((6, 3), 2)])?;
    let variety = Variety::from(ladder.clone());
    let series = variety.series(&Budget::default())?;
    println!("w = {}", ladder.pair().w());
    println!("h(t) = {}", series.h_polynomial());
    if let Some(regularity) = series.invariants().regularity() {
        println!("regularity {regularity}");
    }
    Ok(())
}
