//! Shrinking, and the lists of pairs and cores, against the definitions.

use std::collections::HashSet;

use groth::perm::{Pairs, all_pairs, cores};
use groth::{Budget, ErrorKind, Pair, Permutation};

use crate::support::definition::{permutations, rank};
use crate::support::pair;

/// Whether a slide or a cancellation applies.
fn can_move(pair: &Pair) -> bool {
    let slides = |pair: &Pair| {
        let mut steps = pair.v().one_line().windows(2).zip(pair.w().one_line().windows(2));
        steps.any(|(v, w)| v[0] > v[1] && w[0] < w[1])
    };
    let (v, w) = (pair.v().one_line(), pair.w().one_line());
    let cancels = |i: usize| v[i - 1] == w[i - 1] && rank(v, i, v[i - 1]) == rank(w, i, v[i - 1]);
    slides(pair) || slides(&pair.inverse()) || (1..=v.len()).any(cancels)
}

fn all_of_size(n: usize) -> Vec<Permutation> {
    permutations(n).into_iter().map(|u| Permutation::new(u).unwrap()).collect()
}

#[test]
fn the_lists_hold_each_pair_and_each_core_once() {
    for n in 1..=5 {
        let all = all_of_size(n);
        let tried = all.iter().flat_map(|v| all.iter().map(|w| Pair::new(v.clone(), w.clone())));
        let comparable: HashSet<_> = tried.flatten().collect();
        let unmoved = comparable.iter().filter(|pair| !can_move(pair)).cloned().collect();
        for (list, expected) in [(all_pairs(n), comparable), (cores(n), unmoved)] {
            let list: Pairs = list.unwrap();
            let sharded: Vec<_> = (1..=7).flat_map(|k| list.clone().shard(k, 7).unwrap()).collect();
            assert_eq!((list.clone().count(), sharded.len()), (expected.len(), expected.len()));
            assert_eq!(list.collect::<HashSet<_>>(), expected);
            assert_eq!(sharded.into_iter().collect::<HashSet<_>>(), expected);
        }
    }
}

#[test]
fn a_long_list_starts_at_once_and_a_longer_one_is_refused() {
    assert!(cores(20).unwrap().take(3).all(|core| !can_move(&core)));
    assert_eq!(cores(21).unwrap_err().kind(), ErrorKind::SizeLimit);
    assert_eq!(all_pairs(3).unwrap().shard(0, 2).unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn a_pair_shrinks_until_no_move_applies() {
    for pair in all_pairs(5).unwrap() {
        let core = pair.core(&Budget::default()).unwrap();
        assert!(core.as_ref().is_none_or(|core| !can_move(core)), "{pair:?}");
        assert_eq!(core.as_ref() == Some(&pair), !can_move(&pair), "{pair:?}");
    }
}

#[test]
fn the_symmetries_on_a_lopsided_pair() {
    let lopsided = pair("25341 13425");
    assert_eq!(lopsided.conjugate(), pair("52314 14235"));
    assert_eq!(lopsided.inverse().conjugate().least_symmetric(), lopsided.least_symmetric());
    assert_eq!(lopsided.conjugate().least_symmetric(), lopsided);
}

#[test]
fn vexillary_means_no_2143() {
    let pattern = "2143".parse().unwrap();
    for u in all_of_size(6) {
        assert_eq!(u.is_vexillary(), u.find_pattern(&pattern).is_none(), "{u}");
    }
}

#[test]
fn a_schubert_variety_is_the_pair_of_the_complements() {
    let [w, u] = ["34251", "213"].map(|text| text.parse::<Permutation>().unwrap());
    let found = Pair::schubert_variety(&w, Some(&u)).unwrap();
    assert_eq!((found.dimension(), &found), (w.length() - u.length(), &pair("45321 32415")));
    let error = Pair::schubert_variety(&u, Some(&w)).unwrap_err();
    assert!(error.cause().contains("not in X_W") && error.help().unwrap().contains("swapped"));
    let help = Pair::new(u, w).unwrap_err().help().unwrap().to_owned();
    assert!(help.find("--schubert-variety").unwrap() < help.find("swapped").unwrap());
}
