//! The scripts of other Lie types. They write their equations out, and name the root of each variable.

use super::claims::{Claim, Claimant, Claims, Effort, Step};
use super::writer::{Contents, Definition, Written};
use super::{Script, of_pair};
use crate::lie::{Germ, Subvariety, minimal_equations};
use crate::poly::Variable;
use crate::weyl::{Root, WordPair, spelled};
use crate::{Budget, Result};

const CHARACTERISTIC: &str = "These are the equations of characteristic 0.";

/// The most variables for which a script asserts a tangent cone unasked: all of B_4 and C_4. In F_4
/// both systems often need many minutes.
const MAX_VARIABLES_OF_A_CONE: usize = 16;

/// A sum of simple roots, such as `a1 + 2*a2`.
fn sum_of_roots(coordinates: impl IntoIterator<Item = i64>, sign: &str) -> String {
    let terms =
        (1..).zip(coordinates).filter(|term| term.1 != 0).map(|(node, times)| match times {
            1 => format!("a{node}"),
            _ => format!("{times}*a{node}"),
        });
    terms.collect::<Vec<_>>().join(sign)
}

impl<'a> Script<'a> {
    pub(crate) fn of_germ(germ: &'a Germ, budget: &Budget) -> Result<Self> {
        let group = &germ.pairs[0].group;
        let title = format!("The Kazhdan-Lusztig ideal in the type {group}, written by groth, for");
        let mut written =
            Written { name: "J", letter: 't', preface: vec![title], ..Written::default() };
        for pair in &germ.pairs {
            let (v, w) = (spelled(&pair.word), spelled(&group.frame.word(pair.w)));
            written.preface.push(format!("  v = {v} and w = {w}"));
            written.generators.extend(minimal_equations(pair, written.variables.len(), budget)?);
            for (node, root) in pair.word.iter().zip(pair.roots()) {
                let root = sum_of_roots(root.coordinates.iter().map(|&c| c.into()), " + ");
                let variable = Variable::Letter(written.variables.len() as u32 + 1);
                written
                    .variables
                    .push((variable, format!("the letter s{}, with the root {root}", node + 1)));
            }
        }
        written
            .preface
            .push("The nodes are Bourbaki's, and a1, a2, ... are the simple roots.".to_owned());
        written.preface.push(CHARACTERISTIC.to_owned());
        Ok(Self {
            contents: Contents { definition: Definition::Written(written), claims: None },
            claimant: germ,
        })
    }

    pub(crate) fn of_subvariety(variety: &'a Subvariety, budget: &Budget) -> Result<Self> {
        let group = &variety.space.group;
        let weight: Vec<_> = variety.weight()?.iter().map(i64::to_string).collect();
        let [top, bottom] =
            [variety.top, variety.bottom].map(|coset| spelled(&group.frame.word(coset)));
        let preface = vec![
            format!("The ideal of a variety in G/P of the type {group}, written by groth."),
            format!("Its fixed points run from {bottom} up to {top}, on Bourbaki's nodes."),
            format!(
                "L is the weight ({}), and a1, a2, ... are the simple roots.",
                weight.join(",")
            ),
            CHARACTERISTIC.to_owned(),
        ];
        let variable = |(number, depth): (u32, Vec<i64>)| {
            let roots = sum_of_roots(depth, " - ");
            let sign = if roots.is_empty() { "" } else { " - " };
            (
                Variable::X(number),
                format!("the coordinate of a vector of the weight L{sign}{roots}"),
            )
        };
        let ambient = variety.ambient(budget)?;
        let variables = (1..).zip(ambient.depths()).map(variable).collect();
        let written = Written {
            name: "I",
            letter: 'x',
            preface,
            variables,
            generators: ambient.quadrics(budget)?,
        };
        Ok(Self {
            contents: Contents { definition: Definition::Written(written), claims: None },
            claimant: variety,
        })
    }
}

/// `degrees` are those of the variables, if they are not all 1.
fn in_characteristic_0(
    variables: usize,
    codimension: usize,
    degrees: Option<Vec<usize>>,
) -> Claims {
    let first = match degrees {
        Some(degrees) => Claim::WeightedCodimension(degrees, codimension),
        None => Claim::Codimension(codimension),
    };
    Claims::starting(vec![Step::CharacteristicZero, Step::Assert(first)], variables, codimension)
}

impl Claimant for Germ {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims> {
        let variables = self.variables() - self.free;
        if self.is_graded() {
            let claims = in_characteristic_0(variables, self.codimension(), None);
            return Ok(claims.of_cohen_macaulay_ring(self.cone(budget)?.h_polynomial()));
        }
        let heights = Vec::from_iter(self.pairs.iter().flat_map(WordPair::roots).map(Root::height));
        let is_small = heights.len() <= MAX_VARIABLES_OF_A_CONE;
        let mut claims = in_characteristic_0(variables, self.codimension(), Some(heights));
        if effort == Effort::Modest && (!is_small || self.cone_if_quick(budget)?.is_none()) {
            return Ok(of_pair::without_a_cone(claims));
        }
        let (certificate, cone) = (self.certificate(budget)?, self.cone(budget)?);
        claims.codimension = cone.embedding_dimension() - cone.dimension();
        Ok(of_pair::of_cone(claims, cone, &certificate))
    }
}

impl Claimant for Subvariety {
    fn claims(&self, _: Effort, budget: &Budget) -> Result<Claims> {
        let claims = in_characteristic_0(
            self.variables(budget)?,
            self.codimension_of_the_ring(budget)?,
            None,
        );
        Ok(claims.of_cohen_macaulay_ring(self.h_polynomial(budget)?))
    }
}
