//! Whole Schubert varieties, against the definitions, published counts and Coxeter 3.

use groth::poly::Univariate;
use groth::{Budget, CoreCache, ErrorKind, Pair, Permutation, Variety, perm, schubert};

use crate::support::definition::permutations;
use crate::support::{data, random};

fn all(n: usize) -> Vec<Permutation> {
    permutations(n).into_iter().map(|u| Permutation::new(u).unwrap()).collect()
}

fn at(w: &Permutation, u: &Permutation) -> Variety {
    Pair::schubert_variety(w, Some(u)).unwrap().into()
}

/// u is singular exactly if more than ℓ(w) transpositions t have ut ≤ w.
#[test]
fn the_locus_is_that_of_the_definition_on_all_of_s6() {
    let (all, budget) = (all(6), Budget::default());
    let index = |entries: &[usize]| all.iter().position(|u| u.one_line() == entries).unwrap();
    let neighbours = |u: &Permutation| {
        let pairs = (0..6).flat_map(|j| (0..j).map(move |i| (i, j)));
        let exchanged = pairs.map(|(i, j)| {
            let mut entries = u.one_line().to_vec();
            entries.swap(i, j);
            index(&entries)
        });
        exchanged.collect::<Vec<_>>()
    };
    let neighbours: Vec<_> = all.iter().map(neighbours).collect();
    let lengths: Vec<_> = all.iter().map(Permutation::length).collect();
    for w in &all {
        let (is_below, dimension): (Vec<_>, _) =
            (all.iter().map(|u| u.bruhat_le(w)).collect(), w.length());
        let is_singular = |u: usize| {
            is_below[u] && neighbours[u].iter().filter(|&&t| is_below[t]).count() > dimension
        };
        let is_maximal =
            |u: usize| neighbours[u].iter().all(|&t| lengths[t] < lengths[u] || !is_singular(t));
        let expected: Vec<_> =
            (0..all.len()).filter(|&u| is_singular(u) && is_maximal(u)).collect();
        let found = schubert::singularities(w, &budget).unwrap();
        let mut listed: Vec<_> =
            found.components().iter().map(|c| index(c.at().one_line())).collect();
        listed.sort_unstable();
        assert_eq!(listed, expected, "{w}");
    }
}

#[test]
fn each_component_has_the_numbers_of_its_cone() {
    let (mut rng, budget) = (fastrand::Rng::with_seed(19), Budget::default());
    for w in
        all(6).into_iter().chain((0..60).map(|round| random::permutation(&mut rng, 8 + round % 7)))
    {
        for component in schubert::singularities(&w, &budget).unwrap().components() {
            let variety = at(&w, component.at());
            let cone = variety.tangent_cone(&budget).unwrap();
            assert_eq!(
                (&component.h_polynomial(), component.codimension()),
                (cone.h_polynomial(), cone.dimension()),
                "{w}"
            );
            assert_eq!(component.multiplicity(), cone.multiplicity());
            assert_eq!(
                variety.is_gorenstein_point(&budget),
                Ok(Some(component.is_gorenstein())),
                "{w}"
            );
        }
    }
}

/// OEIS A032351, A111053 and A097483. Singular's minimal generators gave the 607.
#[test]
fn the_counts_of_smooth_factorial_and_gorenstein_varieties() {
    let (budget, cache) = (Budget::default(), CoreCache::new(1 << 24));
    for (n, expected) in
        [(4, [22, 22, 24]), (5, [88, 89, 116]), (6, [366, 379, 636]), (7, [1552, 1661, 3807])]
    {
        let (mut counts, mut complete_intersections) = ([0; 3], 0);
        for w in all(n) {
            let found = schubert::singularities(&w, &budget).unwrap();
            let holds = [found.is_smooth(), found.is_factorial(), found.is_gorenstein()];
            counts.iter_mut().zip(holds).for_each(|(count, holds)| *count += usize::from(holds));
            complete_intersections += usize::from(found.is_local_complete_intersection());
            let variety =
                Variety::from(Pair::schubert_variety(&w, None).unwrap()).with_cache(&cache);
            assert_eq!(
                variety.is_gorenstein_point(&budget),
                Ok(Some(found.is_gorenstein())),
                "{w}"
            );
        }
        assert_eq!(counts, expected);
        assert!(n != 6 || complete_intersections == 607);
    }
}

#[test]
fn a_local_complete_intersection_avoids_six_patterns() {
    let patterns =
        ["53241", "52341", "52431", "35142", "42513", "351624"].map(|p| p.parse().unwrap());
    for w in all(7) {
        let found = schubert::singularities(&w, &Budget::default()).unwrap();
        assert_eq!(
            found.is_local_complete_intersection(),
            patterns.iter().all(|p| w.avoids(p)),
            "{w}"
        );
    }
}

