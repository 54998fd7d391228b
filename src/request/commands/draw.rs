use clap::Args;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use serde::Deserialize;

use super::Takes;
use super::flags::{Flags, as_text, with_max_terms};
use crate::render::{Picture, PictureFormat, Style, Subject, TermChoice};
use crate::request::answer::Body;
use crate::request::format::{Destination, FormatName};
use crate::request::input::Input;
use crate::{Budget, Result, parse};

/// A picture, as terminal text, SVG or TikZ
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(after_help = "Example:\n  groth draw 6,7,8,1,2,3,4,5 1,2,6,3,4,7,5,8 --what max")]
pub(in crate::request) struct Draw {
    /// What to draw [default: term with --term, ladder for a ladder or a Grassmannian, and otherwise rothe]
    #[arg(long, ignore_case = true, value_parser = subjects())]
    #[serde(deserialize_with = "as_text")]
    what: Option<Subject>,

    /// For term and pipes: the N-th term that `expand` prints, max, or a term such as 't_(1,2)*t_(2,1)' [default: 1]
    #[arg(long, value_name = "N|max|TERM", allow_hyphen_values = true)]
    #[serde(deserialize_with = "as_text")]
    term: Option<String>,

    /// Refuse to pass more terms than this on the way to --term N
    #[arg(long, value_name = "N", default_value = "10,000,000", value_parser = parse::count)]
    #[serde(skip)]
    max_terms: Option<usize>,

    /// Multiply the size of an SVG or TikZ picture, which at 1 fits a page
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    scale: Option<f64>,

    /// Draw only this panel, counted from 1
    #[arg(long, value_name = "N")]
    panel: Option<usize>,

    /// Leave out the titles
    #[arg(long)]
    no_title: bool,

    /// Use no colour
    #[arg(long, visible_alias = "bw")]
    black_and_white: bool,
}

fn subjects() -> impl TypedValueParser<Value = Subject> {
    let value = |subject: Subject| PossibleValue::new(subject.name()).help(subject.description());
    PossibleValuesParser::new(Subject::all().map(value)).try_map(|name| name.parse::<Subject>())
}

impl Flags for Draw {
    fn takes() -> Takes {
        Takes::Input
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let picture = self.picture(input, budget)?;
        let (text, warning) = picture.render_with_warning(format(to)?, &self.style()?, budget)?;
        Ok(Body::Text(text, warning))
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        use FormatName::{Latex, Svg, Text, Tikz};
        to.require(&[Text, Svg, Tikz, Latex], "text, svg or tikz")
            .map_err(|error| error.or_ask("rsvg-convert turns SVG into PNG or PDF".into()))?;
        format(to).and(self.style()).map(drop)
    }

    fn warnings(&self, to: &Destination) -> Vec<String> {
        let named = named(to);
        let of_file = of_file(to);
        let is_text = !matches!(format(to), Ok(PictureFormat::Svg | PictureFormat::Tikz));
        let warnings = [
            (
                named.is_some() && of_file != Ok(None) && of_file != Ok(named),
                "the file's extension is that of another format; --format decides",
            ),
            (
                self.scale.is_some() && is_text,
                "--scale does not change text; it is for --format svg and tikz",
            ),
        ];
        warnings.iter().filter(|warning| warning.0).map(|warning| warning.1.to_owned()).collect()
    }
}

impl Draw {
    pub(in crate::request) fn picture(&self, input: &Input, budget: &Budget) -> Result<Picture> {
        let term = self.term.as_deref().map(str::parse::<TermChoice>).transpose()?;
        let subject = match (self.what.clone(), term) {
            (Some(subject), Some(term)) => Some(subject.with_term(term)?),
            (subject, term) => subject.or(term.map(Subject::Term)),
        };
        input.family().picture(subject, &with_max_terms(budget, self.max_terms))
    }

    fn style(&self) -> Result<Style> {
        let style = Style::default()
            .with_scale(self.scale.unwrap_or(1.0))?
            .with_titles(!self.no_title)
            .with_colour(!self.black_and_white);
        Ok(self.panel.map_or(style, |panel| style.with_panel(panel)))
    }
}

fn named(to: &Destination) -> Option<PictureFormat> {
    to.format.map(|name| match name {
        FormatName::Svg => PictureFormat::Svg,
        FormatName::Tikz | FormatName::Latex => PictureFormat::Tikz,
        _ => PictureFormat::Text,
    })
}

fn of_file(to: &Destination) -> Result<Option<PictureFormat>> {
    to.file.as_deref().map_or(Ok(None), PictureFormat::of_path)
}

/// The format that --format names, or else the extension of the output file.
fn format(to: &Destination) -> Result<PictureFormat> {
    let chosen = if to.format.is_some() { named(to) } else { of_file(to)? };
    Ok(match chosen.unwrap_or_default() {
        PictureFormat::Text if to.has_colour => PictureFormat::ColouredText,
        format => format,
    })
}
