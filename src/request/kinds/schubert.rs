//! A Schubert variety at a fixed point. Near U, X_W is an affine space of the dimension ℓ(U) times a
//! slice, which is the variety of a pair.

use std::borrow::Cow;

use super::{Kind, notation};
use crate::betti::{Factor, Factored};
use crate::parse::{Entries, Holds, Key, Spelling};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value, degree_at_a_point};
use crate::render::Document;
use crate::request::family::{Family, is_no_whole_variety, usual_for_a_pair};
use crate::request::input::{Input, Line};
use crate::request::listings::{Inputs, Shard};
use crate::schubert::{self, Singularities};
use crate::{Budget, CoreCache, Error, Pair, Permutation, Result, Variety, perm};

pub(in crate::request) const VARIETY: Key = Key {
    name: "schubert-variety",
    holds: Holds::Permutation,
    placeholder: "W",
    help: "The Schubert variety X_W, of dimension l(W), in place of INPUT",
    ..Key::USUAL
};

pub(in crate::request) const AT: Key = Key {
    name: "at",
    aliases: &["point"],
    placeholder: "U",
    help: "The point U <= W of that Schubert variety [default: the identity]; with --grassmannian, a point as a partition",
    form: "write the parts of the point's partition, as in `at = 2 1`; 0 is the empty one",
    ..VARIETY
};

pub(super) const KIND: Kind = Kind { markers: &[&VARIETY], others: &[&AT], partitions: &[], read };

fn read(entries: &Entries) -> Result<Input> {
    let at = entries.get(&AT).map_or(Ok(Spelling::identity()), |at| at.permutation('v'));
    point(entries.need(&VARIETY)?.permutation('w')?, at?)
}

/// X_w at a point, which need not be in it.
pub(in crate::request) fn point(w: Spelling, at: Spelling) -> Result<Input> {
    if w.is_grassmannian() {
        let cause = "`grassmannian:K:SHAPE` is the shortest permutation of its coset, so as a W it is not the Schubert variety of that shape in the Grassmannian, and has other singularities";
        return Err(Error::invalid(cause).with_help(
            "give --grassmannian K,N --lambda SHAPE; or for that very variety of flags, the one-line notation",
        ));
    }
    let (at, w) = Spelling::both(at, w)?;
    Ok(of_permutations(w, at))
}

fn of_permutations(w: Permutation, at: Permutation) -> Input {
    let n = w.size().max(at.size());
    let slice = Pair::schubert_variety(&w, Some(&at)).map(Variety::from);
    Input::new(SchubertPoint { indices: [w, at].map(|u| u.padded(n)), slice })
}

impl Input {
    /// The [Schubert variety](Pair::schubert_variety) X_W at the point U that has this pair for its
    /// slice. It has ℓ(U) variables more.
    pub fn schubert_variety(pair: Pair) -> Self {
        Self::new(SchubertPoint { indices: pair.variety_and_point(), slice: Ok(pair.into()) })
    }

    /// W and U, if it was given as a Schubert variety and a point.
    #[doc(hidden)]
    pub fn point(&self) -> Option<&[Permutation; 2]> {
        self.get::<SchubertPoint>().map(|point| &point.indices)
    }
}

/// What to say of a U that is not below W.
pub(super) fn why_no_point(is_above: bool) -> &'static str {
    match is_above {
        true => "U is above W, so it is no point of X_W; the two look swapped",
        false => "U and W are incomparable, so U is no point of X_W",
    }
}

const OF_THE_SLICE: &str = "this is about the pair (v, w), the slice of X_W at U; it has l(U) variables fewer than X_W has there";

#[derive(Debug)]
struct SchubertPoint {
    /// W and U, of one size.
    indices: [Permutation; 2],
    /// A point outside the variety has none, but a Kazhdan–Lusztig polynomial all the same.
    slice: Result<Variety>,
}

impl SchubertPoint {
    fn slice(&self) -> Result<&Variety> {
        self.slice.as_ref().map_err(Clone::clone)
    }

    /// W and the identity, for a listing that takes no point.
    fn whole(&self, listing: &str) -> Result<[Permutation; 2]> {
        let is_whole = self.indices[1].one_line().is_sorted();
        is_whole.then(|| self.indices.clone()).ok_or_else(|| is_no_whole_variety(listing))
    }

