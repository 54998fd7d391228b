//! The statements of a Macaulay2 script, in core functions only.

use std::io::{self, Write};

use num_bigint::BigUint;

use super::Field;
use super::claims::{Claim, Step};
use super::writer::{Language, Order};
use crate::ideal::Ideal;
use crate::poly::Polynomial;
use crate::render::macaulay2::{dense, list, polynomial};
use crate::render::value::{Runs, enclosed, plainly};

/// The start of the function that holds the assertions.
const OPENING: &str = r#"(() -> (
    local verdict;
    computed := (what, f) -> try f() else
        error("Macaulay2 cannot check this: it failed to compute " | what);
    claim := (what, f) -> if not computed(what, f) then error(verdict | what);
"#;

/// Defines `H`, which lies in `J` exactly if that is homogeneous.
const HOMOGENEOUS_PARTS: &str = r#"    -- The homogeneous parts of the generators.
    H := ideal matrix(R, {flatten apply(select(J_*, f -> f != 0),
        f -> sum \ values partition(degree, terms f))});
"#;

/// The ideal of the lowest forms of `J`.
const LOWEST_FORMS: &str = "(
            n := numgens R;
            A := (coefficientRing R)(monoid[Variables => n,
                MonomialOrder => Weights => toList(n : -1), Global => false]);
            (map(R, A, vars R)) ideal leadTerm(1, gens gb (map(A, R, vars A)) J))";

/// Ends the claim that the table `B` lies between `least` and `most`.
const IS_BETWEEN: &str = ";
        regularity B < #most and pdim B < #(most#0) and all(#most, j -> all(#(most#0), i -> (
            b := if B#?(i, {i + j}, i + j) then B#(i, {i + j}, i + j) else 0;
            least#j#i <= b and b <= most#j#i))))";

fn table(out: &mut dyn Write, rows: &[Vec<BigUint>]) -> io::Result<()> {
    list(out, ",\n        ", rows, |out, row| list(out, ",", row, plainly))
}

pub(super) struct Macaulay2;

impl Language for Macaulay2 {
    const COMMENT: &'static str = "--";
    const SUBSCRIPT: &'static str = "_";

    fn ring(
        &self,
        out: &mut dyn Write,
        field: Field,
        letter: char,
        lines: &[Vec<String>],
        order: Order,
    ) -> io::Result<()> {
        writeln!(out, "{letter} = symbol {letter};")?;
        write!(out, "R = {field}[")?;
        list(out, ",", lines, |out, line| enclosed(out, ["\n    ", ", ", ""], line, plainly))?;
        let order = if order == Order::Lexicographic { "Lex" } else { "GRevLex" };
        writeln!(out, ", MonomialOrder => {order}];")
    }

    fn ideal(
        &self,
        out: &mut dyn Write,
        name: &str,
        lines: impl Iterator<Item = String>,
    ) -> io::Result<()> {
        write!(out, "{name} = ideal ")?;
        list(out, ",", lines, |out, line| write!(out, "\n    {line}"))?;
        writeln!(out, ";")
    }

    fn matrix(
        &self,
        out: &mut dyn Write,
        name: &str,
        ideal: &Ideal,
        row: &dyn Fn(usize) -> String,
    ) -> io::Result<()> {
        let open = format!("{name} = matrix(R, {{\n    {{");
        enclosed(out, [&open, "},\n    {", "}});\n"], (1..=ideal.height()).map(row), plainly)
    }

    fn minors(
        &self,
        out: &mut dyn Write,
        name: &str,
        matrix: &str,
        ideal: &Ideal,
    ) -> io::Result<()> {
        if ideal.blocks().is_empty() {
            return self.generators(out, name, &[]);
        }
        writeln!(out, "-- Macaulay2 counts rows and columns from 0.")?;
        write!(out, "{name} = sum ")?;
        list(out, ",", ideal.blocks(), |out, block| {
            let [rows, columns] = [block.rows(), block.columns()]
                .map(|lines| lines.iter().map(|line| line - 1).collect::<Vec<_>>());
            let size = block.size();
            let rows = Runs(&rows);
            let columns = Runs(&columns);
            let block = format!("{size}, submatrix({matrix}, {{{rows}}}, {{{columns}}})");
            match ideal.has_pfaffians() {
                true => write!(out, "\n    pfaffians({block})"),
                false => write!(out, "\n    minors({block}, Strategy => Cofactor)"),
            }
        })?;
        writeln!(out, ";")
    }

