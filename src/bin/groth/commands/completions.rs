use std::io::Write;

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use crate::failure::{Exit, Failure};
use crate::options::{Common, FormatName};
use crate::output::Output;

/// A completion script for a shell
#[derive(Args)]
#[command(after_help = "Example:\n  groth completions bash > groth.bash")]
pub struct Arguments {
    /// The shell
    #[arg(ignore_case = true)]
    shell: Shell,
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        common.require_format(&[FormatName::Text], "only text")?;
        // The generator panics on a failed write, so it gets a buffer.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::Cli::command(), "groth", &mut script);
        out.write_all(&script)?;
        Ok(Exit::Done)
    }
}
