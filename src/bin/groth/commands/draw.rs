use std::io::Write;

use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use groth::render::{Picture, PictureFormat, Style, Subject, TermChoice};

use crate::failure::{Exit, Failure, warn};
use crate::input::Input;
use crate::options::{self, Common, FormatName};
use crate::output::Output;

/// A picture, as terminal text, SVG or TikZ
#[derive(Args)]
#[command(after_help = "Example:\n  groth draw 6,7,8,1,2,3,4,5 1,2,6,3,4,7,5,8 --what max")]
pub struct Arguments {
    #[command(flatten)]
    input: Input,

    /// What to draw [default: term with --term, ladder for a ladder, and otherwise rothe]
    #[arg(long, ignore_case = true, value_parser = subjects())]
    what: Option<Subject>,

    /// For term and pipes: the N-th term that `expand` prints, max, or a term such as 't_(1,2)*t_(2,1)' [default: 1]
    #[arg(long, value_name = "N|max|TERM", allow_hyphen_values = true)]
    term: Option<String>,

    /// Refuse to pass more terms than this on the way to --term N
    #[arg(long, value_name = "N", default_value = "10,000,000", value_parser = options::count)]
    max_terms: usize,

    /// Multiply the size of an SVG or TikZ picture, which at 1 fits a page
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    scale: Option<f64>,

    /// Draw only this panel, counted from 1
    #[arg(long, value_name = "N")]
    panel: Option<usize>,

    /// Leave out the titles
    #[arg(long, alias = "no-titles")]
    no_title: bool,

    /// Use no colour
    #[arg(long, visible_alias = "bw", aliases = ["no-colour", "no-color"])]
    black_and_white: bool,
}

fn subjects() -> impl TypedValueParser<Value = Subject> {
    let value = |subject: Subject| PossibleValue::new(subject.name()).help(subject.description());
    PossibleValuesParser::new(Subject::all().map(value)).try_map(|name| name.parse::<Subject>())
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        let (format, style) = (format(common, out)?, self.style()?);
        if self.scale.is_some() && !matches!(format, PictureFormat::Svg | PictureFormat::Tikz) {
            warn("--scale does not change text; it is for --format svg and tikz");
        }
        let variety = self.input.read()?;
        let budget = &common.budget().with_max_terms(self.max_terms as u64);
        let term = self.term.as_deref().map(str::parse::<TermChoice>).transpose()?;
        let subject = match (self.what.clone(), term) {
            (Some(subject), Some(term)) => subject.with_term(term)?,
            (Some(subject), None) => subject,
            (None, Some(term)) => Subject::Term(term),
            (None, None) => Subject::default_for(&variety),
        };
        let text = Picture::of(&variety, subject, budget)?.render(format, &style, budget)?;
        if let Some(notice) = text.lines().next().and_then(|line| line.strip_prefix("% ")) {
            warn(notice);
        }
        out.write_all(text.as_bytes())?;
        Ok(Exit::Done)
    }

    fn style(&self) -> Result<Style, Failure> {
        let style = Style::default()
            .with_scale(self.scale.unwrap_or(1.0))?
            .with_titles(!self.no_title)
            .with_colour(!self.black_and_white);
        Ok(self.panel.map_or(style, |panel| style.with_panel(panel)))
    }
}

/// The format that --format names, or else the extension of the output file.
fn format(common: &Common, out: &Output) -> Result<PictureFormat, Failure> {
    use FormatName::{Latex, Svg, Text, Tikz};
    common
        .require_format(&[Text, Svg, Tikz, Latex], "text, svg or tikz")
        .map_err(|failure| failure.help("rsvg-convert turns SVG into PNG or PDF"))?;
    let named = common.format.map(|name| match name {
        Svg => PictureFormat::Svg,
        Tikz | Latex => PictureFormat::Tikz,
        _ => PictureFormat::Text,
    });
    let of_file = common.output.as_deref().map_or(Ok(None), PictureFormat::of_path);
    if named.is_some() && of_file != Ok(None) && of_file != Ok(named) {
        warn("the file's extension is that of another format; --format decides");
    }
    let chosen = if named.is_some() { named } else { of_file? };
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let has_colour = out.is_terminal()
        && !is_set("NO_COLOR")
        && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
    Ok(match chosen.unwrap_or_default() {
        PictureFormat::Text if has_colour => PictureFormat::ColouredText,
        format => format,
    })
}
