//! The questions to a variety, each a call into [`groth::Variety`].

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use groth::ideal::Entry;
use groth::skew::Shape;
use groth::{Cell, Coordinates, Question};
use pyo3::prelude::*;

use crate::convert::{self, DegreeChoice, Int, List, Point, Terms, coefficients, point, points};
use crate::errors::{Result, unknown};
use crate::inputs::Variety;
use crate::stream::Stream;
use crate::work::Budget;

/// Up to these sizes, with and without the pattern 321, a series or a cone takes a millisecond at
/// most, and usually far less than the start of a thread.
const SMALL_PAIR: usize = 6;
const SMALL_AVOIDING_PAIR: usize = 12;

type Partitions = (Vec<usize>, Vec<usize>);
type Invariants = (usize, Option<usize>, Option<isize>, Option<bool>, String);
type Certificate = (Option<bool>, Option<usize>, Option<isize>, Option<String>);
type Round = (usize, List<(Point, usize, usize, Option<usize>, bool, bool)>);
type Zip = (usize, bool, List<Round>, List<(Point, usize)>, List<Point>);
type Report = Vec<(String, String, String)>;
type Blocks = List<(usize, Vec<usize>, Vec<usize>)>;

impl Variety {
    /// Asks on another thread.
    pub fn ask<T: Send + 'static>(
        &self,
        budget: &Bound<'_, Budget>,
        question: impl FnOnce(&groth::Variety, &groth::Budget) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let variety = Arc::clone(&self.0);
        budget.get().run(budget.py(), move |budget| question(&variety, budget))
    }

    /// For a question whose work is bounded by the size of the pair: asks a small pair directly.
    fn ask_soon<T: Send + 'static>(
        &self,
        budget: &Bound<'_, Budget>,
        question: impl FnOnce(&groth::Variety, &groth::Budget) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (v, w) = (self.0.pair().v(), self.0.pair().w());
        let is_small = v.size() <= SMALL_PAIR
            || v.size() <= SMALL_AVOIDING_PAIR && v.find_321().or(w.find_321()).is_none();
        if is_small { question(&self.0, budget.get().limits()) } else { self.ask(budget, question) }
    }
}

pub fn coordinates(variety: &groth::Variety, name: Option<&str>) -> Result<Coordinates> {
    match (name, variety.ladder()) {
        (Some("rothe"), _) | (None, None) => Ok(Coordinates::rothe()),
        (Some("skew") | None, Some(ladder)) => Ok(ladder.coordinates()),
        (Some("skew"), None) => Ok(Coordinates::skew(variety.pair().v())?),
        _ => unknown("coordinates", "'rothe' or 'skew'"),
    }
}

#[pymethods]
impl Variety {
    fn __eq__(&self, other: &Self) -> bool {
        (self.0.pair(), self.0.ladder()) == (other.0.pair(), other.0.ladder())
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.0.pair().hash(&mut hasher);
        hasher.finish()
    }

    fn v(&self) -> &[usize] {
        self.0.pair().v().one_line()
    }

    fn w(&self) -> &[usize] {
        self.0.pair().w().one_line()
    }

    fn variables(&self) -> usize {
        self.0.pair().variables()
    }

    fn dimension(&self) -> usize {
        self.0.pair().dimension()
    }

    fn codimension(&self) -> usize {
        self.0.pair().codimension()
    }

    fn pair(&self) -> Self {
        Self::of(self.0.pair().clone())
    }

    /// λ and μ, if they give this very shape back. A picture with a blank margin has none.
    fn partitions(&self) -> Option<Partitions> {
        let shape = self.0.ladder()?.shape();
        let parts =
            shape.rows().map(|row| (shape.width() + 1 - row.start(), shape.width() - row.end()));
        let (lambda, mut mu): Partitions = parts.unzip();
        mu.truncate(mu.partition_point(|&part| part > 0));
        (Shape::from_partitions(&lambda, &mu).as_ref() == Ok(shape)).then_some((lambda, mu))
    }

    fn marks(&self) -> Vec<(Point, usize)> {
        let marks = self.0.ladder().into_iter().flat_map(groth::Ladder::marks);
        marks.map(|mark| (mark.point(), mark.size())).collect()
    }

    fn regularity(&self, budget: &Bound<'_, Budget>) -> Result<usize> {
        self.ask_soon(budget, |x, budget| Ok(x.regularity(budget)?))
    }

