//! Betti tables against Macaulay2's, and against what theory says of them.

use fastrand::Rng;
use groth::betti::{Options, Table};
use groth::{Asm, Budget, Cancellation, ErrorKind, Input, Pair, Variety, asm};
use num_bigint::BigUint;
use serde_json::{Value, json};

use crate::support::{pair, random};

fn table(input: &Input, options: Options) -> Table {
    input.betti(options, &Budget::default()).unwrap_or_else(|error| panic!("{input:?}: {error}"))
}

fn rows(table: &Table) -> Vec<Vec<u64>> {
    let row = |j| (0..table.width()).map(|i| table.get(j, i).try_into().unwrap()).collect();
    (0..table.height()).map(row).collect()
}

fn file(text: &str) -> Input {
    Input::of_ladder_file(text).unwrap()
}

fn modulo(prime: u32) -> Options {
    Options::default().pruned().with_prime(prime).unwrap()
}

fn recorded() -> Vec<(Input, Value)> {
    let all: Value = serde_json::from_str(include_str!("../data/betti.json")).unwrap();
    let input = |known: &Value| match (&known["ladder"], &known["asm"]) {
        (Value::String(text), _) => file(text),
        (_, Value::Null) => pair(&format!("{} {}", known["v"], known["w"])).into(),
        (_, matrix) => matrix.to_string().trim_matches('"').parse::<Asm>().unwrap().into(),
    };
    all["values"].as_array().unwrap().iter().map(|known| (input(known), known.clone())).collect()
}

#[test]
fn the_tables_are_those_of_macaulay2() {
    let all = recorded();
    assert_eq!(all.len(), 130);
    for (input, known) in all {
        for options in [Options::default().pruned(), modulo(32_003)] {
            let found = table(&input, options);
            assert_eq!(json!(rows(&found)), known["pruned"], "{input:?}");
            assert_eq!(found.linear_forms(), known["linear_forms"], "{input:?}");
        }
    }
}

#[test]
fn the_first_columns_are_those_of_the_whole_table() {
    for (input, known) in recorded() {
        assert_first_columns(&input, serde_json::from_value(known["pruned"].clone()).unwrap());
    }
}

#[track_caller]
fn assert_first_columns(input: &Input, whole: Vec<Vec<u64>>) {
    for last in 0..5 {
        let found = table(input, modulo(32_003).with_length(last));
        let mut expected = whole.clone();
        expected.iter_mut().for_each(|row| row.truncate(last + 1));
        while expected.pop_if(|row| row.iter().all(|&count| count == 0)).is_some() {}
        assert_eq!(rows(&found), expected, "{input:?}");
        assert_eq!(found.regularity().is_some(), whole[0].len() <= last + 1, "{input:?}");
    }
}

/// Modulo 3, many cuts are regular in the first degrees and in no more.
#[test]
fn a_cut_that_fails_late_adds_no_syzygy() {
    let three_quadrics = pair("82536471 21635487").into();
    let found = table(&three_quadrics, modulo(3).with_length(2));
    assert_eq!(rows(&found), [[1, 0, 0], [0, 3, 0], [0, 0, 3]]);
    for words in
        ["78254136 27154368", "78564123 27154386", "63845172 31654287", "78536241 53218764"]
    {
        let input = pair(words).into();
        let whole = table(&input, modulo(3));
        for last in 2..4 {
            let found = table(&input, modulo(3).with_length(last));
            assert!((0..9).all(|row| found.get(row, last) == whole.get(row, last)), "{words}");
        }
    }
}

/// The section is then cut short at a degree, and need not be Artinian.
#[test]
fn so_are_those_of_rings_that_are_not_cohen_macaulay() {
    let mut rng = fastrand::Rng::with_seed(281);
    let budget = Budget::default();
    let matrices = std::iter::repeat_with(|| random::asm(&mut rng, 5));
    let hard = matrices.filter(|asm| !asm.invariants(&budget).unwrap().is_cohen_macaulay());
    let cones = ["629457183 214367598", "682945173 241638597"].map(|words| pair(words).into());
    for input in hard.take(30).map(Input::from).chain(cones) {
        assert_first_columns(&input, rows(&table(&input, modulo(32_003))));
    }
}

