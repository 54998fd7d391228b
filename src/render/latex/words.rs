//! Labels and sentences, with the formulas in them set as mathematics.
//!
//! Only formulas from a fixed list, and digits, ever reach math mode. Everything else is escaped,
//! so a sentence from another program stays text.

/// The formulas that groth's own sentences use. `#` stands for a whole number. The longest
/// match is taken.
const FORMULAS: &[(&str, &str)] = &[
    ("l(U)", "\\ell(U)"),
    ("l(W)", "\\ell(W)"),
    ("X_W", "X_W"),
    ("P_{W,V}", "P_{W,V}"),
    ("V > W", "V > W"),
    ("w0*V", "w_0 V"),
    ("w0*W", "w_0 W"),
    ("h(t) (1-t)^#", "h(t)(1-t)^{#}"),
    ("raj(u) - l(u) = #", "\\mathrm{raj}(u) - \\ell(u) = #"),
    ("raj(u) - l(u)", "\\mathrm{raj}(u) - \\ell(u)"),
    ("Zip(v,w)", "\\mathrm{Zip}(v,w)"),
    ("Zip = #", "\\mathrm{Zip} = #"),
    ("#.#e#", "#.# \\cdot 10^{#}"),
    ("#e#", "# \\cdot 10^{#}"),
    ("D_zip^K", "D_{\\mathrm{zip}}^K"),
    ("D_top", "D_{\\mathrm{top}}"),
    ("P_zip", "P_{\\mathrm{zip}}"),
    ("F_{v,w}", "F_{v,w}"),
    ("J_{v,w}", "J_{v,w}"),
    ("T^(#)", "T^{(#)}"),
    ("I = J", "I = J"),
    ("R_v", "R_v"),
    ("D(v)", "D(v)"),
    ("K(t)", "K(t)"),
    ("h(t)", "h(t)"),
    ("h(#)", "h(#)"),
    ("a-invariant", "a"),
    ("G", "G"),
    ("J", "J"),
    ("K", "K"),
    ("h", "h"),
    ("t", "t"),
    ("u", "u"),
    ("v", "v"),
    ("w", "w"),
    ("t^#", "t^{#}"),
    ("#*t^#", "#t^{#}"),
    ("#*t", "#t"),
];

/// A longer word may be broken, since it may not fit in a line.
const MAX_UNBROKEN_LETTERS: usize = 30;

pub(super) fn typeset(text: &str) -> String {
    with_formulas(text, FORMULAS)
}

/// A user's text, which has no formulas. Its source has short lines.
pub(super) fn escaped(text: &str) -> String {
    with_formulas(text, &[]).replace("\\allowbreak{}", "\\allowbreak{}%\n")
}

fn with_formulas(text: &str, formulas: &[(&str, &str)]) -> String {
    let mut set = String::new();
    let mut rest = text;
    let mut letters = 0;
    let mut starts_a_word = true;
    while let Some(c) = rest.chars().next() {
        let found = formulas.iter().filter_map(|&(plain, math)| formula(rest, plain, math));
        if starts_a_word && let Some((math, length)) = found.max_by_key(|found| found.1) {
            // Only the a of the a-invariant is a formula.
            let length = if math == "a" { 1 } else { length };
            set.extend(["$", &math, "$"]);
            (rest, starts_a_word) = (&rest[length..], false);
            continue;
        }
        letters = if c == ' ' { 0 } else { letters + 1 };
        if letters > MAX_UNBROKEN_LETTERS {
            set.push_str("\\allowbreak{}");
            letters = 1;
        }
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => set.extend(['\\', c]),
            '^' | '~' => set.extend(['\\', c, '{', '}']),
            '\\' => set.push_str("\\textbackslash{}"),
            '<' | '>' | '|' => set.extend(['{', '$', c, '$', '}']),
            '[' | ']' => set.extend(['{', c, '}']),
            // Two hyphens begin a flag, and are no dash.
            '-' if rest.starts_with("--") => set.push_str("-{}"),
            '`' if !starts_a_word => set.push('\''),
            ' '..='~' => set.push(c),
            _ => set.push('?'),
        }
        (rest, starts_a_word) = (&rest[c.len_utf8()..], matches!(c, ' ' | '('));
    }
    set
}

/// If `text` starts with the whole word `plain`: `math` with its numbers, and the bytes matched.
fn formula(text: &str, plain: &str, math: &str) -> Option<(String, usize)> {
    let mut rest = text;
    let mut math = math.to_owned();
    for (index, part) in plain.split('#').enumerate() {
        if index > 0 {
            let (digits, after) =
                rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
            if digits.is_empty() || digits.len() > MAX_UNBROKEN_LETTERS {
                return None;
            }
            (math, rest) = (math.replacen('#', digits, 1), after);
        }
        rest = rest.strip_prefix(part)?;
    }
    let goes_on = rest.starts_with(|c: char| c.is_alphanumeric() || "_^(".contains(c));
    (!goes_on).then_some((math, text.len() - rest.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_become_mathematics_and_all_else_stays_text() {
        assert_eq!(
            typeset("h is h(t) (1-t)^20, which has a K-pipe"),
            "$h$ is $h(t)(1-t)^{20}$, which has a $K$-pipe"
        );
        assert_eq!(
            typeset("a-invariant of 2.0e11 --flag"),
            "$a$-invariant of $2.0 \\cdot 10^{11}$ -{}-flag"
        );
        assert_eq!(typeset("\\input{x} $v_1 % é"), "\\textbackslash{}input\\{x\\} \\$v\\_1 \\% ?");
    }
}
