//! `ladders`, `varieties` and `points`, against the definitions.

use std::collections::BTreeSet;

use groth::Input;

use crate::support::command::groth;
use crate::support::definition::{permutations, rank};

type Cells = BTreeSet<(usize, usize)>;

/// The lines of a listing. Each must be there once, and read back as it is.
fn lines(command: &str) -> BTreeSet<String> {
    let text = groth(command).ok();
    let all: BTreeSet<_> = text.lines().map(str::to_owned).collect();
    assert_eq!(all.len(), text.lines().count(), "{command}");
    assert_eq!(all, canonical(all.iter().cloned()), "{command}");
    all
}

fn canonical(flags: impl Iterator<Item = String>) -> BTreeSet<String> {
    flags.map(|flags| flags.parse::<Input>().unwrap().to_string()).collect()
}

fn commas(numbers: &[usize]) -> String {
    Vec::from_iter(numbers.iter().map(usize::to_string)).join(",")
}

fn is_below(x: &[usize], w: &[usize]) -> bool {
    (1..=w.len()).all(|i| (1..=w.len()).all(|j| rank(x, i, j) >= rank(w, i, j)))
}

/// Every partition in a box, with its zeros.
fn partitions(rows: usize, columns: usize) -> Vec<Vec<usize>> {
    let digits = |code: usize| (0..rows).map(move |i| code / (columns + 1).pow(i as u32));
    let lists = (0..(columns + 1).pow(rows as u32))
        .map(|code| Vec::from_iter(digits(code).map(|digit| digit % (columns + 1))));
    lists.filter(|parts| parts.iter().rev().is_sorted()).collect()
}

fn contains(outer: &[usize], inner: &[usize]) -> bool {
    outer.iter().zip(inner).all(|(a, b)| a >= b)
}

/// All that can be reached from `start`.
fn closure<T: Ord + Clone>(start: T, next: impl Fn(&T) -> Vec<T>) -> BTreeSet<T> {
    let mut seen = BTreeSet::new();
    let mut pending = vec![start];
    while let Some(item) = pending.pop() {
        if seen.insert(item.clone()) {
            pending.extend(next(&item));
        }
    }
    seen
}

fn is_connected(cells: &Cells) -> bool {
    let neighbours = |&(i, j): &(usize, usize)| {
        cells.iter().copied().filter(|&(p, q)| p.abs_diff(i) + q.abs_diff(j) == 1).collect()
    };
    cells.first().is_some_and(|&first| closure(first, neighbours) == *cells)
}

/// The flags of each connected λ/μ that fills the box, and that `keeps` takes.
fn shapes(rows: usize, columns: usize, keeps: fn(&Cells) -> bool) -> Vec<String> {
    let mut all = Vec::new();
    let parts = partitions(rows, columns);
    for (lambda, mu) in parts.iter().flat_map(|a| parts.iter().map(move |b| (a, b))) {
        let row = |i: usize| (mu[i]..lambda[i]).map(move |j| (i, j));
        let cells: Cells = (0..rows).flat_map(row).collect();
        let fills = (0..rows).all(|i| cells.iter().any(|cell| cell.0 == i))
            && (0..columns).all(|j| cells.iter().any(|cell| cell.1 == j));
        if contains(lambda, mu) && fills && is_connected(&cells) && keeps(&cells) {
            all.push(format!("--lambda {} --mu {} --minors 2", commas(lambda), commas(mu)));
        }
    }
    all
}

#[test]
fn ladders_are_the_connected_shapes_that_fill_the_box() {
    for (rows, columns) in [(1, 1), (1, 4), (3, 1), (3, 2), (2, 12), (4, 5)] {
        let command = format!("ladders {rows}x{columns} --minors 2");
        assert_eq!(lines(&command), canonical(shapes(rows, columns, |_| true).into_iter()));
        let without_mu = shapes(rows, columns, |cells| cells.contains(&(0, 0)));
        assert_eq!(lines(&format!("{command} --one-sided")), canonical(without_mu.into_iter()));
    }
    assert_eq!(lines("ladders 4x5 --minors 2").len(), 490);
    assert_eq!(lines("ladders 4x5 --minors 2 --one-sided").len(), 35);
}

