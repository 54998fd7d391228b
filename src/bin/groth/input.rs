//! The INPUT of a command: a pair, a ladder file, or a matrix Schubert variety.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use clap::{Args, ValueHint};
use groth::limits::MAX_TEXT_BYTES;
use groth::{ErrorKind, Ladder, Pair, Permutation, Variety, parse};

use crate::failure::Failure;

const FORMS: &str =
    "give two permutations V W, a ladder file, - for standard input, or --matrix-schubert U";

#[derive(Args)]
pub struct Input {
    /// Two permutations V W with v >= w; or a ladder file, or - to read one from standard input
    ///
    /// A permutation is 3412, 46128935(10)7, 3,4,1,2, "3 4 1 2", [3,4,1,2], {3,4,1,2}, (3,4,1,2),
    /// 41..80,1..40 or code:2,2,0,0; or @FILE, to read it from a file.
    #[arg(value_name = "INPUT", value_hint = ValueHint::FilePath)]
    words: Vec<OsString>,

    /// The matrix Schubert variety of the permutation U, in place of INPUT
    #[arg(long, value_name = "U", conflicts_with = "words")]
    matrix_schubert: Option<OsString>,
}

impl Input {
    pub fn read(&self) -> Result<Variety, Failure> {
        match (&self.matrix_schubert, self.words.as_slice()) {
            (Some(u), _) => Ok(Variety::from(Pair::matrix_schubert(&permutation(u, "U")?)?)),
            (None, []) => Err(Failure::usage("the input is missing").help(FORMS)),
            (None, [file]) => ladder(file).map(Variety::from),
            (None, [v, w]) => Ok(Variety::from(Pair::new(permutation(v, "V")?, permutation(w, "W")?)?)),
            (None, words) => Err(Failure::usage(format!("there are {} arguments, but an input has one or two", words.len()))
                .help("quote a permutation that has spaces or braces in it, as in \"3 4 1 2\" or '{3,4,1,2}'")),
        }
    }
}

/// An argument that the usage line calls `name`.
pub fn permutation(word: &OsStr, name: &str) -> Result<Permutation, Failure> {
    let text = word.to_string_lossy();
    if let Some(path) = text.strip_prefix('@').map(Path::new) {
        return parse::permutation(&read_text(path)?)
            .map_err(|error| Failure::from(error).origin(&display(path)));
    }
    parse::permutation(&text).map_err(|error| match Failure::from(error).origin(name) {
        failure if Path::new(word).is_file() => failure
            .help("that is a file: give a ladder file alone, or a permutation in a file as @FILE"),
        failure => failure,
    })
}

fn ladder(word: &OsStr) -> Result<Ladder, Failure> {
    let (path, text) = (Path::new(word), word.to_string_lossy());
    if word != "-" && !path.exists() {
        let is_spelt_as_one =
            text.chars().all(|c| c.is_ascii_digit() || " ,()[]{}".contains(c)) && !text.is_empty();
        match parse::permutation(&text) {
            Err(error) if error.kind() == ErrorKind::SizeLimit => {
                return Err(Failure::from(error).origin("V"));
            }
            Err(_) if !is_spelt_as_one && !text.starts_with('@') => {}
            _ => {
                return Err(Failure::usage("this is one permutation, and a second one is needed")
                    .help(FORMS));
            }
        }
    }
    parse::ladder(&read_text(path)?).map_err(|error| Failure::from(error).origin(&display(path)))
}

pub fn display(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

pub fn read_failure(path: &Path, error: &io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::NotFound => Failure::usage(format!("the file {} is missing", display(path))),
        _ => Failure::of_io(&format!("read {}", display(path)), error),
    }
}

/// A file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read + Send>, Failure> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| read_failure(path, &error))?))
}

/// Reads one byte past the limit at most, so that endless input ends.
fn read_text(path: &Path) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    open(path)?
        .take(MAX_TEXT_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| read_failure(path, &error))?;
    parse::decode(bytes).map_err(|error| Failure::from(error).origin(&display(path)))
}
