//! G/P with its embedding, its names, and the strict partitions that name its points.

use std::sync::Arc;

use crate::weyl::{Element, Group};
use crate::{Error, Result, limits};

const MAX_COORDINATE: usize = 1_000_000;

const NAMES: &str =
    "the names are G(3,7), LG(4,8), SG(2,8), OG(3,11), Q(7), Fl(5), Fl(1,3;5) and E7/P7";

#[derive(Clone, Debug)]
pub(crate) struct Space {
    pub(crate) group: Arc<Group>,
    /// `None` for G/B without an embedding.
    pub(crate) weight: Option<Vec<i64>>,
    /// The nodes of P, and the coset of the identity.
    parabolic: u64,
    pub(crate) origin: Element,
}

impl Space {
    pub(crate) fn of_flags(group: Arc<Group>) -> Self {
        Self { origin: group.frame.one, group, weight: None, parabolic: 0 }
    }

    pub(crate) fn new(group: Arc<Group>, weight: &[usize]) -> Result<Self> {
        let rank = group.rank();
        if weight.len() != rank {
            let cause =
                format!("the weight has {} entries, and {group} has {rank} nodes", weight.len());
            return Err(
                Error::invalid(cause).with_help("give its coefficient at each fundamental weight")
            );
        }
        let greatest = weight.iter().copied().max().unwrap_or(0);
        limits::check("an entry of the weight", greatest, MAX_COORDINATE)?;
        if greatest == 0 {
            return Err(Error::invalid("the weight is zero, and embeds nothing"));
        }
        let parabolic = (0..rank).filter(|&node| weight[node] == 0).map(|node| 1 << node).sum();
        let weight = Some(weight.iter().map(|&entry| entry as i64).collect());
        Ok(Self { origin: group.frame.fixed_by(parabolic), group, weight, parabolic })
    }

    /// The least embedding that has these nodes, from 1.
    fn with_nodes(factors: &[(char, usize)], nodes: &[usize]) -> Result<Self> {
        let group = Group::new(factors)?;
        if let Some(node) = nodes.iter().find(|node| !(1..=group.rank()).contains(node)) {
            return Err(Error::invalid(format!("{group} has no node {node}")));
        }
        let weight: Vec<_> =
            (1..=group.rank()).map(|node| usize::from(nodes.contains(&node))).collect();
        Self::new(group, &weight)
    }

    /// The letters of a name in upper case, and its numbers.
    pub(crate) fn split(name: &str) -> Option<(String, Vec<usize>)> {
        let name = name.trim();
        let (letters, numbers) =
            name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
        let numbers = numbers.split(|c| " _()[]{},;".contains(c)).filter(|item| !item.is_empty());
        let numbers = numbers.map(|item| item.parse().ok()).collect::<Option<_>>()?;
        Some((letters.to_ascii_uppercase(), numbers))
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let unknown = || Error::invalid("this names no space").with_help(NAMES);
        let (group, rest) =
            name.split_once('/').map_or((None, name), |(group, rest)| (Some(group), rest));
        let (letters, numbers) = Self::split(rest).ok_or_else(unknown)?;
        let factors = group.map(Group::factors_of).transpose()?;
        let all = |rank: usize| Vec::from_iter(1..=rank.min(crate::weyl::MAX_RANK));
        let orthogonal = |k: usize, n: usize| match (n % 2, n / 2) {
            (0, rank) if k + 1 == rank => Self::with_nodes(&[('D', rank)], &[k, rank]),
            (0, rank) => Self::with_nodes(&[('D', rank)], &[k]),
            (_, rank) => Self::with_nodes(&[('B', rank)], &[k]),
        };
        match (factors, letters.as_str(), &numbers[..]) {
            (Some(factors), "P", [_, ..]) => Self::with_nodes(&factors, &numbers),
            (Some(factors), "B", []) => {
                Self::with_nodes(&factors, &all(Group::new(&factors)?.rank()))
            }
            (None, "G" | "GR", &[k, n]) if 0 < k && k < n => {
                Self::with_nodes(&[('A', n - 1)], &[k])
            }
            (None, "LG", &[k, n]) if n.div_ceil(2) == k && n % 2 == 0 => {
                Self::with_nodes(&[('C', k)], &[k])
            }
            (None, "SG" | "IG", &[k, n]) if n % 2 == 0 => Self::with_nodes(&[('C', n / 2)], &[k]),
            (None, "OG", &[k, n]) if k < n => orthogonal(k, n),
            (None, "Q", &[dimension]) => orthogonal(1, dimension.saturating_add(2)),
            (None, "FL", &[n @ (1..)]) => Self::with_nodes(&[('A', n - 1)], &all(n - 1)),
            (None, "FL", [nodes @ .., n @ (1..)])
                if nodes.is_sorted_by(|a, b| a < b) && name.contains(';') =>
            {
                Self::with_nodes(&[('A', n - 1)], nodes)
            }
            _ => Err(unknown()),
        }
    }

