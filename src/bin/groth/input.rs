//! The INPUT of a command: a pair, a ladder, a Schubert variety, or a matrix Schubert variety.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use clap::{ArgGroup, Args, ValueHint};
use groth::limits::MAX_TEXT_BYTES;
use groth::parse::{self, Spelling};
use groth::{ErrorKind, Ladder, Pair, Permutation, Variety};

use crate::failure::{self, Failure};
use crate::identity::Identity;

const FORMS: &str = "give two permutations V W, a ladder file, - for standard input, --matrix RxC --minors R, --schubert-variety W, or --matrix-schubert U";

const QUOTE: &str =
    "quote a permutation that has spaces or braces in it, as in \"3 4 1 2\" or '{3,4,1,2}'";

/// The flags that only complete another. Clap waives what a flag requires if that conflicts with
/// a flag that is given, so these need conflicts of their own.
pub const COMPLEMENTS: [&str; 4] = ["at", "mu", "minors", "mark"];

#[derive(Args)]
#[command(group = ArgGroup::new("source").args(["words", "schubert_variety", "matrix_schubert", "matrix", "lambda"]))]
#[command(group = ArgGroup::new("shape").args(["matrix", "lambda"]).requires("marks"))]
#[command(group = ArgGroup::new("marks").args(["minors", "mark"]).multiple(true).requires("shape").conflicts_with_all(["words", "schubert_variety", "matrix_schubert"]))]
pub struct Input {
    /// Two permutations V W with v >= w; or a ladder file, or - to read one from standard input
    ///
    /// A permutation is 3412, 46128935(10)7, 3,4,1,2, "3 4 1 2", [3,4,1,2], {3,4,1,2}, (3,4,1,2),
    /// 41..80,1..40, code:2,2,0,0, s2s1s3s2, word:2,1,3,2, id or w0; or @FILE, to read it from a file.
    #[arg(value_name = "INPUT", value_hint = ValueHint::FilePath)]
    words: Vec<OsString>,

    /// The Schubert variety X_W, of dimension l(W), in place of INPUT
    #[arg(long, value_name = "W")]
    schubert_variety: Option<OsString>,

    /// The point U <= W of that Schubert variety [default: the identity]
    #[arg(long, value_name = "U", requires = "schubert_variety", conflicts_with_all = ["words", "matrix_schubert", "matrix", "lambda"])]
    at: Option<OsString>,

    /// The matrix Schubert variety of the permutation U, in place of INPUT
    #[arg(long, value_name = "U")]
    matrix_schubert: Option<OsString>,

    /// A ladder that is a full matrix, such as 4x6, in place of INPUT
    #[arg(long, value_name = "ROWSxCOLUMNS")]
    matrix: Option<String>,

    /// A ladder of this shape, such as 5,5,5,5,2,2, in place of INPUT
    #[arg(long, value_name = "PARTS")]
    lambda: Option<String>,

    /// The corner that is cut from --lambda, such as 2,1
    #[arg(long, value_name = "PARTS", requires = "lambda", conflicts_with_all = ["words", "schubert_variety", "matrix_schubert", "matrix"])]
    mu: Option<String>,

    /// All minors of this size in the ladder
    #[arg(long, value_name = "R")]
    minors: Option<String>,

    /// The R-minors in rows 1 to P and columns Q+1 onward of the ladder; may be repeated
    #[arg(long, value_name = "P,Q,R")]
    mark: Vec<String>,
}

impl Input {
    pub fn read(&self) -> Result<Variety, Failure> {
        if let Some(u) = &self.matrix_schubert {
            return Ok(Pair::matrix_schubert(&permutation(u, "U")?)?.into());
        }
        if let Some(w) = &self.schubert_variety {
            let at = self.at.as_deref().unwrap_or(OsStr::new("id"));
            let (w, at) = (spelling(w, "W", 'w')?, spelling(at, "U", 'v')?);
            return Ok(Pair::schubert_variety(&w.beside(&at)?, Some(&at.beside(&w)?))?.into());
        }
        if self.matrix.is_some() || self.lambda.is_some() {
            return self.ladder_of_flags().map(Variety::from);
        }
        match self.words.as_slice() {
            [] => Err(Failure::usage("the input is missing").help(FORMS)),
            [word] => one_word(word),
            [v, w] => pair(v, w)
                .map(Variety::from)
                .map_err(|failure| self.many_files().unwrap_or(failure)),
            words => Err(self.many_files().unwrap_or_else(|| {
                let count = words.len();
                Failure::usage(format!("there are {count} arguments, but an input has one or two"))
                    .help(QUOTE)
            })),
        }
    }

    fn many_files(&self) -> Option<Failure> {
        self.words.iter().all(|word| names_a_file(word)).then(|| {
            let count = self.words.len();
            Failure::usage(format!("these are {count} files, but a command takes one ladder file"))
                .help("for many, list them in a batch: ls *.ladder | groth invariants --batch - --lines ladder-files")
                .help("a permutation in a file is @FILE")
        })
    }

