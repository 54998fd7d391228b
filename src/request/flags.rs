//! The INPUT of a command: a pair, a ladder, a Schubert variety, or rank conditions.

use std::ffi::{OsStr, OsString};
use std::io::{self, Read};
use std::path::Path;

use clap::{ArgGroup, Args, ValueHint};

use super::input::Input;
use crate::limits::MAX_TEXT_BYTES;
use crate::parse::{self, Spelling};
use crate::{Asm, Error, ErrorKind, Hint, Pair, Permutation, Result};

/// A front end's way to open a file, or standard input for `-`.
pub type Open<'a> = &'a dyn Fn(&Path) -> Result<Box<dyn Read + Send>>;

const FORMS: &str = "give two permutations V W, a ladder file, - for standard input, --matrix RxC --minors R, --schubert-variety W, or --matrix-schubert U";

const QUOTE: &str =
    "quote a permutation that has spaces or braces in it, as in \"3 4 1 2\" or '{3,4,1,2}'";

/// The inputs that no flag of a ladder can complete.
const NO_LADDERS: [&str; 5] = ["words", "schubert_variety", "matrix_schubert", "asm", "rank_table"];

fn usage(cause: impl Into<String>, help: &str) -> Error {
    Error::invalid(cause).with_help(Hint::CommandLine(help.to_owned()))
}

// A doc comment here would become the help of each command.
#[allow(missing_docs)]
#[derive(Args)]
#[command(group = ArgGroup::new("source").args(NO_LADDERS).args(["matrix", "lambda"]))]
#[command(group = ArgGroup::new("shape").args(["matrix", "lambda"]).requires("marks"))]
#[command(group = ArgGroup::new("marks").args(["minors", "mark", "pfaffians", "block", "rank"]).multiple(true).conflicts_with_all(NO_LADDERS))]
pub struct InputFlags {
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
    #[arg(long, value_name = "U", requires = "schubert_variety", conflicts_with_all = ["words", "matrix_schubert", "asm", "rank_table", "matrix", "lambda"])]
    at: Option<OsString>,

    /// The matrix Schubert variety of the permutation U, in place of INPUT; repeat it for an intersection
    #[arg(long, value_name = "U")]
    matrix_schubert: Vec<OsString>,

    /// A partial alternating sign matrix, such as 0+0/+-+/0+0 or @FILE, in place of INPUT
    #[arg(long, value_name = "MATRIX")]
    asm: Option<OsString>,

    /// The corner sums of such a matrix, in place of INPUT
    #[arg(long, value_name = "MATRIX")]
    rank_table: Option<OsString>,

    /// A ladder that is a full matrix, such as 4x6, in place of INPUT
    #[arg(long, value_name = "ROWSxCOLUMNS")]
    matrix: Option<String>,

    /// A ladder of this shape, such as 5,5,5,5,2,2, in place of INPUT
    #[arg(long, value_name = "PARTS")]
    lambda: Option<String>,

    /// The corner that is cut from --lambda, such as 2,1
    #[arg(long, value_name = "PARTS", requires = "lambda", conflicts_with_all = NO_LADDERS, conflicts_with = "matrix")]
    mu: Option<String>,

    /// All minors of this size in the ladder
    #[arg(long, value_name = "R", requires = "shape")]
    minors: Option<String>,

    /// The R-minors in rows 1 to P and columns Q+1 onward of the ladder; may be repeated
    #[arg(long, value_name = "P,Q,R", requires = "shape")]
    mark: Vec<String>,

    /// With --matrix: the first I rows and J columns have rank at most R; may be repeated
    #[arg(long, value_name = "I,J,R", requires = "matrix", conflicts_with_all = ["lambda", "mu", "minors", "mark", "symmetric", "skew_symmetric", "pfaffians", "block"])]
    rank: Vec<String>,

    /// The ladder lies in a symmetric matrix; it is not mirrored, and a mark has the columns 1 to Q
    #[arg(long, requires = "marks", conflicts_with_all = NO_LADDERS)]
    symmetric: bool,

    /// The ladder lies in a skew-symmetric matrix, and has --pfaffians or --block
    #[arg(long, requires = "marks", conflicts_with_all = NO_LADDERS)]
    skew_symmetric: bool,

    /// All Pfaffians of this even size
    #[arg(long, value_name = "SIZE")]
    pfaffians: Option<String>,

    /// The Pfaffians of this size in the rows and columns A to B; may be repeated
    #[arg(long, value_name = "A,B,SIZE")]
    block: Vec<String>,
}

impl InputFlags {
    /// The flags that only complete another. Clap waives what a flag requires if that conflicts with
    /// a flag that is given, so these need conflicts of their own.
    pub const COMPLEMENTS: [&str; 9] =
        ["at", "mu", "minors", "mark", "symmetric", "skew_symmetric", "pfaffians", "block", "rank"];

