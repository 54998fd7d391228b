//! The Plücker quadrics.

use rustc_hash::FxHashMap;

use super::Richardson;
use super::permutations::columns;
use crate::groebner::Form;
use crate::ideal::next_subset;
use crate::{Budget, Result, limits};

/// Beyond this, even looking at each two variables takes long.
const MAX_VARIABLES: usize = 20_000;

const BYTES_OF_A_TERM: usize = 100;

/// One quadric for each two fixed points of which neither contains the other. They span a Gröbner
/// basis whose lead terms in the reverse lexicographic order are those products.
#[derive(Clone, Debug)]
pub(crate) struct Quadrics {
    /// The columns of each Plücker coordinate.
    pub(crate) variables: Vec<Vec<usize>>,
    pub(crate) forms: Vec<Form>,
}

impl Richardson {
    pub(crate) fn quadrics(&self, budget: &Budget) -> Result<Quadrics> {
        let count = self.limit_fixed_points(MAX_VARIABLES)?;
        let mut bytes = count * (16 * self.k + 100);
        budget.fit("the Plucker ideal", bytes as f64)?;
        let variables: Vec<_> = self.fixed_points().map(|point| columns(&point)).collect();
        let numbers: FxHashMap<&[usize], usize> =
            variables.iter().map(Vec::as_slice).zip(0..).collect();
        let mut forms = Vec::new();
        let mut terms = 0;
        // Without a regularity the fixed points are a chain.
        for (index, later) in variables.iter().enumerate().filter(|_| count > self.dimension() + 1)
        {
            for earlier in &variables[..index] {
                budget.poll()?;
                let [a, b] = if later < earlier { [later, earlier] } else { [earlier, later] };
                let Some(place) = a.iter().zip(b).position(|(x, y)| x > y) else { continue };
                let form = shuffle(a, b, place, &numbers);
                terms += form.len();
                bytes += BYTES_OF_A_TERM * form.len();
                budget.fit_so_far("the Plucker ideal", bytes)?;
                if terms as u64 > budget.max_terms() {
                    let count = format!("at least {terms}");
                    return Err(budget.too_many_terms("the Plucker ideal", count, terms.into()));
                }
                forms.push(Form::of(
                    form.into_iter().map(|(pair, sign)| (pair.to_vec(), sign.into())),
                ));
            }
        }
        Ok(Quadrics { variables, forms })
    }

    /// The number of fixed points, unless there are more than `most`.
    pub(super) fn limit_fixed_points(&self, most: usize) -> Result<usize> {
        let what = "the number of Plucker coordinates";
        match usize::try_from(self.count_fixed_points()) {
            Ok(count) if count < usize::MAX => limits::check(what, count, most).map(|()| count),
            _ => Err(limits::exceeded(what, usize::MAX, most)),
        }
    }
}

/// Where a first exceeds b, the columns of b up to there and those of a from there on are k + 1. So
/// the alternating sum over all ways to deal them out again is 0. Coordinates without a number are 0.
fn shuffle(
    a: &[usize],
    b: &[usize],
    place: usize,
    numbers: &FxHashMap<&[usize], usize>,
) -> Vec<([usize; 2], i8)> {
    let kept_in_a = &a[..place];
    let kept_in_b = &b[place + 1..];
    let dealt = [&b[..=place], &a[place..]].concat();
    // A column that one side keeps must go to the other.
    let forced =
        |kept: &[usize]| dealt.iter().map(|x| kept.binary_search(x).is_ok()).collect::<Vec<_>>();
    let must_go_to_b = forced(kept_in_a);
    let must_go_to_a = forced(kept_in_b);
    let free: Vec<_> = (0..dealt.len()).filter(|&i| !must_go_to_b[i] && !must_go_to_a[i]).collect();
    let mut chosen = Vec::from_iter(0..free.partition_point(|&i| i <= place));
    let mut terms = Vec::new();
    loop {
        let mut goes_to_b = must_go_to_b.clone();
        chosen.iter().for_each(|&index| goes_to_b[free[index]] = true);
        let side = |is_b: bool| {
            let places = (0..dealt.len()).filter(|&i| goes_to_b[i] == is_b);
            places.map(|i| dealt[i]).collect::<Vec<_>>()
        };
        let [to_a, to_b] = [side(false), side(true)];
        let (first, of_first) = merged(kept_in_a, &to_a);
        let (second, of_second) = merged(&to_b, kept_in_b);
        if let (Some(&x), Some(&y)) = (numbers.get(&first[..]), numbers.get(&second[..])) {
            let inversions = of_first + of_second + merged(&to_b, &to_a).1;
            terms.push(([x, y], if inversions.is_multiple_of(2) { 1 } else { -1 }));
        }
        if !next_subset(&mut chosen, free.len()) {
            return terms;
        }
    }
}

/// Two ascending lists as one, and the inversions of the one followed by the other.
fn merged(left: &[usize], right: &[usize]) -> (Vec<usize>, usize) {
    let mut all = [left, right].concat();
    all.sort();
    (all, left.iter().map(|x| right.partition_point(|y| y < x)).sum())
}
