//! The speed targets for ladders and expansions.

use crate::process::{Measured, TIME_LIMIT, groth, header, judge, measure, peer, scratch};
use crate::support::{self, EXAMPLE_4_3, benchmark_ladder};

pub fn file(n: usize) -> String {
    scratch(&format!("b{n}.ladder"), benchmark_ladder(n))
}

/// The faster of a system's two routes to the h-vector of B(8), over ZZ/32003.
fn best_route(
    system: &str,
    scripts: [(&str, String); 2],
    command: &[&str],
    h_vector: &str,
) -> Option<Measured> {
    let runs = scripts.into_iter().filter_map(|(route, script)| {
        let Some(run) = peer(&[command, &[&scratch("peer-script", script)]].concat()) else {
            println!("| {system}, B(8), {route} | absent, or over {TIME_LIMIT} s | |");
            return None;
        };
        let found: Vec<_> = run
            .output
            .split(|c: char| !c.is_ascii_digit())
            .filter(|digits| !["", "0"].contains(digits))
            .collect();
        assert_eq!(found.join(", "), h_vector.trim(), "{system} disagrees");
        println!("| {system}, B(8), {route} | {run} |");
        Some(run)
    });
    runs.min_by(|a, b| a.seconds.total_cmp(&b.seconds))
}

/// Macaulay2, and Singular if it is wanted.
pub fn peers_on_b8(with_singular: bool) -> [Option<Measured>; 2] {
    let b8 = file(8);
    let h_vector = groth(&["hilbert", &b8, "--only", "h-vector"]).output;
    let export = |system| {
        support::command::groth_on(
            &format!("export - --field 32003 --to {system}"),
            benchmark_ladder(8),
        )
        .ok()
    };
    let (m2, singular) = (export("m2"), export("singular"));
    // With the variables row by row, the systems' own orders make the minors a Groebner basis.
    let cells: Vec<_> =
        benchmark_ladder(8).parse::<groth::Ladder>().unwrap().shape().cells().collect();
    let row_by_row =
        |stem: &str| cells.iter().map(|cell| format!("{stem}{cell}")).collect::<Vec<_>>().join(",");
    let m2_series = "print toString apply(listForm numerator reduceHilbert hilbertSeries I, last)";
    let m2_routes = [
        ("Groebner basis", format!("{m2}I = sub(I, ZZ/32003[{}]);\n{m2_series}", row_by_row("z_"))),
        ("lead terms", format!("{m2}I = monomialIdeal leadTerm gens I;\n{m2_series}")),
    ];
    let singular_routes = [
        (
            "Groebner basis",
            format!(
                "{singular}ring S = 32003, ({}), dp; string(hilb(std(imap(R, I)), 2)); quit;",
                row_by_row("z")
            ),
        ),
        (
            "lead terms",
            format!("{singular}I = lead(I); attrib(I, \"isSB\", 1); string(hilb(I, 2)); quit;"),
        ),
    ];
    [
        best_route("Macaulay2", m2_routes, &["M2", "--script"], &h_vector),
        with_singular
            .then(|| best_route("Singular", singular_routes, &["Singular", "-q"], &h_vector))
            .flatten(),
    ]
}

pub fn macaulay2_starting() -> Option<f64> {
    let run = peer(&["M2", "--script", &scratch("empty.m2", "")])?;
    println!("| Macaulay2, starting up | {run} |");
    Some(run.seconds)
}

pub fn targets() {
    header(&["process", "time", "peak memory"]);
    let [m2, singular] = peers_on_b8(true).map(|run| run.map(|run| run.seconds));
    let shown = |name: &str, run: Measured| {
        println!("| {name} | {run} |");
        run
    };
    let start_up = macaulay2_starting();
    let b8 = shown("`hilbert` B(8)", groth(&["hilbert", &file(8)]));
    let h_vector =
        |threads| groth(&["hilbert", &file(100), "--only", "h-vector", "--threads", threads]);
    let (one, two) = (
        shown("`hilbert --only h-vector` B(100), one thread", h_vector("1")),
        shown("the same, two threads", h_vector("2")),
    );
    assert_eq!(one.output, two.output);
    let full = shown(
        "`hilbert` B(100), with the K-polynomial, two threads",
        groth(&["hilbert", &file(100), "--threads", "2"]),
    );
    let [b1000, b3162] = [1000, 3162]
        .map(|n| shown(&format!("`invariants` B({n})"), groth(&["invariants", &file(n)])));
    let expand = shown(
        "`expand` Example 4.3",
        groth(&["expand"].into_iter().chain(EXAMPLE_4_3.split(' ')).collect::<Vec<_>>()),
    );
    let terms = scratch("terms", support::command::groth(&format!("expand {EXAMPLE_4_3}")).ok());
    let cat = measure(&["cat", &terms]).map(|run| shown("`cat` of the same bytes", run).seconds);
    std::fs::remove_file(terms).unwrap();

    println!();
    header(&["ratio", "measured", "target", ""]);
    let faster_peer = m2.into_iter().chain(singular).reduce(f64::min);
    let mebibytes = |run: &Measured| run.kibibytes.map(|size| size / 1024.0);
    for (name, ratio, range) in [
        (
            "faster peer / groth, B(8)",
            faster_peer.map(|peer| peer / b8.seconds),
            500.0..f64::INFINITY,
        ),
        (
            "Macaulay2 on B(8) / h-vector of B(100)",
            m2.map(|m2| m2 / two.seconds),
            1.0..f64::INFINITY,
        ),
        (
            "Macaulay2 on B(8) / full `hilbert` of B(100)",
            m2.map(|m2| m2 / full.seconds),
            1.0..f64::INFINITY,
        ),
        ("MiB for the h-vector of B(100)", mebibytes(&two), 0.0..256.0),
        (
            "Macaulay2 starting / `invariants` B(1000)",
            start_up.map(|m2| m2 / b1000.seconds),
            1.0..f64::INFINITY,
        ),
        ("`invariants` B(3162) / B(1000)", Some(b3162.seconds / b1000.seconds), 0.0..15.0),
        ("`expand` / `cat`", cat.map(|cat| expand.seconds / cat), 0.0..3.0),
        ("MiB for `expand`", mebibytes(&expand), 0.0..32.0),
        ("one thread / two, B(100)", Some(one.seconds / two.seconds), 1.7..f64::INFINITY),
    ] {
        judge(name, ratio, range);
    }
}