#[test]
fn symmetric_ladders_are_those_that_equal_their_mirror_image() {
    fn is_symmetric(cells: &Cells) -> bool {
        cells.iter().all(|&(i, j)| cells.contains(&(j, i)))
    }
    let expected = |n, keeps| {
        canonical(shapes(n, n, keeps).into_iter().map(|flags| format!("--symmetric {flags}")))
    };
    for n in 1..=5 {
        let command = format!("ladders {n}x{n} --symmetric --minors 2");
        assert_eq!(lines(&command), expected(n, is_symmetric));
        let without_mu = expected(n, |cells| is_symmetric(cells) && cells.contains(&(0, 0)));
        assert_eq!(lines(&format!("{command} --one-sided")), without_mu);
    }
}

#[test]
fn pfaffian_ladders_are_the_connected_unions_of_blocks() {
    for n in 2..=6 {
        let all = Vec::from_iter((1..n).flat_map(|i| (i + 1..=n).map(move |j| (i, j))));
        let mut expected = Vec::new();
        for subset in 0..1u32 << all.len() {
            let chosen = (0..all.len()).filter(|k| subset >> k & 1 == 1);
            let cells: Cells = chosen.map(|k| all[k]).collect();
            let is_closed = |&(i, j): &(usize, usize)| {
                j == i + 1 || cells.contains(&(i + 1, j)) && cells.contains(&(i, j - 1))
            };
            let fills = cells.contains(&(1, 2)) && cells.contains(&(n - 1, n));
            if fills && cells.iter().all(is_closed) && is_connected(&cells) {
                let is_a_corner = |&&(i, j): &&(usize, usize)| {
                    !cells.contains(&(i - 1, j)) && !cells.contains(&(i, j + 1))
                };
                let blocks = cells.iter().filter(is_a_corner);
                let blocks = String::from_iter(blocks.map(|(a, b)| format!(" --block {a},{b},4")));
                expected.push(format!("--skew-symmetric{blocks}"));
            }
        }
        let found = lines(&format!("ladders {n}x{n} --skew-symmetric --pfaffians 4"));
        assert_eq!(found, canonical(expected.into_iter()));
    }
}

#[test]
fn points_and_varieties_are_the_bruhat_interval() {
    let all = permutations(5);
    let larger = [vec![3, 6, 1, 5, 2, 4], vec![5, 2, 6, 4, 1, 3]];
    for w in all.iter().chain(&larger) {
        let n = w.len();
        let below = Vec::from_iter(permutations(n).into_iter().filter(|x| is_below(x, w)));
        let variety = format!("--schubert-variety {}", commas(w));
        let at = |x: &Vec<usize>| format!("{variety} --at {}", commas(x));
        assert_eq!(lines(&format!("points {variety}")), canonical(below.iter().map(at)));

        let place = |u: &[usize], value| u.iter().position(|&entry| entry == value);
        let has_all_descents = |x: &&Vec<usize>| {
            (1..n).all(|i| w[i - 1] < w[i] || x[i - 1] > x[i])
                && (1..n).all(|i| place(w, i) < place(w, i + 1) || place(x, i) > place(x, i + 1))
        };
        let highest = canonical(below.iter().filter(has_all_descents).map(at));
        assert_eq!(lines(&format!("points {variety} --classes")), highest);
    }
    let whole = |w: &Vec<usize>| format!("--schubert-variety {}", commas(w));
    assert_eq!(lines("varieties 5"), canonical(all.iter().map(whole)));
    let inside = all.iter().filter(|x| is_below(x, &[3, 5, 1, 4, 2])).map(whole);
    assert_eq!(lines("varieties --schubert-variety 35142"), canonical(inside));
    assert_eq!(lines("points 45123").len(), 46);
}

#[test]
fn a_short_interval_in_a_large_group_is_listed_without_the_group() {
    // Three commuting reflections, and a smooth variety that is one orbit.
    assert_eq!(lines("points --schubert-variety word:1,50,99").len(), 8);
    assert_eq!(lines("points --schubert-variety 100..1 --classes").len(), 1);
}

/// The partition in a box of 3 rows after the reflection of the columns i and i + 1.
fn reflected(parts: &[usize], i: usize) -> Vec<usize> {
    let swap = |column| if column == i { i + 1 } else { column - usize::from(column == i + 1) };
    let columns: BTreeSet<_> = (0..3).map(|row| swap(parts[row] + 3 - row)).collect();
    columns.iter().rev().enumerate().map(|(row, column)| column + row - 3).collect()
}

