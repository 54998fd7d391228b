//! The properties that a command is asked for, and its answer from them.

use clap::Args;
use serde::{Deserialize, Deserializer};

use super::flags::{as_list, refuse_if};
use crate::grassmannian::needs_a_point;
use crate::property::Property::{self, *};
use crate::property::{Asked, Finder, Scope, Value};
use crate::render::{Document, Format};
use crate::request::answer::{Body, Keys};
use crate::request::family::Family;
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Error, ErrorKind, Hint, Question, Result};

/// Past this codimension the K-polynomial has tens of megabytes of digits, so people are shown its
/// factors unless they ask for it by name.
const MAX_EXPANDED_CODIMENSION: i64 = 10_000;

// A doc comment here would become the help of each command.
#[derive(Clone, Debug, Default, Args)]
pub(in crate::request) struct Only {
    #[arg(long, value_name = "KEYS", value_delimiter = ',', help = ONLY, long_help = long_help())]
    pub(super) only: Vec<Property>,
}

const ONLY: &str = "Compute and print only these properties, such as h-vector or depth,gorenstein";

fn long_help() -> String {
    let lines = Property::ALL.iter().map(|property| {
        format!("\n- {}: {}", property.key().replace('_', "-"), property.meaning())
    });
    format!("{ONLY}\n{}", lines.collect::<String>())
}

impl<'de> Deserialize<'de> for Only {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        as_list(deserializer).map(|only| Self { only })
    }
}

pub(super) fn each_once(all: impl IntoIterator<Item = Property>) -> Vec<Property> {
    let mut kept = Vec::with_capacity(16);
    for property in all {
        if !kept.contains(&property) {
            kept.push(property);
        }
    }
    kept
}

impl Only {
    /// Those that are named, each once, or else the usual ones.
    pub(super) fn or(&self, usual: &[Property]) -> Vec<Property> {
        each_once(if self.only.is_empty() { usual } else { &self.only }.iter().copied())
    }

    /// Refuses any that a command does not have.
    pub(super) fn require(&self, has: impl Fn(Property) -> bool) -> Result<()> {
        self.only.iter().find(|&&property| !has(property)).map_or(Ok(()), |other| {
            Err(Error::invalid(format!("{} is no key of this command", other.key()))
                .with_help("invariants, hilbert and cone take every property"))
        })
    }
}

pub(in crate::request) struct Wanted<'a> {
    scope: Scope,
    /// If there are none, the input has its usual ones.
    named: &'a [Property],
    /// Those that other flags add.
    added: Vec<Property>,
    pub(super) values: Option<usize>,
    is_a_row: bool,
}

impl<'a> Wanted<'a> {
    pub(super) fn new(scope: Scope, only: &'a Only) -> Self {
        Self { scope, named: &only.only, added: Vec::new(), values: None, is_a_row: false }
    }

    pub(super) fn written_to(self, to: &Destination) -> Self {
        Self { is_a_row: to.is_a_row, ..self }
    }

    pub(super) fn with(mut self, property: Property, is_added: bool) -> Self {
        self.added.extend(is_added.then_some(property));
        self
    }

    pub(super) fn validate(&self) -> Result<()> {
        let lacks_a_count = self.named.contains(&HilbertFunction) && self.values.is_none();
        refuse_if(
            lacks_a_count,
            "the Hilbert function needs the number of its values, which hilbert and cone take as --values",
        )
    }

    fn list(&self, family: &dyn Family) -> Vec<Property> {
        let mut first = match self.named {
            [] => family.usual(self.scope),
            named => named.to_vec(),
        };
        // Programs get the series as `h_vector` and `dimension`, which it adds unless they are there.
        if self.named.contains(&HVector) || self.named.contains(&Dimension) {
            first.sort_by_key(|&property| property == Series);
        }
        each_once(first.into_iter().chain(self.added.iter().copied()))
    }

