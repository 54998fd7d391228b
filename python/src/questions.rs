//! The questions to an input. Most are requests; the rest ask for less than any command prints.

use std::sync::Arc;

use groth::front::Property;
use groth::ideal::Entry;
use groth::{Cell, HalfLadder, Pair, Question, Variety};
use pyo3::prelude::*;

use crate::convert::{Datum, List, Point, Terms, point};
use crate::errors::Result;
use crate::inputs::Input;
use crate::stream::Stream;
use crate::work::Budget;

/// Up to these sizes, with and without the pattern 321, a series or a cone takes a millisecond at
/// most, and usually far less than the start of a thread.
const SMALL_PAIR: usize = 6;
const SMALL_AVOIDING_PAIR: usize = 12;

type Partitions = (Vec<usize>, Vec<usize>);
type Cost = (String, Option<f64>, Option<u64>);
type Blocks = List<(usize, Vec<usize>, Vec<usize>)>;
type Limits<'py> = Bound<'py, Budget>;

/// A command with its flags, read from JSON.
#[pyclass(frozen, from_py_object, module = "groth._native")]
#[derive(Clone)]
pub struct Request(pub Arc<groth::Request>);

#[pymethods]
impl Request {
    #[new]
    fn new(json: &str) -> Result<Self> {
        Ok(Self(Arc::new(json.parse()?)))
    }
}

impl Input {
    /// Asks on another thread, unless the pair is small and its size `bounds` the work.
    pub fn run<T: Send + 'static>(
        &self,
        budget: &Limits,
        bounds: bool,
        question: impl FnOnce(&groth::Input, &groth::Budget) -> groth::Result<T> + Send + 'static,
    ) -> Result<T> {
        let is_small = |pair: &Pair| {
            let (v, w) = (pair.v(), pair.w());
            v.size() <= SMALL_PAIR
                || v.size() <= SMALL_AVOIDING_PAIR && v.find_321().or(w.find_321()).is_none()
        };
        if bounds && self.0.variety().is_some_and(|variety| is_small(variety.pair())) {
            return Ok(question(&self.0, budget.get().limits())?);
        }
        let input = Arc::clone(&self.0);
        budget.get().run(budget.py(), move |budget| Ok(question(&input, budget)?))
    }
}

#[pymethods]
impl Input {
    fn warnings(&self) -> &[String] {
        self.0.warnings()
    }

    /// Its entries, in their one spelling.
    fn flags(&self) -> String {
        self.0.to_string()
    }

    /// Refuses a point outside its variety.
    fn require_a_ring(&self) -> Result<()> {
        Ok(self.0.require_a_ring()?)
    }

    fn v(&self) -> Result<&[usize]> {
        Ok(self.0.variety_for("v")?.pair().v().one_line())
    }

    fn w(&self) -> Result<&[usize]> {
        Ok(self.0.variety_for("w")?.pair().w().one_line())
    }

    fn pair(&self) -> Result<Self> {
        Ok(Self::of(self.0.variety_for("pair")?.pair().clone()))
    }

    /// W and U, if it was given as a Schubert variety and a point.
    fn point(&self) -> Option<[&[usize]; 2]> {
        self.0.point().map(|point| point.each_ref().map(|u| u.one_line()))
    }

    fn has_pair(&self) -> bool {
        self.0.variety().is_some()
    }

    /// The cells of a ladder's variables.
    fn cells(&self) -> List<Point> {
        let x = &self.0;
        let generic =
            x.variety().and_then(Variety::ladder).into_iter().flat_map(|x| x.shape().cells());
        generic.chain(x.half_ladder().into_iter().flat_map(HalfLadder::cells)).map(point).collect()
    }

    fn variables(&self) -> Result<usize> {
        Ok(self.0.number(Property::Variables, &groth::Budget::default())?)
    }

    fn codimension(&self, budget: &Limits) -> Result<usize> {
        match self.0.variety() {
            Some(variety) => Ok(variety.pair().codimension()),
            None => self.run(budget, false, |x, budget| x.number(Property::Codimension, budget)),
        }
    }

