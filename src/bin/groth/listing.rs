//! The commands that list a family of inputs, one a line.

use std::io::Write;

use groth::front::{FormatName, Members};

use crate::failure::{Exit, Failure};
use crate::options::Common;
use crate::output::Output;
use crate::progress::Task;
use crate::watchdog;

pub fn run(members: Members, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
    common.destination(out).require(&[FormatName::Text, FormatName::Json], "text or json")?;
    let _alarm = common.timeout.map(|limit| watchdog::set_alarm(limit, None)).transpose()?;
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
