//! What must be undone if the program is ended from outside: temporary files.

use std::io;
use std::sync::{Mutex, MutexGuard, PoisonError};

type Action = Box<dyn FnOnce() + Send>;

struct Pending {
    is_listening: bool,
    guards_made: u64,
    actions: Vec<(u64, Action)>,
}

static PENDING: Mutex<Pending> =
    Mutex::new(Pending { is_listening: false, guards_made: 0, actions: Vec::new() });

fn pending() -> MutexGuard<'static, Pending> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While it lives, its action runs before a signal ends the program. Dropping it runs nothing.
#[must_use]
pub struct Guard(u64);

impl Drop for Guard {
    fn drop(&mut self) {
        pending().actions.retain(|action| action.0 != self.0);
    }
}

/// Runs `create`, which returns a value and the action that undoes it. Signals wait meanwhile, so
/// none can come between the two. Neither closure may make or drop a guard.
pub fn guard<T, A: FnOnce() + Send + 'static>(
    create: impl FnOnce() -> io::Result<(T, A)>,
) -> io::Result<(T, Guard)> {
    let mut pending = pending();
    if !pending.is_listening {
        listen()?;
        pending.is_listening = true;
    }
    let (value, action) = create()?;
    pending.guards_made += 1;
    let number = pending.guards_made;
    pending.actions.push((number, Box::new(action)));
    Ok((value, Guard(number)))
}

/// Runs the actions, the newest first, and then `end`. No guard is made or dropped meanwhile.
pub fn clean_up_and(end: impl FnOnce()) {
    let mut pending = pending();
    while let Some((_, action)) = pending.actions.pop() {
        action();
    }
    end();
}

#[cfg(unix)]
fn listen() -> io::Result<()> {
    use signal_hook::consts::signal::*;
    // `nohup` and the like ask for some signals to be ignored.
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status
        .lines()
        .find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    // Slurm warns with SIGUSR1, and some shells' `timeout` ends with SIGALRM.
    let fatal =
        [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM, SIGVTALRM, SIGXCPU, SIGXFSZ];
    let wanted = fatal.into_iter().filter(|signal| match ignored {
        Some(mask) => mask >> (signal - 1) & 1 == 0,
        None => *signal != SIGHUP,
    });
    let mut signals = signal_hook::iterator::Signals::new(wanted)?;
    std::thread::Builder::new().stack_size(256 << 10).spawn(move || {
        // A limit on the size of files then shows as a failed write.
        for signal in signals.forever().filter(|&signal| signal != SIGXFSZ) {
            clean_up_and(|| drop(signal_hook::low_level::emulate_default_handler(signal)));
        }
    })?;
    Ok(())
}

#[cfg(not(unix))]
fn listen() -> io::Result<()> {
    Ok(())
}
