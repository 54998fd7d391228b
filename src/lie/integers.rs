//! Integer vectors: the lattice that some generate, and the space that they span.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

pub(super) type Vector = Vec<BigInt>;

fn pivot(vector: &[BigInt]) -> Option<usize> {
    vector.iter().position(|x| !x.is_zero())
}

pub(super) fn add_multiple(sum: &mut [BigInt], factor: &BigInt, added: &[BigInt]) {
    if !factor.is_zero() {
        let entries = sum.iter_mut().zip(added).filter(|pair| !pair.1.is_zero());
        entries.for_each(|(total, x)| *total += factor * x);
    }
}

/// The image of a vector under the matrix with these rows, which have this width.
pub(super) fn image(vector: &[BigInt], rows: &[Vector], width: usize) -> Vector {
    let mut sum = vec![BigInt::ZERO; width];
    vector.iter().zip(rows).for_each(|(factor, row)| add_multiple(&mut sum, factor, row));
    sum
}

pub(super) fn unit(place: usize, width: usize) -> Vector {
    (0..width).map(|k| u8::from(k == place).into()).collect()
}

/// Divides by the common factor, and makes the first entry that is not 0 positive.
pub(super) fn make_primitive(vector: &mut [BigInt]) {
    let Some(first) = pivot(vector) else { return };
    let mut common = BigInt::ZERO;
    vector.iter().find(|x| {
        common = common.gcd(x);
        common.is_one()
    });
    common *= vector[first].signum();
    if !common.is_one() {
        vector.iter_mut().for_each(|x| *x /= &common);
    }
}

/// A basis in Hermite's normal form, by the place of each pivot.
#[derive(Default)]
pub(super) struct Lattice(pub(super) Vec<(usize, Vector)>);

impl Lattice {
    pub(super) fn insert(&mut self, mut vector: Vector) {
        let mut has_changed = false;
        while let Some(place) = pivot(&vector) {
            match self.0.binary_search_by_key(&place, |row| row.0) {
                Ok(index) => {
                    let row = &mut self.0[index].1;
                    let quotient = vector[place].div_floor(&row[place]);
                    add_multiple(&mut vector, &-quotient, row);
                    if !vector[place].is_zero() {
                        std::mem::swap(row, &mut vector);
                        has_changed = true;
                    }
                }
                Err(index) => {
                    let signed = image(&[vector[place].signum()], &[vector.clone()], vector.len());
                    self.0.insert(index, (place, signed));
                    has_changed = true;
                    break;
                }
            }
        }
        for index in (1..self.0.len()).filter(|_| has_changed) {
            let (above, rest) = self.0.split_at_mut(index);
            let (place, row) = &rest[0];
            for (_, other) in above {
                let quotient = other[*place].div_floor(&row[*place]);
                add_multiple(other, &-quotient, row);
            }
        }
    }

    /// Those of a vector in the basis, if it is in the lattice.
    pub(super) fn coordinates(&self, mut vector: Vector) -> Option<Vector> {
        let coordinate = |(place, row): &(usize, Vector)| {
            let quotient = &vector[*place] / &row[*place];
            add_multiple(&mut vector, &-&quotient, row);
            quotient
        };
        let all = self.0.iter().map(coordinate).collect();
        pivot(&vector).is_none().then_some(all)
    }
}

/// A basis over the rationals in reduced echelon form, with primitive rows.
#[derive(Clone, Default)]
pub(super) struct Span(Vec<(usize, Vector)>);

/// Clears one entry of a vector by a row that has its pivot there.
fn eliminate(vector: &mut Vector, place: usize, row: &Vector) {
    if vector[place].is_zero() {
        return;
    }
    let factor = -&vector[place];
    if !row[place].is_one() {
        vector.iter_mut().for_each(|x| *x *= &row[place]);
    }
    add_multiple(vector, &factor, row);
    make_primitive(vector);
}

impl Span {
    pub(super) fn insert(&mut self, mut vector: Vector) {
        if self.0.len() == vector.len() {
            return;
        }
        self.0.iter().for_each(|(place, row)| eliminate(&mut vector, *place, row));
        let Some(place) = pivot(&vector) else { return };
        make_primitive(&mut vector);
        self.0.iter_mut().for_each(|(_, row)| eliminate(row, place, &vector));
        self.0.insert(self.0.partition_point(|row| row.0 < place), (place, vector));
    }

    pub(super) fn rows(&self) -> impl ExactSizeIterator<Item = &Vector> {
        self.0.iter().map(|row| &row.1)
    }

    /// A basis of the linear forms on this many coordinates that vanish on it.
    pub(super) fn annihilator(&self, width: usize) -> Vec<Vector> {
        let common = self.0.iter().fold(BigInt::one(), |all, (place, row)| all.lcm(&row[*place]));
        let free = (0..width).filter(|k| self.0.binary_search_by_key(k, |row| row.0).is_err());
        let form = |k: usize| {
            let mut form = vec![BigInt::ZERO; width];
            form[k] = common.clone();
            for (place, row) in &self.0 {
                form[*place] = -&row[k] * &common / &row[*place];
            }
            make_primitive(&mut form);
            form
        };
        free.map(form).collect()
    }
}
