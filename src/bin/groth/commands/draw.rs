use clap::{Args, ValueEnum};
use groth::render::{Picture, PictureFormat};

use crate::failure::{Exit, Failure};
use crate::input::Input;
use crate::options::{Common, FormatName};
use crate::output::Output;

/// A picture, as terminal text, SVG or TikZ
#[derive(Args)]
#[command(after_help = "Example:\n  groth draw 6,7,8,1,2,3,4,5 1,2,6,3,4,7,5,8 --what max")]
pub struct Arguments {
    #[command(flatten)]
    input: Input,

    /// What to draw [default: ladder for a ladder, and otherwise rothe]
    #[arg(long, ignore_case = true)]
    what: Option<What>,
}

#[derive(Clone, Copy, ValueEnum)]
enum What {
    /// The Rothe diagrams D(v) and D(w)
    Rothe,
    /// D_top in R_v
    Top,
    /// D_zip^K in R_v
    Zip,
    /// A largest K-diagram in R_v
    Max,
    /// The ladder with its marks
    Ladder,
    /// The lattice paths P_bot and P_zip of a ladder
    Paths,
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        common.require_format(
            &[FormatName::Text, FormatName::Svg, FormatName::Tikz],
            "text, svg or tikz",
        )?;
        let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
        let has_colour = out.is_terminal()
            && !is_set("NO_COLOR")
            && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
        let format = match common.format {
            Some(FormatName::Svg) => PictureFormat::Svg,
            Some(FormatName::Tikz) => PictureFormat::Tikz,
            _ if has_colour => PictureFormat::ColouredText,
            _ => PictureFormat::Text,
        };
        let (variety, budget) = (self.input.read()?, &common.budget());
        let heap = || variety.heap(budget);
        let picture = match (self.what, variety.ladder()) {
            (None | Some(What::Ladder), Some(ladder)) => Picture::ladder(ladder, budget),
            (Some(What::Paths), Some(ladder)) => Picture::paths(ladder, budget),
            (Some(What::Ladder | What::Paths), None) => {
                return Err(Failure::usage(
                    "this picture needs a ladder file, and the input is a pair",
                )
                .help("a pair has --what rothe, top, zip and max"));
            }
            (None | Some(What::Rothe), _) => Picture::rothe(variety.pair(), budget),
            (Some(What::Top), _) => Picture::top(&heap()?, budget),
            (Some(What::Zip), _) => Picture::zip(&heap()?, budget),
            (Some(What::Max), _) => Picture::largest(&heap()?, budget),
        };
        picture?.write(format, out)?;
        Ok(Exit::Done)
    }
}
