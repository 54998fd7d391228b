//! What a kind of input adds to its [`Ring`](crate::property::Ring).

use std::any::Any;
use std::borrow::Cow;
use std::fmt::Debug;

use super::input::Line;
use super::listings::{Inputs, Shard};
use crate::betti::Factored;
use crate::check::Report;
use crate::grassmannian::Richardson;
use crate::ideal::Ideal;
use crate::lie::Germ;
use crate::property::{Property, Scope};
use crate::render::{Document, Picture, Script, Subject};
use crate::schubert::{self, Singularities};
use crate::{Budget, CoreCache, Error, ErrorKind, Hint, Permutation, Result, Variety};

/// The requests see an input through this. By default its pair answers, and what needs one is not
/// defined without it.
#[allow(missing_docs)]
pub trait Family: Factored + Any + Debug + Send + Sync {
    /// Gives its entries back, in the one spelling that tells it from every other input.
    fn spell(&self, line: &mut Line);

    /// The keys that name it.
    fn heading(&self) -> Document<'_>;

    /// Its name in a paper, as LaTeX for math mode that needs no package. It is made of numbers and
    /// fixed words alone. Without one, a table shows its flags.
    fn notation(&self) -> Option<String> {
        None
    }

    /// The Schubert varieties that lie in it.
    fn varieties(&self, _: Shard) -> Result<Inputs> {
        Err(is_no_whole_variety("varieties"))
    }

    /// Itself at each of its fixed points, or with `only_classes` at one of each double coset.
    fn points(&self, _only_classes: bool, _: Shard) -> Result<Inputs> {
        Err(is_no_whole_variety("points"))
    }

    /// The properties that a command gives without `--only`, in their order. By default they are those
    /// of a Cohen–Macaulay domain.
    fn usual(&self, scope: Scope) -> Vec<Property> {
        let mut all = usual_for_a_pair(scope);
        all.retain(|property| !matches!(property, Property::GrothendieckDegree | Property::Core));
        all
    }

    /// Its pair, or the refusal of the command that needs one.
    fn pair_for(&self, command: &str) -> Result<&Variety>;

    /// Shares work with other inputs through this cache, or through none.
    fn share(&mut self, _: Option<&CoreCache>) {}

    /// W and U, for which its Kazhdan–Lusztig polynomial is P_{U,W}.
    fn indices(&self) -> Result<[Permutation; 2]> {
        Ok(self.pair_for("kl")?.pair().variety_and_point())
    }

    /// Its heading, with those as `schubert_variety` and `at`.
    fn heading_with_indices(&self) -> Document<'_> {
        match (self.heading(), self.indices()) {
            (heading, Ok(both)) if heading.get("at").is_none() => {
                heading.at_point(both.map(Cow::Owned))
            }
            (heading, _) => heading,
        }
    }

    /// What stands in for its pair in another type than A.
    fn germ(&self) -> Option<Result<&Germ>> {
        None
    }

    /// Refuses all but a whole variety, which has a singular locus.
    fn require_a_whole_variety(&self) -> Result<()> {
        let is_a_point =
            !self.is_projective() && self.pair_for("singularities")?.pair().has_a_point();
        if is_a_point { Err(not_whole()) } else { Ok(()) }
    }

    /// Why its point is not in its variety, if it is not.
    fn fault_of_the_point(&self) -> Option<String> {
        None
    }

    /// The singular locus of the whole Schubert variety that it is, or is a point of.
    fn locus(&self, budget: &Budget) -> Result<Option<Singularities>> {
        let pair = self.pair_for("singularities").ok().map(Variety::pair);
        let whole = pair.filter(|pair| !pair.has_a_point());
        whole.map(|pair| schubert::singularities(&pair.variety_and_point()[0], budget)).transpose()
    }

    fn in_a_grassmannian(&self) -> Option<&Richardson> {
        None
    }

    /// Whether it is a projective variety, whose ring is that of the affine cone over it.
    fn is_projective(&self) -> bool {
        false
    }

    /// Whether neither permutations nor a Grassmannian's partitions give it, whatever its flags.
    fn needs_a_type(&self) -> bool {
        self.germ().is_some() || self.is_projective() && self.in_a_grassmannian().is_none()
    }

    /// What to say of an answer that its pair gives, if the pair has other numbers than it has.
    fn remark_on_the_pair(&self) -> Option<&'static str> {
        None
    }

    /// Those of its [`ideal`](Self::ideal).
    fn variables(&self) -> usize {
        match self.germ() {
            Some(germ) => germ.map_or(0, |germ| germ.variables() - germ.free),
            None => self.pair_for("export").map_or(0, |variety| variety.pair().variables()),
        }
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        match self.germ() {
            Some(germ) => germ?.check(budget),
            None => self.pair_for("check")?.check(budget),
        }
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.pair_for("an ideal of minors")?.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        match self.germ() {
            Some(germ) => Script::of_germ(germ?, budget),
            None => Script::of_variety(self.pair_for("export")?, budget),
        }
    }

    /// Without a subject, the one that shows the input best.
    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        let variety = self.pair_for("draw")?;
        Picture::of(variety, subject.unwrap_or_else(|| Subject::default_for(variety)), budget)
    }
}

pub(super) fn not_whole() -> Error {
    let cause =
        "the singular locus belongs to a whole Schubert variety, and this input is a point of one";
    let help = "leave the point out; `groth cone` and `groth kl` answer there";
    Error::new(ErrorKind::Undefined, cause).with_help(Hint::CommandLine(help.into()))
}

/// The refusal of a command that needs a pair.
pub(super) fn has_no_pair(name: &str, command: &str) -> Error {
    Error::new(
        ErrorKind::Undefined,
        format!("{command} has no meaning for {name}, which has no pair"),
    )
    .with_help("this input takes invariants, hilbert, cone, betti, check, export and draw")
}

/// The refusal of a listing.
pub(super) fn is_no_whole_variety(listing: &str) -> Error {
    Error::new(ErrorKind::Undefined, format!("{listing} needs a whole Schubert variety"))
        .with_help("give --schubert-variety W or --grassmannian K,N, and no point")
}

/// What a command gives for a pair whose v avoids 321.
pub(super) fn usual_for_a_pair(scope: Scope) -> Vec<Property> {
    use Property::*;
    let sizes = [Variables, Dimension, Codimension];
    let invariants = [GrothendieckDegree, Regularity, AInvariant, Method];
    match scope {
        Scope::Invariants => [&sizes[..], &invariants].concat(),
        Scope::Series => {
            [&sizes[..], &invariants, &[Multiplicity, Gorenstein, HVector, Series, KPolynomial]]
                .concat()
        }
        Scope::Cone => {
            let of_h = [HVector, Series, Multiplicity, EmbeddingDimension, Smooth];
            let of_the_certificate = [Homogeneous, CohenMacaulay, Regularity, AInvariant];
            [&sizes[..], &of_h, &of_the_certificate, &[Core, Method, GorensteinPoint]].concat()
        }
    }
}
