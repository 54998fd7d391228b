//! What the system allows this process.

/// The lower of `ulimit -v` and `ulimit -d` in bytes, where Linux reports one.
pub fn address_space() -> Option<u64> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    let rest = limits.lines().filter_map(|line| {
        line.strip_prefix("Max address space").or(line.strip_prefix("Max data size"))
    });
    rest.filter_map(|rest| rest.split_whitespace().next()?.parse().ok()).min()
}

/// How to get past a refusal for memory.
pub fn help() -> &'static str {
    match address_space() {
        Some(_) => "--max-memory lifts the limit, up to half of what ulimit allows",
        None => "--max-memory lifts the limit",
    }
}
