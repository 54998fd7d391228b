//! The variety λ/μ, its fixed points, and the chains of its shape.

use std::sync::OnceLock;

use crate::poly::Univariate;
use crate::{Error, Result, limits};

/// The pair of a point then has a size that every target takes, and a box has fewer cells than any
/// prime that a series is found with.
const MAX_N: usize = 5000;

/// The k-planes in n-space whose fixed points are the partitions between μ and λ, and perhaps a fixed
/// point of the Grassmannian. Each partition has k parts.
#[derive(Debug)]
pub struct Richardson {
    pub(crate) k: usize,
    pub(crate) n: usize,
    pub(crate) lambda: Vec<usize>,
    pub(crate) mu: Vec<usize>,
    pub(crate) at: Option<Vec<usize>>,
    pub(super) h: OnceLock<Univariate>,
}

/// Which of its partitions.
#[derive(Clone, Copy)]
pub(crate) enum Part {
    Lambda,
    Mu,
    At,
}

/// The parts other than 0, as people write them, with a power for a long run.
pub(crate) fn spelled(parts: &[usize]) -> String {
    let runs = parts.chunk_by(|a, b| a == b).filter(|run| run[0] > 0).map(|run| match run.len() {
        count @ 5.. => format!("{}^{count}", run[0]),
        count => vec![run[0].to_string(); count].join(","),
    });
    format!("({})", runs.collect::<Vec<_>>().join(","))
}

impl Richardson {
    /// The whole Grassmannian.
    pub(crate) fn new(k: usize, n: usize) -> Result<Self> {
        limits::check("the dimension of the space", n, MAX_N)?;
        if n == 0 || k > n {
            return Err(Error::invalid(format!("there is no Grassmannian G({k},{n})")).with_help(
                "give k and then n, for the k-planes in n-space, with k <= n and n > 0",
            ));
        }
        Ok(Self { k, n, lambda: vec![n - k; k], mu: vec![0; k], at: None, h: OnceLock::new() })
    }

    /// Sets λ, then μ, and then the point. An error has the entry that is at fault.
    pub(crate) fn set(&mut self, which: Part, parts: &[usize]) -> Result<()> {
        let name = ["lambda", "mu", "the point"][which as usize];
        let help = format!(
            "G({0},{1}) holds the {0}-planes in {1}-space, and its box has {0} rows and {2} columns",
            self.k,
            self.n,
            self.width()
        );
        for (index, &part) in parts.iter().enumerate() {
            let row = index + 1;
            let cause = if index > 0 && part > parts[index - 1] {
                format!("{name} is no partition: row {row} is longer than the one before")
            } else if part > 0 && (row > self.k || part > self.width()) {
                format!("{name} leaves the box in row {row}")
            } else if matches!(which, Part::Mu) && part > 0 && part > self.lambda[index] {
                let outer = self.lambda[index];
                format!("mu is not inside lambda: in row {row}, mu has {part} and lambda {outer}")
            } else {
                continue;
            };
            return Err(Error::invalid(cause).with_help(help).with_entry(index));
        }
        let mut parts = parts.to_vec();
        parts.resize(self.k, 0);
        match which {
            Part::Lambda => self.lambda = parts,
            Part::Mu => self.mu = parts,
            Part::At => self.at = Some(parts),
        }
        Ok(())
    }

    /// Why the point is not in the variety, if it is not.
    pub(crate) fn fault_of_the_point(&self) -> Option<String> {
        let at = self.at.as_ref()?;
        let i = (0..self.k).find(|&i| !(self.mu[i]..=self.lambda[i]).contains(&at[i]))?;
        let bound = match at[i] > self.lambda[i] {
            true => format!("lambda only {}", self.lambda[i]),
            false => format!("mu already {}", self.mu[i]),
        };
        Some(format!(
            "the point is not in the variety: in row {} it has {}, and {bound}",
            i + 1,
            at[i]
        ))
    }

    /// λ/μ, as people write it.
    pub(crate) fn shape(&self) -> String {
        match self.mu.first() {
            Some(1..) => format!("{}/{}", spelled(&self.lambda), spelled(&self.mu)),
            _ => spelled(&self.lambda),
        }
    }

    /// The columns of the box.
    pub(crate) fn width(&self) -> usize {
        self.n - self.k
    }

    /// That of the projective variety.
    pub(crate) fn dimension(&self) -> usize {
        self.lambda.iter().zip(&self.mu).map(|(outer, inner)| outer - inner).sum()
    }

    /// That in the Grassmannian.
    pub(crate) fn codimension(&self) -> usize {
        self.k * self.width() - self.dimension()
    }

    /// The number of fixed points, or `u64::MAX` if there are more.
    pub(crate) fn count_fixed_points(&self) -> u64 {
        // For each length, the choices of the rows so far whose last is at least that long.
        let mut counts = vec![1u64; self.width() + 1];
        for (&outer, &inner) in self.lambda.iter().zip(&self.mu) {
            let mut sum = 0u64;
            for (length, count) in counts.iter_mut().enumerate().rev() {
                if (inner..=outer).contains(&length) {
                    sum = sum.saturating_add(*count);
                }
                *count = sum;
            }
        }
        counts[0]
    }

    /// The fixed points from λ down to μ, each after all that contain it.
    pub(crate) fn fixed_points(&self) -> impl Iterator<Item = Vec<usize>> {
        std::iter::successors(Some(self.lambda.clone()), |point| {
            let row = (0..self.k).rfind(|&i| point[i] > self.mu[i])?;
            let mut next = point.clone();
            next[row] -= 1;
            for i in row + 1..self.k {
                next[i] = self.lambda[i].min(next[i - 1]);
            }
            Some(next)
        })
    }

    /// The number of cells in the maximal chains of the shape, once for each first and last cell.
    fn chains(&self) -> impl Iterator<Item = usize> {
        let Self { k, lambda, mu, .. } = self;
        let firsts = (0..*k).filter(|&i| i == 0 || mu[i - 1] > mu[i]);
        firsts.flat_map(move |first| {
            let lasts = (first..*k).filter(move |&i| i + 1 == *k || lambda[i + 1] < lambda[i]);
            let reached = lasts.take_while(move |&last| lambda[last] > mu[first]);
            reached.map(move |last| last - first + lambda[last] - mu[first])
        })
    }

    /// That of the Plücker ring.
    pub(crate) fn regularity(&self) -> usize {
        self.dimension() - self.chains().max().unwrap_or(0)
    }

    /// Whether the Plücker ring is. By Hibi's theorem, all maximal chains then have one length.
    pub(crate) fn is_gorenstein(&self) -> bool {
        self.chains().min() == self.chains().max()
    }
}