    /// Each flag is the statement of a ladder file with its name.
    fn ladder_of_flags(&self) -> Result<Ladder, Failure> {
        let once = [
            ("matrix", &self.matrix),
            ("lambda", &self.lambda),
            ("mu", &self.mu),
            ("minors", &self.minors),
        ];
        let flags: Vec<(&str, &String)> = once
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.as_ref()?)))
            .chain(self.mark.iter().map(|mark| ("mark", mark)))
            .collect();
        let lines = flags
            .iter()
            .map(|(name, value)| format!("{name} {}\n", value.replace(['\n', '\r'], " ")));
        let (ladder, warnings) =
            parse::ladder_with_warnings(&lines.collect::<String>()).map_err(|error| {
                let flag = error.location().and_then(|place| flags.get(place.line() - 1));
                let origin = flag.map_or(String::new(), |flag| format!("--{}", flag.0));
                Failure::from(error).origin(&origin).without_line()
            })?;
        warnings.iter().for_each(|warning| failure::warn(warning));
        Ok(ladder)
    }
}

/// Whether a word that is no permutation was meant as the name of a file.
fn names_a_file(word: &OsStr) -> bool {
    let (path, text) = (Path::new(word), word.to_string_lossy());
    (path.is_file() || path.extension() == Some(OsStr::new("ladder")))
        && !text.starts_with('@')
        && Spelling::new(&text, 'v').is_err()
}

fn pair(v: &OsStr, w: &OsStr) -> Result<Pair, Failure> {
    let (v, w) = (spelling(v, "V", 'v')?, spelling(w, "W", 'w')?);
    Ok(Pair::new(v.beside(&w)?, w.beside(&v)?)?)
}

/// An argument that the usage line calls `name`.
pub fn permutation(word: &OsStr, name: &str) -> Result<Permutation, Failure> {
    argument(word, name, parse::permutation)
}

fn spelling(word: &OsStr, name: &str, label: char) -> Result<Spelling, Failure> {
    argument(word, name, |text| Spelling::new(text, label))
}

fn argument<T>(
    word: &OsStr,
    name: &str,
    parse: impl Fn(&str) -> groth::Result<T>,
) -> Result<T, Failure> {
    let text = word.to_string_lossy();
    if let Some(path) = text.strip_prefix('@').map(Path::new) {
        return parse(&read_text(path)?)
            .map_err(|error| Failure::from(error).origin(&display(path)));
    }
    parse(&text).map_err(|error| {
        if !names_a_file(word) {
            return Failure::from(error).origin(name);
        }
        Failure::usage(format!("{name} must be a permutation, and it is {text}"))
            .help("that is a file: give a ladder file alone, or a permutation in a file as @FILE")
    })
}

/// A ladder file, or else a whole pair.
fn one_word(word: &OsStr) -> Result<Variety, Failure> {
    let (path, text) = (Path::new(word), word.to_string_lossy());
    if word != "-" && !path.exists() {
        let is_spelt_as_one =
            text.chars().all(|c| c.is_ascii_digit() || " ,()[]{}".contains(c)) && !text.is_empty();
        let only_one =
            || Failure::usage("this is one permutation, and a second one is needed").help(FORMS);
        match Spelling::new(&text, 'v').or_else(|_| Spelling::new(&text, 'w')) {
            Err(error) if error.kind() == ErrorKind::SizeLimit => {
                return Err(Failure::from(error).origin("V"));
            }
            Ok(_) => return Err(only_one()),
            Err(_) => {}
        }
        let is_spelt_as_two = text.starts_with("v=")
            || text.starts_with("w=")
            || is_spelt_as_one && (text.contains(' ') || text.matches(['[', '{', '(']).count() > 1);
        match parse::batch_line(&text) {
            Ok(Some(pair)) => return Ok(pair.into()),
            Err(error) if is_spelt_as_two => return Err(Failure::from(error).origin("INPUT")),
            _ if is_spelt_as_one || text.starts_with('@') => return Err(only_one()),
            _ => {}
        }
    }
    let (ladder, warnings) = ladder_file(path)?;
    warnings.iter().for_each(|warning| failure::warn(warning));
    Ok(ladder.into())
}

/// A ladder, and its warnings with the name of the file.
pub fn ladder_file(path: &Path) -> Result<(Ladder, Vec<String>), Failure> {
    let name = display(path);
    let (ladder, warnings) = parse::ladder_with_warnings(&read_text(path)?).map_err(|error| {
        let line = error.location().map(|place| parse::batch_line(place.excerpt()));
        match (Failure::from(error).origin(&name), line) {
            (failure, Some(Ok(Some(_)))) => failure.help("a file of pairs is read by --batch FILE"),
            (failure, _) => failure,
        }
    })?;
    Ok((ladder, warnings.iter().map(|warning| format!("{name}: {warning}")).collect()))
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

/// Fails if this input is the file that the output goes to.
pub fn refuse_the_output(path: &Path) -> Result<(), Failure> {
    let is_stdin = path == Path::new("-");
    let identity =
        if is_stdin { Identity::of_stream(&io::stdin()) } else { Identity::of_path(path) };
    if !identity.is_some_and(|identity| identity.is_output()) {
        return Ok(());
    }
    Err(Failure::usage(format!(
        "the output would overwrite the input: {} is the same file",
        display(path)
    ))
    .help("write the output to another file"))
}

/// A file, or standard input for `-`. Every input is opened here.
pub fn open(path: &Path) -> Result<Box<dyn Read + Send>, Failure> {
    refuse_the_output(path)?;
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