#[test]
fn linear_forms_add_their_koszul_complex() {
    // One variable and a determinant of size 3.
    let input = Pair::matrix_schubert(&"2143".parse().unwrap()).unwrap().into();
    let whole = table(&input, Options::default());
    assert_eq!(rows(&whole), [[1, 1, 0], [0, 0, 0], [0, 1, 1]]);
    let pruned = table(&input, Options::default().pruned());
    assert_eq!([whole.projective_dimension(), pruned.projective_dimension()], [Some(2), Some(1)]);
    assert_eq!([whole.depth(), pruned.depth()], [Some(14); 2]);
    assert_eq!(table(&input, Options::default().with_length(1)).depth(), None);
    assert_eq!(rows(&table(&file("matrix 2 x 2\nminors 3"), Options::default())), [[1]]);
}

#[test]
fn exactly_the_tables_of_gorenstein_rings_are_symmetric() {
    let mut rng = Rng::with_seed(28);
    let mut symmetric = 0;
    for round in 0..240 {
        let input: Input = match round % 3 {
            0 => random::ladder(&mut rng, 4).into(),
            1 => random::symmetric_ladder(&mut rng, 4).into(),
            _ => random::pfaffian_ladder(&mut rng, 6).into(),
        };
        let budget = Budget::default();
        let series = match input.half_ladder() {
            Some(ladder) => ladder.series(&budget),
            None => input.variety().unwrap().series(&budget),
        };
        let found = table(&input, Options::default().pruned());
        let entries = rows(&found).concat();
        let is_symmetric = entries.iter().eq(entries.iter().rev());
        assert_eq!(is_symmetric, series.unwrap().is_gorenstein(), "{input:?}");
        assert_eq!(is_symmetric, found.cohen_macaulay_type() == Some(1u8.into()), "{input:?}");
        symmetric += usize::from(is_symmetric && found.height() > 2);
    }
    assert!(symmetric > 10, "{symmetric}");
}

/// Their regularity and depth come from the homology of permutations, which shares nothing with this.
#[test]
fn rank_conditions_that_are_not_cohen_macaulay_have_their_regularity_and_depth() {
    let budget = Budget::default();
    let mut others = 0;
    for matrix in asm::all(5).unwrap() {
        let known = matrix.invariants(&budget).unwrap();
        if !known.is_cohen_macaulay() {
            let found = table(&matrix.into(), Options::default());
            assert_eq!(found.regularity(), Some(known.regularity()));
            assert_eq!(found.depth(), Some(known.depth()));
            assert_eq!(found.cohen_macaulay_type(), None);
            others += 1;
        }
    }
    assert_eq!(others, 429 - 328);
}

/// Singular resolves it over the rationals, with the projective dimension 10 and the regularity 5.
#[test]
fn a_cone_whose_regularity_is_not_the_degree_of_h() {
    let input = Input::from(pair("682945173 241638597"));
    let found = table(&input, Options::default());
    assert_eq!([found.projective_dimension(), found.regularity()], [Some(10), Some(5)]);
    let proved = Variety::from(pair("682945173 241638597")).cone_certificate(&Budget::default());
    assert_eq!(proved.map(|proved| proved.a_invariant()), Ok(None));
}

/// Hashimoto, *Determinantal ideals without minimal free resolutions*, Nagoya Math. J. 118 (1990).
#[test]
fn the_2_minors_of_5_by_5_have_another_table_in_characteristic_3() {
    let input = file("matrix 5 x 5\nminors 2");
    let [three, five] = [3, 5].map(|prime| table(&input, modulo(prime).with_length(3)));
    assert_eq!([three.get(2, 3), five.get(2, 3)], [1u8.into(), 0u8.into()]);
    assert!(three.unproved().any(|place| place == (2, 3)));
    assert_eq!(rows(&five), rows(&table(&input, Options::default().with_length(3))));
}

