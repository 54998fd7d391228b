//! What a listing gives, and its line.

use std::io::{self, Write};

use crate::render::Format;
use crate::request::input::Input;
use crate::{Asm, Pair};

/// Inputs that are made as they are asked for.
pub type Inputs = Box<dyn Iterator<Item = Input> + Send>;

/// The same for a listing.
pub type Members = Box<dyn Iterator<Item = Member> + Send>;

/// One input of a listing. Pairs and matrices have a bare line, and the others their flags.
#[allow(missing_docs)]
pub enum Member {
    Pair(Pair),
    /// A pair that stands for its class under the symmetries.
    Class(Pair),
    Asm(Asm),
    Input(Input),
}

impl From<Member> for Input {
    fn from(member: Member) -> Self {
        match member {
            Member::Pair(pair) | Member::Class(pair) => pair.into(),
            Member::Asm(asm) => asm.into(),
            Member::Input(input) => input,
        }
    }
}

impl Member {
    /// Appends its line of a batch.
    pub fn write_line(&self, line: &mut Vec<u8>) -> io::Result<()> {
        match self {
            Self::Pair(pair) => push_pair(pair, line),
            Self::Class(pair) => {
                push_pair(pair, line);
                write!(line, " # {}", pair.class_size())?;
            }
            Self::Asm(asm) => write!(line, "{asm}")?,
            Self::Input(input) => write!(line, "{input}")?,
        }
        line.push(b'\n');
        Ok(())
    }

    /// Appends its record of JSON.
    pub fn write_record(self, line: &mut Vec<u8>) -> io::Result<()> {
        let class_size = if let Self::Class(pair) = &self { Some(pair.class_size()) } else { None };
        let input = Input::from(self);
        let mut record = input.signed(input.family().heading());
        if let Some(size) = class_size {
            record = record.for_programs("class_size", size.into());
        }
        record.write(Format::Json, line)
    }
}

/// `pairs` prints millions of these a second, which `write!` could not.
fn push_pair(pair: &Pair, line: &mut Vec<u8>) {
    for u in [pair.v(), pair.w()] {
        for &value in u.one_line() {
            line.extend(itoa::Buffer::new().format(value).bytes().chain([b',']));
        }
        line.pop();
        line.push(b' ');
    }
    line.pop();
}