    fn generators(
        &self,
        out: &mut dyn Write,
        name: &str,
        generators: &[Polynomial],
    ) -> io::Result<()> {
        if generators.is_empty() {
            return writeln!(out, "{name} = ideal(0_R);");
        }
        write!(out, "{name} = ideal ")?;
        list(out, ",", generators, |out, generator| {
            plainly(out, "\n    ").and_then(|()| polynomial(out, generator, "R"))
        })?;
        writeln!(out, ";")
    }

    fn open(&self, out: &mut dyn Write, _steps: &[Step]) -> io::Result<()> {
        plainly(out, OPENING)
    }

    fn verdict(&self, out: &mut dyn Write, words: &str) -> io::Result<()> {
        writeln!(out, "    verdict = \"{words} \";")
    }

    fn cone(&self, out: &mut dyn Write, is_homogeneous: bool) -> io::Result<()> {
        let forms = if is_homogeneous { "H" } else { LOWEST_FORMS };
        write!(
            out,
            r#"    C := computed("the tangent cone", () -> (
        K := {forms};
        trim ideal(gens K % ideal matrix(R, {{select(K_*, f -> degree f == {{1}})}}))));
"#
        )
    }

    fn lead_terms(&self, out: &mut dyn Write, name: &str) -> io::Result<()> {
        writeln!(out, "    L := computed(\"the lead terms\", () -> ideal leadTerm {name});")
    }

    fn assert(
        &self,
        out: &mut dyn Write,
        name: &str,
        claim: &Claim,
        subject: &str,
    ) -> io::Result<()> {
        if let Claim::Homogeneous(_) = claim {
            plainly(out, HOMOGENEOUS_PARTS)?;
        }
        if let Claim::BettiBetween { title, .. } = claim {
            writeln!(out, "    B := computed(\"{subject}\", () -> betti res comodule {name});")?;
            writeln!(out, "    print \"{title}\";\n    print B;")?;
        }
        write!(out, "    claim(\"{subject}\", () -> ")?;
        match claim {
            Claim::Codimension(codimension) => {
                write!(out, "dim {name} == numgens R - {codimension}")?
            }
            Claim::WeightedCodimension(degrees, codimension) => {
                let open = "(\n        A := (coefficientRing R)(monoid[Variables => numgens R, Degrees => {";
                enclosed(out, [open, ",", "}]);\n"], degrees, plainly)?;
                writeln!(out, "        K := (map(A, R, vars A)) {name};")?;
                write!(out, "        isHomogeneous K and dim K == numgens R - {codimension})")?
            }
            Claim::HVector { h, codimension } => {
                write!(
                    out,
                    "isHomogeneous {name} and poincare {name} == (1 - (degreesRing R)_0)^{codimension} *\n        "
                )?;
                dense(out, h.coefficients(), "degreesRing R")?;
            }
            Claim::Homogeneous(holds) => write!(out, "isSubset(H, {name}) == {holds}")?,
            Claim::Multiplicity(multiplicity) => write!(out, "degree {name} == {multiplicity}")?,
            Claim::CohenMacaulay(holds) => {
                write!(out, "(pdim comodule {name} == codim {name}) == {holds}")?
            }
            Claim::ProjectiveDimension(length) => write!(out, "pdim comodule {name} == {length}")?,
            Claim::RegularityByResolution(regularity) => {
                write!(out, "regularity comodule {name} == {regularity}")?
            }
            Claim::RegularityByDegree(regularity) => {
                write!(out, "max flatten exponents poincare {name} - codim {name} == {regularity}")?
            }
            Claim::Betti(rows) => {
                writeln!(out, "(B -> table(1 + regularity B, 1 + pdim B, (j, i) ->")?;
                writeln!(
                    out,
                    "        if B#?(i, {{i + j}}, i + j) then B#(i, {{i + j}}, i + j) else 0))("
                )?;
                write!(out, "        betti res comodule {name}) == ")?;
                table(out, rows)?;
            }
            Claim::BettiBetween { least, most, .. } => {
                write!(out, "(\n        least := ")?;
                table(out, least)?;
                write!(out, ";\n        most := ")?;
                table(out, most)?;
                plainly(out, IS_BETWEEN)?;
            }
            Claim::Equals { other, .. } => write!(out, "{name} == {other}")?,
        }
        writeln!(out, ");")
    }

    fn close(&self, out: &mut dyn Write, confirmed: &str) -> io::Result<()> {
        writeln!(out, "    print \"confirmed: {confirmed}\"))();")
    }
}