#[test]
fn the_polynomials_of_coxeter_3() {
    let (recorded, cache, budget) =
        (data::kazhdan_lusztig(), CoreCache::new(1 << 20), Budget::default());
    assert_eq!(recorded.len(), 103);
    for known in recorded {
        let expected = Univariate::from_iter(known.kl_polynomial);
        assert_eq!(
            at(&known.w, &known.at).with_cache(&cache).kl_polynomial(&budget),
            Ok(&expected)
        );
    }
}

/// T. McLarnan and G. Warrington, *Counterexamples to the 0-1 conjecture*.
#[test]
fn mu_is_5_in_s16_and_a_larger_core_is_answered() {
    let hexadecimal = |text: &str| {
        Permutation::new(text.chars().map(|c| c.to_digit(16).unwrap() as usize + 1).collect())
            .unwrap()
    };
    let (w, u) = (hexadecimal("c810d942fa53b6e7"), hexadecimal("54109832dc76bafe"));
    assert_eq!(at(&w, &u).mu(&Budget::default()), Ok(5u8.into()));
    let small = Budget::default().with_max_memory(2000);
    assert_eq!(at(&w, &u).mu(&small).unwrap_err().kind(), ErrorKind::MemoryLimit);
    // The cone over P^9 x P^9 has P = 1 + q + ... + q^9.
    let segre = Variety::from("matrix 10 x 10\nminors 2".parse::<groth::Ladder>().unwrap());
    assert_eq!(segre.kl_polynomial(&Budget::default()), Ok(&Univariate::from_iter([1; 10])));
}

#[test]
fn the_classes_of_cores_add_up_to_all_cores() {
    let classes: Vec<_> = perm::cores(7).unwrap().classes().collect();
    assert_eq!(classes.iter().map(Pair::class_size).sum::<usize>(), 3114);
    assert!(classes.iter().all(|core| core.least_symmetric() == *core));
}

#[test]
fn the_grassmannian_spelling() {
    let read = |text: &str| text.parse::<Permutation>().map(|u| u.to_string());
    assert_eq!(read("grassmannian:3:4,2,1").unwrap(), "2,4,7,1,3,5,6");
    assert_eq!(read("Grassmannian: 3: [2^2]").unwrap(), "1,4,5,2,3");
    for wrong in [
        "grassmannian:2:4,2,1",
        "grassmannian:3:1,2",
        "grassmannian:3:421",
        "grassmannian:0:",
        "grassmannian:3",
    ] {
        assert_eq!(read(wrong).unwrap_err().kind(), ErrorKind::Invalid, "{wrong}");
    }
}

/// The matrices of size n and rank at most r have the Grassmannian G(r, n) as the fibre of a small
/// resolution, so P is the Gaussian binomial of n over r. Pascal's rule gives it here.
#[test]
fn a_square_matrix_has_a_gaussian_binomial() {
    for (n, r) in [(40, 9), (72, 35)] {
        let mut row = vec![vec![1u128]];
        for _ in 0..n {
            row.push(Vec::new());
            for k in (1..row.len().min(r + 1)).rev() {
                let mut sum = [vec![0; k], row[k].clone()].concat();
                sum.resize(sum.len().max(row[k - 1].len()), 0);
                sum.iter_mut().zip(&row[k - 1]).for_each(|(total, c)| *total += c);
                row[k] = sum;
            }
        }
        let ladder: groth::Ladder = format!("matrix {n} x {n}\nminors {}", r + 1).parse().unwrap();
        let expected = Univariate::from_iter(row.swap_remove(r));
        assert_eq!(Variety::from(ladder).kl_polynomial(&Budget::default()), Ok(&expected));
    }
}

#[test]
fn check_confirms_the_polynomials_of_large_vexillary_pairs() {
    let mut rng = fastrand::Rng::with_seed(26);
    let mut confirmed = 0;
    for _ in 0..30 {
        let mut lambda: Vec<_> = (0..12).map(|_| rng.usize(1..=4) * 3).collect();
        lambda.sort_unstable_by(|a, b| b.cmp(a));
        let text = format!("lambda = {lambda:?}\nminors {}", rng.usize(2..5));
        let report = groth::Variety::from(text.parse::<groth::Ladder>().unwrap())
            .check(&Budget::default())
            .unwrap();
        assert_eq!(report.agree(), Some(true), "{text}");
        confirmed += report.checks().iter().filter(|c| c.detail().contains("Zelevinsky")).count();
    }
    assert!(confirmed > 20, "{confirmed}");
    let large = Variety::from("matrix 300 x 300\nminors 100".parse::<groth::Ladder>().unwrap());
    let small = Budget::default().with_max_memory(1 << 20);
    assert_eq!(large.kl_polynomial(&small).unwrap_err().kind(), ErrorKind::MemoryLimit);
}
