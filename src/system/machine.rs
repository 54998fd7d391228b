//! The memory that the system allows this process.

use std::fs::read_to_string;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::cgroup;
use crate::Budget;

/// The memory of the program itself: its code, stacks and buffers.
const PROGRAM_BYTES: u64 = 16 << 20;

/// Reading the cgroups takes longer than a small question, so a reading serves for this long.
const FRESH: Duration = Duration::from_secs(1);

/// The limits that Linux reports, in bytes.
#[derive(Clone, Copy, Debug)]
pub struct Machine {
    /// The lower of `ulimit -v` and `ulimit -d`.
    pub address_space: Option<u64>,
    /// What the cgroups have free.
    pub cgroup: Option<u64>,
    physical: Option<u64>,
}

/// The first number on each line of a file that starts with one of these labels.
fn numbers(file: &str, labels: &[&str]) -> Vec<u64> {
    let text = read_to_string(file).unwrap_or_default();
    let rests =
        text.lines().filter_map(|line| labels.iter().find_map(|label| line.strip_prefix(label)));
    rests.filter_map(|rest| rest.split_whitespace().next()?.parse().ok()).collect()
}

fn kibibytes(file: &str, label: &str) -> Option<u64> {
    numbers(file, &[label]).first().map(|count| count << 10)
}

fn address_space() -> Option<u64> {
    numbers("/proc/self/limits", &["Max address space", "Max data size"]).into_iter().min()
}

impl Machine {
    /// For a process that is groth's alone.
    pub fn of_the_command() -> Self {
        // Making a real cgroup needs privileges, so the tests name a folder that stands for `/`.
        let root = PathBuf::from(std::env::var_os("GROTH_TEST_ROOT").unwrap_or("/".into()));
        Self { address_space: address_space(), cgroup: cgroup::room(&root), physical: None }
    }

    /// For groth inside another program, which holds memory already, gets a copy of each answer,
    /// and must never be killed for it.
    pub fn of_a_host() -> Self {
        static LAST: Mutex<Option<(Instant, Machine)>> = Mutex::new(None);
        let read =
            || Self { physical: kibibytes("/proc/meminfo", "MemTotal:"), ..Self::of_the_command() };
        // A fork may have copied the lock while it was held, so nothing waits for it.
        let machine = match LAST.try_lock() {
            Ok(mut last) => {
                last.take_if(|last| last.0.elapsed() > FRESH);
                last.get_or_insert_with(|| (Instant::now(), read())).1
            }
            Err(_) => read(),
        };
        let free = |limit: u64| {
            let mapped = kibibytes("/proc/self/status", "VmSize:").unwrap_or(0);
            limit.saturating_sub(mapped).max(limit / 16) / 2
        };
        Self { address_space: address_space().map(free), ..machine }
    }

    /// The bytes that the machine and the cgroups have free now.
    pub fn free(&self) -> Option<u64> {
        kibibytes("/proc/meminfo", "MemAvailable:").into_iter().chain(self.cgroup).min()
    }

    /// The bytes of this process that the kernel cannot drop.
    pub fn resident() -> Option<u64> {
        kibibytes("/proc/self/status", "RssAnon:")
    }

    /// The budget, with no more memory and threads than fit.
    pub fn lower(&self, budget: Budget) -> Budget {
        // The allocator takes up to twice what is used.
        let usable = |limit: u64| limit.saturating_sub(PROGRAM_BYTES).max(limit / 4) / 2;
        let limits = self.address_space.into_iter().chain(self.cgroup).map(usable);
        let bytes = limits.chain(self.physical).fold(budget.max_memory(), u64::min);
        // It reserves 64 MiB of address space for each thread, and more as it goes. A thread of a
        // batch also holds its lines and its answers.
        let spare = self.address_space.map(|limit| limit >> 29).into_iter();
        let budget = match spare.chain(self.cgroup.map(|room| room / PROGRAM_BYTES)).min() {
            Some(spare) => budget.clone().with_threads(budget.threads().min(spare as usize + 1)),
            None => budget,
        };
        budget.with_max_memory(bytes)
    }
}
