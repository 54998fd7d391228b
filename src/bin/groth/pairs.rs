//! The commands `pairs` and `asms`.

use std::io::Write;

use clap::Args;
use groth::front::{Destination, FormatName};
use groth::perm::{all_pairs, avoiding_pairs, cores};
use groth::render::{Document, Format};
use groth::{Error, Input, Pair, asm, parse};

use crate::failure::{Exit, Failure};
use crate::output::Output;
use crate::progress::Task;

/// Every comparable 321-avoiding pair of S_N, or all pairs, or their cores; one `V W` a line
#[derive(Args)]
#[command(
    after_help = "Examples:\n  groth pairs 4 --shard 1/3 | groth invariants --batch -\n  groth pairs 5 --cores | groth cone --batch -"
)]
pub struct Arguments {
    /// The size of the permutations
    #[arg(value_parser = parse::count)]
    n: usize,

    /// Every pair v >= w, with or without 321
    #[arg(long, conflicts_with = "cores")]
    all: bool,

    /// Every core of size N: the pairs that cannot shrink
    #[arg(long)]
    cores: bool,

    /// One core of each class under the symmetries, with the size of its class after #
    #[arg(long, requires = "cores", conflicts_with = "all")]
    classes: bool,

    /// Only shard K of M, with K from 1 to M; together the shards give every pair once
    #[arg(long, value_name = "K/M", value_parser = shard)]
    shard: Option<(usize, usize)>,
}

fn shard(text: &str) -> groth::Result<(usize, usize)> {
    let (index, count) =
        text.split_once('/').ok_or_else(|| Error::invalid("write K/M, such as 2/8"))?;
    Ok((parse::count(index)?, parse::count(count)?))
}

impl Arguments {
    pub fn run(&self, to: &Destination, out: &mut Output) -> Result<Exit, Failure> {
        to.require(&[FormatName::Text, FormatName::Json], "text or json")?;
        let (index, count) = self.shard.unwrap_or((1, 1));
        let pairs: Box<dyn Iterator<Item = Pair>> = match (self.all, self.cores) {
            (true, _) => Box::new(all_pairs(self.n)?.shard(index, count)?),
            _ if self.classes => Box::new(cores(self.n)?.classes().shard(index, count)?),
            (_, true) => Box::new(cores(self.n)?.shard(index, count)?),
            _ => Box::new(avoiding_pairs(self.n)?.shard(index, count)?.map(Pair::from)),
        };
        let mut line = Vec::new();
        let mut task = Task::new("pairs", None);
        for (done, pair) in (0..).zip(pairs) {
            task.set(done);
            if to.format == Some(FormatName::Json) {
                let size = self.classes.then(|| pair.class_size());
                write_record(&pair.into(), size, out)?;
                continue;
            }
            line.clear();
            for (u, end) in [(pair.v(), b' '), (pair.w(), b'\n')] {
                for &value in u.one_line() {
                    line.extend(itoa::Buffer::new().format(value).bytes().chain([b',']));
                }
                line.pop();
                line.push(end);
            }
            if self.classes {
                line.pop();
                writeln!(line, " # {}", pair.class_size())?;
            }
            out.write_all(&line)?;
        }
        Ok(Exit::Done)
    }
}

/// Every alternating sign matrix of size N, one a line
#[derive(Args)]
#[command(after_help = "Example:\n  groth asms 4 | groth invariants --batch - --lines asm")]
pub struct Asms {
    /// The size of the matrices
    #[arg(value_parser = parse::count)]
    n: usize,

    /// Only shard K of M, with K from 1 to M; together the shards give every matrix once
    #[arg(long, value_name = "K/M", value_parser = shard)]
    shard: Option<(usize, usize)>,
}

impl Asms {
    pub fn run(&self, to: &Destination, out: &mut Output) -> Result<Exit, Failure> {
        to.require(&[FormatName::Text, FormatName::Json], "text or json")?;
        let ((index, count), mut task) =
            (self.shard.unwrap_or((1, 1)), Task::new("matrices", None));
        for (done, asm) in (0..).zip(asm::all(self.n)?.shard(index, count)?) {
            task.set(done);
            match to.format {
                Some(FormatName::Json) => write_record(&asm.into(), None, out)?,
                _ => writeln!(out, "{asm}")?,
            }
        }
        Ok(Exit::Done)
    }
}

fn write_record(input: &Input, class_size: Option<usize>, out: &mut Output) -> std::io::Result<()> {
    let heading = input.signed(input.family().heading());
    let with_size =
        |document, size: usize| Document::for_programs(document, "class_size", size.into());
    class_size.into_iter().fold(heading, with_size).write(Format::Json, out)
}