    /// The input that the flags give.
    pub fn read(&self, open: Open) -> Result<Input> {
        let spelling = |word: &OsStr, name, label| {
            argument(word, name, open, |text| Spelling::new(text, label))
        };
        let permutations = self.matrix_schubert.iter().map(|u| Self::permutation(u, open));
        match permutations.collect::<Result<Vec<_>>>()?.as_slice() {
            [] => {}
            [u] => return Ok(Pair::matrix_schubert(u)?.into()),
            several => return Ok(Asm::of_permutations(several)?.into()),
        }
        if let Some(matrix) = &self.asm {
            return matrix_argument(matrix, "--asm", open, |text| {
                text.parse::<Asm>().map(Input::from)
            });
        }
        if let Some(table) = &self.rank_table {
            return matrix_argument(table, "--rank-table", open, |text| {
                parse::rank_table(text).map(|(asm, warning)| Input::from(asm).with_warning(warning))
            });
        }
        if let Some(sides) = self.matrix.as_ref().filter(|_| !self.rank.is_empty()) {
            let asm = parse::rank_conditions(sides, &self.rank)?;
            let warning = "the ideal is zero: every matrix of this size meets the conditions";
            let warning = asm.essential_set().next().is_none().then(|| warning.to_owned());
            return Ok(Input::from(asm).with_warning(warning));
        }
        if let Some(w) = &self.schubert_variety {
            let at = self.at.as_deref().unwrap_or(OsStr::new("id"));
            let (w, at) = (spelling(w, "W", 'w')?, spelling(at, "U", 'v')?);
            return Spelling::schubert_variety(w, at).map(Input::schubert_variety);
        }
        if self.matrix.is_some()
            || self.lambda.is_some()
            || self.pfaffians.is_some()
            || !self.block.is_empty()
        {
            return self.ladder();
        }
        let pair = |v, w| {
            let (v, w) = (spelling(v, "V", 'v')?, spelling(w, "W", 'w')?);
            Pair::new(v.beside(&w)?, w.beside(&v)?)
        };
        match self.words.as_slice() {
            [] => Err(usage("the input is missing", FORMS)),
            [word] => one_word(word, open),
            [v, w] => {
                pair(v, w).map(Input::from).map_err(|error| self.many_files().unwrap_or(error))
            }
            words => Err(self.many_files().unwrap_or_else(|| {
                usage(
                    format!("there are {} arguments, but an input has one or two", words.len()),
                    QUOTE,
                )
            })),
        }
    }

    /// For a command about a whole Schubert variety: the argument W, in place of an input.
    pub fn of_a_schubert_variety(command: clap::Command) -> clap::Command {
        let about = "The permutation W of X_W, which has the dimension l(W)";
        let others = [&NO_LADDERS[..], &["matrix", "lambda"], &Self::COMPLEMENTS].concat();
        Self::augment_args(command).mut_args(|flag| match flag.get_id().as_str() {
            "words" => flag.value_name("W").help(about).long_help(None),
            name if others.contains(&name) => flag.hide(true),
            _ => flag,
        })
    }

    /// The same flags, with a lone argument taken for W.
    #[must_use]
    pub fn with_word_as_w(mut self) -> Self {
        if self.words.len() == 1 {
            self.schubert_variety = self.words.pop();
        }
        self
    }

    /// The argument U.
    pub fn permutation(word: &OsStr, open: Open) -> Result<Permutation> {
        argument(word, "U", open, parse::permutation)
    }

    /// The input in a ladder file. Its errors and warnings have the name of the file.
    pub fn ladder_file(path: &Path, open: Open) -> Result<Input> {
        let name = display(path);
        let input = Input::of_ladder_file(&read_text(path, open)?).map_err(|error| {
            let line = error.location().map(|place| parse::batch_line(place.excerpt()));
            match (error.in_text(&name), line) {
                (error, Some(Ok(Some(_)))) => error
                    .or_ask(Hint::CommandLine("a file of pairs is read by --batch FILE".into())),
                (error, _) => error,
            }
        })?;
        Ok(input.named(&name))
    }

    fn many_files(&self) -> Option<Error> {
        self.words.iter().all(|word| names_a_file(word)).then(|| {
            let count = self.words.len();
            usage(
                format!("these are {count} files, but a command takes one ladder file"),
                "for many, list them in a batch: ls *.ladder | groth invariants --batch - --lines ladder-files",
            )
            .or_ask(Hint::CommandLine("a permutation in a file is @FILE".into()))
        })
    }

