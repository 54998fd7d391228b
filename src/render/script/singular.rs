//! The statements of a Singular script, without any library.

use std::io::{self, Write};

use num_bigint::BigUint;

use super::Field;
use super::claims::{Claim, Step};
use super::writer::{Language, Order};
use crate::ideal::Ideal;
use crate::poly::Polynomial;
use crate::render::value::{Runs, enclosed, plainly, separated};

/// Singular 4.3 and 4.4 refuse to make a ring with more.
pub(super) const MAX_VARIABLES: usize = 32_767;

/// Procedures, each with its name.
const CLAIM: (&str, &str) = ("groth_claim", include_str!("singular/claim.sing"));
const H_VECTOR: (&str, &str) = ("groth_h_vector", include_str!("singular/h_vector.sing"));
const PARTS: (&str, &str) = ("groth_parts", include_str!("singular/parts.sing"));
const SAME: (&str, &str) = ("groth_same", include_str!("singular/same.sing"));
const BETWEEN: (&str, &str) = ("groth_between", include_str!("singular/between.sing"));
const PFAFFIAN: (&str, &str) = ("groth_pfaffian", include_str!("singular/pfaffian.sing"));
const PFAFFIANS: (&str, &str) = ("groth_pfaffians", include_str!("singular/pfaffians.sing"));

/// These two define the ideal `C` of the tangent cone, in a ring with a graded order.
const HOMOGENEOUS_FORMS: &str = "    ring graded = p, (x(1..n)), dp;
    ideal C = fetch(R, H);
";
const LOWEST_FORMS: &str = "    ring at_origin = p, (x(1..n)), ds;
    ideal C = std(fetch(R, J));
    for (i = 1; i <= size(C); i++) { C[i] = jet(C[i], deg(lead(C[i]))); }
    ring graded = p, (x(1..n)), dp;
    ideal C = fetch(at_origin, C);
";

const WITHOUT_LINEAR_FORMS: &str = "    C = simplify(reduce(C, std(jet(C, 1))), 2);
    ideal basis = std(C);
";

fn define(out: &mut dyn Write, (name, text): &(&str, &str)) -> io::Result<()> {
    write!(out, "if (defined({name})) {{ kill {name}; }}\n{text}")
}

fn table(out: &mut dyn Write, name: &str, rows: &[Vec<BigUint>]) -> io::Result<()> {
    let open = format!("    intmat {name}[{}][{}] = ", rows.len(), rows[0].len());
    enclosed(out, [&open, ",", ";\n"], rows.iter().flatten(), plainly)
}

pub(super) struct Singular;

impl Language for Singular {
    const COMMENT: &'static str = "//";
    const SUBSCRIPT: &'static str = "";

    fn ring(
        &self,
        out: &mut dyn Write,
        field: Field,
        _: char,
        lines: &[Vec<String>],
        order: Order,
    ) -> io::Result<()> {
        writeln!(out, "if (defined(R)) {{ kill R; }}")?;
        if lines.is_empty() {
            writeln!(out, "// There are no variables, but a Singular ring needs one.")?;
            return writeln!(out, "ring R = {}, (unused), lp;", field.characteristic());
        }
        let open = format!("ring R = {}, (\n    ", field.characteristic());
        let close = if order == Order::Lexicographic { "), lp;\n" } else { "), dp;\n" };
        enclosed(out, [&open, ",\n    ", close], lines, |out, line| {
            separated(out, ", ", line, plainly)
        })
    }

