use std::io::Write;

use clap::Args;
use groth::perm::avoiding_pairs;
use groth::render::{Document, Format};

use crate::failure::{Exit, Failure};
use crate::options::{self, Common, FormatName};
use crate::output::Output;

/// Every comparable 321-avoiding pair of S_N, one `V W` a line
#[derive(Args)]
#[command(after_help = "Example:\n  groth pairs 4 --shard 1/3 | groth invariants --batch -")]
pub struct Arguments {
    /// The size of the permutations
    #[arg(value_parser = options::count)]
    n: usize,

    /// Only shard K of M, with K from 1 to M; together the shards give every pair once
    #[arg(long, value_name = "K/M", value_parser = shard)]
    shard: Option<(usize, usize)>,
}

fn shard(text: &str) -> Result<(usize, usize), String> {
    let (index, count) = text.split_once('/').ok_or("write K/M, such as 2/8")?;
    Ok((options::count(index)?, options::count(count)?))
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        common.require_format(&[FormatName::Text, FormatName::Json], "text or json")?;
        let (index, count) = self.shard.unwrap_or((1, 1));
        let mut line = Vec::new();
        for pair in avoiding_pairs(self.n)?.shard(index, count)? {
            if common.format == Some(FormatName::Json) {
                Document::for_pair(&pair).write(Format::Json, out)?;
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
            out.write_all(&line)?;
        }
        Ok(Exit::Done)
    }
}
