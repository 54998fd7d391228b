//! What a request is about.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};

use super::answer::Heading;
use super::families::{GrassmannianPoint, SchubertPoint};
use super::family::Family;
use crate::grassmannian::Richardson;
use crate::half::Symmetry;
use crate::parse::{self, AnyLadder, BatchLine, Content, Purpose, Roles, Written};
use crate::property::{Asked, Finder, Property};
use crate::render::Document;
use crate::{
    Asm, Budget, CoreCache, Error, ErrorKind, HalfLadder, Hint, Ladder, Pair, Permutation, Result,
    Variety, betti,
};

/// Anything that groth answers questions about. It remembers its costly answers, and threads may
/// share it.
///
/// Make one with `From`, of a [`Pair`], a [`Ladder`], a [`Variety`], a [`HalfLadder`] or an [`Asm`], or of a [`Permutation`] for
/// the request `poly`.
#[derive(Debug)]
pub struct Input {
    kind: Kind,
    warnings: Vec<String>,
}

#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "a batch makes a million varieties a second")]
enum Kind {
    Variety(Variety),
    SchubertPoint(SchubertPoint),
    HalfLadder(Box<HalfLadder>),
    Asm(Asm),
    Plucker(Box<Richardson>),
    GrassmannianPoint(Box<GrassmannianPoint>),
    Permutation(Permutation),
}

/// The input on a line of a batch, or the file that holds it.
#[allow(missing_docs, clippy::large_enum_variant)]
pub enum OfLine {
    Input(Input),
    File(String),
}

impl OfLine {
    /// `None` for a line that holds none.
    pub fn read(line: &BatchLine) -> Result<Option<Self>> {
        Ok(Some(match line.content()? {
            Some(Content::Permutations(written)) => {
                Self::Input(Input::of_written(written, line.purpose())?)
            }
            Some(Content::Asm(asm)) => Self::Input(asm.into()),
            Some(Content::Described(text)) => Self::Input(Input::of_ladder_file(&text)?),
            Some(Content::File(name)) => Self::File(name),
            None => return Ok(None),
        }))
    }
}

impl Input {
    fn new(kind: Kind) -> Self {
        Self { kind, warnings: Vec::new() }
    }

    /// Reads the text of a ladder file, which may be symmetric or skew-symmetric, or name a Grassmannian.
    ///
    /// # Errors
    /// As for [`parse::ladder`].
    pub fn of_ladder_file(text: &str) -> Result<Self> {
        Ok(match parse::any_ladder(text)? {
            (AnyLadder::Generic(ladder), warnings) => {
                Self { warnings, ..Self::new(Kind::Variety(ladder.into())) }
            }
            (AnyLadder::Half(ladder), _) => (*ladder).into(),
            (AnyLadder::Grassmannian(variety), _) => Self::new(match variety.at.clone() {
                None => Kind::Plucker(variety.into()),
                Some(at) => Kind::GrassmannianPoint(GrassmannianPoint::new(variety, at).into()),
            }),
        })
    }

    /// The variety in a Grassmannian, if it was given as one.
    pub(super) fn richardson(&self) -> Option<&Richardson> {
        match &self.kind {
            Kind::Plucker(variety) => Some(variety),
            Kind::GrassmannianPoint(point) => Some(&point.variety),
            _ => None,
        }
    }

    /// The [Schubert variety](Pair::schubert_variety) X_W at the point U that has this pair for its
    /// slice. It has ℓ(U) variables more.
    pub fn schubert_variety(pair: Pair) -> Self {
        let indices = pair.variety_and_point();
        Self::new(Kind::SchubertPoint(SchubertPoint { indices, slice: Ok(pair.into()) }))
    }

