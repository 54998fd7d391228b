//! The `groth` command: arguments in, a library call, output out.

mod batch;
mod cgroup;
mod commands;
mod extension;
mod failure;
mod identity;
mod input;
mod macaulay2;
mod memory;
mod options;
mod output;
mod progress;
mod signals;
mod watchdog;

use std::process::ExitCode;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};

use commands::Command;
use failure::{Exit, Failure};
use options::Common;
use output::Output;

/// Grothendieck polynomials, Hilbert series and regularity of Kazhdan-Lusztig and ladder
/// determinantal varieties.
#[derive(Parser)]
#[command(
    name = "groth",
    version,
    after_help = "\
Examples:
  groth hilbert 456123 145236              the 2-minors of a 3 x 3 matrix, as a pair v >= w
  groth hilbert --matrix 3x3 --minors 2    the same, as a ladder
  groth invariants my.ladder               a ladder file, such as the two lines `matrix 3 x 3` and `minors 2`

Exit codes: 0 done, 1 two routes disagree, 2 bad input or not defined, 3 a limit was reached."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    common: Common,
}

fn run(matches: &ArgMatches) -> Result<Exit, Failure> {
    let Cli { command, common } =
        &Cli::from_arg_matches(matches).unwrap_or_else(|error| error.exit());
    if common.quiet {
        failure::be_quiet();
    }
    watchdog::watch(common.silent_budget().threads());
    let mut output = Output::open(common.output.as_deref())?;
    let exit = command.run(common, &mut output)?;
    output.finish()?;
    extension::warn_of_mismatch(common, matches);
    Ok(exit)
}

/// Exits with the usage message, unless there is something more useful to say.
fn parse() -> Result<ArgMatches, Failure> {
    Cli::command().try_get_matches().map_err(|error| match error.get(ContextKind::InvalidArg) {
        Some(ContextValue::String(flag))
            if error.kind() == ErrorKind::UnknownArgument
                && (flag == "--batch" || flag == "--lines") =>
        {
            Failure::usage("this command takes no --batch")
                .help("cone, invariants, hilbert, zip and check do")
        }
        _ => error.exit(),
    })
}

fn main() -> ExitCode {
    let result = parse().and_then(|matches| run(&matches));
    progress::clear();
    ExitCode::from(result.unwrap_or_else(Failure::report) as u8)
}
