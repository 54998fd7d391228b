//! What a kind of input adds to its [`Ring`](crate::property::Ring).

use crate::betti::Factored;
use crate::check::Report;
use crate::ideal::Ideal;
use crate::property::{Property, Scope};
use crate::render::{Document, Picture, Script, Subject};
use crate::{Budget, Error, ErrorKind, Result, Variety};

/// The requests see an input through this. By default its pair answers.
#[allow(missing_docs)]
pub trait Family: Factored {
    /// The keys that name it.
    fn heading(&self) -> Document<'_>;

    /// The properties that a command gives without `--only`, in their order.
    fn usual(&self, scope: Scope) -> Vec<Property>;

    /// Its pair, or the refusal of the command that needs one.
    fn pair_for(&self, command: &str) -> Result<&Variety>;

    /// Whether it is a projective variety, whose ring is that of the affine cone over it.
    fn is_projective(&self) -> bool {
        false
    }

    /// What to say of an answer that its pair gives, if the pair has other numbers than it has.
    fn remark_on_the_pair(&self) -> Option<&'static str> {
        None
    }

    /// Those of its [`ideal`](Self::ideal).
    fn variables(&self) -> usize {
        self.pair_for("export").map_or(0, |variety| variety.pair().variables())
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.pair_for("check")?.check(budget)
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.pair_for("export")?.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Script::of_variety(self.pair_for("export")?, budget)
    }

    /// Without a subject, the one that shows the input best.
    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        let variety = self.pair_for("draw")?;
        Picture::of(variety, subject.unwrap_or_else(|| Subject::default_for(variety)), budget)
    }
}

/// The refusal of a command that needs a pair.
pub(super) fn has_no_pair(name: &str, command: &str) -> Error {
    Error::new(
        ErrorKind::Undefined,
        format!("{command} has no meaning for {name}, which has no pair"),
    )
    .with_help("this input takes invariants, hilbert, cone, betti, check, export and draw")
}

/// What a command gives for a Cohen–Macaulay domain that has no pair.
pub(super) fn usual_for_a_domain(scope: Scope) -> Vec<Property> {
    let mut all = usual_for_a_pair(scope);
    all.retain(|property| !matches!(property, Property::GrothendieckDegree | Property::Core));
    all
}

/// The same for a pair whose v avoids 321.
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