    /// λ and μ, and whether they give this very shape back, as for a blank margin they do not.
    fn partitions(&self) -> Result<(Partitions, bool)> {
        if let Some(partitions) = self.0.half_ladder().map(HalfLadder::partitions) {
            return Ok((partitions, false));
        }
        let no_ladder = || groth::Error::new(groth::ErrorKind::Undefined, "this is no ladder");
        let shape = self.0.variety().and_then(Variety::ladder).ok_or_else(no_ladder)?.shape();
        let ((lambda, mut mu), are_exact) = shape.partitions();
        mu.truncate(mu.partition_point(|&part| part > 0));
        Ok(((lambda, mu), are_exact))
    }

    fn marks(&self) -> Vec<(Point, usize)> {
        let generic = self.0.variety().and_then(Variety::ladder).map(groth::Ladder::marks);
        let marks = generic.or(self.0.half_ladder().map(HalfLadder::marks)).unwrap_or_default();
        marks.iter().map(|mark| (mark.point(), mark.size())).collect()
    }

    /// The value of a key in the answer to a request, or without one a `dict` of all.
    fn ask(
        &self,
        request: Request,
        key: Option<String>,
        is_bounded: bool,
        budget: &Limits,
    ) -> Result<Datum> {
        self.run(budget, is_bounded, move |x, budget| {
            let answer = groth::answer(x, &request.0, budget)?;
            let document = answer.document();
            Ok(match key {
                Some(key) => document.get(&key).map_or(Datum::None, Datum::of),
                None => Datum::record(document.keyed()),
            })
        })
    }

    /// A survey asks this a million times a second, so it makes no document.
    fn regularity(&self, budget: &Limits) -> Result<usize> {
        self.run(budget, true, |x, budget| x.number(Property::Regularity, budget))
    }

    fn class_size(&self) -> Result<usize> {
        Ok(self.0.variety_for("this")?.pair().class_size())
    }

    fn core(&self, budget: &Limits) -> Result<Option<Self>> {
        self.run(budget, true, |x, budget| {
            Ok(x.variety_for("core")?.core(budget)?.cloned().map(Self::of))
        })
    }

    /// The route, the seconds and the bytes.
    fn cost(&self, question: &str, budget: &Limits) -> Result<Cost> {
        let question: Question = question.parse()?;
        let cost = self.run(budget, true, move |x, budget| {
            x.variety_to_compute("a cost")?.cost(question, budget)
        })?;
        Ok((cost.method().to_string(), cost.time().map(|time| time.as_secs_f64()), cost.memory()))
    }

    /// The number of terms of a request to expand, and the terms.
    fn terms(&self, request: Request, budget: &Limits) -> Result<(usize, Stream)> {
        let found = self.run(budget, false, move |x, budget| {
            Ok(groth::answer(x, &request.0, budget)?.into_terms())
        })?;
        let (expansion, names) = found.ok_or_else(crate::work::fault)?;
        let count = expansion.listed();
        let stream = Stream::new(move |sink| {
            sink.pour(expansion.terms().map(|term| {
                let cells = term.cells().iter().map(|&cell| point(names.rename(cell)));
                (term.coefficient(), cells.collect::<Vec<_>>())
            }));
        })?;
        Ok((count, stream))
    }

    /// The matrix, in which `z` stands for the variable of its cell, and `m` and `n` for that of its
    /// mirror image and minus that; and the blocks of minors.
    fn ideal(&self, budget: &Limits) -> Result<(List<String>, Blocks)> {
        self.run(budget, false, |x, budget| {
            let ideal = x.family().ideal(budget)?;
            let letter = |row, column| match ideal.entry(Cell::new(row, column)) {
                Entry::Variable => 'z',
                Entry::Mirrored => 'm',
                Entry::Negated => 'n',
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

    /// The names of the variables and the generators, in another Lie type.
    fn equations(&self, budget: &Limits) -> Result<(List<String>, List<Terms>)> {
        let found =
            self.run(budget, false, |x, budget| Ok(x.family().script(budget)?.into_equations()))?;
        let (variables, generators) = found.ok_or_else(crate::work::fault)?;
        let names = variables.iter().map(ToString::to_string).collect();
        Ok((names, generators.into_iter().map(Terms).collect()))
    }

    fn generators(&self, of_cone: bool, budget: &Limits) -> Result<List<Terms>> {
        self.run(budget, false, move |x, budget| {
            let generators = match x.variety().filter(|_| of_cone) {
                Some(variety) => variety.cone_generators(budget),
                None => x.family().ideal(budget)?.generators(budget),
            };
            Ok(generators?.into_iter().map(Terms).collect())
        })
    }
}
