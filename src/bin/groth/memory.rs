//! What the system allows this process.

use std::path::PathBuf;
use std::sync::LazyLock;

use crate::cgroup;

/// The memory of the program itself: its code, stacks and buffers.
const OWN_BYTES: u64 = 16 << 20;

/// The lower of `ulimit -v` and `ulimit -d` in bytes, where Linux reports one.
static ADDRESS_SPACE: LazyLock<Option<u64>> = LazyLock::new(|| {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    let rest = limits.lines().filter_map(|line| {
        line.strip_prefix("Max address space").or(line.strip_prefix("Max data size"))
    });
    rest.filter_map(|rest| rest.split_whitespace().next()?.parse().ok()).min()
});

/// What the cgroups had free at the start. Making a real one needs privileges, so the tests name a
/// folder that stands for `/`.
pub static CGROUP_ROOM: LazyLock<Option<u64>> = LazyLock::new(|| {
    cgroup::room(&PathBuf::from(std::env::var_os("GROTH_TEST_ROOT").unwrap_or("/".into())))
});

/// The most that a computation may plan for. The allocator takes up to twice what is used.
pub fn most_bytes() -> u64 {
    let limit = ADDRESS_SPACE.iter().chain(&*CGROUP_ROOM).min();
    limit.map_or(u64::MAX, |limit| limit.saturating_sub(OWN_BYTES).max(limit / 4) / 2)
}

/// The most threads. The allocator reserves 64 MiB of address space for each, and more as it goes.
pub fn most_threads() -> usize {
    let in_address_space = ADDRESS_SPACE.map(|limit| limit >> 29);
    // A thread of a batch holds its lines and its answers.
    let in_cgroup = CGROUP_ROOM.map(|room| room / OWN_BYTES);
    in_address_space.into_iter().chain(in_cgroup).min().map_or(usize::MAX, |most| most as usize + 1)
}

/// How to get past a refusal for memory.
pub fn help() -> String {
    match (*ADDRESS_SPACE, *CGROUP_ROOM) {
        (space, Some(room)) if space.is_none_or(|space| room < space) => format!(
            "--max-memory lifts the limit, up to half of the {} MiB that the cgroup (the job or container) leaves",
            room >> 20
        ),
        (Some(_), _) => "--max-memory lifts the limit, up to half of what ulimit allows".to_owned(),
        (None, _) => "--max-memory lifts the limit".to_owned(),
    }
}
