//! The statements of a Singular script, without any library.

use std::io::{self, Write};

use super::{Claim, Field, Language};
use crate::Cell;
use crate::ideal::Ideal;
use crate::poly::Polynomial;
use crate::render::value::{Runs, enclosed, plainly, separated};

pub(super) struct Singular;

impl Language for Singular {
    const COMMENT: &'static str = "//";

    fn variable(&self, cell: Cell) -> String {
        format!("z{cell}")
    }

    fn ring(&self, out: &mut dyn Write, field: Field, variables: &[Cell]) -> io::Result<()> {
        writeln!(out, "if (defined(R)) {{ kill R; }}")?;
        if variables.is_empty() {
            writeln!(out, "// There are no variables, but a Singular ring needs one.")?;
            return writeln!(out, "ring R = {}, (unused), lp;", field.0);
        }
        let rows = variables.chunk_by(|a, b| a.row() == b.row());
        enclosed(
            out,
            [&format!("ring R = {}, (\n    ", field.0), ",\n    ", "), lp;\n"],
            rows,
            |out, row| separated(out, ", ", row.iter().map(|&cell| self.variable(cell)), plainly),
        )
    }

    fn matrix(
        &self,
        out: &mut dyn Write,
        name: &str,
        ideal: &Ideal,
        row: &dyn Fn(usize) -> String,
    ) -> io::Result<()> {
        let open = format!("matrix {name}[{}][{}] =\n    ", ideal.height(), ideal.width());
        enclosed(out, [&open, ",\n    ", ";\n"], (1..=ideal.height()).map(row), plainly)
    }

    fn minors(
        &self,
        out: &mut dyn Write,
        name: &str,
        matrix: &str,
        ideal: &Ideal,
    ) -> io::Result<()> {
        writeln!(out, "ideal {name} = 0;")?;
        for block in ideal.blocks() {
            let (height, width, rows, columns) = (
                block.rows().len(),
                block.columns().len(),
                Runs(block.rows()),
                Runs(block.columns()),
            );
            let entries = format!("ideal({matrix}[intvec({rows}), intvec({columns})])");
            writeln!(
                out,
                "{name} = {name} + minor(matrix({entries}, {height}, {width}), {});",
                block.size()
            )?;
        }
        Ok(())
    }

    fn generators(
        &self,
        out: &mut dyn Write,
        name: &str,
        generators: &[Polynomial],
    ) -> io::Result<()> {
        if generators.is_empty() {
            return writeln!(out, "ideal {name} = 0;");
        }
        let lines = generators.iter().map(|generator| generator.to_string().replace('_', ""));
        enclosed(out, [&format!("ideal {name} =\n    "), ",\n    ", ";\n"], lines, plainly)
    }

    fn assert(&self, out: &mut dyn Write, name: &str, claim: Claim, fault: &str) -> io::Result<()> {
        let holds = match claim {
            Claim::Codimension(codimension) => {
                writeln!(
                    out,
                    "// Singular reads on after an error, so the claims that hold are counted."
                )?;
                writeln!(
                    out,
                    "if (defined(held)) {{ kill held; }}\nint held = 0;\nideal basis = std({name});"
                )?;
                format!("dim(basis) == nvars(R) - {codimension}")
            }
            Claim::HVector(series) => {
                let h: Vec<_> =
                    series.h_polynomial().coefficients().iter().map(ToString::to_string).collect();
                writeln!(out, "// hilb ends its list with a 0.")?;
                format!("homog({name}) && string(hilb(basis, 2)) == \"{},0\"", h.join(","))
            }
            Claim::RegularityByResolution(regularity) => {
                format!("nrows(betti(mres({name}, 0))) - 1 == {regularity}")
            }
            Claim::RegularityByDegree(regularity) => {
                format!("size(hilb(basis, 1)) - 2 - (nvars(R) - dim(basis)) == {regularity}")
            }
            Claim::Equals(other) => {
                format!("size(reduce({other}, basis)) + size(reduce({name}, std({other}))) == 0")
            }
        };
        writeln!(
            out,
            "if ({holds})\n    {{ held++; }} else {{ ERROR(\"groth is wrong about {fault}\"); }}"
        )
    }

    fn conclude(&self, out: &mut dyn Write, claims: usize, message: &str) -> io::Result<()> {
        writeln!(out, "if (held == {claims}) {{ print(\"{message}\"); }}")
    }
}
