//! Reduced words in the simple transpositions.

use super::numbers::{digit_value, tokens};
use super::source::Source;
use crate::limits::{self, MAX_SIZE};
use crate::{Permutation, Result};

/// The letters of `s2 s_1 s[3] s₂`.
pub(super) fn generators<'a>(source: Source, text: &'a str) -> Result<Vec<&'a str>> {
    // s12 is a likely letter, but s_{2132} is how many papers write a word.
    if text.rfind('s') == Some(0) && !text.contains('[') {
        refuse_run_together(source, text, 3)?;
    }
    Ok(text.split('s').skip(1).collect())
}

/// Those of the list in `word:2,1,3,2`.
pub(super) fn listed<'a>(source: Source, list: &'a str) -> Result<Vec<&'a str>> {
    let stray = list.find(|c: char| !c.is_ascii_digit() && !",; \t\r\n~$".contains(c));
    if let Some(at) = stray {
        return Err(source.unexpected(&list[at..], "list every letter, as in word:2,1,3,2"));
    }
    source.refuse_gaps(list)?;
    if tokens(list).nth(1).is_none() {
        refuse_run_together(source, list, 2)?;
    }
    Ok(tokens(list).map(|token| token.1).collect())
}

pub(super) fn number(letter: &str) -> usize {
    let digits = letter.chars().filter_map(digit_value);
    digits.fold(0usize, |i, digit| i.saturating_mul(10).saturating_add(digit))
}

/// Refuses a lone letter with `least` digits or more, if those could be a word themselves.
fn refuse_run_together(source: Source, letter: &str, least: usize) -> Result<()> {
    let digits: Vec<usize> = letter.chars().filter_map(digit_value).take(40).collect();
    if digits.len() < least || digits.contains(&0) || digits.windows(2).any(|two| two[0] == two[1])
    {
        return Ok(());
    }
    let digits: Vec<String> = digits.iter().map(usize::to_string).collect();
    Err(source.invalid(
        letter,
        "this could be one letter, or several run together",
        format!("write word:{} for several, or s[{}] for one", digits.join(","), digits.concat()),
    ))
}

/// Each letter i swaps the entries at the positions i and i + 1, so s1 s2 is 231.
pub(super) fn product(source: Source, letters: Vec<&str>) -> Result<Permutation> {
    let mut one_line = vec![1];
    for (count, letter) in (1usize..).zip(letters) {
        let i = number(letter);
        if i == 0 {
            let help = "s1 swaps 1 and 2; if the word is 0-based, add 1 to every letter";
            return Err(source.invalid(letter, "there is no simple transposition s0", help));
        }
        if i >= MAX_SIZE {
            let size = i.saturating_add(1);
            let error = limits::exceeded("the size of the permutation", size, MAX_SIZE);
            return Err(source.at(letter, error));
        }
        one_line.extend(one_line.len() + 1..=i + 1);
        if one_line[i - 1] > one_line[i] {
            return Err(source.invalid(
                letter,
                format!("the word is not reduced: letter {count}, s{i}, makes the product shorter"),
                "give a reduced word, or the one-line notation",
            ));
        }
        one_line.swap(i - 1, i);
    }
    Permutation::new(one_line)
}
