//! How groth's cost grows, where no peer can follow.

use fastrand::Rng;
use groth::{Budget, Pair, Permutation, Variety, pipes};

use crate::ladders::file;
use crate::process::{groth, header, measure, scratch, verdict};
use crate::support::command::BINARY;
use crate::support::{benchmark_ladder, random};

/// Arguments that read the pair from files, as it may be too long for a command line.
fn arguments(pair: &Pair) -> [String; 2] {
    [("v", pair.v()), ("w", pair.w())].map(|(name, u)| format!("@{}", scratch(name, u.to_string())))
}

fn of_ladder(text: &str) -> Pair {
    text.parse::<groth::Ladder>().unwrap().pair().clone().into()
}

/// A diagonal band of this many rows and this thickness.
fn staircase(rows: usize, thickness: usize, size: usize) -> String {
    let parts = |longest: usize| (0..rows).map(|i| format!(" {}", longest - i)).collect::<String>();
    format!("lambda{}\nmu{}\nminors {size}\n", parts(rows + thickness - 1), parts(rows - 1))
}

pub fn batch() {
    header(&["pipeline", "time", "peak memory", "pairs a second", "target", ""]);
    for (n, command, target) in
        [(9, "invariants", Some(200_000.0)), (8, "hilbert", None), (8, "zip", None)]
    {
        let run = measure(&[
            "sh",
            "-c",
            &format!("\"$0\" pairs {n} | \"$0\" {command} --batch -"),
            BINARY,
        ])
        .unwrap();
        let rate = groth::perm::avoiding_pairs(n).unwrap().count() as f64 / run.seconds;
        let judged = target.map_or("|".to_owned(), |target| {
            format!("at least {target} | {}", verdict(rate >= target))
        });
        println!(
            "| `pairs {n}` into `{command} --batch -` | {run} | {:.0} | {judged} |",
            (rate / 1000.0).round() * 1000.0
        );
    }
}

pub fn lopsided() {
    // A direct sum of random pairs, so that the heap has at least that many parts.
    let (mut rng, mut sums) = (Rng::with_seed(1), [Vec::new(), Vec::new()]);
    for pair in (0..60).map(|_| random::avoiding_pair(&mut rng, 24)) {
        let before = sums[0].len();
        sums.iter_mut()
            .zip([pair.v(), pair.w()])
            .for_each(|(sum, u)| sum.extend(u.one_line().iter().map(|value| value + before)));
    }
    let [v, w] = sums.map(|sum| Permutation::new(sum).unwrap());
    header(&[
        "input",
        "variables",
        "regularity",
        "`--only h-vector`",
        "peak memory",
        "all of `hilbert`, as JSON",
        "peak memory",
    ]);
    for (name, pair) in [
        ("2-minors of 200 × 200", of_ladder("matrix 200 x 200\nminors 2")),
        ("198-minors of 200 × 200", of_ladder("matrix 200 x 200\nminors 198")),
        ("3-minors of a staircase, 1,000 rows of 12", of_ladder(&staircase(1000, 12, 3))),
        ("a direct sum of 60 random pairs", Pair::new(v, w).unwrap()),
    ] {
        let regularity = Variety::from(pair.clone())
            .invariants(&Budget::default())
            .unwrap()
            .regularity()
            .unwrap();
        let [v, w] = arguments(&pair);
        let [h_vector, full] = [["--only", "h-vector"], ["--format", "json"]]
            .map(|[flag, value]| groth(&["hilbert", &v, &w, flag, value]));
        println!("| {name} | {} | {regularity} | {h_vector} | {full} |", pair.variables());
    }
}

pub fn automaton() {
    println!("v is the longest element of S_n, and w = 1,3,2,n,n-1,…,4.\n");
    header(&[
        "n",
        "states",
        "widest layer",
        "`invariants`",
        "peak memory",
        "ns a state",
        "bytes a state",
        "`expand --count`",
        "peak memory",
    ]);
    let at_rest = groth(&["invariants", "321", "1"]).kibibytes.unwrap_or(f64::NAN);
    for n in 11..=15 {
        let pair = groth::parse::pair(&format!("{n}..1"), &format!("1,3,2,{n}..4")).unwrap();
        let (size, [v, w]) =
            (pipes::automaton_size(&pair, &Budget::default()).unwrap(), arguments(&pair));
        let (degree, counts) =
            (groth(&["invariants", &v, &w]), groth(&["expand", "--count", &v, &w]));
        let nanoseconds = 1e9 * degree.seconds / size.states() as f64;
        let bytes =
            1024.0 * (degree.kibibytes.unwrap_or(f64::NAN) - at_rest) / size.widest_layer() as f64;
        println!(
            "| {n} | {} | {} | {degree} | {nanoseconds:.0} | {bytes:.0} | {counts} |",
            size.states(),
            size.widest_layer()
        );
    }
}

/// Each kind of input at its usual large size, and at ten times that.
pub fn sizes() {
    let picture = |side: usize| {
        format!("shape:\n{}minors {}\n", ("x ".repeat(side) + "\n").repeat(side), side / 3)
    };
    let ladder = |name: &str, text: String| vec![scratch(name, text)];
    let half_turn = |n: usize| {
        arguments(
            &groth::parse::pair(&format!("{}..{n},1..{}", n / 2 + 1, n / 2), "code:0,0,3,3")
                .unwrap(),
        )
        .to_vec()
    };
    let schubert = |n: usize| {
        vec![
            "--matrix-schubert".to_owned(),
            format!(
                "@{}",
                scratch("u", random::permutation(&mut Rng::with_seed(2), n).to_string())
            ),
        ]
    };
    header(&["work", "size", "time", "peak memory"]);
    let row = |command: &str, work: &str, size: &str, input: Vec<String>| {
        let words: Vec<_> = command.split(' ').chain(input.iter().map(String::as_str)).collect();
        println!("| `{command}`, {work} | {size} | {} |", groth(&words));
    };
    for (side, cells) in [(1581, "2.5 million cells"), (5000, "25 million cells")] {
        row("invariants", "a picture", cells, ladder("picture", picture(side)));
    }
    for n in [10_000, 100_000] {
        row("invariants", "a pair", &format!("S_{n}"), half_turn(n));
    }
    for n in [1000, 10_000, 100_000] {
        row("invariants", "a matrix Schubert variety", &format!("S_{n}"), schubert(n));
    }
    for command in ["zip --format json", "check", "export", "draw --what max --format svg"] {
        for n in [200, 632] {
            row(command, "a ladder", &format!("B({n})"), ladder("sized", benchmark_ladder(n)));
        }
    }
}

/// The h-vector of B(n). `large-ladders` has the sizes that take longer.
pub fn growth() {
    header(&["n", "regularity", "time", "peak memory"]);
    for n in (20..=200).step_by(20) {
        let regularity = Variety::from(of_ladder(&benchmark_ladder(n)))
            .invariants(&Budget::default())
            .unwrap()
            .regularity()
            .unwrap();
        let run = groth(&["hilbert", &file(n), "--only", "h-vector"]);
        println!("| {n} | {regularity} | {run} |");
    }
}