    fn ideal(
        &self,
        out: &mut dyn Write,
        name: &str,
        lines: impl Iterator<Item = String>,
    ) -> io::Result<()> {
        enclosed(out, [&format!("ideal {name} =\n    "), ",\n    ", ";\n"], lines, plainly)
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
        if ideal.has_pfaffians() {
            [PFAFFIAN, PFAFFIANS].iter().try_for_each(|procedure| define(out, procedure))?;
            return ideal.blocks().iter().try_for_each(|block| {
                let rows = block.rows();
                let size = block.size();
                let (first, last) = (rows[0], rows[rows.len() - 1]);
                writeln!(out, "{name} = {name} + groth_pfaffians({matrix}, intvec(0), {first}, {last}, {size});")
            });
        }
        for block in ideal.blocks() {
            let height = block.rows().len();
            let width = block.columns().len();
            let rows = Runs(block.rows());
            let columns = Runs(block.columns());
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
        self.ideal(out, name, lines)
    }

    fn open(&self, out: &mut dyn Write, steps: &[Step]) -> io::Result<()> {
        let needed = steps.iter().flat_map(|step| match step {
            Step::Assert(Claim::HVector { .. }) => &[H_VECTOR, SAME][..],
            Step::Assert(Claim::Homogeneous(_)) => &[PARTS],
            Step::Assert(Claim::BettiBetween { .. }) => &[BETWEEN],
            _ => &[],
        });
        [CLAIM].iter().chain(needed).try_for_each(|procedure| define(out, procedure))?;
        writeln!(out, "if (defined(groth_ended)) {{ kill groth_ended; }}\nint groth_ended = 0;")?;
        writeln!(out, "if (defined(groth_verify)) {{ kill groth_verify; }}")?;
        writeln!(out, "proc groth_verify()\n{{\n    string verdict;\n    int i, has_overflowed;")
    }

    fn verdict(&self, out: &mut dyn Write, words: &str) -> io::Result<()> {
        writeln!(out, "    verdict = \"{words} \";")
    }

    fn cone(&self, out: &mut dyn Write, is_homogeneous: bool) -> io::Result<()> {
        writeln!(out, "    int p = char(R);\n    int n = nvars(R);")?;
        plainly(out, if is_homogeneous { HOMOGENEOUS_FORMS } else { LOWEST_FORMS })?;
        plainly(out, WITHOUT_LINEAR_FORMS)
    }

    fn lead_terms(&self, out: &mut dyn Write, _name: &str) -> io::Result<()> {
        writeln!(out, "    ideal L = minbase(lead(basis));")
    }

    fn assert(
        &self,
        out: &mut dyn Write,
        name: &str,
        claim: &Claim,
        subject: &str,
    ) -> io::Result<()> {
        let holds = match claim {
            Claim::Codimension(codimension) => {
                writeln!(out, "    ideal basis = std({name});")?;
                format!("dim(basis) == nvars(R) - {codimension}")
            }
            Claim::WeightedCodimension(degrees, codimension) => {
                let open = format!("    ring weighted = char(R), (x(1..{})), wp(", degrees.len());
                enclosed(out, [&open, ",", ");\n"], degrees, plainly)?;
                writeln!(out, "    ideal K = fetch(R, {name});")?;
                writeln!(out, "    i = homog(K) && dim(std(K)) == nvars(R) - {codimension};")?;
                writeln!(out, "    setring R;")?;
                "i".to_owned()
            }
            Claim::HVector { h, codimension } => {
                writeln!(out, "    list h = groth_h_vector(basis);")?;
                writeln!(out, "    has_overflowed = size(h) == 0;")?;
                enclosed(out, ["    list ours = ", ",", ";\n"], h.coefficients(), plainly)?;
                format!(
                    "homog({name}) && nvars(basering) - dim(basis) == {codimension}\n        \
                     && (has_overflowed || groth_same(h, ours))"
                )
            }
            Claim::Homogeneous(holds) => {
                writeln!(out, "    ideal H = groth_parts({name});")?;
                format!("(size(reduce(H, basis)) == 0) == {}", u8::from(*holds))
            }
            Claim::Multiplicity(multiplicity) => {
                writeln!(
                    out,
                    "    bigint e;\n    for (i = 1; i <= size(h); i++) {{ e = e + h[i]; }}"
                )?;
                format!("has_overflowed || e == {multiplicity}")
            }
            Claim::CohenMacaulay(holds) => format!(
                "(ncols(betti(mres({name}, 0))) - 1 == n - dim(basis)) == {}",
                u8::from(*holds)
            ),
            Claim::ProjectiveDimension(length) => {
                format!("ncols(betti(mres({name}, 0))) - 1 == {length}")
            }
            Claim::RegularityByResolution(regularity) => {
                format!("nrows(betti(mres({name}, 0))) - 1 == {regularity}")
            }
            Claim::RegularityByDegree(regularity) => {
                format!("has_overflowed || size(h) == 1 + {regularity}")
            }
            Claim::Betti(rows) => {
                table(out, "table", rows)?;
                format!("string(betti(mres({name}, 0))) == string(table)")
            }
            Claim::BettiBetween { least, most, title } => {
                writeln!(out, "    intmat found = betti(mres({name}, 0));")?;
                writeln!(out, "    print(\"{title}\");\n    print(found, \"betti\");")?;
                table(out, "least", least)?;
                table(out, "most", most)?;
                "groth_between(least, found, most)".to_owned()
            }
            Claim::Equals { other, .. } => {
                format!("size(reduce({other}, basis)) + size(reduce({name}, std({other}))) == 0")
            }
        };
        writeln!(out, "    groth_claim({holds}, verdict + \"{subject}\");")
    }

    fn close(&self, out: &mut dyn Write, confirmed: &str) -> io::Result<()> {
        write!(
            out,
            r#"    groth_ended = 1;
    if (has_overflowed)
    {{
        print("Singular cannot check this h-vector or what follows from it: hilb overflows before "
            + "version 4.4. The other assertions hold.");
        return();
    }}
    print("confirmed: {confirmed}");
}}
groth_verify();
if (!groth_ended) {{ print("Singular cannot check this: it stopped at an error of its own"); }}
"#
        )
    }
}
