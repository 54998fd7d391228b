//! A variety in a Grassmannian. Without a point, its ring is the Plücker ring.

use super::grassmannian_point::GrassmannianPoint;
use super::schubert::AT;
use super::shape::{LAMBDA, MU};
use super::{Kind, notation};
use crate::check::Report;
use crate::grassmannian::{Part, Richardson, needs_a_point, spelled};
use crate::ideal::Ideal;
use crate::parse::{Entries, Key, blame};
use crate::property::{Property, Value};
use crate::render::{Claimant, Claims, Document, Effort, Picture, Script, Subject};
use crate::request::family::Family;
use crate::request::input::{Input, Line};
use crate::request::listings::{Inputs, Shard};
use crate::schubert::Singularities;
use crate::{Budget, Error, ErrorKind, Permutation, Result, Variety};

pub(in crate::request) const PLANES: Key = Key {
    name: "grassmannian",
    aliases: &["G", "Gr"],
    placeholder: "K,N",
    help: "The K-planes in N-space, or the variety that --lambda and --mu give there, in place of INPUT",
    form: "write k and n for the k-planes in n-space, as in `grassmannian 3 7`",
    ..Key::USUAL
};

const PARTITIONS: &[&Key] = &[&LAMBDA, &MU, &AT];

pub(super) const KIND: Kind =
    Kind { markers: &[&PLANES], others: PARTITIONS, partitions: PARTITIONS, read };

fn read(entries: &Entries) -> Result<Input> {
    let sizes = entries.need(&PLANES)?;
    let [k, n] = sizes.numbers()?;
    inside(Richardson::new(k, n).map_err(|error| sizes.fault(error))?, entries)
}

/// What the partitions give in a whole Grassmannian.
pub(super) fn inside(mut variety: Richardson, entries: &Entries) -> Result<Input> {
    for (key, part) in PARTITIONS.iter().zip([Part::Lambda, Part::Mu, Part::At]) {
        let Some(entry) = entries.get(key) else { continue };
        let parts = entry.partition(**key == MU || **key == AT && entry.is_a_statement())?;
        variety.set(part, &parts).map_err(|error| blame(error, [(entry, 1)]))?;
    }
    Ok(variety.into())
}

impl From<Richardson> for Input {
    fn from(variety: Richardson) -> Self {
        match variety.at.clone() {
            None => Self::new(variety),
            Some(at) => Self::new(GrassmannianPoint::new(variety, at)),
        }
    }
}

/// `grassmannian`, `variety_dimension` and `variety_codimension`.
pub(super) fn heading(variety: &Richardson) -> Document<'_> {
    let Richardson { k, n, lambda, mu, at, .. } = variety;
    let point = at.as_ref().map(|at| format!(", at {}", spelled(at))).unwrap_or_default();
    let record = vec![
        ("k", (*k).into()),
        ("n", (*n).into()),
        ("lambda", Value::numbers(lambda.clone())),
        ("mu", Value::numbers(mu.clone())),
        ("at", at.clone().map_or(Value::Absent("none"), Value::numbers)),
    ];
    Document::empty()
        .for_people("variety", Value::Spelling(format!("{} in G({k},{n}){point}", variety.shape())))
        .for_programs("grassmannian", Value::Record(record))
        .property(Property::VarietyDimension, variety.dimension().into())
        .property(Property::VarietyCodimension, variety.codimension().into())
        .into_heading()
}

const PLUCKER_RING: &str = "the ring is the Plucker ring, that of the affine cone over the variety";

impl Family for Richardson {
    fn spell(&self, line: &mut Line) {
        line.numbers(&PLANES, [self.k, self.n]);
        if self.lambda.iter().any(|&part| part < self.width()) {
            line.partition(&LAMBDA, &self.lambda);
        }
        if self.mu.iter().any(|&part| part > 0) {
            line.partition(&MU, &self.mu);
        }
        self.at.iter().for_each(|at| line.partition(&AT, at));
    }

    fn heading(&self) -> Document<'_> {
        heading(self).convention(PLUCKER_RING)
    }

    fn notation(&self) -> Option<String> {
        let has_lambda = self.lambda.iter().any(|&part| part < self.width());
        let has_mu = self.mu.iter().any(|&part| part > 0);
        Some(notation::subvariety(
            has_lambda.then(|| notation::partition(&self.lambda)),
            has_mu.then(|| notation::partition(&self.mu)),
            format!("G({},{})", self.k, self.n),
        ))
    }

    fn varieties(&self, shard: Shard) -> Result<Inputs> {
        if self.mu.iter().any(|&part| part > 0) {
            let cause = "varieties lists by lambda, and no such variety lies inside one with mu";
            return Err(Error::new(ErrorKind::Undefined, cause).with_help("leave mu out"));
        }
        let whole = self.with_parts(self.lambda.clone(), None);
        let all = shard.of(self.partitions(false));
        Ok(Box::new(all.map(move |lambda| whole.with_parts(lambda, None).into())))
    }

    fn points(&self, only_classes: bool, shard: Shard) -> Result<Inputs> {
        let whole = self.with_parts(self.lambda.clone(), None);
        let all = shard.of(self.partitions(only_classes));
        Ok(Box::new(all.map(move |at| whole.with_parts(whole.lambda.clone(), Some(at)).into())))
    }

    fn indices(&self) -> Result<[Permutation; 2]> {
        Ok([self.preimage()?, Permutation::identity(self.n)?])
    }

    fn locus(&self, budget: &Budget) -> Result<Option<Singularities>> {
        self.singularities(budget).map(Some)
    }

    fn in_a_grassmannian(&self) -> Option<&Richardson> {
        Some(self)
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(needs_a_point(command))
    }

    fn is_projective(&self) -> bool {
        true
    }

    fn variables(&self) -> usize {
        self.count_fixed_points().try_into().unwrap_or(usize::MAX)
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, _: &Budget) -> Result<Ideal> {
        Err(Error::new(ErrorKind::Undefined, "the Plucker ideal is not one of minors in a matrix")
            .with_help("export writes its quadrics"))
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Ok(Script::of_quadrics(self.quadrics(budget)?, self))
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_richardson(self, subject, budget)
    }
}

impl Claimant for Richardson {
    fn claims(&self, _: Effort, budget: &Budget) -> Result<Claims> {
        let claims = Claims::of_dimension(self.variables()?, self.codimension_of_the_ring()?);
        Ok(claims.of_cohen_macaulay_ring(self.h_polynomial(budget)?))
    }
}
