//! Permutations against their definitions.

use std::collections::BTreeSet;

use groth::perm::avoiding_pairs;
use groth::{Budget, Cell, Pair, Permutation};

use crate::support::definition::{contains_321, permutations, rank, word};

fn all(n: usize) -> Vec<Permutation> {
    permutations(n).into_iter().map(|u| Permutation::new(u).unwrap()).collect()
}

fn parsed(text: &str) -> Permutation {
    text.parse().unwrap()
}

#[test]
fn diagrams_codes_ranks_and_essential_sets() {
    for u in all(6) {
        let cells: BTreeSet<Cell> = word(u.one_line()).into_iter().map(|cell| cell.0).collect();
        assert!(u.rothe_diagram().eq(cells.iter().copied()));
        assert!(
            u.code()
                .into_iter()
                .eq((1..=6).map(|row| cells.iter().filter(|cell| cell.row() == row).count()))
        );
        assert_eq!(
            (u.length(), Permutation::from_code(&u.code()).unwrap()),
            (cells.len(), u.clone())
        );
        assert!((1..=6).all(|i| u.inverse().apply(u.apply(i)) == i));
        let table = u.rank_table(&Budget::default()).unwrap();
        assert!((1..=6).all(|i| {
            (1..=6).all(|j| [table[i - 1][j - 1], u.rank(i, j)] == [rank(u.one_line(), i, j); 2])
        }));
        let is_corner = |cell: &&Cell| {
            [(1, 0), (0, 1)]
                .iter()
                .all(|(i, j)| !cells.contains(&Cell::new(cell.row() + i, cell.column() + j)))
        };
        let corners = cells
            .iter()
            .filter(is_corner)
            .map(|&cell| (cell, rank(u.one_line(), cell.row(), cell.column())));
        assert!(
            u.essential_set().map(|condition| (condition.cell(), condition.rank())).eq(corners),
            "{u}"
        );
    }
    assert_eq!(parsed("46128935(10)7").code(), [3, 4, 0, 0, 3, 3, 0, 0, 1, 0]);
}

#[test]
fn bruhat_order_compares_rank_functions() {
    for (v, w) in all(5).iter().flat_map(|v| all(5).into_iter().map(move |w| (v, w))) {
        let expected =
            (1..=5).all(|i| (1..=5).all(|j| rank(v.one_line(), i, j) <= rank(w.one_line(), i, j)));
        assert_eq!((w.bruhat_le(v), Pair::new(v.clone(), w).is_ok()), (expected, expected));
    }
    assert!(parsed("21").bruhat_le(&parsed("2314")) && !parsed("1243").bruhat_le(&parsed("321")));
}

#[test]
fn patterns_that_are_not_involutions() {
    assert!(parsed("2341").avoids(&parsed("312")) && !parsed("2341").avoids(&parsed("231")));
    assert_eq!(parsed("25314").find_pattern(&parsed("2413")), Some(vec![1, 2, 4, 5]));
    assert_eq!(parsed("12").find_pattern(&parsed("123")), None);
    // The numbers of avoiders in S_6: OEIS A000108, A022558 and A005802.
    for (pattern, avoiders) in
        [("231", 132), ("312", 132), ("321", 132), ("1342", 512), ("2413", 512), ("2341", 513)]
    {
        assert_eq!(
            all(6).iter().filter(|u| u.avoids(&parsed(pattern))).count(),
            avoiders,
            "{pattern}"
        );
    }
    for u in all(6) {
        assert_eq!(u.avoids(&parsed("1342")), u.inverse().avoids(&parsed("1423")));
        let found = u.find_321();
        assert_eq!(found.is_some(), contains_321(u.one_line()));
        assert!(found.is_none_or(|[i, j, k]| i < j
            && j < k
            && u.apply(i) > u.apply(j)
            && u.apply(j) > u.apply(k)));
    }
}

#[test]
fn the_rajchgot_code_leaves_out_all_but_a_longest_increasing_subsequence() {
    fn longest(u: &[usize]) -> usize {
        1 + (1..u.len()).filter(|&k| u[k] > u[0]).map(|k| longest(&u[k..])).max().unwrap_or(0)
    }
    for u in all(6) {
        assert!(
            u.rajchgot_code().into_iter().eq((0..6).map(|i| 6 - i - longest(&u.one_line()[i..])))
        );
    }
}

#[test]
fn the_comparable_321_avoiding_pairs_come_once_each() {
    let lines = |pairs: groth::perm::AvoidingPairs| {
        pairs.map(|pair| format!("{} {}", pair.v(), pair.w())).collect::<Vec<_>>()
    };
    for n in 1..=6 {
        let avoiding: Vec<_> = all(n).into_iter().filter(|u| !contains_321(u.one_line())).collect();
        let pairs = avoiding.iter().flat_map(|v| {
            avoiding.iter().filter(|w| w.bruhat_le(v)).map(move |w| format!("{v} {w}"))
        });
        let mut expected: Vec<_> = pairs.collect();
        expected.sort();
        for shards in [1, 2, 7, 200] {
            let mut found: Vec<_> = (1..=shards)
                .flat_map(|k| lines(avoiding_pairs(n).unwrap().shard(k, shards).unwrap()))
                .collect();
            found.sort();
            assert_eq!(found, expected);
        }
    }
    assert_eq!([5, 6, 7].map(|n| avoiding_pairs(n).unwrap().count()), [455, 3285, 26021]);
    assert_eq!(avoiding_pairs(300).unwrap().take(50).count(), 50);
}

#[test]
fn serde_validates() {
    assert_eq!(serde_json::to_string(&parsed("231")).unwrap(), "[2,3,1]");
    assert_eq!(serde_json::from_str::<Permutation>("[2,3,1]").unwrap(), parsed("231"));
    assert!(serde_json::from_str::<Permutation>("[2,2,1]").is_err());
}
