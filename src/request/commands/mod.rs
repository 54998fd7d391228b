//! The requests. The struct of each is the flags for clap, and the keys for serde.

mod betti;
mod check;
mod conditions;
mod draw;
mod expand;
mod export;
mod flags;
mod kl;
mod numbers;
mod poly;
mod singularities;
mod wanted;
mod zip;

use clap::Subcommand;
use serde::Deserialize;

use super::input::Purpose;
use flags::Flags;

macro_rules! commands {
    ($($name:ident: $module:ident),*) => {
        #[derive(Clone, Debug, Subcommand, Deserialize)]
        #[serde(tag = "command", rename_all = "kebab-case")]
        pub(super) enum Command {
            $($name($module::$name),)*
        }

        impl Command {
            pub(super) fn flags(&self) -> &dyn Flags {
                match self { $(Self::$name(flags) => flags,)* }
            }
        }

        impl Takes {
            /// What the request of this name takes, if there is one.
            pub fn of(name: &str) -> Option<Self> {
                $(if name == stringify!($name).to_ascii_lowercase() {
                    return Some(<$module::$name>::takes());
                })*
                None
            }
        }
    };
}

commands! {
    Expand: expand, Invariants: numbers, Hilbert: numbers, Cone: numbers, Betti: betti,
    Singularities: singularities, Kl: kl, Zip: zip, Check: check, Export: export, Draw: draw,
    Poly: poly, Conditions: conditions
}

/// The input of a command on the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    /// One input.
    Input,
    /// One input, or a batch of them, in which permutations have this purpose.
    InputOrBatch(Purpose),
    /// One permutation.
    Permutation,
}

impl Takes {
    /// Whether the command takes `--batch`.
    pub fn batches(self) -> bool {
        matches!(self, Self::InputOrBatch(_))
    }

    /// What its permutations stand for.
    pub fn purpose(self) -> Purpose {
        if let Self::InputOrBatch(purpose) = self { purpose } else { Purpose::Variety }
    }
}
