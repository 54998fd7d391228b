//! Every Lie type: the keys, and which input they give. Type A without a weight, and the partitions of
//! a Grassmannian, go to their own kinds.

mod headings;
mod pair;
mod point;
mod variety;

use std::sync::Arc;

use super::pair::{V, W};
use super::schubert::{self, AT, VARIETY};
use super::shape::{LAMBDA, MU};
use super::{Kind, grassmannian, with_partitions};
use crate::grassmannian::Richardson;
use crate::lie::{Space, Subvariety};
use crate::parse::{Entries, Entry, Holds, Key, Spelling, Written, blame};
use crate::request::input::Input;
use crate::weyl::{Element, Group, WordPair};
use crate::{Error, Permutation, Result};
pub(in crate::request) use headings::with_type;
use pair::WeylPair;
use point::WeylPoint;

pub(in crate::request) const TYPE: Key = Key {
    name: "type",
    aliases: &["lie-type", "cartan-type"],
    holds: Holds::Name,
    placeholder: "TYPE",
    help: "The Lie type, such as B4 or A1xA2; permutations are then its elements, such as s2s1s2 on Bourbaki's nodes",
    ..Key::USUAL
};

pub(in crate::request) const SPACE: Key = Key {
    name: "space",
    aliases: &[],
    placeholder: "NAME",
    help: "A type with a weight: G(3,7), LG(4,8), SG(2,8), OG(6,12), Q(7), Fl(5), Fl(1,3;5) or E7/P7",
    ..TYPE
};

pub(in crate::request) const WEIGHT: Key = Key {
    name: "weight",
    placeholder: "WEIGHT",
    help: "With --type: G/P in the projective space of this dominant weight, such as 0,1,0",
    form: "write the coefficient of each fundamental weight, as in 0,1,0; in a dominant weight none is negative",
    ..Key::USUAL
};

pub(in crate::request) const OPPOSITE: Key = Key {
    name: "opposite",
    placeholder: "X",
    help: "With --type or --space: the part in the opposite Schubert variety of X, of codimension l(X)",
    ..VARIETY
};

pub(super) const KIND: Kind = Kind {
    markers: &[&TYPE, &SPACE],
    others: &[&V, &W, &WEIGHT, &VARIETY, &OPPOSITE, &AT, &LAMBDA, &MU],
    partitions: &[],
    read,
};

fn read(entries: &Entries) -> Result<Input> {
    let has = |keys: &[&Key]| entries.iter().find(|entry| keys.contains(&entry.key));
    let conflicts: [[&[&Key]; 2]; 4] = [
        [&[&SPACE], &[&TYPE, &WEIGHT]],
        [&[&V, &W], &[&SPACE, &WEIGHT, &VARIETY, &OPPOSITE, &AT, &LAMBDA, &MU]],
        [&[&LAMBDA], &[&VARIETY]],
        [&[&MU], &[&OPPOSITE]],
    ];
    if let Some((one, other)) = conflicts.iter().find_map(|[one, other]| has(one).zip(has(other))) {
        return Err(one.conflict(other, "no input has both"));
    }
    let has_elements = has(&[&VARIETY, &OPPOSITE]).is_some();
    let is_a_word = |at: &Entry| {
        at.is_of_a_program() && (has_elements || has(&[&SPACE, &LAMBDA, &MU]).is_none())
    };
    let partition_at = entries.get(&AT).filter(|at| at.is_a_list() && !is_a_word(at));
    let keys: &[&Key] = if partition_at.is_some() { &[&LAMBDA, &MU, &AT] } else { &[&LAMBDA, &MU] };
    let is_plain = !has_elements && entries.get(&AT).is_some() == partition_at.is_some();
    if let Some(name) = entries.get(&SPACE).filter(|_| is_plain)
        && let Some((letters, sizes)) = Space::split(name.finite_name()?)
        && let ("G" | "GR", &[k, n]) = (letters.as_str(), &sizes[..])
    {
        let whole = || Richardson::new(k, n).map_err(|error| name.fault(error));
        return with_partitions(entries.clone(), keys, |it| grassmannian::inside(whole()?, it));
    }
    let space = space(entries)?;
    let has_partitions = has(&[&LAMBDA, &MU]).or(partition_at);
    match (space.group.letter(), has_partitions) {
        (Some('A'), Some(_)) if let Some(k) = space.planes().filter(|_| is_plain) => {
            let whole = || Richardson::new(k, space.group.rank() + 1);
            with_partitions(entries.clone(), keys, |it| grassmannian::inside(whole()?, it))
        }
        (_, Some(first)) if *first.key != AT || space.for_partitions().is_ok() => {
            let other = space.for_partitions().map_err(|error| first.fault(error))?;
            if other.group.rank() > space.group.rank() && !is_plain {
                let cause =
                    "partitions in OG(n,2n+1) are those of OG(n+1,2n+2), and its words are in B_n";
                return Err(first.refuse(cause, "give only partitions, or only words"));
            }
            with_partitions(entries.clone(), keys, |it| inside(&other, it, partition_at.is_some()))
        }
        _ if has(&[&V, &W]).is_some() => pair(&space.group, entries),
        _ => inside(&space, entries, false),
    }
}

pub(in crate::request) fn group(name: &Entry) -> Result<Arc<Group>> {
    let group = Group::factors_of(name.finite_name()?).and_then(|factors| Group::new(&factors));
    group.map_err(|error| name.fault(error))
}