/// The ladders that fill a 4 × 5 box and are connected through edges, with their 2-minors.
fn ladders_in_a_box() -> Vec<Input> {
    let words = (0..6usize.pow(4)).map(|code| [1, 6, 36, 216].map(|place| code / place % 6));
    let partitions: Vec<_> = words.filter(|parts| parts.is_sorted_by(|a, b| a >= b)).collect();
    let mut all = Vec::new();
    for lambda in partitions.iter().filter(|lambda| lambda[0] == 5) {
        let fills = |mu: &&[usize; 4]| mu[3] == 0 && (0..3).all(|i| mu[i] < lambda[i + 1]);
        for mu in partitions.iter().filter(fills) {
            let [lambda, mu] = [lambda, mu].map(|parts| parts.map(|x| x.to_string()).join(" "));
            all.push(file(&format!("lambda = {lambda}\nmu = {mu}\nminors 2")));
        }
    }
    all
}

#[test]
fn over_the_rationals_a_table_is_proved_or_refused() {
    let all = ladders_in_a_box();
    assert_eq!(all.len(), 490);
    let mut refused = 0;
    for input in all {
        let marked = table(&input, Options::default());
        match input.betti(Options::default().over_the_rationals(), &Budget::default()) {
            Ok(proved) => assert_eq!((proved.characteristic(), &proved), (0, &marked)),
            Err(error) => {
                assert!(error.is_not_computed() && marked.characteristic() == 32_003, "{error}");
                refused += 1;
            }
        }
        // The first columns alone prove as much of themselves.
        let first = table(&input, Options::default().with_length(3));
        assert!(first.unproved().eq(marked.unproved().filter(|place| place.1 <= 3)), "{input:?}");
    }
    assert_eq!(refused, 32);
}

/// Macaulay2 resolved each over the rationals. In each, two entries of one weight are neighbours.
#[test]
fn the_multigraded_k_polynomial_proves_what_the_weights_leave_open() {
    let known = [
        (file("lambda = 5 5 2 1\nminors 2"), "[[1,0,0,0,0,0],[0,12,25,15,4,0],[0,0,0,10,10,3]]"),
        (
            file("lambda = 5 4 3 3\nmu = 1\nminors 2"),
            "[[1,0,0,0,0,0,0],[0,14,29,15,0,0,0],[0,0,9,41,50,21,1],[0,0,0,0,0,0,1]]",
        ),
        (
            file("symmetric\nlambda = 7 6 6 6 4 4 1\nmu = 2 1\nmark (4,4) 3\nmark (6,2) 2"),
            "[[1,0,0,0,0],[0,6,8,3,0],[0,1,0,0,0],[0,0,6,8,3]]",
        ),
        (
            Pair::matrix_schubert(&"31542".parse().unwrap()).unwrap().into(),
            "[[1,0,0,0],[0,3,2,0],[0,2,3,0],[0,0,0,1]]",
        ),
        (
            Pair::schubert_variety(&"6374521".parse().unwrap(), None).unwrap().into(),
            "[[1,0,0,0],[0,3,2,0],[0,2,3,0],[0,0,0,1]]",
        ),
    ];
    for (input, expected) in known {
        let found = table(&input, Options::default().pruned().over_the_rationals());
        assert_eq!(json!(rows(&found)).to_string(), expected, "{input:?}");
    }
}

/// The quadrics of this Plücker ring, as they stand, do not lead with the lead terms of their ideal.
#[test]
fn a_plucker_ring_is_bounded_by_the_lead_terms_of_its_ideal() {
    // In row 1 and column 4, Macaulay2 has 8 over the rationals, and Singular 10 modulo 3.
    let found = table(&file("grassmannian 3 7 lambda 3 3 2 mu 2 1"), modulo(3));
    assert_eq!(found.get(1, 4), 10u8.into());
    assert_eq!(Vec::from_iter(found.unproved()), [(1, 4), (2, 3)]);
}