    /// What these permutations are to a command with this purpose.
    #[doc(hidden)]
    pub fn of_written(written: Written, purpose: Purpose) -> Result<Self> {
        Ok(match written.into_roles(purpose)? {
            Roles::MatrixSchubert(u) => Pair::matrix_schubert(&u)?.into(),
            Roles::Pair { v, w } => Pair::new(v, w)?.into(),
            Roles::Point { w, at } => Self::new(Kind::SchubertPoint(SchubertPoint::new(&w, &at))),
        })
    }

    /// W and U, if it was given as a Schubert variety and a point.
    #[doc(hidden)]
    pub fn point(&self) -> Option<&[Permutation; 2]> {
        if let Kind::SchubertPoint(point) = &self.kind { Some(&point.indices) } else { None }
    }

    /// Refuses a point that is not in its variety, which has only a Kazhdan–Lusztig polynomial.
    #[doc(hidden)]
    pub fn require_a_ring(&self) -> Result<()> {
        match &self.kind {
            Kind::SchubertPoint(_) | Kind::GrassmannianPoint(_) => self.variety_for("").map(drop),
            _ => self.family().map(drop),
        }
    }

    /// The keys that name it, alone.
    #[doc(hidden)]
    pub fn document(&self) -> Document<'_> {
        let document = self.family().map_or_else(|_| Document::empty(), Family::heading);
        match &self.kind {
            Kind::Variety(variety)
                if variety.ladder().is_none()
                    && variety.pair().codimension() > 0
                    && variety.pair().is_matrix_schubert() =>
            {
                document.convention("the matrix Schubert variety of U has the codimension l(U)")
            }
            _ => document,
        }
    }

    /// What its author should be told, such as that the ideal is zero.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Adds something that its author should be told.
    #[doc(hidden)]
    #[must_use]
    pub fn with_warning(mut self, warning: Option<String>) -> Self {
        self.warnings.extend(warning);
        self
    }

    /// Puts the name of its file before each warning.
    pub(super) fn named(mut self, name: &str) -> Self {
        self.warnings.iter_mut().for_each(|warning| *warning = format!("{name}: {warning}"));
        self
    }

    /// The variety, if the input has a pair.
    pub fn variety(&self) -> Option<&Variety> {
        match &self.kind {
            Kind::Variety(variety) => Some(variety),
            Kind::SchubertPoint(point) => point.slice.as_ref().ok(),
            Kind::GrassmannianPoint(point) => point.chart.as_ref().ok(),
            _ => None,
        }
    }

    /// The symmetric or Pfaffian ladder, if it is one.
    pub fn half_ladder(&self) -> Option<&HalfLadder> {
        if let Kind::HalfLadder(ladder) = &self.kind { Some(ladder) } else { None }
    }

    /// Shares the work on its core through this cache, or through none.
    pub fn set_cache(&mut self, cache: Option<&CoreCache>) {
        let variety = match &mut self.kind {
            Kind::Variety(variety) => Some(variety),
            Kind::SchubertPoint(point) => point.slice.as_mut().ok(),
            Kind::GrassmannianPoint(point) => point.chart.as_mut().ok(),
            _ => None,
        };
        variety.into_iter().for_each(|variety| variety.cache = cache.cloned());
    }

    #[doc(hidden)]
    pub fn family(&self) -> Result<&dyn Family> {
        match &self.kind {
            Kind::Variety(variety) => Ok(variety),
            Kind::HalfLadder(ladder) => Ok(&**ladder),
            Kind::Asm(asm) => Ok(asm),
            Kind::Plucker(variety) => Ok(&**variety),
            Kind::SchubertPoint(point) => Ok(point),
            Kind::GrassmannianPoint(point) => Ok(&**point),
            Kind::Permutation(_) => {
                let cause = "this request has no meaning for one permutation";
                Err(Error::new(ErrorKind::Undefined, cause).with_help("this input takes poly"))
            }
        }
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
        betti::table(self.family()?, options, budget)
    }

    /// The variety, for a command that has no meaning without a pair.
    #[doc(hidden)]
    pub fn variety_for(&self, command: &str) -> Result<&Variety> {
        self.family()?.pair_for(command)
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
        if let Kind::Permutation(u) = &self.kind {
            return Ok(Cow::Borrowed(u));
        }
        let u = self.variety().and_then(|variety| variety.pair().matrix_schubert_permutation());
        let cause = "poly needs one permutation, or its matrix Schubert variety";
        u.map(Cow::Owned).ok_or(Error::new(ErrorKind::Undefined, cause))
    }

    /// The alternating sign matrix, which a matrix Schubert variety has too.
    #[doc(hidden)]
    pub fn rank_conditions(&self) -> Result<Cow<'_, Asm>> {
        if let Kind::Asm(asm) = &self.kind {
            return Ok(Cow::Borrowed(asm));
        }
        let cause =
            "only an alternating sign matrix and a matrix Schubert variety have a table of ranks";
        let u = self.permutation().map_err(|_| Error::new(ErrorKind::Undefined, cause))?;
        Asm::of_permutations(&[u.into_owned()]).map(Cow::Owned)
    }
}

