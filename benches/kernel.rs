//! The kernel's share of the processor's multiply rate, on one core.
//!
//! It times the elimination of dense matrices against a loop of nothing but independent
//! multiply-adds, for each kernel that the processor has. The portable kernel gets no share: the
//! compiler picks other instructions for that loop, which is then no peak.

use std::hint::black_box;
use std::time::Instant;

// The kernel is private to the library, and depends on nothing else in it.
#[allow(dead_code, unused_imports)]
#[path = "../src/modular/kernel/mod.rs"]
mod kernel;

use kernel::{Band, DeterminantsAtPoints, Job, Kernel, Lanes, Support};

const PRIME: u32 = 16_777_213;
const CHAINS: usize = 12;

/// This many rounds of multiply-adds that wait for nothing.
struct Peak(usize);

impl Job for Peak {
    type Output = f64;

    #[inline(always)]
    fn run<L: Lanes>(self) -> f64 {
        let (mut sums, factor) = (black_box([L::splat(1.0); CHAINS]), black_box(L::splat(0.0)));
        for _ in 0..self.0 {
            for sum in &mut sums {
                *sum = sum.plus_product(*sum, factor);
            }
        }
        let mut lanes = [0.0; 8];
        let mut total = factor;
        for sum in sums {
            total = total.add(sum);
        }
        total.store(&mut lanes);
        lanes[0]
    }
}

/// The best rate of 25 runs, in multiplications a second.
fn rate<T>(multiplications: f64, work: impl Fn() -> T) -> f64 {
    let run = |_| {
        let start = Instant::now();
        black_box(work());
        multiplications / start.elapsed().as_secs_f64()
    };
    (0..25).map(run).fold(0.0, f64::max)
}

fn main() {
    println!(
        "| lanes | size | elimination, 10^9/s | peak, 10^9/s | share |\n|---|---|---|---|---|"
    );
    let mut rng = fastrand::Rng::with_seed(1);
    for kernel in Kernel::available() {
        let rounds = 20_000_000;
        let peak = (!matches!(kernel, Kernel::Portable))
            .then(|| rate((rounds * CHAINS * kernel.width()) as f64, || kernel.run(Peak(rounds))));
        // The heap's matrices for B(100) and B(180) have these sizes, and about as many distinct
        // entries.
        for size in [67, 120] {
            let (mut band, mut support) = (Band::default(), Support::default());
            (0..size).for_each(|row| band.push_row(0, row..row + size));
            (0..2 * size).for_each(|_| support.push([0..1, 0..0]));
            let coefficients: Vec<u32> = (0..2 * size).map(|_| rng.u32(..PRIME)).collect();
            let (band, support, coefficients, points) = (&band, &support, &coefficients[..], 2048);
            let job = || DeterminantsAtPoints {
                band,
                support,
                coefficients,
                prime: PRIME,
                points: 0..points,
                power_of_t: 0,
                power_of_one_minus_t: 0,
                watch: &|_| Some(()),
            };
            let found = rate(
                Band::elimination_cost((0..size).map(|_| 0..size as usize)) * f64::from(points),
                || kernel.run(job()),
            );
            let share = peak.map_or("|".to_owned(), |peak| {
                format!("{:.1} | {:.0}%", peak / 1e9, 100.0 * found / peak)
            });
            println!("| {} | {size} | {:.1} | {share} |", kernel.width(), found / 1e9);
        }
    }
}
