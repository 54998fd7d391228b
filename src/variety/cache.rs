//! Cones of cores, shared between varieties.

use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use num_bigint::{BigInt, BigUint};
use rustc_hash::FxHashMap;

use crate::Pair;
use crate::cone::{Local, Verdict};
use crate::schubert::Tables;
use crate::weyl::{Element, WordPair};

/// The memory of an entry, without its permutations and its coefficients.
const ENTRY_BYTES: usize = 320;

/// What has been found for one core.
#[derive(Default)]
pub(super) struct Known {
    pub(super) cone: Option<Local>,
    pub(super) multiplicity: Option<BigUint>,
}

impl Known {
    /// The cone, which `find` gives unless it is known with all that is wanted.
    pub(super) fn cone<E>(
        &mut self,
        wants_verdict: bool,
        find: impl FnOnce() -> Result<Local, E>,
    ) -> Result<Local, E> {
        match &self.cone {
            Some(local)
                if !wants_verdict || local.verdict.as_ref().is_some_and(Verdict::is_final) =>
            {
                Ok(local.clone())
            }
            _ => Ok(self.cone.insert(find()?).clone()),
        }
    }

    fn bytes(&self) -> usize {
        let coefficients =
            self.cone.iter().flat_map(|cone| cone.h.coefficients()).map(BigInt::magnitude);
        coefficients.chain(&self.multiplicity).map(|number| 64 + number.bits() as usize / 8).sum()
    }
}

/// A core of permutations, or its type and its two elements.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Core {
    Pair(Pair),
    Words(Vec<(char, usize)>, Box<[Element; 2]>),
}

type Slot = Arc<Mutex<Known>>;

/// A bounded memory of the cones and the Kazhdan–Lusztig polynomials of [cores](Pair::core), so that many pairs with one core cost one
/// computation. Clones share it, also between threads. When it is full it forgets the cores that
/// were not asked for lately.
///
/// ```
/// use groth::{Budget, CoreCache, Variety, perm};
///
/// let (cache, mut singular) = (CoreCache::new(1 << 20), 0);
/// for pair in perm::all_pairs(4)? {
///     let variety = Variety::from(pair).with_cache(&cache);
///     singular += usize::from(!variety.tangent_cone(&Budget::default())?.is_smooth());
/// }
/// assert_eq!(singular, 6);
/// # Ok::<(), groth::Error>(())
/// ```
#[derive(Clone)]
pub struct CoreCache(Arc<Mutex<Generations>>);

/// When the young entries fill half the memory they become the old ones, and those before them go.
struct Generations {
    young: FxHashMap<Core, Slot>,
    old: FxHashMap<Core, Slot>,
    young_bytes: usize,
    max_bytes: u64,
    /// Kazhdan–Lusztig polynomials. A thread takes one set of tables while it works.
    tables: Vec<Tables>,
}

impl CoreCache {
    /// An empty cache that holds about this many bytes at most, for each of the two.
    pub fn new(max_bytes: u64) -> Self {
        let (young, old, tables) = Default::default();
        Self(Arc::new(Mutex::new(Generations { young, old, young_bytes: 0, max_bytes, tables })))
    }

    /// Lets `work` read and add to what is known of a core. A thread that asks for a core in the
    /// works waits for it.
    pub(super) fn with<T>(&self, core: Core, work: impl FnOnce(&mut Known) -> T) -> T {
        let generations = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (slot, is_young) = generations().slot(core);
        let mut known = slot.lock().unwrap_or_else(PoisonError::into_inner);
        let counted = if is_young { known.bytes() } else { 0 };
        let result = work(&mut known);
        if known.bytes() > counted {
            generations().young_bytes += known.bytes() - counted;
        }
        result
    }

    /// The cone of a core in any type, which `find` gives if it is not known.
    pub(crate) fn cone_of_words<E>(
        &self,
        core: &WordPair,
        wants_verdict: bool,
        find: impl FnOnce() -> Result<Local, E>,
    ) -> Result<Local, E> {
        let key = Core::Words(core.group.factors().to_vec(), Box::new([core.v, core.w]));
        self.with(key, |known| known.cone(wants_verdict, find))
    }

    /// Lets `work` read and add to Kazhdan–Lusztig polynomials, and keeps them if they fit.
    pub(crate) fn with_tables<T>(&self, work: impl FnOnce(&mut Tables) -> T) -> T {
        let generations = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut tables = generations().tables.pop().unwrap_or_default();
        let result = work(&mut tables);
        let mut all = generations();
        if all.tables.iter().chain([&tables]).map(Tables::bytes).sum::<usize>() as u64
            <= all.max_bytes
        {
            all.tables.push(tables);
        }
        result
    }
}

impl Generations {
    /// The slot of a core, and whether it was among the young already.
    fn slot(&mut self, core: Core) -> (Slot, bool) {
        if 2 * self.young_bytes as u64 > self.max_bytes {
            (self.old, self.young_bytes) = (std::mem::take(&mut self.young), 0);
        }
        if let Some(slot) = self.young.get(&core) {
            return (Arc::clone(slot), true);
        }
        let slot = self.old.remove(&core).unwrap_or_default();
        let size =
            if let Core::Pair(pair) = &core { pair.v().size() } else { size_of::<Element>() / 4 };
        self.young_bytes += ENTRY_BYTES + 2 * size_of::<usize>() * size;
        self.young.insert(core, Arc::clone(&slot));
        (slot, false)
    }
}

impl fmt::Debug for CoreCache {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CoreCache").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_core_is_computed_once_until_it_is_crowded_out() {
        let cache = CoreCache::new(20_000);
        let mut computed = 0usize;
        let cores: Vec<_> = crate::perm::cores(6).unwrap().collect();
        let mut ask = |core: &Pair| {
            cache.with(Core::Pair(core.clone()), |known| {
                computed += usize::from(known.multiplicity.replace(2u8.into()).is_none())
            });
            computed
        };
        // The first core is asked for often, and the second only once.
        cores.iter().for_each(|core| assert_eq!(ask(core), ask(&cores[0])));
        assert_eq!(ask(&cores[1]), cores.len() + 1);
        let generations = cache.0.lock().unwrap();
        assert!((generations.young.len() + generations.old.len()) * ENTRY_BYTES < 20_000);
    }
}
