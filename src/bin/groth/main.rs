//! The `groth` command: arguments in, a request to the library, its answer out.

mod batch;
mod extension;
mod failure;
mod identity;
mod listing;
mod options;
mod output;
mod progress;
mod signals;
mod single;
mod watchdog;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;
use std::sync::atomic::Ordering::Relaxed;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, Subcommand, value_parser};
use clap_complete::Shell;
use groth::front::{FormatName, InputFlags, Listing, Takes};
use groth::{Error, Request};

use failure::{Exit, Failure};
use options::Common;
use output::Output;

const ABOUT: &str = "Grothendieck polynomials, Hilbert series and regularity of Kazhdan-Lusztig and ladder determinantal varieties";

const EXAMPLES: &str = "\
Examples:
  groth hilbert 456123 145236              the 2-minors of a 3 x 3 matrix, as a pair v >= w
  groth hilbert --matrix 3x3 --minors 2    the same, as a ladder
  groth invariants my.ladder               a ladder file, such as the two lines `matrix 3 x 3` and `minors 2`

Exit codes: 0 done, 1 two routes disagree, 2 bad input or not defined, 3 a limit was reached.";

/// The library's requests, each with the flags of its input, and the commands that take no input.
fn command_line() -> Command {
    let requests = Request::commands().into_iter().map(|request| {
        let takes = takes(request.get_name());
        // The flags of the input come first in the help.
        let request = request.mut_args(|flag| {
            let place = flag.get_display_order();
            flag.display_order(place + 100)
        });
        match takes {
            Takes::Input => InputFlags::add_to(request, takes.purpose()),
            Takes::InputOrBatch(purpose) => {
                batch::BatchFlags::augment_args(InputFlags::add_to(request, purpose))
            }
            Takes::Permutation => request.arg(
                Arg::new("U")
                    .help("A permutation, such as 1432, 1,4,3,2 or code:0,2,1")
                    .required(true)
                    .value_parser(value_parser!(OsString)),
            ),
        }
    });
    let shell = Arg::new("SHELL").help("The shell").required(true).ignore_case(true);
    let completions = Command::new("completions")
        .about("A completion script for a shell")
        .after_help("Example:\n  groth completions bash > groth.bash")
        .arg(shell.value_parser(value_parser!(Shell)));
    let others = (100..).zip(Listing::commands().into_iter().chain([completions]));
    let groth = Command::new("groth")
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(requests)
        .subcommands(others.map(|(place, command)| command.display_order(place)))
        .subcommand(Command::new("machine").hide(true));
    Common::augment_args(groth).about(ABOUT).after_help(EXAMPLES)
}

fn flags<T: FromArgMatches>(matches: &ArgMatches) -> T {
    T::from_arg_matches(matches).unwrap_or_else(|error| error.exit())
}

fn dispatch(matches: &ArgMatches, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
    let (name, given) = matches.subcommand().expect("clap requires a command");
    if Listing::has_subcommand(name) {
        return listing::run(matches, common, out);
    }
    let to = common.destination(out);
    match name {
        "machine" => return Ok(out.write_all(common.machine().as_bytes()).map(|()| Exit::Done)?),
        "completions" => {
            to.require(&[FormatName::Text], "only text")?;
            // The generator panics on a failed write, so it gets a buffer.
            let mut script = Vec::new();
            let shell = given.get_one::<Shell>("SHELL").expect("it is required");
            clap_complete::generate(*shell, &mut command_line(), "groth", &mut script);
            out.write_all(&script)?;
            return Ok(Exit::Done);
        }
        _ => {}
    }
    let takes = takes(name);
    match takes.batches() && given.contains_id("batch") {
        true => flags::<batch::BatchFlags>(given).run(takes, matches, common, out),
        false => single::run(matches, takes, common, out),
    }
}

fn takes(name: &str) -> Takes {
    Takes::of(name).unwrap_or(Takes::Input)
}

fn run(matches: &ArgMatches) -> Result<Exit, Failure> {
    let common: Common = flags(matches);
    failure::IS_QUIET.store(common.quiet, Relaxed);
    failure::IS_FOR_MACAULAY2.store(common.messages_for_m2, Relaxed);
    watchdog::watch(common.silent_budget().threads());
    let mut resumes = false;
    if let Some((_, given)) = matches.subcommand().filter(|(name, _)| takes(name).batches()) {
        let batch: batch::BatchFlags = flags(given);
        batch.validate(given, &common)?;
        resumes = batch.resume;
    }
    let mut output = match common.output.as_deref() {
        path if resumes => Output::partial(path)?,
        path => Output::open(path)?,
    };
    let exit = dispatch(matches, &common, &mut output)?;
    output.finish()?;
    extension::warn_of_mismatch(&common, matches);
    Ok(exit)
}

/// Exits with the usage message, unless there is something more useful to say.
fn parse() -> Result<ArgMatches, Failure> {
    command_line().try_get_matches().map_err(|error| match error.get(ContextKind::InvalidArg) {
        Some(ContextValue::String(flag))
            if error.kind() == ErrorKind::UnknownArgument
                && (flag == "--batch" || flag == "--lines") =>
        {
            let help = "singularities, kl, cone, invariants, hilbert, zip and check do";
            Error::invalid("this command takes no --batch").with_help(help).into()
        }
        _ => error.exit(),
    })
}

fn main() -> ExitCode {
    let result = parse().and_then(|matches| run(&matches));
    progress::clear();
    ExitCode::from(result.unwrap_or_else(Failure::report) as u8)
}