/// What was asked of them makes no difference. A ladder or a point is not equal to its pair.
impl PartialEq for Input {
    fn eq(&self, other: &Self) -> bool {
        if self.richardson().is_some() || other.richardson().is_some() {
            return self.richardson().map(Richardson::key)
                == other.richardson().map(Richardson::key);
        }
        match (&self.kind, &other.kind) {
            (Kind::Variety(a), Kind::Variety(b)) => {
                (a.pair(), a.ladder()) == (b.pair(), b.ladder())
            }
            (Kind::HalfLadder(a), Kind::HalfLadder(b)) => a == b,
            (Kind::Asm(a), Kind::Asm(b)) => a == b,
            (Kind::Permutation(a), Kind::Permutation(b)) => a == b,
            (Kind::SchubertPoint(a), Kind::SchubertPoint(b)) => a.indices == b.indices,
            _ => false,
        }
    }
}

impl Eq for Input {}

impl Hash for Input {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match &self.kind {
            Kind::Variety(variety) => variety.pair().hash(state),
            Kind::HalfLadder(ladder) => ladder.hash(state),
            Kind::Asm(asm) => asm.hash(state),
            Kind::Plucker(variety) => variety.key().hash(state),
            Kind::Permutation(u) => u.hash(state),
            Kind::SchubertPoint(point) => point.indices.hash(state),
            Kind::GrassmannianPoint(point) => point.variety.key().hash(state),
        }
    }
}

impl Heading for Input {
    fn heading(&self) -> Document<'_> {
        self.document()
    }
}

impl From<Variety> for Input {
    fn from(variety: Variety) -> Self {
        let codimension = variety.ladder().map(|ladder| ladder.pair().codimension());
        let warnings = Vec::from_iter(
            codimension.and_then(|codimension| parse::zero_ideal_warning(codimension, "minor")),
        );
        Self { warnings, ..Self::new(Kind::Variety(variety)) }
    }
}

impl From<Pair> for Input {
    fn from(pair: Pair) -> Self {
        Self::new(Kind::Variety(pair.into()))
    }
}

impl From<Ladder> for Input {
    fn from(ladder: Ladder) -> Self {
        Variety::from(ladder).into()
    }
}

impl From<HalfLadder> for Input {
    fn from(ladder: HalfLadder) -> Self {
        let generator = if ladder.symmetry() == Symmetry::Symmetric { "minor" } else { "Pfaffian" };
        let warning = parse::zero_ideal_warning(ladder.codimension(), generator);
        Self { warnings: Vec::from_iter(warning), ..Self::new(Kind::HalfLadder(Box::new(ladder))) }
    }
}

impl From<Asm> for Input {
    fn from(asm: Asm) -> Self {
        Self::new(Kind::Asm(asm))
    }
}

impl From<Permutation> for Input {
    fn from(u: Permutation) -> Self {
        Self::new(Kind::Permutation(u))
    }
}
