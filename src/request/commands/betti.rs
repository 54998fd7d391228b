use std::sync::Arc;

use clap::Args;
use serde::Deserialize;

use super::flags::{Flags, as_text, refuse_if};
use super::wanted::Only;
use crate::betti::{Options, Table};
use crate::property::Property::{self, *};
use crate::property::{Findings, Value};
use crate::render::Field;
use crate::request::answer::{Body, Keys, ShowFacts};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Error, ErrorKind, Result, parse};

const USUAL: [Property; 11] = [
    Property::Betti,
    Unproved,
    Characteristic,
    LinearForms,
    Homogeneous,
    Regularity,
    ProjectiveDimension,
    Depth,
    CohenMacaulay,
    CohenMacaulayType,
    Level,
];

/// The Betti table of the ring, or of the tangent cone where the ideal is not homogeneous
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth betti --matrix 3x4 --minors 2\n  groth betti --matrix 5x5 --minors 2 --length 4 --field 3"
)]
pub(in crate::request) struct Betti {
    /// Leave out the linear forms of the ideal
    #[arg(long)]
    prune: bool,

    /// Compute only the columns up to L
    #[arg(long, value_name = "L", value_parser = parse::count)]
    length: Option<usize>,

    /// QQ for a proved table or none, or a prime below 2^20. Without it, entries that are known only
    /// modulo 32003 are marked
    #[arg(long, value_name = "QQ|P")]
    #[serde(deserialize_with = "as_text")]
    field: Option<Field>,

    #[command(flatten)]
    only: Only,
}

/// The options for a table over this field.
pub(super) fn over(field: Option<Field>) -> Result<Options> {
    match field.map(Field::characteristic) {
        None => Ok(Options::default()),
        Some(0) => Ok(Options::default().over_the_rationals()),
        Some(prime) => Options::default().with_prime(prime),
    }
}

impl Betti {
    /// Whether the last column is all that is needed.
    fn is_of_the_socle(&self) -> bool {
        self.only.or(&USUAL).iter().all(|property| matches!(property, CohenMacaulayType | Level))
    }

    /// What is asked for alone holds over the rationals, unless a prime is given.
    fn options(&self) -> Result<Options> {
        let is_alone = !self.only.only.is_empty();
        let options = over(self.field.or(is_alone.then(Field::default)))?;
        let options = if self.prune { options.pruned() } else { options };
        Ok(self.length.map_or(options, |length| options.with_length(length)))
    }
}

impl Flags for Betti {
    fn validate(&self, to: &Destination) -> Result<()> {
        let cause = "--only reads the last column, which --length would leave out";
        refuse_if(self.is_of_the_socle() && self.length.is_some(), cause)?;
        self.only.require(|property| USUAL.contains(&property))?;
        self.options().and(to.result_format()).map(drop)
    }

    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        let all =
            super::wanted::each_once(self.only.or(&USUAL).into_iter().chain([Characteristic]));
        Ok(all.iter().map(|property| property.key()).collect())
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let wanted = self.only.or(&USUAL);
        let options = self.options()?;
        let mut facts = Vec::new();
        let mut remarks = String::new();
        if self.is_of_the_socle() {
            for &property in &wanted {
                let fact = input.of_the_socle(property, options, budget);
                let is_a_cell = |error: &Error| to.is_a_row && error.kind() == ErrorKind::Undefined;
                let is_empty = fact.as_ref().is_err_and(is_a_cell);
                facts.push((property, if is_empty { fact } else { Ok(fact?) }));
            }
        } else {
            let table = Arc::new(input.betti(options, budget)?);
            let is_homogeneous = match input.variety() {
                Some(variety) => variety.is_homogeneous_if_quick(budget)?,
                None if let Some(germ) = input.family().germ() => germ?.is_graded().then_some(true),
                None => Some(true),
            };
            facts.extend(wanted.iter().map(|&key| (key, read_off(key, &table, is_homogeneous))));
            if wanted.len() > 1 {
                let mut all = remarks_on(&table, is_homogeneous);
                if table.characteristic() != 0 && input.family().needs_a_type() {
                    all.push("the equations are those of characteristic 0");
                }
                remarks = all.join("; ");
            }
        }
        let characteristic = self.field.unwrap_or_default().characteristic();
        // The remarks on a table say why it lacks a value.
        let show: ShowFacts = match self.is_of_the_socle() {
            true => |document, facts| document.facts(facts),
            false => |document, facts| {
                document.without_reasons(facts, |property| [property.key(), property.label()])
            },
        };
        let keys = Keys::new()
            .bare_if(wanted.len() == 1)
            .with_findings(Findings { facts, limit: None }, show)
            .with((characteristic, remarks), |mut document, (characteristic, remarks)| {
                if document.get(Characteristic.key()).is_none() {
                    let number = Value::Small((*characteristic).into());
                    document = document.for_programs(Characteristic.key(), number);
                }
                match remarks.as_str() {
                    "" => document,
                    remarks => document.for_people("note", Value::Text(remarks.into())),
                }
            });
        Ok(Body::Keys(keys, to.result_format()?))
    }
}

/// A property in the characteristic of the table.
fn read_off(
    property: Property,
    table: &Arc<Table>,
    is_homogeneous: Option<bool>,
) -> Result<Value<'static>> {
    let value = match property {
        Unproved => Some(Value::of_each(table.unproved().collect(), |&(row, column)| {
            Value::numbers(vec![row, column])
        })),
        Characteristic => Some(Value::Small(table.characteristic().into())),
        LinearForms => Some(table.linear_forms().into()),
        Homogeneous => Some(is_homogeneous.map_or(Value::Absent("not decided"), Value::Bool)),
        Regularity => table.regularity().map(Value::from),
        ProjectiveDimension => table.projective_dimension().map(Value::from),
        Depth => table.depth().map(Value::from),
        CohenMacaulay => table.is_cohen_macaulay().map(Value::from),
        CohenMacaulayType | Level if table.is_cohen_macaulay() == Some(false) => {
            Some(Value::Absent("not defined"))
        }
        CohenMacaulayType => table.cohen_macaulay_type().map(Value::from),
        Level => table.is_level().map(Value::from),
        _ => Some(Value::Grid(table.clone())),
    };
    value.ok_or_else(|| Error::not_computed("--length has cut the table short"))
}

fn remarks_on(table: &Table, is_homogeneous: Option<bool>) -> Vec<&'static str> {
    let is_proved = table.unproved().next().is_none();
    let all = [
        (is_homogeneous != Some(true), "the table is that of the tangent cone"),
        (table.is_pruned() && table.linear_forms() > 0, "the linear forms are left out"),
        (table.regularity().is_none(), "the later columns are left out"),
        (
            !is_proved,
            "an entry with * could be smaller over the rationals, and the others hold there",
        ),
        (is_proved && table.characteristic() != 0, "every entry holds over the rationals too"),
    ];
    all.into_iter().filter(|remark| remark.0).map(|remark| remark.1).collect()
}
