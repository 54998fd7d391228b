//! The warning for a file whose extension promises another format than it gets.

use std::path::Path;

use clap::{ArgMatches, Subcommand, ValueEnum};
use groth::front::{FormatName, Listing};

use crate::failure;
use crate::options::Common;

/// The format that an extension promises. `.txt` and the like promise none.
fn promised(path: &Path) -> Option<&'static str> {
    Some(match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "json" | "jsonl" | "ndjson" => "json",
        "csv" => "csv",
        "m2" => "m2",
        "tex" => "latex",
        "sing" | "singular" => "singular",
        "svg" | "tikz" | "png" | "pdf" | "jpg" | "jpeg" => "a picture",
        "xlsx" | "xls" | "ods" | "tsv" => "a spreadsheet",
        _ => return None,
    })
}

/// `draw` is left out, as it takes its format from the extension.
pub fn warn_of_mismatch(common: &Common, matches: &ArgMatches) {
    let Some((command, arguments)) = matches.subcommand().filter(|found| found.0 != "draw") else {
        return;
    };
    let Some((path, promised)) = common.output.as_deref().and_then(|o| Some((o, promised(o)?)))
    else {
        return;
    };
    let given = |flag| arguments.try_get_raw(flag).ok().flatten().and_then(|mut raw| raw.next());
    let is_batch = given("batch").is_some();
    let default = if is_batch { FormatName::Json } else { FormatName::Text };
    let Some(format) = common.format.unwrap_or(default).to_possible_value() else { return };
    let written = match command {
        "export" if given("to").is_some_and(|to| to.eq_ignore_ascii_case("singular")) => "singular",
        "export" => "m2",
        _ => format.get_name(),
    };
    if written == promised {
        return;
    }
    let way = match (command, promised) {
        ("export", "m2" | "singular") => format!("; --to {promised} writes that"),
        (_, "a picture") => "; `groth draw` makes pictures".to_owned(),
        (_, "singular") => "; `groth export --to singular` writes that".to_owned(),
        (_, "csv" | "a spreadsheet") => "; a batch with --format csv writes a table".to_owned(),
        ("export" | "completions", _) => String::new(),
        (_, "m2") if is_batch => String::new(),
        (_, "m2" | "latex") if Listing::has_subcommand(command) => String::new(),
        _ => format!("; --format {promised} writes that"),
    };
    let path = path.display();
    failure::warn(format!("{path} holds {written}, but its extension says {promised}{way}"));
}
