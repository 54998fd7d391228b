//! Whole families of inputs, one at a time. The struct of each listing is its flags for clap, and its
//! keys for serde.

mod ladders;
mod member;
mod of_a_size;
mod shard;
mod within;

use clap::{Arg, ArgMatches, Command, FromArgMatches, Subcommand, value_parser};
use serde::Deserialize;

use super::input::{Input, InputFlags, Open, Purpose};
use crate::{Error, Result};
pub use member::{Inputs, Member, Members};
pub use shard::Shard;

/// A family of inputs. It parses from JSON, in which `command` names it, and each other key is a flag.
#[derive(Clone, Debug, Subcommand, Deserialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
#[allow(missing_docs)]
pub enum Listing {
    Pairs(of_a_size::Pairs),
    Asms(of_a_size::Asms),
    Ladders(ladders::Ladders),
    Varieties(within::Varieties),
    Points(within::Points),
}

impl Listing {
    /// Its members in this shard. `varieties` and `points` are those of an input.
    pub fn members(&self, input: Option<&Input>, shard: Shard) -> Result<Members> {
        let inputs = match self {
            Self::Pairs(flags) => return flags.members(shard),
            Self::Asms(flags) => return flags.members(shard),
            Self::Ladders(flags) => flags.inputs(shard),
            Self::Varieties(flags) => flags.inputs(input, shard),
            Self::Points(flags) => flags.inputs(input, shard),
        };
        Ok(Box::new(inputs?.map(Member::Input)))
    }

    /// The commands for clap.
    pub fn commands() -> Vec<Command> {
        let shard = Arg::new("shard")
            .long("shard")
            .value_name("K/M")
            .help("Only shard K of M, with K from 1 to M; together the shards give every line once")
            .value_parser(value_parser!(Shard));
        let shown = |command: Command| command.mut_arg("schubert-variety", |flag| flag.hide(false));
        let whole = Purpose::WholeVariety;
        let all = Self::augment_subcommands(Command::new(""))
            .mut_subcommand("varieties", |command| shown(InputFlags::add_keys_to(command, whole)))
            .mut_subcommand("points", |command| shown(InputFlags::add_to(command, whole)));
        all.get_subcommands().map(|command| command.clone().arg(&shard)).collect()
    }

    /// The members for a command line that one of the [`commands`](Self::commands) has matched.
    pub fn of_flags(matches: &ArgMatches, open: Open) -> Result<Members> {
        let listing =
            Self::from_arg_matches(matches).map_err(|error| Error::invalid(error.to_string()))?;
        let given = matches.subcommand().map_or(matches, |command| command.1);
        let has_one = matches!(listing, Self::Varieties(_) | Self::Points(_));
        let input = has_one.then(|| InputFlags(given).read_to_list(open)).transpose()?.flatten();
        listing.members(input.as_ref(), given.get_one("shard").copied().unwrap_or(Shard::ALL))
    }
}

impl std::str::FromStr for Listing {
    type Err = Error;

    fn from_str(json: &str) -> Result<Self> {
        serde_json::from_str(json)
            .map_err(|error| Error::invalid(format!("the listing is not understood: {error}")))
    }
}
