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

use crate::parse::Purpose;
use flags::Flags;

#[derive(Clone, Debug, Subcommand, Deserialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
pub(super) enum Command {
    Expand(expand::Expand),
    Invariants(numbers::Invariants),
    Hilbert(numbers::Hilbert),
    Cone(numbers::Cone),
    Betti(betti::Betti),
    Singularities(singularities::Singularities),
    Kl(kl::Kl),
    Zip(zip::Zip),
    Check(check::Check),
    Export(export::Export),
    Draw(draw::Draw),
    Poly(poly::Poly),
    Conditions(conditions::Conditions),
}

impl Command {
    pub(super) fn flags(&self) -> &dyn Flags {
        match self {
            Self::Expand(flags) => flags,
            Self::Invariants(flags) => flags,
            Self::Hilbert(flags) => flags,
            Self::Cone(flags) => flags,
            Self::Betti(flags) => flags,
            Self::Singularities(flags) => flags,
            Self::Kl(flags) => flags,
            Self::Zip(flags) => flags,
            Self::Check(flags) => flags,
            Self::Export(flags) => flags,
            Self::Draw(flags) => flags,
            Self::Poly(flags) => flags,
            Self::Conditions(flags) => flags,
        }
    }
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

    /// What the command with this name takes.
    pub fn of(command: &str) -> Self {
        match command {
            "singularities" => Self::InputOrBatch(Purpose::WholeVariety),
            "kl" => Self::InputOrBatch(Purpose::Indices),
            "poly" => Self::Permutation,
            "invariants" | "hilbert" | "cone" | "betti" | "zip" | "check" => {
                Self::InputOrBatch(Purpose::Variety)
            }
            _ => Self::Input,
        }
    }
}