    /// Each flag is the statement of a ladder file with its name.
    fn ladder(&self) -> Result<Input> {
        let [symmetric, skew] =
            [self.symmetric, self.skew_symmetric].map(|given| given.then(String::new));
        let once = [
            ("symmetric", &symmetric),
            ("skew-symmetric", &skew),
            ("pfaffians", &self.pfaffians),
            ("matrix", &self.matrix),
            ("lambda", &self.lambda),
            ("mu", &self.mu),
            ("minors", &self.minors),
        ];
        let flags: Vec<(&str, &String)> = once
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.as_ref()?)))
            .chain(self.mark.iter().map(|mark| ("mark", mark)))
            .chain(self.block.iter().map(|block| ("block", block)))
            .collect();
        let lines = flags
            .iter()
            .map(|(name, value)| format!("{name} {}\n", value.replace(['\n', '\r'], " ")));
        Input::of_ladder_file(&lines.collect::<String>()).map_err(|error| {
            let flag = error.location().and_then(|place| flags.get(place.line() - 1));
            error.in_flag(&flag.map_or(String::new(), |flag| format!("--{}", flag.0)))
        })
    }
}

/// Whether a word that is no permutation was meant as the name of a file.
fn names_a_file(word: &OsStr) -> bool {
    let (path, text) = (Path::new(word), word.to_string_lossy());
    (path.is_file() || path.extension() == Some(OsStr::new("ladder")))
        && !text.starts_with('@')
        && Spelling::new(&text, 'v').is_err()
}

/// An argument that the usage line calls `name`, or the file that it names after `@`.
fn argument<T>(
    word: &OsStr,
    name: &str,
    open: Open,
    parse: impl Fn(&str) -> Result<T>,
) -> Result<T> {
    let text = word.to_string_lossy();
    if let Some(path) = text.strip_prefix('@').map(Path::new) {
        return parse(&read_text(path, open)?).map_err(|error| error.in_text(&display(path)));
    }
    parse(&text).map_err(|error| {
        if !names_a_file(word) {
            return error.in_text(name);
        }
        usage(
            format!("{name} must be a permutation, and it is {text}"),
            "that is a file: give a ladder file alone, or a permutation in a file as @FILE",
        )
    })
}

/// A matrix, or the file that it names after `@`.
fn matrix_argument(
    word: &OsStr,
    flag: &str,
    open: Open,
    parse: fn(&str) -> Result<Input>,
) -> Result<Input> {
    let text = word.to_string_lossy();
    if text.starts_with('@') {
        return argument(word, flag, open, parse);
    }
    parse(&text).map_err(|error| match Path::new(word).is_file() {
        true => usage(
            format!("{flag} takes a matrix, and {text} is a file"),
            "a matrix in a file is @FILE",
        ),
        false => error.in_text(flag),
    })
}

/// A ladder file, or else a whole pair.
fn one_word(word: &OsStr, open: Open) -> Result<Input> {
    let (path, text) = (Path::new(word), word.to_string_lossy());
    if word != "-" && !path.exists() {
        let is_spelt_as_one =
            text.chars().all(|c| c.is_ascii_digit() || " ,()[]{}".contains(c)) && !text.is_empty();
        let only_one = || usage("this is one permutation, and a second one is needed", FORMS);
        match Spelling::new(&text, 'v').or_else(|_| Spelling::new(&text, 'w')) {
            Err(error) if error.kind() == ErrorKind::SizeLimit => return Err(error.in_text("V")),
            Ok(_) => return Err(only_one()),
            Err(_) => {}
        }
        let is_spelt_as_two = text.starts_with("v=")
            || text.starts_with("w=")
            || is_spelt_as_one && (text.contains(' ') || text.matches(['[', '{', '(']).count() > 1);
        match parse::batch_line(&text) {
            Ok(Some(pair)) => return Ok(pair.into()),
            Err(error) if is_spelt_as_two => return Err(error.in_text("INPUT")),
            _ if text.contains('/') && text.parse::<Asm>().is_ok() => {
                return Err(usage(
                    "this is no file, but could be an alternating sign matrix",
                    "such a matrix comes after --asm",
                ));
            }
            _ if is_spelt_as_one || text.starts_with('@') => return Err(only_one()),
            _ => {}
        }
    }
    InputFlags::ladder_file(path, open)
}

/// The name of an input in a message.
pub fn display(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// The error of a failed read.
pub fn read_failure(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::NotFound => {
            Error::new(ErrorKind::Io, format!("the file {} is missing", display(path)))
        }
        _ => Error::of_io(&format!("read {}", display(path)), error),
    }
}

/// Reads one byte past the limit at most, so that endless input ends.
fn read_text(path: &Path, open: Open) -> Result<String> {
    let mut bytes = Vec::new();
    open(path)?
        .take(MAX_TEXT_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| read_failure(path, &error))?;
    parse::decode(bytes).map_err(|error| error.in_text(&display(path)))
}