    /// ℓ(U), which is what the variables of the slice lack to those of the flag variety.
    fn free_variables(&self) -> Result<usize> {
        let pair = self.slice()?.pair();
        let n = pair.v().size();
        Ok(n * (n - 1) / 2 - pair.variables())
    }
}

impl Ring for SchubertPoint {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        let [w, at] = &self.indices;
        match property {
            KlPolynomial if self.slice.is_err() && !at.bruhat_le(w) => {
                return Ok(Some(Value::Indexed(Some(self.indices()?.into()), Cow::default())));
            }
            KlMu | VarietyGorenstein | VarietySmooth => return Ok(None),
            Degree => return Err(degree_at_a_point()),
            _ => {}
        }
        let free = self.free_variables()? as i64;
        Ok(self.slice()?.own(property, asked, budget)?.map(|fact| match (property, fact) {
            (Variables | EmbeddingDimension, Value::Small(count)) => Value::Small(count + free),
            (AInvariant, Value::Small(a)) => Value::Small(a - free),
            (Components, _) => Value::permutations(vec![w.clone()]),
            (_, fact) => fact,
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        let free = self.free_variables()?;
        let of_the_slice = self.slice()?.start_of_the_series(count, asked, budget)?;
        Ok(of_the_slice.map(|(h, dimension)| (h, dimension + free)))
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        self.slice()?.is_domain(asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.slice.as_ref().map_or(&[], |slice| slice.first(scope))
    }
}

impl Factored for SchubertPoint {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.slice()?.factors(budget)
    }
}

impl Family for SchubertPoint {
    fn spell(&self, line: &mut Line) {
        let [w, at] = &self.indices;
        line.permutation(&VARIETY, w);
        if !at.one_line().is_sorted() {
            line.permutation(&AT, at);
        }
    }

    fn heading(&self) -> Document<'_> {
        let of_the_slice = self.slice.iter().map(Variety::pair);
        let document = of_the_slice.fold(Document::empty(), Document::with_pair);
        document.at_point(self.indices.each_ref().map(Cow::Borrowed))
    }

    fn notation(&self) -> Option<String> {
        let [w, at] = &self.indices;
        let variety = format!("X_{{{}}}", notation::permutation(w));
        Some(match at.one_line().is_sorted() {
            true => variety,
            false => notation::at(&variety, &notation::permutation(at)),
        })
    }

    fn varieties(&self, shard: Shard) -> Result<Inputs> {
        let [w, identity] = self.whole("varieties")?;
        let all = shard.of(perm::below(&w, false)?);
        Ok(Box::new(all.map(move |u| of_permutations(u, identity.clone()))))
    }

    fn points(&self, only_classes: bool, shard: Shard) -> Result<Inputs> {
        let [w, _] = self.whole("points")?;
        let all = shard.of(perm::below(&w, only_classes)?);
        Ok(Box::new(all.map(move |at| of_permutations(w.clone(), at))))
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        self.slice.as_ref().map_or_else(|_| usual_for_a_pair(scope), |slice| slice.usual(scope))
    }

    fn pair_for(&self, _: &str) -> Result<&Variety> {
        self.slice()
    }

    fn share(&mut self, cache: Option<&CoreCache>) {
        self.slice.iter_mut().for_each(|slice| slice.share(cache));
    }

    fn indices(&self) -> Result<[Permutation; 2]> {
        Ok(self.indices.clone())
    }

    fn fault_of_the_point(&self) -> Option<String> {
        let [w, at] = &self.indices;
        (self.slice.is_err() && !at.bruhat_le(w)).then(|| why_no_point(w.bruhat_le(at)).to_owned())
    }

    fn locus(&self, budget: &Budget) -> Result<Option<Singularities>> {
        self.slice().and_then(|_| schubert::singularities(&self.indices[0], budget)).map(Some)
    }

    fn remark_on_the_pair(&self) -> Option<&'static str> {
        self.free_variables().is_ok_and(|free| free > 0).then_some(OF_THE_SLICE)
    }
}
