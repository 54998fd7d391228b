//! One file for each request. Its struct is the flags for clap, and the keys for serde.

mod check;
mod conditions;
mod cone;
mod draw;
mod expand;
mod export;
mod extras;
mod flags;
mod hilbert;
mod invariants;
mod kl;
mod poly;
mod singularities;
mod zip;

use clap::Subcommand;
use serde::Deserialize;

use flags::Flags;

#[derive(Clone, Debug, Subcommand, Deserialize)]
#[serde(tag = "command", rename_all = "kebab-case")]
pub(super) enum Command {
    Expand(expand::Expand),
    Invariants(invariants::Invariants),
    Hilbert(hilbert::Hilbert),
    Cone(cone::Cone),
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
    /// One input, or a batch of them.
    InputOrBatch,
    /// A Schubert variety, or a batch of them.
    SchubertVariety,
    /// One permutation.
    Permutation,
}

impl Takes {
    /// Whether the command takes `--batch`.
    pub fn batches(self) -> bool {
        matches!(self, Self::InputOrBatch | Self::SchubertVariety)
    }

    /// That of the command with this name.
    pub fn of(command: &str) -> Self {
        match command {
            "expand" | "export" | "draw" | "conditions" => Self::Input,
            "singularities" => Self::SchubertVariety,
            "poly" => Self::Permutation,
            _ => Self::InputOrBatch,
        }
    }
}
