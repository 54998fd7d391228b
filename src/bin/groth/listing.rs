//! The commands that list a family of inputs, one a line.

use std::io::Write;

use clap::ArgMatches;
use groth::front::{FormatName, Listing};

use crate::failure::{Exit, Failure};
use crate::options::Common;
use crate::output::Output;
use crate::progress::Task;
use crate::{identity, watchdog};

pub fn run(matches: &ArgMatches, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
    common.destination(out).require(&[FormatName::Text, FormatName::Json], "text or json")?;
    let _alarm = common.timeout.map(|limit| watchdog::set_alarm(limit, None)).transpose()?;
    let members = Listing::of_flags(matches, &identity::open)?;
    let mut task = Task::new("lines", None);
    let mut line = Vec::new();
    for (done, member) in (0..).zip(members) {
        task.set(done);
        line.clear();
        match common.format {
            Some(FormatName::Json) => member.write_record(&mut line)?,
            _ => member.write_line(&mut line)?,
        }
        out.write_all(&line)?;
    }
    Ok(Exit::Done)
}