/// Eagon and Northcott's column i has i binom(n, i + 1).
#[test]
fn a_long_matrix_needs_little_memory() {
    let budget = Budget::default().with_max_memory(64 << 20);
    let found = file("matrix 2 x 3400\nminors 2").betti(Options::default(), &budget).unwrap();
    let mut binomial = BigUint::from(3400u32);
    for i in 1..3400usize {
        binomial = binomial * (3400 - i) / (i + 1);
        assert_eq!(found.get(1, i), &binomial * i);
    }
    let first =
        file("matrix 2 x 45000\nminors 2").betti(Options::default().with_length(1), &budget);
    assert_eq!(rows(&first.unwrap()), [[1, 0], [0, 45_000 * 44_999 / 2]]);
}

/// The r-minors are independent. The expansions of an (r + 1)-minor give 2r syzygies, and r lines with
/// r + 1 across them give r, by doubling a line.
#[test]
fn the_first_columns_of_a_large_matrix_need_no_series() {
    let binomial = |n: usize, k| (0..k).fold(BigUint::from(1u8), |c, i| c * (n - i) / (i + 1));
    let budget = Budget::default().with_progress(|step| assert_eq!(step.stage(), "Betti table"));
    let input = file("matrix 300 x 400\nminors 100");
    let found = input.betti(Options::default().with_length(2), &budget).unwrap();
    let minors = |rows, columns| binomial(300, rows) * binomial(400, columns);
    assert_eq!(found.get(99, 1), minors(100, 100));
    let syzygies = minors(101, 101) * 200u8 + (minors(100, 101) + minors(101, 100)) * 100u8;
    assert_eq!([found.get(99, 2), found.total(2)], [syzygies.clone(), syzygies]);
}

#[test]
fn a_small_prime_gives_a_table_that_is_no_smaller_or_is_refused() {
    let mut answered = 0;
    for (input, known) in recorded().into_iter().step_by(4) {
        let expected: Vec<Vec<u64>> = serde_json::from_value(known["pruned"].clone()).unwrap();
        if expected[0].len() > 7 {
            continue;
        }
        match input.betti(modulo(3), &Budget::default()) {
            Ok(found) if found.unproved().next().is_none() => {
                assert_eq!(rows(&found), expected, "{input:?}");
                answered += 1;
            }
            Ok(found) => assert!(found.height() >= expected.len()),
            Err(error) => assert!(error.is_not_computed(), "{input:?}: {error}"),
        }
    }
    assert!(answered > 8, "{answered}");
    assert!([0, 1, 91, 1 << 20].iter().all(|&p| Options::default().with_prime(p).is_err()));
}

#[test]
fn work_that_cannot_fit_is_refused_and_work_that_is_cancelled_stops() {
    for (text, has_a_first_column) in [
        ("lambda = 7^6\nmu = 1\nminors 2", true),
        ("matrix 100 x 100\nminors 34", true),
        ("lambda = 8^8\nmu = 2 1\nminors 3", false),
        ("lambda = 300^300\nmu = 2 1\nminors 30", false),
        ("lambda = 3000^2999 2999\nminors 2999", false),
        ("grassmannian 5 10", false),
    ] {
        let ask = |options| file(text).betti(options, &Budget::default());
        let error = ask(Options::default()).unwrap_err();
        assert!(error.kind().is_limit(), "{error}");
        let is_advised = error.hints().any(|hint| hint.text().contains("--length"));
        let is_answered = ask(Options::default().with_length(1)).is_ok();
        assert_eq!([is_advised, is_answered], [has_a_first_column; 2], "{text}");
    }
    let input = file("lambda = 6^5\nmu = 1\nminors 3");
    let small = Budget::default().with_max_memory(4 << 20);
    assert_eq!(input.betti(Options::default(), &small).unwrap_err().kind(), ErrorKind::MemoryLimit);
    let cancellation = Cancellation::new();
    let budget = Budget::default().with_cancellation(&cancellation).with_progress(move |step| {
        if step.stage() == "Betti table" && step.done() > 0 {
            cancellation.cancel();
        }
    });
    assert_eq!(input.betti(Options::default(), &budget).unwrap_err().kind(), ErrorKind::Cancelled);
}
