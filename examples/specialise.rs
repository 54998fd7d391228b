//! From G_{v,w}(t) to a double Grothendieck polynomial: `cargo run --example specialise`.

use groth::poly::{Polynomial, Variable};
use groth::{Budget, Pair, pipes};

fn main() -> groth::Result<()> {
    let pair = Pair::matrix_schubert(&"132".parse()?)?;
    let g = pipes::unspecialized_grothendieck(&pair, &Budget::default())?;
    println!("{g}");

    let double = g.substitute(|variable| {
        let Variable::T(i, j) = variable else { return None };
        let (x, y) = (Polynomial::variable(Variable::X(i)), Polynomial::variable(Variable::Y(j)));
        Some(&x + &y - &x * &y)
    })?;
    println!("{double}");
    Ok(())
}
