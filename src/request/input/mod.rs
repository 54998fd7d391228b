//! What a request is about, and the ways in. Each reader only splits its text into entries, and
//! [`kinds::read`] makes the input of them.

mod arguments;
mod bare;
mod batch;
mod header;
mod line;
mod row;
mod row_type;
mod stored;

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

pub use arguments::{InputFlags, Open, display, permutation, read_failure};
pub use bare::{LineKind, Purpose};
pub use batch::{Batch, BatchLine};
pub use line::Line;
pub use row::Named;

use super::family::Family;
use super::kinds::lie::with_type;
use super::kinds::{self, KEYS};
use crate::parse::{Entries, Entry, Origin};
use crate::property::{Asked, Finder, Property, Value};
use crate::render::Document;
use crate::schubert::Singularities;
use crate::weyl::Group;
use crate::{
    Asm, Budget, CoreCache, Error, ErrorKind, HalfLadder, Hint, Permutation, Result, Variety, betti,
};

/// Anything that groth answers questions about. It remembers its costly answers, and threads may
/// share it.
///
/// It parses from flags, and is shown as them in one spelling. Two are equal if that is, so a ladder or
/// a point is not equal to its pair.
///
/// ```
/// let input: groth::Input = "--grassmannian G(3,7) --mu 2 1".parse()?;
/// assert_eq!(input.to_string(), "--grassmannian 3,7 --mu 2,1");
/// # Ok::<(), groth::Error>(())
/// ```
///
/// Or make one with `From`, of a [`Pair`](crate::Pair), a [`Ladder`](crate::Ladder), a [`Variety`], a
/// [`HalfLadder`] or an [`Asm`], or of a [`Permutation`] for the request `poly`.
#[derive(Debug)]
pub struct Input {
    family: Box<dyn Family>,
    warnings: Vec<String>,
    /// The name of its type, if permutations were given as elements of one.
    group: Option<String>,
    pub(super) locus: OnceLock<Option<Box<Singularities>>>,
}

impl Input {
    pub(super) fn new(family: impl Family) -> Self {
        Self { family: Box::new(family), warnings: Vec::new(), group: None, locus: OnceLock::new() }
    }

    /// Reads the text of a ladder file, whose statements may give an input of any kind.
    ///
    /// # Errors
    /// If the text gives none, or passes the [`limits`](crate::limits). The error has the place, the
    /// cause and how to fix it.
    pub fn of_ladder_file(text: &str) -> Result<Self> {
        kinds::read(Entries::of_statements(text, &KEYS)?)
    }

    /// The input of entries, each with the name of its key, its value, and whether a program made that.
    #[doc(hidden)]
    pub fn of_entries(all: &[(String, String, bool)]) -> Result<Self> {
        let mut entries = Entries::default();
        for (name, value, is_exact) in all {
            let key = KEYS.iter().find(|key| key.heads(name));
            let key = key.ok_or_else(|| Error::invalid(format!("{name} is no key of an input")))?;
            let origin = if *is_exact { Origin::Program } else { Origin::Cell(name.clone()) };
            entries.push(Entry::new(key, value, origin)?)?;
        }
        kinds::read(entries)
    }

    #[doc(hidden)]
    pub fn family(&self) -> &dyn Family {
        &*self.family
    }

    /// Its family, if that has this type.
    pub(super) fn get<T: Family>(&self) -> Option<&T> {
        (self.family() as &dyn Any).downcast_ref()
    }

    pub(super) fn into_family<T: Family>(self) -> Option<T> {
        (self.family as Box<dyn Any>).downcast().ok().map(|family| *family)
    }

    /// Refuses a point that is not in its variety, which has only a Kazhdan–Lusztig polynomial.
    #[doc(hidden)]
    pub fn require_a_ring(&self) -> Result<()> {
        self.family.fault_of_the_point().map_or(Ok(()), |_| self.variety_for("").map(drop))
    }

