//! A request about one input.

use std::ffi::OsString;
use std::io::Write;

use clap::ArgMatches;
use groth::front::{self, FormatName, InputFlags, Shortfall, Takes};
use groth::render::Format;
use groth::{Answer, Cancellation, Request};

use crate::failure::{self, Exit, Failure};
use crate::options::Common;
use crate::output::Output;
use crate::{identity, progress, watchdog};

pub fn run(
    matches: &ArgMatches,
    takes: Takes,
    common: &Common,
    out: &mut Output,
) -> Result<Exit, Failure> {
    let (_, given) = matches.subcommand().expect("clap requires a command");
    let mut request = Request::of_flags(matches, takes, common.destination(out))?;
    let timeout = request.take_timeout(common.timeout);
    let work = Cancellation::new();
    let budget = common.budget().with_cancellation(&work);
    let alarm = timeout.map(|limit| watchdog::set_alarm(limit, Some(work))).transpose()?;
    request.warnings().iter().for_each(failure::warn);
    let input = match given.try_get_one::<OsString>("U") {
        Ok(Some(u)) => front::permutation(u, &identity::open)?.into(),
        _ => InputFlags(given).read(takes.purpose(), &identity::open)?,
    };
    input.warnings().iter().for_each(failure::warn);
    progress::announce(&input, &request, &budget);
    match front::answer_or_part(&input, &request, &budget) {
        Ok(answer) => {
            answer.warnings().for_each(failure::warn);
            answer.write(out)?;
            Ok(Exit::of_answer(answer.status()))
        }
        Err(Shortfall { error, found }) => {
            drop(alarm);
            progress::clear();
            found.iter().try_for_each(|found| show_part(found, common, out))?;
            Err(error.or_timed_out(timeout).into())
        }
    }
}

/// Shows what a limit left. A file is whole or absent, and a program could take a part for the whole.
/// So only text goes to standard output, and only after real work; the rest goes with the message.
fn show_part(found: &Answer, common: &Common, out: &mut Output) -> std::io::Result<()> {
    let is_text = common.format.is_none_or(|format| format == FormatName::Text);
    if is_text && common.output.is_none() && found.has_costly_values() {
        // A reader that has gone must not turn the exit code into 0.
        let _ = found.write(out).and_then(|()| out.flush());
    } else if !common.messages_for_m2 {
        let mut text = Vec::new();
        found.write_values(Format::Terminal, &mut text)?;
        String::from_utf8_lossy(&text)
            .lines()
            .for_each(|line| failure::tell(&format!("found: {line}")));
    }
    Ok(())
}