    fn a_invariant(&self, budget: &Bound<'_, Budget>) -> Result<isize> {
        self.ask_soon(budget, |x, budget| Ok(x.a_invariant(budget)?))
    }

    fn invariants(&self, budget: &Bound<'_, Budget>) -> Result<Invariants> {
        let found = self.ask_soon(budget, |x, budget| Ok(x.invariants(budget)?))?;
        let (degree, method) = (found.grothendieck_degree(), found.method().to_string());
        Ok((degree, found.regularity(), found.a_invariant(), found.is_homogeneous(), method))
    }

    fn is_homogeneous(&self, budget: &Bound<'_, Budget>) -> Result<bool> {
        self.ask_soon(budget, |x, budget| Ok(x.is_homogeneous(budget)?))
    }

    fn is_gorenstein(&self, budget: &Bound<'_, Budget>) -> Result<bool> {
        self.ask_soon(budget, |x, budget| Ok(x.series(budget)?.is_gorenstein()))
    }

    fn multiplicity(&self, of_cone: bool, budget: &Bound<'_, Budget>) -> Result<Int> {
        self.ask_soon(budget, move |x, budget| {
            Ok(if of_cone { x.cone_multiplicity(budget) } else { x.multiplicity(budget) }?.into())
        })
    }

    fn h_vector(&self, of_cone: bool, budget: &Bound<'_, Budget>) -> Result<List<Int>> {
        self.ask_soon(budget, move |x, budget| {
            Ok(coefficients(cone(x, of_cone, budget)?.h_polynomial()))
        })
    }

    fn values(&self, of_cone: bool, count: usize, budget: &Bound<'_, Budget>) -> Result<List<Int>> {
        self.ask(budget, move |x, budget| {
            Ok(cone(x, of_cone, budget)?
                .values(count, budget)?
                .into_iter()
                .map(Int::from)
                .collect())
        })
    }

    fn in_powers(&self, of_cone: bool, budget: &Bound<'_, Budget>) -> Result<List<(Int, Int)>> {
        self.ask_soon(budget, move |x, budget| {
            let found = cone(x, of_cone, budget)?.hilbert_polynomial(budget)?.into_iter();
            Ok(found.map(|c| (Int(c.numerator().clone()), Int(c.denominator().clone()))).collect())
        })
    }

    fn in_binomials(&self, of_cone: bool, budget: &Bound<'_, Budget>) -> Result<List<Int>> {
        self.ask_soon(budget, move |x, budget| {
            let found = cone(x, of_cone, budget)?.hilbert_polynomial_in_binomials(budget)?;
            Ok(found.into_iter().map(Int).collect())
        })
    }

    fn k_polynomial(&self, budget: &Bound<'_, Budget>) -> Result<List<Int>> {
        self.ask_soon(budget, |x, budget| Ok(coefficients(&x.k_polynomial(budget)?)))
    }

    fn multigraded(&self, budget: &Bound<'_, Budget>) -> Result<Terms> {
        self.ask(budget, |x, budget| Ok(Terms::of(&x.multigraded_k_polynomial(budget)?, |_| true)))
    }

    /// The embedding dimension, whether the point is smooth, and the route.
    fn cone(&self, budget: &Bound<'_, Budget>) -> Result<(usize, bool, String)> {
        self.ask_soon(budget, |x, budget| {
            let cone = x.tangent_cone(budget)?;
            Ok((cone.embedding_dimension(), cone.is_smooth(), cone.method().to_string()))
        })
    }

    fn certificate(&self, budget: &Bound<'_, Budget>) -> Result<Certificate> {
        let found = self.ask_soon(budget, |x, budget| Ok(x.cone_certificate(budget)?))?;
        Ok((found.is_cohen_macaulay(), found.regularity(), found.a_invariant(), found.note()))
    }

    fn core(&self, budget: &Bound<'_, Budget>) -> Result<Option<Self>> {
        self.ask_soon(budget, |x, budget| Ok(x.core(budget)?.cloned().map(Self::of)))
    }

    /// The route, the seconds and the bytes.
    fn cost(
        &self,
        question: &str,
        budget: &Bound<'_, Budget>,
    ) -> Result<(String, Option<f64>, Option<u64>)> {
        let question = match question {
            "invariants" => Question::Invariants,
            "multiplicity" => Question::Multiplicity,
            "series" => Question::Series,
            "term_counts" => Question::TermCounts,
            _ => {
                return unknown(
                    "the question",
                    "'invariants', 'multiplicity', 'series' or 'term_counts'",
                );
            }
        };
        let cost = self.ask(budget, move |x, budget| Ok(x.cost(question, budget)?))?;
        Ok((cost.method().to_string(), cost.time().map(|time| time.as_secs_f64()), cost.memory()))
    }