    /// Adds `input` to the keys that name it.
    #[doc(hidden)]
    pub fn signed<'a>(&self, document: Document<'a>) -> Document<'a> {
        let document = self.group.iter().fold(document, |document, name| with_type(document, name));
        document.for_programs("input", Value::Spelling(Line::of(self.family()))).into_heading()
    }

    /// What its author should be told, such as that the ideal is zero.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(super) fn of_type(self, group: &Group) -> Self {
        Self { group: Some(group.to_string()), ..self }
    }

    pub(super) fn with_warning(mut self, warning: Option<String>) -> Self {
        self.warnings.extend(warning);
        self
    }

    /// The variety, if the input has a pair.
    pub fn variety(&self) -> Option<&Variety> {
        self.variety_for("").ok()
    }

    /// The symmetric or Pfaffian ladder, if it is one.
    pub fn half_ladder(&self) -> Option<&HalfLadder> {
        self.get()
    }

    /// Shares the work on its core through this cache, or through none.
    pub fn set_cache(&mut self, cache: Option<&CoreCache>) {
        self.family.share(cache);
    }

    /// One property that is a count, without the cost of a document.
    #[doc(hidden)]
    pub fn number(&self, property: Property, budget: &Budget) -> Result<usize> {
        let finder = Finder::new(self, Asked::default(), budget);
        finder.into_number(property).map_err(|error| match error.kind() {
            ErrorKind::Undefined if !error.is_not_computed() => error.or_ask(Hint::TangentCone),
            _ => error,
        })
    }

    /// The Betti table of the quotient ring, or of the tangent cone where the ideal is not
    /// homogeneous. Apart from whole matrices, the cost is exponential in the codimension.
    ///
    /// # Errors
    /// If the input has no ring, the work does not fit in the budget, or a small prime has no good
    /// linear section.
    pub fn betti(&self, options: betti::Options, budget: &Budget) -> Result<betti::Table> {
        betti::table(self.family(), options, budget)
    }

    /// The variety, for a command that has no meaning without a pair.
    #[doc(hidden)]
    pub fn variety_for(&self, command: &str) -> Result<&Variety> {
        self.family().pair_for(command)
    }

    /// The variety, for something that other inputs have too, but that groth finds only from a pair.
    #[doc(hidden)]
    pub fn variety_to_compute(&self, what: &str) -> Result<&Variety> {
        self.variety().ok_or_else(|| {
            let cause = format!("groth computes {what} only for an input that has a pair");
            Error::not_computed(cause)
        })
    }

    /// The permutation of `poly`, which a matrix Schubert variety has too.
    pub(super) fn permutation(&self) -> Result<Cow<'_, Permutation>> {
        if let Some(u) = self.get() {
            return Ok(Cow::Borrowed(u));
        }
        let u = self.variety().and_then(|variety| variety.pair().matrix_schubert_permutation());
        let cause = "poly needs one permutation, or its matrix Schubert variety";
        u.map(Cow::Owned).ok_or(Error::new(ErrorKind::Undefined, cause))
    }

    /// The alternating sign matrix, which a matrix Schubert variety has too.
    #[doc(hidden)]
    pub fn rank_conditions(&self) -> Result<Cow<'_, Asm>> {
        if let Some(asm) = self.get() {
            return Ok(Cow::Borrowed(asm));
        }
        let cause =
            "only an alternating sign matrix and a matrix Schubert variety have a table of ranks";
        let u = self.permutation().map_err(|_| Error::new(ErrorKind::Undefined, cause))?;
        Asm::of_permutations(&[u.into_owned()]).map(Cow::Owned)
    }
}

impl std::str::FromStr for Input {
    type Err = Error;

    fn from_str(flags: &str) -> Result<Self> {
        kinds::read(Entries::of_flags(flags, &KEYS)?)
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Line::of(self.family()))
    }
}

impl PartialEq for Input {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for Input {}

impl Hash for Input {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_string().hash(state);
    }
}
