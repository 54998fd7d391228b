//! Alternating sign matrices.

use fastrand::Rng;
use groth::check::Status;
use groth::{Asm, Budget, Cell, ErrorKind, Pair, Variety, asm, parse};

use crate::support::{data, random};

fn of(text: &str) -> Asm {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn rows(asm: &Asm) -> Vec<Vec<i64>> {
    asm.rows().map(Iterator::collect).collect()
}

#[test]
fn the_values_of_matrix_schubert() {
    let (all, budget) = (data::asms(), Budget::default());
    assert_eq!(all.len(), 116);
    for known in all {
        let asm = Asm::new(&known.matrix).unwrap();
        let found = asm.invariants(&budget).unwrap();
        assert_eq!(
            (
                found.codimension(),
                found.regularity(),
                found.projective_dimension(),
                found.is_cohen_macaulay()
            ),
            (known.codimension, known.regularity, known.projective_dimension, known.cohen_macaulay),
            "{asm}"
        );
        assert_eq!(found.components(), known.components, "{asm}");
        assert_eq!(
            asm.multiplicity(&budget).unwrap(),
            (known.h_vector.iter().sum::<i64>() as u64).into()
        );
        assert_eq!(
            *asm.h_polynomial(&budget).unwrap(),
            known.h_vector.into_iter().collect(),
            "{asm}"
        );
        assert_eq!(asm.codimension(&budget).unwrap(), known.codimension, "{asm}");
    }
}

#[test]
fn the_counts_up_to_size_6() {
    for (n, expected) in
        [(1, [1, 1, 1]), (4, [42, 39, 39]), (5, [429, 329, 328]), (6, [7436, 4065, 4028])]
    {
        let mut counts = [0; 3];
        for asm in (1..=3).flat_map(|k| asm::all(n).unwrap().shard(k, 3).unwrap()) {
            let found = asm.invariants(&Budget::default()).unwrap();
            let holds = [true, found.is_equidimensional(), found.is_cohen_macaulay()];
            counts.iter_mut().zip(holds).for_each(|(count, holds)| *count += usize::from(holds));
        }
        assert_eq!(counts, expected);
    }
}

#[test]
fn two_small_examples() {
    let (budget, smallest) = (Budget::default(), of("0+0/+-+/0+0"));
    assert_eq!((smallest.codimension(&budget), smallest.regularity(&budget)), (Ok(2), Ok(1)));
    assert_eq!(smallest.multiplicity(&budget), Ok(2u8.into()));
    let cell = Cell::new;
    assert_eq!(Vec::from_iter(smallest.essential_set()), [(cell(1, 1), 0), (cell(2, 2), 1)]);
    assert_eq!(
        smallest.antidiagonals(&budget).unwrap(),
        [vec![cell(1, 1)], vec![cell(1, 2), cell(2, 1)]]
    );

    let components = ["34512", "45123"].map(|w| w.parse().unwrap());
    let mut all = asm::all(5).unwrap().map(|asm| asm.invariants(&budget).unwrap());
    let found = all.find(|found| found.components() == components).unwrap();
    assert!(found.is_equidimensional() && !found.is_cohen_macaulay());
}

#[test]
fn a_permutation_has_its_ones_at_its_values() {
    // The first column of a 2 x 3 matrix vanishes, and not its first row.
    let (budget, lopsided) = (Budget::default(), of("0 1 0; 0 0 1"));
    assert_eq!(Vec::from_iter(lopsided.essential_set()), [(Cell::new(2, 1), 0)]);
    assert_eq!(lopsided.components(&budget).unwrap(), ["231".parse().unwrap()]);
    assert_eq!(lopsided.invariants(&budget).unwrap().dimension(), 4);
    // Far beyond the size of a summand that is searched.
    let u: groth::Permutation = "1..20,61..100,21..60".parse().unwrap();
    let variety = Variety::from(Pair::matrix_schubert(&u).unwrap());
    let asm = Asm::of_rank_conditions(60, 60, &[(Cell::new(60, 60), 20)]).unwrap();
    assert_eq!(asm.components(&budget).unwrap(), [u]);
    assert_eq!(asm.regularity(&budget), variety.regularity(&budget));
    assert_eq!(asm.multiplicity(&budget), variety.multiplicity(&budget));
}

#[test]
fn the_routes_agree_and_transposing_changes_no_number() {
    let (mut rng, budget, mut passed) = (Rng::with_seed(21), Budget::default(), [0; 3]);
    for n in [3, 4, 5, 5, 6, 6, 7].repeat(12).into_iter().chain([8; 3]) {
        let mut entries = rows(&random::asm(&mut rng, n));
        // Direct sums, and matrices that are partial.
        if n < 5 {
            let after = rows(&random::asm(&mut rng, 7 - n))
                .into_iter()
                .map(|row| [vec![0; n], row].concat());
            entries = entries
                .into_iter()
                .map(|row| [row, vec![0; 7 - n]].concat())
                .chain(after)
                .collect();
        }
        entries.truncate(entries.len() - rng.usize(..3));
        let transposed: Vec<Vec<_>> =
            (0..entries[0].len()).map(|j| entries.iter().map(|row| row[j]).collect()).collect();
        let [asm, transposed] = [entries, transposed].map(|rows| Asm::new(&rows).unwrap());
        let numbers = |asm: &Asm| {
            let found = asm.invariants(&budget).unwrap();
            (found.components().len(), found.regularity(), found.depth(), asm.k_polynomial(&budget))
        };
        assert_eq!(numbers(&asm), numbers(&transposed), "{asm}");
        let report = asm.check(&budget).unwrap();
        assert_eq!(report.agree(), Some(true), "{asm} {report:?}");
        passed
            .iter_mut()
            .zip(report.checks())
            .for_each(|(count, x)| *count += usize::from(x.status() == Status::Passed));
    }
    assert!(passed.iter().all(|&count| count > 45), "{passed:?}");
}

/// From size 12 on, Bruhat order is compared in another way.
#[test]
fn a_skew_sum_adds_the_numbers_of_its_parts() {
    let (mut rng, budget) = (Rng::with_seed(23), Budget::default());
    for _ in 0..40 {
        let mut small = rows(&random::asm(&mut rng, 7));
        let u = random::permutation(&mut rng, 6);
        let expected = Asm::new(&small).unwrap().invariants(&budget).unwrap();
        small.iter_mut().for_each(|row| row.extend([0; 6]));
        let above =
            (1..=6).map(|i| Vec::from_iter((1..=13).map(|j| i64::from(j == 7 + u.apply(i)))));
        let found =
            Asm::new(&above.chain(small).collect::<Vec<_>>()).unwrap().invariants(&budget).unwrap();
        assert_eq!(found.regularity(), expected.regularity() + u.rajchgot_index() - u.length());
        assert_eq!(found.projective_dimension(), expected.projective_dimension() + 42 + u.length());
    }
}

#[test]
fn every_spelling_gives_one_matrix() {
    let expected = Asm::new(&[vec![0, 1, 0], vec![1, -1, 1], vec![0, 1, 0]]).unwrap();
    for text in [
        "{{0,1,0},{1,-1,1},{0,1,0}}",
        "A = matrix(ZZ, [[0, 1, 0], [1, -1, 1], [0, 1, 0]])",
        "0 1 0; 1 −1 1; 0 1 0",
        "[0 1 0\n 1 -1 1\n 0 1 0]",
        "0 1 0 | 1 -1 1 | 0 1 0",
        "0+0/+-+/0+0",
        ".+.\n+-+\n.+.\n",
        "[ 0  1  0]\n[ 1 -1  1]\n[ 0  1  0]",
        "o3 = | 0 1  0 |\n     | 1 -1 1 |\n     | 0 1  0 |\n\n              3       3\no3 : Matrix ZZ  <-- ZZ",
        "array([[ 0.,  1.,\n  0.],\n       [ 1., -1.,  1.],\n       [-0.,  1.,  0.]], dtype=float32)",
        "0.000e+00 1.000e+00 0.000e+00\n1.000e+00 -1.000e+00 1.000e+00\n0 1 0",
        r"$\begin{pmatrix} 0 & 1 & 0 \\ 1 & -1 & 1 \\ 0 & 1 & 0 \end{pmatrix}$",
        "\\left(\\begin{array}{rrr}\n0 & 1 & 0 \\\\\n1 & -1 & 1 \\\\\n0 & 1 & 0\n\\end{array}\\right)",
        "0\t1\t0\r\n1\t-1\t1\r\n0\t1\t0\r\n",
        "010/1-11/010",
        "010\n1-11\n010\n",
        r"\begin{pmatrix} 0 & 1 & 0 \\ 1 & {-1} & 1 \\ {0} & 1 & 0 \end{pmatrix}",
        "0,1,0,\n1,-1,1,\n0,1,0,\n,,,\n",
        "0;1;0;;\n1;-1;1;;\n0;1;0;;",
        "   0  1  2\n0  0  1  0\n1  1 -1  1\n2  0  1  0",
        ",0,1,2\n0,0,1,0\n1,1,-1,1\n2,0,1,0\n",
        "0,1,2\n0,1,0\n1,-1,1\n0,1,0\n",
        "0,0\t1,0\t0,0\n1,0\t-1,0\t1,0\n0\t1,00\t0",
        "0,0;1,0;0,0\n1,0;-1,0;1,0\n0,0;1,0;0,0",
        "0,0 1,0 0,0\n1,0 -1,0 1,0\n0,0 1,0 0,0",
        "\"0,0\",\"1,0\",0\n1,\"-1,0\",1\n0,1,0",
        "\u{feff}0;1;0\n1;-1;1\n0;1;0",
        "\"0\",\"1\",\"0\"\n1,-1,1 # the middle row\n0,1,0",
    ] {
        assert_eq!(of(text), expected, "{text}");
    }
    for table in ["0 1 1; 1 1 2; 1 2 3", "[0 0 0 0]\n[0 0 1 1]\n[0 1 1 2]\n[0 1 2 3]"] {
        let has_a_border = table.starts_with('[');
        assert_eq!(parse::rank_table(table, Some(has_a_border)).unwrap(), expected, "{table}");
        assert_eq!(parse::rank_table(table, None).is_err(), has_a_border, "{table}");
    }
    assert_eq!(parse::rank_table("0 0 0; 0 1 1", None).unwrap(), of("000/0+0"));
    let conditions = [((1, 1), 0), ((2, 2), 1), ((1, 2), 7), ((2, 2), 2)]
        .map(|((i, j), r)| (Cell::new(i, j), r));
    assert_eq!(Asm::of_rank_conditions(3, 3, &conditions).unwrap(), expected);
    assert_eq!(Asm::of_permutations(&["21", "132"].map(|u| u.parse().unwrap())).unwrap(), expected);
}

#[test]
fn whatever_is_printed_of_a_partial_matrix_reads_back() {
    for whole in groth::asm::all(4).unwrap() {
        for (height, width) in (1..=4).flat_map(|height| (1..=4).map(move |width| (height, width)))
        {
            let corner = whole.rows().take(height).map(|row| row.take(width).collect());
            let asm = Asm::new(&corner.collect::<Vec<_>>()).unwrap();
            let rank = |i| Vec::from_iter((1..=width).map(|j| asm.rank(i, j)));
            let table = format!("{:?}", Vec::from_iter((1..=height).map(rank)));
            let conditions = Vec::from_iter(asm.essential_set());
            assert_eq!(of(&asm.to_string()), asm);
            assert_eq!(of(&format!("{:?}", rows(&asm))), asm);
            assert_eq!(parse::rank_table(&table, Some(false)).unwrap(), asm);
            assert_eq!(Asm::of_rank_conditions(height, width, &conditions).unwrap(), asm);
        }
    }
    assert_eq!(of("0,0\t1,0\t0,0"), of("0+0"));
    assert_eq!(
        [of("   0  1\n0  0  1\n1  1  0"), of(",0,1\n0,0,1\n1,1,0")],
        [of("0+/+0"), of("0+/+0")]
    );
    assert!("0 1\n0 0 1\n1 0 0".parse::<Asm>().is_err());
}

#[test]
fn bad_input_names_the_entry_and_the_cause() {
    for (found, column, cause) in [
        ("0 1 1; 1 0 0".parse::<Asm>(), 5, "(1,3) brings the partial sum of row 1 to 2"),
        ("0 1 0; 1 0 -1".parse(), 12, "(2,3) brings the partial sum of column 3 to -1"),
        ("0 1 0; 1 0".parse(), 8, "row 2 has 2 entries"),
        ("0,,1\n1,0,0".parse(), 3, "missing"),
        ("0,1,\n1,0,0".parse(), 1, "row 2 has 3 entries"),
        (",1,0\n0,1".parse(), 1, "missing"),
        ("0,5\t1\n1\t0".parse(), 1, "no small integer"),
        ("0,0 1,0".parse(), 1, "could be decimal"),
        ("0,1\n#N/A,0".parse(), 1, "error value"),
        ("010 100 001".parse(), 1, "no small integer"),
        ("0.5 1".parse(), 1, "no small integer"),
        ("matrix(2, [[0,1],[1,0]])".parse(), 11, "cannot stand"),
        ("[[0,1],[1,0]".parse(), 1, "never closed"),
        ("[[0,1],[1,0]].T".parse(), 14, "cannot stand"),
        (parse::rank_table("0 1; 1 3", None), 8, "the rank at (2,2) is 3"),
    ] {
        let error = found.unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
        assert_eq!(error.location().unwrap().column(), column, "{error}");
    }
    let outside = Asm::of_rank_conditions(2, 3, &[(Cell::new(3, 1), 0)]).unwrap_err();
    assert!(outside.cause().contains("outside"));
}

#[test]
fn a_size_out_of_reach_is_refused_for_memory() {
    let (asm, budget) =
        (random::asm(&mut Rng::with_seed(22), 20), Budget::default().with_max_memory(1 << 20));
    assert_eq!(asm.invariants(&budget).unwrap_err().kind(), ErrorKind::MemoryLimit);
    assert_eq!(asm.h_polynomial(&budget).unwrap_err().kind(), ErrorKind::MemoryLimit);
}
