//! Rank conditions: matrices and permutations whose varieties are intersected, or single conditions.

use super::arguments::{self, Open, usage};
use super::form::{Flag, Form, Given, Values};
use super::ladder::SIDES;
use crate::request::input::Input;
use crate::{Asm, Pair, Result, parse};

const MATRIX_SCHUBERT: Flag = Flag {
    name: "matrix-schubert",
    takes: Values::Repeated("U"),
    help: "The matrix Schubert variety of U, of codimension l(U), in place of INPUT; repeat it for an intersection",
};

const ASM: Flag = Flag {
    name: "asm",
    takes: Values::Repeated("MATRIX"),
    help: "A partial alternating sign matrix, such as 0+0/+-+/0+0 or @FILE, in place of INPUT; repeat it, or add --matrix-schubert, for an intersection",
};

const RANK_TABLE: Flag = Flag {
    name: "rank-table",
    takes: Values::Repeated("MATRIX"),
    help: "The same, by the corner sums of the matrix",
};

const BORDER: Flag = Flag {
    name: "border",
    takes: Values::None,
    help: "The first row and column of --rank-table are a border of zeros, as Sage writes it",
};

const NO_BORDER: Flag = Flag {
    name: "no-border",
    takes: Values::None,
    help: "A first row and column of zeros in --rank-table are conditions",
};

const RANK: Flag = Flag {
    name: "rank",
    takes: Values::Repeated("I,J,R"),
    help: "With --matrix: the first I rows and J columns have rank at most R; may be repeated",
};

pub(super) const MATRICES: Form = Form {
    needs: &[&[MATRIX_SCHUBERT, ASM, RANK_TABLE]],
    may_have: &[BORDER, NO_BORDER],
    read: read_matrices,
};
pub(super) const CONDITIONS: Form =
    Form { needs: &[&[SIDES], &[RANK]], may_have: &[], read: read_conditions };

fn read_matrices(given: &Given, open: Open) -> Result<Input> {
    let has_a_border = match [given.has(&BORDER), given.has(&NO_BORDER)] {
        [false, false] => None,
        [true, true] => return Err(usage("--border cannot be used with --no-border", "keep one")),
        _ if !given.has(&RANK_TABLE) => {
            return Err(usage("only --rank-table has a border or none", "leave the flag out"));
        }
        [is_there, _] => Some(is_there),
    };
    let words = given.values(&MATRIX_SCHUBERT).iter();
    let permutations =
        words.map(|u| arguments::permutation(u, open)).collect::<Result<Vec<_>>>()?;
    let mut matrices = Vec::new();
    for word in given.values(&ASM) {
        matrices.push(arguments::matrix(word, "--asm", open, str::parse::<Asm>)?);
    }
    for word in given.values(&RANK_TABLE) {
        let parse = |text: &str| parse::rank_table(text, has_a_border);
        matrices.push(arguments::matrix(word, "--rank-table", open, parse)?);
    }
    match permutations.as_slice() {
        [] => {}
        [u] if matrices.is_empty() => return Ok(Pair::matrix_schubert(u)?.into()),
        several => matrices.push(Asm::of_permutations(several)?),
    }
    Ok(Asm::intersection(&matrices)?.into())
}

fn read_conditions(given: &Given, _: Open) -> Result<Input> {
    let sides = given.value(&SIDES).unwrap_or_default().to_string_lossy();
    let conditions = given.values(&RANK).iter().map(|word| word.to_string_lossy().into_owned());
    let asm = parse::rank_conditions(&sides, &Vec::from_iter(conditions))?;
    let warning = "the ideal is zero: every matrix of this size meets the conditions";
    let warning = asm.essential_set().next().is_none().then(|| warning.to_owned());
    Ok(Input::from(asm).with_warning(warning))
}