    /// The keys of its answers for inputs like this one.
    pub(super) fn keys(&self, family: &dyn Family) -> Vec<&'static str> {
        let mut keys = Vec::new();
        for property in self.list(family) {
            // A pair that has a witness avoids 321.
            let is_left_out = property == Homogeneous
                && self.named.is_empty()
                && self.added.contains(&LargestDiagram);
            let own = if property == Series { &[HVector, Dimension][..] } else { &[property] };
            for key in own.iter().map(|property| property.key()) {
                if !is_left_out && !keys.contains(&key) {
                    keys.push(key);
                }
            }
        }
        keys
    }

    fn asked(&self, family: &dyn Family, format: Format, budget: &Budget) -> Asked {
        let mut asked = Asked { scope: self.scope, values: self.values, ..Asked::default() };
        let is_usual = self.named.is_empty();
        // `hilbert` has no answer without a series, so it takes the time to decide whether there is one.
        asked.is_in_passing = is_usual && self.scope != Scope::Series;
        if is_usual
            && self.scope == Scope::Series
            && !matches!(format, Format::Json | Format::Macaulay2)
        {
            let codimension = family.own(Codimension, &asked, budget);
            asked.factors_k =
                matches!(codimension, Ok(Some(Value::Small(c))) if c > MAX_EXPANDED_CODIMENSION);
        }
        asked
    }

    /// The question whose cost stands for that of the answer.
    pub(super) fn costliest(&self, family: &dyn Family, format: Format) -> Option<Question> {
        let all = self.list(family);
        let has = |some: &[Property]| some.iter().any(|property| all.contains(property));
        let needs_h = [HVector, Series, KPolynomial, Gorenstein, HilbertPolynomialInBinomials];
        Some(match self.scope {
            _ if has(&[HilbertPolynomial]) => Question::HilbertPolynomial,
            Scope::Cone if has(&needs_h) => Question::TangentCone,
            _ if has(&[KPolynomial])
                && !self.asked(family, format, &Budget::default()).factors_k =>
            {
                Question::KPolynomial
            }
            _ if has(&needs_h) => Question::Series,
            _ if has(&[EmbeddingDimension, GorensteinPoint]) => Question::TangentCone,
            _ if has(&[Multiplicity, Degree]) => Question::Multiplicity,
            Scope::Series | Scope::Cone if has(&[Regularity, AInvariant]) => Question::Invariants,
            _ => return None,
        })
    }

    pub(super) fn answer<'b>(
        &self,
        input: &'b Input,
        format: Format,
        budget: &Budget,
    ) -> Result<Body<'b>> {
        if input.family().is_projective() {
            self.refuse_the_affine_cone(format)?;
        }
        let keys = match self.has_only_a_multigrading(input, budget)? {
            true => multigraded_alone(input.family(), budget),
            false => self.find(input, format, budget),
        };
        Ok(Body::Keys(keys.map_err(|error| self.advise(error, input))?, format))
    }

    /// Refuses what could be asked of a projective variety, and would be answered for the cone over
    /// it. A bare value comes without the heading that tells the two apart.
    fn refuse_the_affine_cone(&self, format: Format) -> Result<()> {
        if self.scope == Scope::Cone {
            return Err(needs_a_point("cone").or_ask(Hint::CoordinateRing));
        }
        let is_bare = self.added.is_empty() && !matches!(format, Format::Json | Format::Macaulay2);
        match self.named {
            [first @ (Dimension | Codimension | Gorenstein), others @ ..]
                if is_bare && !self.is_a_row && others.iter().all(|other| other == first) =>
            {
                let key = first.key();
                let cause =
                    format!("{key} could be asked of the projective variety or of its ring");
                Err(Error::invalid(cause).with_help(format!("ask for variety-{key} or ring-{key}")))
            }
            _ => Ok(()),
        }
    }

    fn find<'b>(&self, input: &'b Input, format: Format, budget: &Budget) -> Result<Keys<'b>> {
        let family = input.family();
        let mut all = self.list(family);
        // A table for people has no heading that says which of the two is meant.
        if self.is_a_row && format != Format::Json && family.is_projective() {
            all = each_once(all.into_iter().map(of_the_ring));
        }
        let is_alone = !self.named.is_empty() && all.len() == 1;
        // Only a Plücker ring can be too large for these.
        let is_small = |property: &Property| {
            !matches!(property, Variables | Codimension | RingCodimension | KPolynomial)
        };
        let required = match self.scope {
            Scope::Series if self.named.is_empty() => {
                &Vec::from_iter(all.iter().copied().filter(is_small))
            }
            // The regularity of a cone is `null` where it is not known.
            Scope::Cone if !matches!(self.named, [Degree | Level | CohenMacaulayType]) => {
                &self.added
            }
            _ if self.named.len() == 1 && !self.is_a_row => &all,
            _ => &self.added,
        };
        let asked = self.asked(family, format, budget);
        let mut found = Finder::new(input, asked, budget).into_all(&all, required)?;
        found.limit = found.limit.map(|limit| self.advise_on_memory(limit, family, budget));
        Ok(Keys::new().bare_if(is_alone).with_findings(found, with_reasons))
    }

    /// Whether `hilbert --multigraded` is all that a pair answers. That holds even where a limit
    /// leaves its homogeneity undecided.
    fn has_only_a_multigrading(&self, input: &Input, budget: &Budget) -> Result<bool> {
        let is_asked = self.named.is_empty() && self.added == [MultigradedKPolynomial];
        let Some(variety) = input.variety().filter(|_| is_asked) else { return Ok(false) };
        match variety.is_homogeneous(budget) {
            Err(error) if error.kind().is_limit() => Ok(true),
            decided => Ok(!decided?),
        }
    }

    fn advise(&self, error: Error, input: &Input) -> Error {
        let lacks_a_grading = error.kind() == ErrorKind::Undefined
            && self.scope != Scope::Cone
            && !self.named.iter().chain(&self.added).any(|p| matches!(p, LargestDiagram | Degree))
            && input.variety().is_some_and(|variety| variety.pair().v().find_321().is_some());
        match self.scope {
            _ if !lacks_a_grading || error.is_not_computed() => error,
            Scope::Series if self.added.contains(&MultigradedKPolynomial) => error
                .or_ask(Hint::TangentCone)
                .or_ask(Hint::CommandLine("give --multigraded without the other flags".into())),
            Scope::Series => error.or_ask(Hint::TangentCone).or_ask(Hint::Multigraded),
            _ => error.or_ask(Hint::TangentCone),
        }
    }

    /// Points from a series that does not fit to the regularity, if that is known by now.
    fn advise_on_memory(&self, mut limit: Error, family: &dyn Family, budget: &Budget) -> Error {
        if limit.kind() != ErrorKind::MemoryLimit || self.scope != Scope::Series {
            return limit;
        }
        if self.named.is_empty() {
            limit = limit.or_ask(Hint::OnlyPart);
        }
        let usual = family.usual(Scope::Invariants);
        let asked = Asked { scope: self.scope, ..Asked::default() };
        let is_free =
            |&property| Finder::new(family, asked, &budget.spent()).into_one(property).is_ok();
        if usual.iter().all(is_free) { limit.or_ask(Hint::Invariants) } else { limit }
    }
}

fn of_the_ring(property: Property) -> Property {
    match property {
        Dimension => RingDimension,
        Codimension => RingCodimension,
        Gorenstein => RingGorenstein,
        _ => property,
    }
}

/// The invariants of a pair without a series, and its multigraded K-polynomial.
fn multigraded_alone<'a>(family: &'a dyn Family, budget: &Budget) -> Result<Keys<'a>> {
    let asked = Asked { is_in_passing: true, ..Asked::default() };
    let find = |wanted: &[Property]| {
        let found = Finder::new(family, asked, budget).into_all(wanted, &[])?;
        found.limit.clone().map_or(Ok(found), Err)
    };
    let without_a_series = [Multiplicity, Gorenstein, HVector, KPolynomial];
    Ok(Keys::new()
        .with_findings(find(&family.usual(Scope::Invariants))?, with_reasons)
        .with(without_a_series, |document, all| {
            all.iter().fold(document, |document, property| {
                document.for_programs(property.key(), Value::Absent("not computed"))
            })
        })
        .with_findings(find(&[MultigradedKPolynomial])?, with_reasons))
}

fn with_reasons<'a>(
    document: Document<'a>,
    facts: &'a [(Property, Result<Value>)],
) -> Document<'a> {
    document.facts(facts)
}
