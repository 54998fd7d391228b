use std::time::Duration;

use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::check::{self, Outcome, Status, Stop};
use crate::request::answer::{Body, Keys};
use crate::request::family::Family;
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::system::macaulay2;
use crate::{Budget, Result};

/// Run every independent route that the size allows, and say whether they agree
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(after_help = "Example:\n  groth check 456123 145236")]
pub(in crate::request) struct Check {
    /// Ask Macaulay2 too (the program M2 on PATH); --timeout is then for it alone, by default 60 s
    #[arg(long)]
    macaulay2: bool,

    /// The seconds for Macaulay2. On the command line, the common flag `--timeout` gives them.
    #[arg(skip)]
    timeout: Option<f64>,
}

impl Flags for Check {
    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        Ok(vec!["agree", "checks"])
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let family = input.family();
        let mut report = family.check(budget)?;
        report.record("Betti table", check::betti_table(family, budget));
        let of_macaulay2 = self.ask_macaulay2(family, budget)?;
        report.lacks_a_route = self.macaulay2 && of_macaulay2.is_err();
        report.record("Macaulay2", of_macaulay2);
        budget.poll()?;
        let status = match report.agree() {
            Some(true) => Status::Passed,
            Some(false) => Status::Failed,
            None => Status::Skipped,
        };
        let keys = Keys::new().with_status(status).short_of(report.memory_limit);
        let keys = keys.with(report, |document, report| document.report(report));
        Ok(Body::Keys(keys, to.result_format()?))
    }
}

/// Macaulay2 needs minutes for a tenth of this, so groth's side of the script is not worth making.
const MAX_VARIABLES: usize = 2000;

const DEFAULT_SECONDS: f64 = 60.0;

impl Check {
    /// Gives the limit to Macaulay2 if that is asked, and otherwise back.
    pub(in crate::request) fn take_timeout(&mut self, limit: Duration) -> Option<Duration> {
        self.timeout = self.macaulay2.then_some(limit.as_secs_f64());
        (!self.macaulay2).then_some(limit)
    }

    fn ask_macaulay2(&self, family: &dyn Family, budget: &Budget) -> Result<Outcome> {
        let variables = family.variables();
        let skip = |why| Ok(Err(Stop::Skip(why)));
        if !self.macaulay2 {
            return skip("--macaulay2 runs this route".to_owned());
        }
        if variables > MAX_VARIABLES {
            return skip(format!("{variables} variables; this route stops at {MAX_VARIABLES}"));
        }
        let limit = Duration::try_from_secs_f64(self.timeout.unwrap_or(DEFAULT_SECONDS).max(0.0))
            .unwrap_or(Duration::MAX);
        match family.script(budget).and_then(|script| script.with_assertions(budget)) {
            Ok(script) => Ok(macaulay2::confirm(&script, limit, budget)),
            Err(error) if error.kind().is_limit() => Ok(Err(error.into())),
            Err(error) => Err(error),
        }
    }
}
