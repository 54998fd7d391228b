//! Routes for a symmetric or a Pfaffian ladder.

use super::pipes::multiplies_to;
use super::{Outcome, Report, Stop, borrow, require};
use crate::series::Series;
use crate::skew::Diagram;
use crate::{Budget, Cell, HalfLadder, Result};

/// A symmetric ladder of this many variables has its series within about a quarter of a minute.
const MAX_VARIABLES: f64 = 7000.0;

impl HalfLadder {
    /// Runs independent routes against the series and the regularity.
    ///
    /// # Errors
    /// If the budget is cancelled.
    pub fn check(&self, budget: &Budget) -> Result<Report> {
        let mut report = match &self.ordinary {
            Some(variety) => variety.check(budget)?,
            None => Report::default(),
        };
        let series = Stop::unless_at_most("variables", self.variables() as f64, MAX_VARIABLES)
            .and_then(|()| Ok(self.series(budget)?));
        let given = || series.as_ref().copied().map_err(|stop| stop.passed_on("no series"));
        if self.ordinary.is_none() {
            let words =
                "h has the degree of the level formula, and holds at an unused prime and point";
            report.record("Pfaffian", borrow(&series).map(|_| words.to_owned()));
            report.record("free ends", given().and_then(|series| self.stembridge(series, budget)));
            report.record("level formula", self.witness(budget));
        }
        report.record("chains", given().and_then(|series| self.chains(series, budget)));
        let as_a_point = given().and_then(|series| self.as_a_point(series.h_polynomial(), budget));
        report.record("isotropic Grassmannian", as_a_point);
        budget.poll().map(|()| report)
    }

    fn stembridge(&self, series: &Series, budget: &Budget) -> Outcome {
        let families = self.by_free_ends(budget)?;
        require(families == series.multiplicity(), || {
            "the families of paths are not h(1)".to_owned()
        })?;
        Ok("Stembridge's Pfaffian counts h(1) families of paths".to_owned())
    }

    fn chains(&self, series: &Series, budget: &Budget) -> Outcome {
        let holds = self.has_series_by_chains(series.h_polynomial(), budget)?;
        require(holds, || "the monomials with no long chain have another series".to_owned())?;
        Ok("the monomials with no long chain have this Hilbert series, at one prime and point"
            .to_owned())
    }

    fn witness(&self, budget: &Budget) -> Outcome {
        let diagram = self.largest_diagram(budget)?;
        let regularity = self.regularity(budget)?;
        require(diagram.len() == self.codimension() + regularity, || {
            format!(
                "the witness has {} cells, which is not the codimension plus the regularity",
                diagram.len()
            )
        })?;
        let images = |&cell: &Cell| {
            [cell, Cell::new(cell.column(), cell.row())].map(|cell| self.in_matrix(cell))
        };
        let whole: Diagram = diagram.cells().iter().flat_map(images).collect();
        let letters = whole.reading_order().map(|cell| cell.row() + cell.column() - 1);
        let is_inside = whole.cells().iter().all(|&cell| self.behind.shape().contains(cell));
        require(is_inside && multiplies_to(self.behind.pair().w(), letters), || {
            "the witness with its mirror image is no K-diagram of the whole ladder".to_owned()
        })?;
        Ok(format!("regularity {regularity}, reached by a symmetric K-diagram"))
    }
}