    /// The coset of an element.
    pub(crate) fn coset(&self, x: Element) -> Element {
        self.group.frame.apply(&self.group.frame.word(x), self.origin)
    }

    pub(crate) fn shortest(&self, coset: Element) -> Element {
        self.group.frame.apply(&self.group.frame.word(coset), self.group.frame.one)
    }

    pub(crate) fn longest(&self, coset: Element) -> Element {
        let frame = &self.group.frame;
        frame.apply(&frame.word(coset), frame.highest(frame.one, self.parabolic).0)
    }

    /// The greatest coset.
    pub(crate) fn top(&self) -> Element {
        self.group.frame.highest(self.origin, u64::MAX).0
    }

    fn has_only_its_last_node(&self) -> bool {
        self.weight.is_some() && self.parabolic == (1 << (self.group.rank() - 1)) - 1
    }

    /// The k of a Grassmannian of type A in its least embedding.
    pub(crate) fn planes(&self) -> Option<usize> {
        let weight = self.weight.as_ref().filter(|weight| weight.iter().sum::<i64>() == 1)?;
        weight.iter().position(|&entry| entry == 1).map(|node| node + 1)
    }

    /// The greatest part of a strict partition, in LG(n,2n) and OG(n,2n).
    pub(crate) fn staircase(&self) -> Option<usize> {
        let letter = self.group.letter().filter(|_| self.has_only_its_last_node())?;
        "CD".contains(letter).then(|| self.group.rank() - usize::from(letter == 'D'))
    }

    /// The same space in a type that has partitions for it: OG(n,2n+1) is OG(n+1,2n+2).
    pub(crate) fn for_partitions(&self) -> Result<Self> {
        if self.staircase().is_some() {
            return Ok(self.clone());
        }
        let weight = self.weight.iter().flatten().map(|&entry| entry as usize);
        match self.group.letter() {
            Some('B') if self.has_only_its_last_node() => {
                let group = Group::new(&[('D', self.group.rank() + 1)])?;
                Self::new(group, &Vec::from_iter([0].into_iter().chain(weight)))
            }
            _ => Err(Error::invalid(
                "partitions name points only in G(k,n), LG(n,2n) and the maximal OG",
            )
            .with_help("give words, with --schubert-variety, --opposite and --at")),
        }
    }

    /// The coset of a strict partition. An error has the part that is at fault.
    pub(crate) fn of_partition(&self, parts: &[usize]) -> Result<Element> {
        let (n, most) = (self.group.rank(), self.staircase().unwrap_or(0));
        let mut coset = self.origin;
        for (row, &part) in parts.iter().enumerate().filter(|row| *row.1 > 0) {
            let cause = match row.checked_sub(1).map(|above| parts[above]) {
                Some(above) if above <= part => {
                    format!("the partition is not strict: {part} stands after {above}")
                }
                _ if part > most => {
                    format!("the part {part} is longer than the first row, which has {most} cells")
                }
                _ => {
                    let on_the_diagonal = if most < n { n - 1 - row % 2 } else { n - 1 };
                    let others = (1..part).map(|step| most - 1 - step);
                    let row = [on_the_diagonal].into_iter().chain(others);
                    coset = row.fold(coset, |coset, node| self.group.frame.reflect(coset, node));
                    continue;
                }
            };
            return Err(Error::invalid(cause).with_entry(row));
        }
        Ok(coset)
    }

    /// That of a coset: its negative entries, each less 1 in type D.
    pub(crate) fn partition(&self, coset: Element) -> Option<Vec<usize>> {
        let less = (self.group.rank() - self.staircase()?) as i64;
        let entries = self.group.one_line(self.shortest(coset))?.into_iter();
        Some(entries.filter(|&entry| entry < -less).map(|entry| (-entry - less) as usize).collect())
    }
}
