//! The nearest keyword to a misspelt one.

const KEYWORDS: [&str; 8] =
    ["lambda", "mu", "matrix", "shape", "lower corners", "upper corners", "mark", "minors"];

/// The help for a line that starts with `words`.
pub(super) fn suggestion(words: &str) -> String {
    let typed: Vec<char> = words.chars().take(20).flat_map(char::to_lowercase).collect();
    let nearest = KEYWORDS.iter().map(|keyword| (edit_distance(&typed, keyword), keyword)).min();
    match nearest {
        Some((distance, keyword))
            if distance <= (keyword.len() / 2).min(2)
                && keyword.chars().next() == typed.first().copied() =>
        {
            format!("did you mean `{keyword}`?")
        }
        _ => list(),
    }
}

pub(super) fn list() -> String {
    format!("a line starts with one of {}, or with # for a comment", KEYWORDS.join(", "))
}

fn edit_distance(typed: &[char], keyword: &str) -> usize {
    let mut row: Vec<usize> = (0..=typed.len()).collect();
    for (done, wanted) in keyword.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (k, &found) in typed.iter().enumerate() {
            let best =
                (diagonal + usize::from(found != wanted)).min(row[k] + 1).min(row[k + 1] + 1);
            diagonal = std::mem::replace(&mut row[k + 1], best);
        }
    }
    row[typed.len()]
}