#[test]
fn points_in_a_grassmannian_are_the_partitions_between_and_classes_their_orbits() {
    let all = partitions(3, 3);
    let pairs = all.iter().flat_map(|lambda| all.iter().map(move |mu| (lambda, mu)));
    for (lambda, mu) in pairs.filter(|(lambda, mu)| contains(lambda, mu)) {
        let variety = format!("--grassmannian 3,6 --lambda {} --mu {}", commas(lambda), commas(mu));
        let at = |point: &Vec<usize>| format!("{variety} --at {}", commas(point));
        let is_inside = |point: &[usize]| contains(lambda, point) && contains(point, mu);
        let points = Vec::from_iter(all.iter().filter(|point| is_inside(point)).cloned());
        assert_eq!(lines(&format!("points {variety}")), canonical(points.iter().map(at)));

        let keeps = |&i: &usize| points.iter().all(|point| is_inside(&reflected(point, i)));
        let moves =
            |point: &Vec<usize>| (1..6).filter(keeps).map(|i| reflected(point, i)).collect();
        let highest = points.iter().map(|point| at(closure(point.clone(), moves).last().unwrap()));
        assert_eq!(lines(&format!("points {variety} --classes")), canonical(highest));
    }
    assert_eq!(lines("points --grassmannian 3,6 --lambda 3,2,1").len(), 14);
    for (k, n) in [(0, 3), (3, 3), (1, 14), (2, 14), (3, 7)] {
        let variety = |parts| format!("--grassmannian {k},{n} --lambda {}", commas(parts));
        let padded = partitions(k, n - k).into_iter().map(|parts| [parts, vec![0]].concat());
        let padded: Vec<_> = padded.collect();
        let expected = canonical(padded.iter().map(|parts| variety(parts)));
        assert_eq!(lines(&format!("varieties --grassmannian {k},{n}")), expected);
    }
}

#[test]
fn shards_and_records_give_the_same_inputs() {
    let listings = [
        "ladders 3x4 --minors 2",
        "ladders 4x4 --minors 2 --symmetric",
        "ladders 6x6 --pfaffians 4 --skew-symmetric",
        "varieties 4",
        "varieties --grassmannian 2,5",
        "points 45123",
        "points 563412 --classes",
        "points --grassmannian 3,6 --lambda 3,2,1",
    ];
    for listing in listings {
        let whole = Vec::from_iter(lines(listing));
        let shard = |index| lines(&format!("{listing} --shard {index}/3"));
        let mut dealt = Vec::from_iter((1..=3).flat_map(shard));
        dealt.sort();
        assert_eq!(dealt, whole);
        let records = groth(&format!("{listing} --format json")).ok();
        let input =
            |record| serde_json::from_str::<serde_json::Value>(record).unwrap()["input"].take();
        let inputs = records.lines().map(|record| input(record).as_str().unwrap().to_owned());
        assert_eq!(Vec::from_iter(BTreeSet::from_iter(inputs)), whole);
    }
}

#[test]
fn what_cannot_be_listed_is_refused_at_once() {
    for (command, code, words) in [
        ("ladders 4x5", 2, "--minors"),
        ("ladders 4x5 --minors 0", 2, "size"),
        ("ladders 0x5 --minors 2", 2, "no cells"),
        ("ladders 4by --minors 2", 2, "rows"),
        ("ladders 4x5 --minors 2 --symmetric", 2, "not square"),
        ("ladders 4x4 --minors 2 --skew-symmetric", 2, "--pfaffians"),
        ("ladders 4x4 --pfaffians 3 --skew-symmetric --shard 99/99", 2, "size 3"),
        ("ladders 1x1 --pfaffians 2 --skew-symmetric", 2, "no cells"),
        ("ladders 5000x2 --minors 2", 3, "limit of 1000"),
        ("ladders 2x2 --minors 2 --shard 3/2", 2, "no shard 3"),
        ("ladders 2x2 --minors 2 --format csv", 2, "text or json"),
        ("varieties", 2, "a size or a variety"),
        ("varieties 0", 2, "error"),
        ("varieties 4 --grassmannian 2,4", 2, "a size or a variety"),
        ("varieties 4231", 3, "--schubert-variety"),
        ("varieties --grassmannian 2,4 --mu 1", 2, "leave mu out"),
        ("points", 2, "missing"),
        ("points --schubert-variety 4231 --at 2143", 2, "whole Schubert variety"),
        ("points --grassmannian 2,4 --at 1", 2, "whole Schubert variety"),
        ("points --matrix 2x2 --minors 2", 2, "whole Schubert variety"),
        ("points --schubert-variety 300..1", 3, "limit of 256"),
    ] {
        groth(command).refused(code, &[words]);
    }
}