pub(super) fn space(entries: &Entries) -> Result<Space> {
    if let Some(name) = entries.get(&SPACE) {
        return Space::named(name.finite_name()?).map_err(|error| name.fault(error));
    }
    let group = group(entries.need(&TYPE)?)?;
    match entries.get(&WEIGHT) {
        Some(weight) => {
            Space::new(group, &weight.partition(false)?).map_err(|error| weight.fault(error))
        }
        None => Ok(Space::of_flags(group)),
    }
}

/// An element of S_(n+1), in any spelling of a permutation.
fn permutation(group: &Group, entry: &Entry, label: char) -> Result<Permutation> {
    let n = group.rank() + 1;
    let u = entry.permutation(label)?.of_size(Some(n))?;
    let too_large =
        || entry.fault(Error::invalid(format!("this is not in {group}, which permutes 1 to {n}")));
    let is_short = u.size() < n && entry.is_a_list() && entry.value().contains(char::is_numeric);
    if is_short {
        let error = Error::invalid(format!(
            "{group} permutes 1 to {n}, so this shorter list could be a word"
        ));
        return Err(entry.fault(
            error.with_help(format!("give all {n} entries, or a word as s2s1 or word:2,1")),
        ));
    }
    if u.size() <= n { Ok(u.padded(n)) } else { Err(too_large()) }
}

/// An element, with its word as it was typed, or else its first.
fn element(group: &Group, entry: &Entry, label: char) -> Result<(Element, Vec<usize>)> {
    let written = match group.letter() {
        Some('A') => {
            let u = permutation(group, entry, label)?;
            Written::Signed(u.one_line().iter().map(|&entry| entry as i64).collect())
        }
        _ => entry.element(label)?,
    };
    let with_its_word = |x| (x, group.frame.word(x));
    let found = match written {
        Written::Word(letters) => {
            group.of_word(&letters).map(|x| (x, letters.iter().map(|letter| letter - 1).collect()))
        }
        Written::Signed(entries) => group.of_one_line(&entries).map(with_its_word),
        Written::Longest => Ok(with_its_word(group.longest())),
    };
    found.map_err(|error| entry.fault(error))
}

fn pair(group: &Arc<Group>, entries: &Entries) -> Result<Input> {
    let (v, w) = (entries.need(&V)?, entries.need(&W)?);
    if group.letter() == Some('A') {
        let pair = crate::Pair::new(permutation(group, v, 'v')?, permutation(group, w, 'w')?)?;
        return Ok(Input::from(pair).of_type(group));
    }
    let ((v, word), (w, _)) = (element(group, v, 'v')?, element(group, w, 'w')?);
    if !group.frame.is_below(w, v) {
        let error = Error::invalid("v >= w fails in Bruhat order");
        return Err(match group.frame.is_below(v, w) {
            true => error.with_help(crate::Hint::SchubertVariety),
            false => error.with_help("the two elements are incomparable"),
        });
    }
    Ok(Input::new(WeylPair::new(WordPair { word, ..WordPair::new(group, v, w) })))
}

/// A Richardson variety of a space, or a point of one.
fn inside(space: &Space, entries: &Entries, is_at_a_partition: bool) -> Result<Input> {
    let of_word =
        |entry: &Entry, label| Ok::<_, Error>(space.coset(element(&space.group, entry, label)?.0));
    let of_parts = |entry: &Entry| {
        let parts = entry.partition(*entry.key == MU)?;
        space.of_partition(&parts).map_err(|error| blame(error, [(entry, 1)]))
    };
    let end = |word: &Key, parts: &Key, label| {
        let found = entries.get(word).map(|entry| of_word(entry, label));
        found.or_else(|| entries.get(parts).map(of_parts)).transpose()
    };
    let (top, bottom) = (end(&VARIETY, &LAMBDA, 'w')?, end(&OPPOSITE, &MU, 'u')?);
    let at =
        entries.get(&AT).map(|at| if is_at_a_partition { of_parts(at) } else { of_word(at, 'v') });
    let at = match (at.transpose()?, &space.weight, top, bottom) {
        (None, None, _, Some(_)) => return Err(entries.lack(&[&AT, &WEIGHT])),
        (None, None, None, None) => return Err(entries.lack(&[&VARIETY, &V, &WEIGHT])),
        (_, None, None, None) => return Err(entries.lack(&[&VARIETY, &WEIGHT])),
        (None, None, ..) => Some(space.origin),
        (at, ..) => at,
    };
    let top = top.unwrap_or_else(|| space.top());
    let variety = Subvariety::new(space.clone(), top, bottom.unwrap_or(space.origin))?;
    let group = &space.group;
    match at {
        None => Ok(Input::new(variety)),
        Some(at)
            if group.letter() == Some('A')
                && space.weight.is_none()
                && variety.bottom == space.origin =>
        {
            let spelling = |x| group.permutation(x).map(Spelling::of);
            Ok(schubert::point(spelling(top)?, spelling(at)?)?.of_type(group))
        }
        Some(at) => Ok(at_a_point(variety, at)),
    }
}

/// The point need not be in the variety.
fn at_a_point(variety: Subvariety, at: Element) -> Input {
    Input::new(WeylPoint::new(variety, at))
}
