//! What the page needs to know of an input to choose its questions.

use groth::front::Property;
use groth::{Input, Variety};
use serde_json::{Value, json};

use crate::command::CommandLine;
use crate::lie::Lie;
use crate::problem;

pub fn of(input: &Input, line: Option<&CommandLine>) -> Value {
    let pair = input.variety().map(Variety::pair);
    let has_zip = pair.is_some_and(|pair| pair.v().find_321().or(pair.w().find_321()).is_none());
    let is_ladder = input.variety().is_some_and(|variety| variety.ladder().is_some());
    let problem = problem::of(input, line);
    let lie = Lie::of(input);
    let germ = input.family().germ().and_then(Result::ok);
    let is_graded = pair.is_none_or(|pair| pair.v().find_321().is_none());
    let pictures: &[&str] = match pair {
        _ if let Some(lie) = &lie => lie.pictures(),
        _ if problem["type"] == "grassmannian" => &["ladder", "h-vector"],
        _ if is_ladder || input.half_ladder().is_some() => {
            &["max-paths", "ladder", "variables", "paths", "h-vector"]
        }
        _ if has_zip => &["rothe", "max", "top", "zip", "pipes", "h-vector"],
        Some(_) => &["rothe", "max", "pipes", "h-vector"],
        None => &["rothe", "h-vector"],
    };
    let properties = Property::ALL.iter().map(|property| {
        let words = json!({"label": property.label(), "meaning": property.meaning()});
        (property.key().to_owned(), words)
    });
    json!({
        "problem": problem,
        "properties": Value::Object(properties.collect()),
        "command": line.map(|line| &line.name),
        "arguments": line.map(|line| &line.arguments),
        "bettiFlags": line.map(|line| &line.betti_flags),
        "warnings": warnings(input, line),
        "pictures": pictures,
        "variables": input.family().variables(),
        "isGraded": germ.map_or(is_graded, |germ| germ.is_graded()),
        "isProjective": input.family().is_projective(),
        "hasPair": pair.is_some() || germ.is_some(),
        "lie": lie,
        "hasZip": has_zip,
        "schubertVariety": pair.map(|pair| pair.variety_and_point()[0].one_line().to_vec()),
    })
}

fn warnings(input: &Input, line: Option<&CommandLine>) -> Vec<String> {
    let left_out = line.map(|line| line.left_out.join(", ")).filter(|words| !words.is_empty());
    let warning = left_out
        .map(|words| format!("the page takes only the input of a command, and leaves out {words}"));
    input.warnings().iter().cloned().chain(warning).collect()
}
