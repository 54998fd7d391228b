use std::io::Write;
use std::time::Duration;

use clap::Args;
use groth::check::Status;
use groth::render::{Document, Format, Script};
use groth::{Budget, Variety};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
use crate::macaulay2;

/// Run every independent route that the size allows, and say whether they agree
#[derive(Args)]
#[command(after_help = "Example:\n  groth check 456123 145236")]
pub struct Arguments {
    #[command(flatten)]
    input: InputOrBatch,

    /// Ask Macaulay2 too (the program M2 on PATH)
    #[arg(long)]
    macaulay2: bool,

    /// Stop Macaulay2 after this many seconds
    #[arg(long, value_name = "SECONDS", default_value_t = 60, requires = "macaulay2")]
    timeout: u64,
}

impl Question for Arguments {
    fn input(&self) -> &InputOrBatch {
        &self.input
    }

    fn warning(&self) -> Option<String> {
        (self.macaulay2 && !macaulay2::is_on_path())
            .then(|| format!("{}, so that route is skipped", macaulay2::ABSENT))
    }

    fn answer(
        &self,
        variety: &Variety,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Exit, Failure> {
        let mut report = variety.check(budget)?;
        let (status, detail) = self.ask_macaulay2(variety, budget)?;
        report.push("Macaulay2", status, detail);
        Document::for_pair(variety.pair()).report(&report).write(format, out)?;
        Ok(report
            .agree()
            .map_or(Exit::Limit, |agree| if agree { Exit::Done } else { Exit::Disagreement }))
    }
}

/// Macaulay2 needs minutes for a tenth of this, so groth's side of the script is not worth making.
const MAX_VARIABLES: usize = 2000;

impl Arguments {
    fn ask_macaulay2(
        &self,
        variety: &Variety,
        budget: &Budget,
    ) -> Result<(Status, String), Failure> {
        let variables = variety.pair().variables();
        if !self.macaulay2 {
            return Ok((Status::Skipped, "--macaulay2 runs this route".to_owned()));
        }
        if variables > MAX_VARIABLES {
            return Ok((
                Status::Skipped,
                format!("{variables} variables; this route stops at {MAX_VARIABLES}"),
            ));
        }
        match Script::of_variety(variety, budget)
            .and_then(|script| script.with_assertions(budget))
            .map_err(Failure::from)
        {
            Ok(script) => Ok(macaulay2::confirm(&script, Duration::from_secs(self.timeout))),
            Err(failure) if failure.exit() == Exit::Limit => {
                Ok((Status::Skipped, failure.in_one_line()))
            }
            Err(failure) => Err(failure),
        }
    }
}
