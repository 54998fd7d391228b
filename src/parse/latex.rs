//! LaTeX commands, replaced by the characters that they stand for.

use pest::Parser;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/latex.pest"]
struct Grammar;

/// More bytes than any command that is read has, with its argument.
const LONGEST_COMMAND: usize = 40;

/// What a command stands for. It is never longer than the command.
fn meaning(command: &str) -> Option<&'static str> {
    Some(match command {
        "," | ";" | ":" | "!" | " " | "quad" | "qquad" | "hline" | "displaystyle" => "",
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" => "",
        "{" | "lbrace" => "{",
        "}" | "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "(" | ")" | "[" | "]" => "$",
        "\\" => ";",
        "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" => "…",
        "times" => "x",
        "cdot" => "·",
        "ast" => "*",
        "square" | "blacksquare" | "Box" | "bullet" => "□",
        "emptyset" | "varnothing" => "∅",
        "setminus" | "smallsetminus" => "/",
        "coloneqq" => "=",
        "lambda" => "λ",
        "mu" => "μ",
        "pi" => "π",
        "sigma" => "σ",
        "tau" => "τ",
        _ => return None,
    })
}

/// The text with its commands replaced, and a tab for each `&`; `None` if it has neither. Each
/// replacement is padded with `~`, LaTeX's own space, so that everything keeps its place.
pub(super) fn replaced(text: &str) -> Option<String> {
    if !text.contains('\\') && !text.contains('&') {
        return None;
    }
    let mut done = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(at) = rest.find(['\\', '&']) {
        done.push_str(&rest[..at]);
        rest = &rest[at..];
        let (length, replacement) =
            if rest.starts_with('&') { (1, "\t") } else { command(rest).unwrap_or((1, "\\")) };
        done.push_str(replacement);
        done.extend(std::iter::repeat_n('~', length - replacement.len()));
        rest = &rest[length..];
    }
    Some(done + rest)
}

/// The length of the command that starts the text, and what it stands for.
fn command(text: &str) -> Option<(usize, &str)> {
    let start = &text[..text.floor_char_boundary(LONGEST_COMMAND)];
    let last = Grammar::parse(Rule::command, start).ok()?.next_back()?;
    let end = last.as_span().end();
    match last.as_rule() {
        Rule::words => Some((end + 1, last.as_str())),
        Rule::font => Some((end, "")),
        _ => Some((end, meaning(last.as_str())?)),
    }
}