    fn term_counts(
        &self,
        degree: Option<DegreeChoice>,
        budget: &Bound<'_, Budget>,
    ) -> Result<List<(usize, Int)>> {
        let degree = convert::degree(degree)?;
        self.ask_soon(budget, move |x, budget| {
            let counts = x.term_counts(budget)?.select(degree);
            Ok(counts.by_degree().map(|(degree, count)| (degree, count.clone().into())).collect())
        })
    }

    /// The number of terms, and the terms.
    fn terms(
        &self,
        degree: Option<DegreeChoice>,
        head: Option<usize>,
        naming: Option<&str>,
        budget: &Bound<'_, Budget>,
    ) -> Result<(usize, Stream)> {
        let (degree, names) = (convert::degree(degree)?, coordinates(&self.0, naming)?);
        let expansion =
            self.ask(budget, move |x, budget| Ok(x.expansion(degree, head, budget)?))?;
        let count = expansion.listed();
        let stream = Stream::new(move |sink| {
            sink.pour(expansion.terms().map(|term| {
                let cells = term.cells().iter().map(|&cell| point(names.rename(cell)));
                (term.coefficient(), cells.collect::<Vec<_>>())
            }));
        })?;
        Ok((count, stream))
    }

    fn largest_diagram(&self, budget: &Bound<'_, Budget>) -> Result<List<Point>> {
        self.ask_soon(budget, |x, budget| Ok(points(x.heap(budget)?.largest_diagram().cells())))
    }

    fn zip(&self, budget: &Bound<'_, Budget>) -> Result<Zip> {
        self.ask_soon(budget, |x, budget| {
            let zip = x.heap(budget)?.zip(budget)?;
            let rounds = zip.rounds().iter().map(|round| {
                let boxes = round.boxes().iter().map(|b| {
                    let (in_main, in_longest) = (b.in_main_diagonal(), b.in_longest_diagonal());
                    (point(b.cell()), b.room(), b.component(), b.shift(), in_main, in_longest)
                });
                (round.gain(), boxes.collect())
            });
            let filling = zip.filling().iter().filter(|entry| entry.1 > 0);
            let filling = filling.map(|&(cell, moves)| (point(cell), moves)).collect();
            let diagram = points(zip.k_diagram().cells());
            Ok((zip.bound(), zip.is_lower_decomposable(), rounds.collect(), filling, diagram))
        })
    }

    fn check(&self, budget: &Bound<'_, Budget>) -> Result<Report> {
        let report = self.ask(budget, |x, budget| Ok(x.check(budget)?))?;
        let routes = report.checks().iter().map(|route| {
            (route.name().to_owned(), route.status().to_string(), route.detail().to_owned())
        });
        Ok(routes.collect())
    }

    /// The matrix, in which `z` stands for the variable of its cell, and the blocks of minors.
    fn ideal(&self, budget: &Bound<'_, Budget>) -> Result<(List<String>, Blocks)> {
        self.ask(budget, |x, budget| {
            let ideal = x.ideal(budget)?;
            let letter = |row, column| match ideal.entry(Cell::new(row, column)) {
                Entry::Variable => 'z',
                Entry::One => '1',
                _ => '0',
            };
            let row =
                |row| (1..=ideal.width()).map(|column| letter(row, column)).collect::<String>();
            let blocks = ideal.blocks().iter();
            let blocks = blocks.map(|b| (b.size(), b.rows().to_vec(), b.columns().to_vec()));
            Ok(((1..=ideal.height()).map(row).collect(), blocks.collect()))
        })
    }

    fn generators(&self, budget: &Bound<'_, Budget>) -> Result<List<Terms>> {
        self.ask(budget, |x, budget| {
            let generators = x.ideal(budget)?.generators(budget)?.into_iter();
            Ok(generators.map(|minor| Terms::of(&minor, |_| true)).collect())
        })
    }
}

/// The tangent cone. Unless that is what was asked for, the variety must have a series of its own,
/// which is then the cone's.
fn cone<'a>(
    variety: &'a groth::Variety,
    of_cone: bool,
    budget: &groth::Budget,
) -> Result<&'a groth::cone::TangentCone> {
    if !of_cone {
        variety.series(budget)?;
    }
    Ok(variety.tangent_cone(budget)?)
}
