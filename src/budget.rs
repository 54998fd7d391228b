//! What a computation may use, how it reports its progress, and how it is stopped.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use num_bigint::BigUint;
use num_traits::FromPrimitive;

use crate::limits::addressable;
use crate::{Error, ErrorKind, Result};

type Listener = dyn Fn(Progress) + Send + Sync;

/// The memory, terms and threads that a computation may use.
///
/// Work that would pass a limit is refused before the memory is taken.
///
/// ```
/// let budget = groth::Budget::default().with_max_memory(64 << 20).with_threads(1);
/// assert_eq!(budget.max_terms(), 10_000_000);
/// ```
#[derive(Clone)]
pub struct Budget {
    max_memory: u64,
    max_terms: u64,
    threads: usize,
    listener: Option<Arc<Listener>>,
    cancellation: Option<Cancellation>,
}

/// A switch that stops the work under a [`Budget`], from any thread. Clones share the switch.
///
/// Long work looks at it several times a second, and then returns an error of the kind
/// [`Cancelled`](ErrorKind::Cancelled).
///
/// ```
/// use groth::{Budget, Cancellation, ErrorKind, Ladder, Variety};
///
/// let cancellation = Cancellation::new();
/// let budget = Budget::default().with_cancellation(&cancellation);
/// cancellation.cancel();
/// let ladder: Ladder = "matrix 40 x 40\nminors 14".parse()?;
/// assert_eq!(Variety::from(ladder).series(&budget).unwrap_err().kind(), ErrorKind::Cancelled);
/// # Ok::<(), groth::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// A switch that is not yet thrown.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops the work under every budget that has this switch, now and later.
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }
}

/// How far one stage of a long computation has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    stage: &'static str,
    done: usize,
    total: usize,
}

impl Progress {
    /// The name of the stage, for people to read.
    pub fn stage(&self) -> &'static str {
        self.stage
    }

    /// The steps done.
    pub fn done(&self) -> usize {
        self.done
    }

    /// The steps in the whole stage, or 0 if that is not known.
    pub fn total(&self) -> usize {
        self.total
    }
}

impl Default for Budget {
    /// 2 GiB, ten million terms and every core.
    fn default() -> Self {
        Self {
            max_memory: addressable(2 << 30),
            max_terms: 10_000_000,
            threads: 0,
            listener: None,
            cancellation: None,
        }
    }
}

impl Budget {
    /// Sets the memory limit, in bytes. On a 32-bit target it is at most 1 GiB.
    #[must_use]
    pub fn with_max_memory(self, bytes: u64) -> Self {
        Self { max_memory: addressable(bytes), ..self }
    }

    /// Sets the most terms that an expansion may have.
    #[must_use]
    pub fn with_max_terms(self, terms: u64) -> Self {
        Self { max_terms: terms, ..self }
    }

    /// Sets the number of threads; 0 means one for each core.
    #[must_use]
    pub fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Calls `listener`, from any thread, as long work advances.
    #[must_use]
    pub fn with_progress(self, listener: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), ..self }
    }

    /// Lets `cancellation` stop the work.
    #[must_use]
    pub fn with_cancellation(self, cancellation: &Cancellation) -> Self {
        Self { cancellation: Some(cancellation.clone()), ..self }
    }

    /// The memory limit, in bytes.
    pub fn max_memory(&self) -> u64 {
        self.max_memory
    }

    /// The most terms that an expansion may have.
    pub fn max_terms(&self) -> u64 {
        self.max_terms
    }

    /// The number of threads.
    pub fn threads(&self) -> usize {
        match self.threads {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            threads => threads,
        }
    }

    /// A budget under which an input gives what it remembers, and starts no work.
    pub(crate) fn spent(&self) -> Self {
        let cancellation = Cancellation::new();
        cancellation.cancel();
        self.clone().with_cancellation(&cancellation)
    }

    /// Fails if the work was cancelled. It costs one load, so every long loop calls it, directly or
    /// through `fit`, `fit_so_far` or `report`.
    #[doc(hidden)]
    pub fn poll(&self) -> Result<()> {
        match &self.cancellation {
            Some(cancellation) if cancellation.is_cancelled() => {
                Err(Error::new(ErrorKind::Cancelled, "the computation was cancelled"))
            }
            _ => Ok(()),
        }
    }

    /// Refuses if `what` needs more than the memory limit. Estimates are floats, so that a
    /// product of sizes cannot overflow on its way here.
    pub(crate) fn fit(&self, what: &str, bytes: f64) -> Result<()> {
        if bytes <= self.max_memory as f64 {
            return self.poll();
        }
        Err(self.out_of_memory(what, "about", bytes))
    }

    /// Refuses if `what`, which is still growing, has reached the memory limit.
    pub(crate) fn fit_so_far(&self, what: &str, bytes: usize) -> Result<()> {
        if bytes as u64 <= self.max_memory {
            return self.poll();
        }
        Err(self.out_of_memory(what, "at least", bytes as f64))
    }

    fn out_of_memory(&self, what: &str, hedge: &str, bytes: f64) -> Error {
        let need = in_units(bytes);
        let limit = in_units(self.max_memory as f64);
        let cause = if need == limit {
            format!("{what} goes over the memory limit of {limit}")
        } else {
            format!("{what} needs {hedge} {need}, over the memory limit of {limit}")
        };
        let needed = BigUint::from_f64(bytes.ceil().min(f64::MAX)).unwrap_or_default();
        Error::over_limit(ErrorKind::MemoryLimit, cause, needed, self.max_memory)
    }

    /// Refuses if `what` has more terms than the limit.
    pub(crate) fn fit_terms(&self, what: &str, terms: &BigUint) -> Result<()> {
        if *terms <= BigUint::from(self.max_terms) {
            return Ok(());
        }
        let digits = terms.to_string();
        let count = match digits.len() {
            ..=40 => digits,
            length => format!("about {}.{}e{}", &digits[..1], &digits[1..3], length - 1),
        };
        Err(self.too_many_terms(what, count, terms.clone()))
    }

    /// The refusal of `what`, which has `terms` terms or more. `count` says that in words.
    pub(crate) fn too_many_terms(
        &self,
        what: &str,
        count: impl fmt::Display,
        terms: BigUint,
    ) -> Error {
        let cause = format!("{what} has {count} terms, over the limit of {}", self.max_terms);
        Error::over_limit(ErrorKind::TermLimit, cause, terms, self.max_terms)
    }

    /// Tells the listener, and fails if the work was cancelled.
    pub(crate) fn report(&self, stage: &'static str, done: usize, total: usize) -> Result<()> {
        self.poll()?;
        if let Some(listener) = &self.listener {
            listener(Progress { stage, done, total });
        }
        self.poll()
    }
}

fn in_units(bytes: f64) -> String {
    let mut size = bytes.ceil();
    for unit in ["bytes", "KiB", "MiB", "GiB", "TiB"] {
        if size < 1024.0 {
            return format!("{} {unit}", (size * 10.0).ceil() / 10.0);
        }
        size /= 1024.0;
    }
    format!("{bytes:.1e} bytes")
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("max_memory", &self.max_memory)
            .field("max_terms", &self.max_terms)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_need_and_its_limit_never_read_alike() {
        let budget = Budget::default().with_max_memory(22_300_000);
        let cause = |bytes| budget.fit_so_far("it", bytes).unwrap_err().cause().to_owned();
        assert_eq!(cause(22_300_001), "it goes over the memory limit of 21.3 MiB");
        assert_eq!(
            cause(23_000_000),
            "it needs at least 22 MiB, over the memory limit of 21.3 MiB"
        );
    }
}
