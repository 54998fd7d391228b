//! The page's one box of text: a ladder file, a pair, a matrix, or the flags of the command.

use groth::front::Purpose;
use groth::{Asm, Error, Hint, Input, Result, parse};

use crate::command::{self, CommandLine};

/// A text with one of these was meant as a ladder file.
const OF_LADDERS: [&str; 14] = [
    "lambda",
    "λ",
    "mu ",
    "mu=",
    "shape",
    "corner",
    "mark",
    "minor",
    "symmetric",
    "block",
    "pfaffian",
    "grassmannian ",
    "type ",
    "space ",
];

const FORMS: &str = "if this is no pair, choose its kind above, or see the syntax below";

/// What the box holds.
pub struct Source {
    pub input: Result<Input>,
    /// The command that gives the same input. A ladder file has none.
    pub line: Option<CommandLine>,
}

pub fn read(text: &str) -> Source {
    if let Some(line) = CommandLine::of(text) {
        return Source { input: line.read().and_then(with_a_ring), line: Some(line) };
    }
    let pair = parse::batch_line(after_comments(text));
    if let Ok(Some(pair)) = pair {
        let arguments = vec![pair.v().to_string(), pair.w().to_string()];
        return with_arguments(Ok(pair.into()), arguments);
    }
    let file = Input::of_ladder_file(text);
    if file.is_ok() {
        return Source { input: file.and_then(with_a_ring), line: None };
    }
    match text.parse::<Asm>() {
        Ok(asm) if has_no_other_reading(text) => of_matrix(Ok(asm), text),
        Ok(_) => of_matrix(Err(Error::invalid("this matrix has several readings")), text),
        Err(_) if names_a_statement(text) => Source { input: file, line: None },
        Err(error) if looks_like_a_matrix(text) => of_matrix(Err(error), text),
        Err(_) if text.trim().contains('\n') => Source { input: file, line: None },
        Err(_) => {
            let error = pair.err().unwrap_or_else(|| Error::invalid("the input is missing"));
            let error = with_the_other_kinds(error);
            with_arguments(Err(error), text.split_whitespace().map(str::to_owned).collect())
        }
    }
}

/// The text from its first word on. Nothing is left of one with a comment before a later word, which a
/// line of a batch would lose.
fn after_comments(text: &str) -> &str {
    let all = parse::words(text);
    let rest = all.first().map_or("", |first| first.rest.trim());
    let goes_on = all.last().is_some_and(|last| {
        rest.find('#').is_some_and(|at| rest.len() - at > last.rest.trim_end().len())
    });
    if goes_on { "" } else { rest }
}

/// A line that nothing reads gets the error of a pair, though it may never have been one.
fn with_the_other_kinds(error: Error) -> Error {
    if error.hints().any(|hint| *hint == Hint::SchubertVariety) {
        return error;
    }
    let help = error.help().map_or_else(|| FORMS.to_owned(), |help| format!("{help}; {FORMS}"));
    error.with_help(help)
}

fn with_arguments(input: Result<Input>, arguments: Vec<String>) -> Source {
    Source { input, line: Some(CommandLine { arguments, ..CommandLine::default() }) }
}

fn of_matrix(asm: Result<Asm>, text: &str) -> Source {
    with_arguments(asm.map(Input::from), vec!["--asm".to_owned(), text.trim().to_owned()])
}

/// For the sake of `kl`, an input may be a point outside its variety.
fn with_a_ring(input: Input) -> Result<Input> {
    match input.point() {
        Some([w, at]) if !at.bruhat_le(w) => Err(Error::invalid(format!(
            "{at} is not below {w} in Bruhat order, so it is no point of that Schubert variety, and their Kazhdan-Lusztig polynomial is 0"
        ))),
        _ => input.require_a_ring().map(|()| input),
    }
}

fn has_no_other_reading(matrix: &str) -> bool {
    parse::rank_table(matrix, Some(false)).is_err() && parse::permutation(matrix).is_err()
}

fn names_a_statement(text: &str) -> bool {
    let text = text.to_lowercase();
    // Macaulay2, Sage and LaTeX put a bracket after the word, where a ladder file has the sides.
    let has_sides = text.split("matrix").skip(1).any(|after| {
        after.trim_start_matches([' ', '=', ':']).chars().next().is_none_or(char::is_numeric)
    });
    has_sides || OF_LADDERS.iter().any(|word| text.contains(word))
}

/// It only decides whose error is shown.
fn looks_like_a_matrix(text: &str) -> bool {
    let entries = text.chars().filter(|&c| c.is_ascii_digit() || c == '+');
    let small = entries.clone().filter(|c| "01+".contains(*c)).count();
    let has_no_letters = !text.contains(char::is_alphabetic);
    3 * small > 2 * entries.count() || has_no_letters && text.trim().lines().count() > 2
}

/// The two permutations of a text in the order written, if the first is below the second.
pub fn ascending_pair(source: &Source, text: &str) -> Option<[String; 2]> {
    let as_indices = |arguments: &[String]| command::read(arguments, Purpose::Indices).ok();
    let input = as_indices(&[after_comments(text).to_owned()])
        .or_else(|| as_indices(&source.line.as_ref()?.arguments))?;
    let [w, at] = input.point().filter(|_| input.require_a_ring().is_ok())?;
    Some([at.to_string(), w.to_string()])
}
