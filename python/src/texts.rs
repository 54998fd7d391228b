//! Pictures, scripts, and results in the command's formats.

use std::io::{self, Write};
use std::sync::Arc;

use groth::Cancellation;
use groth::hilbert::Degree;
use groth::render::{
    Document, Format, Picture, PictureFormat, Script, Style, Subject, System, TermChoice,
    write_expansion,
};
use pyo3::prelude::*;

use crate::errors::{Failure, Result, unknown};
use crate::inputs::Variety;
use crate::questions::coordinates;
use crate::work::Budget;

/// Text that grows within the memory limit, and only while its caller waits.
struct Text {
    bytes: Vec<u8>,
    limit: u64,
    abandoned: Cancellation,
}

impl Write for Text {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // The vector doubles as it grows, and Python makes a copy.
        let needed = 3 * (self.bytes.len() + bytes.len()) as u64;
        if needed > self.limit || self.abandoned.is_cancelled() {
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// What `write` writes. Its outer error is the library's, and the inner one that of the output.
fn written(
    variety: &Variety,
    budget: &Bound<'_, Budget>,
    write: impl FnOnce(&groth::Variety, &groth::Budget, &mut Text) -> Result<io::Result<()>>
    + Send
    + 'static,
) -> Result<String> {
    let abandoned = Cancellation::new();
    let mut text = Text { bytes: Vec::new(), limit: 0, abandoned: abandoned.clone() };
    let result = variety.ask(budget, move |variety, budget| {
        text.limit = budget.max_memory();
        match write(variety, budget, &mut text)? {
            Ok(()) => Ok(String::from_utf8_lossy(&text.bytes).into_owned()),
            Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
                Err(Failure::LongText(text.limit))
            }
            Err(error) => Err(Failure::Invalid(error.to_string())),
        }
    });
    abandoned.cancel();
    result
}

/// The name and the description of each picture.
#[pyfunction]
pub fn pictures() -> Vec<(&'static str, &'static str)> {
    Subject::all().map(|subject| (subject.name(), subject.description())).collect()
}

/// A picture, which can be written in each format.
#[pyclass(frozen, module = "groth._native")]
pub struct Drawing(Arc<Picture>);

#[pymethods]
impl Drawing {
    fn render(
        &self,
        format: &str,
        style: (f64, Option<usize>, bool, bool),
        budget: &Bound<'_, Budget>,
    ) -> Result<String> {
        let (scale, panel, titles, colour) = style;
        let style = Style::default().with_scale(scale)?.with_titles(titles).with_colour(colour);
        let style = panel.map_or(style, |panel| style.with_panel(panel));
        let (picture, format) = (Arc::clone(&self.0), format.parse::<PictureFormat>()?);
        budget.get().run(budget.py(), move |budget| Ok(picture.render(format, &style, budget)?))
    }
}

#[pyfunction]
pub fn draw(
    variety: &Variety,
    what: Option<&str>,
    term: Option<String>,
    budget: &Bound<'_, Budget>,
) -> Result<Drawing> {
    let what = what.map(str::parse::<Subject>).transpose()?;
    variety.ask(budget, move |variety, budget| {
        let subject = match (what, term.as_deref().map(str::parse::<TermChoice>).transpose()?) {
            (Some(subject), Some(term)) => subject.with_term(term)?,
            (Some(subject), None) => subject,
            (None, Some(term)) => Subject::Term(term),
            (None, None) => Subject::default_for(variety),
        };
        Ok(Drawing(Arc::new(Picture::of(variety, subject, budget)?)))
    })
}

#[pyfunction]
pub fn export(
    variety: &Variety,
    to: &str,
    field: &str,
    generators: bool,
    verify: bool,
    cone: bool,
    budget: &Bound<'_, Budget>,
) -> Result<String> {
    let system = match to.to_ascii_lowercase().as_str() {
        "m2" | "macaulay2" => System::Macaulay2,
        "singular" => System::Singular,
        _ => return unknown("the system", "'m2' or 'singular'"),
    };
    let field = field.parse()?;
    written(variety, budget, move |variety, budget, out| {
        system.admit(variety.pair())?;
        let mut script = Script::of_variety(variety, budget)?;
        if generators {
            script = script.with_generators(budget)?;
        }
        if cone {
            script = script.with_cone_assertions(budget)?;
        } else if verify {
            script = script.with_assertions(budget)?;
        }
        Ok(script.write(system, field, out))
    })
}

/// What a command prints.
#[pyfunction]
pub fn render(
    variety: &Variety,
    command: String,
    format: &str,
    budget: &Bound<'_, Budget>,
) -> Result<String> {
    let format = match format {
        "text" => Format::Text,
        "json" => Format::Json,
        "m2" => Format::Macaulay2,
        "latex" => Format::Latex,
        _ => return unknown("the format", "'text', 'json', 'm2' or 'latex'"),
    };
    written(variety, budget, move |x, budget, out| {
        let document = || Document::for_pair(x.pair());
        Ok(match command.as_str() {
            "invariants" => document().invariants(&x.invariants(budget)?).write(format, out),
            "hilbert" => {
                let k_polynomial = x.k_polynomial(budget)?;
                document().series(x.series(budget)?, Some(&k_polynomial)).write(format, out)
            }
            "cone" => {
                let (certificate, core) = (x.cone_certificate(budget)?, x.core(budget)?);
                let (cone, is_homogeneous) =
                    (x.tangent_cone(budget)?, x.is_homogeneous_if_quick(budget)?);
                document().cone(cone, &certificate, is_homogeneous, core).write(format, out)
            }
            "zip" => {
                let heap = x.heap(budget)?;
                let (zip, regularity) = (heap.zip(budget)?, x.regularity(budget)?);
                document().zip(&zip, heap.shape(), regularity).write(format, out)
            }
            "expand" => {
                let expansion = x.expansion(Degree::All, None, budget)?;
                write_expansion(&expansion, &coordinates(x, None)?, format, out)
            }
            _ => {
                return unknown(
                    "the command",
                    "'invariants', 'hilbert', 'cone', 'zip' or 'expand'",
                );
            }
        })
    })
}
