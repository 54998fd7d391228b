//! The questions about the tangent cone and about homogeneity.

use num_bigint::BigUint;

use super::cache::{Core, Known};
use super::state::{LONGER_TEST_STEPS, Variety, remembered};
use crate::cone::{self, Certificate, TangentCone, Verdict};
use crate::poly::Polynomial;
use crate::{Budget, Error, ErrorKind, Pair, Result};

impl Variety {
    /// Whether J_{v,w} is homogeneous. It is so whenever v avoids 321. Otherwise a no nearly always
    /// costs O(n³), and a yes may need the minors expanded.
    ///
    /// # Errors
    /// If the work does not fit in the budget.
    pub fn is_homogeneous(&self, budget: &Budget) -> Result<bool> {
        remembered(&self.homogeneous, || cone::is_homogeneous(self.pair(), budget)).copied()
    }

    /// As [`is_homogeneous`](Self::is_homogeneous), but `None` if that is not decided in a fixed
    /// number of steps, which take a small part of a second.
    ///
    /// # Errors
    /// If the budget is cancelled.
    pub fn is_homogeneous_if_quick(&self, budget: &Budget) -> Result<Option<bool>> {
        self.is_homogeneous_within(LONGER_TEST_STEPS, budget)
    }

    pub(super) fn is_homogeneous_within(
        &self,
        steps: u64,
        budget: &Budget,
    ) -> Result<Option<bool>> {
        if self.homogeneous.get().is_none()
            && let Some(holds) = cone::is_homogeneous_within(self.pair(), steps, budget)?
        {
            self.homogeneous.get_or_init(|| holds);
        }
        Ok(self.homogeneous.get().copied())
    }

    /// Refuses the standard graded invariants where there are none.
    pub(crate) fn require_homogeneous(&self, budget: &Budget) -> Result<()> {
        if self.is_homogeneous(budget)? {
            return Ok(());
        }
        let pattern = self.pair().v().describe_321("v").unwrap_or_default();
        let cause = format!(
            "J_{{v,w}} is not homogeneous, so its ring has no standard graded Hilbert series; {pattern}"
        );
        Err(Error::new(ErrorKind::Undefined, cause)
            .with_help("its tangent cone has a Hilbert series, a multiplicity and a regularity"))
    }

    /// The [core](Pair::core) of the pair; `None` if nothing is left of it.
    ///
    /// # Errors
    /// If the budget is cancelled.
    pub fn core(&self, budget: &Budget) -> Result<Option<&Pair>> {
        remembered(&self.core, || self.pair().core(budget)).map(Option::as_ref)
    }

    fn with_known<T>(
        &self,
        budget: &Budget,
        work: impl FnOnce(&mut Known) -> Result<T>,
    ) -> Result<T> {
        match &self.cache {
            Some(cache) if let Some(core) = self.routed_core(budget)? => {
                cache.with(Core::Pair(core.clone()), work)
            }
            _ => work(&mut Known::default()),
        }
    }

    /// Finds the cone, and remembers it with its certificate. Returns one that is not to be
    /// remembered too: one that a limit withheld may be reached under another budget.
    fn find_cone(
        &self,
        wants_verdict: bool,
        budget: &Budget,
    ) -> Result<(&TangentCone, Certificate)> {
        let local = self.with_known(budget, |known| {
            known.cone(wants_verdict, || self.route(budget)?.cone(wants_verdict, budget))
        })?;
        if let Some(holds) = local.is_gorenstein {
            self.gorenstein.get_or_init(|| holds);
        }
        let sizes = (self.pair().variables(), self.pair().codimension());
        let cone = self.cone.get_or_init(|| TangentCone::new(sizes, local.h, local.method));
        let is_remembered = local.verdict.as_ref().is_some_and(Verdict::is_final);
        let verdict = local.verdict.unwrap_or(Verdict::NoCertificate);
        let certificate = Certificate::new(cone, verdict, local.resolution);
        if is_remembered {
            self.certificate.get_or_init(|| certificate.clone());
        }
        Ok((cone, certificate))
    }

    /// The Hilbert series of the tangent cone, for any pair. It takes polynomial time if each block
    /// of the core avoids 321 or has a vexillary w.
    ///
    /// # Errors
    /// If the work does not fit in the budget.
    pub fn tangent_cone(&self, budget: &Budget) -> Result<&TangentCone> {
        match self.cone.get() {
            Some(cone) => Ok(cone),
            None => Ok(self.find_cone(false, budget)?.0),
        }
    }

    /// Generators of the ideal of the tangent cone over the rationals, in the variables of the
    /// [`ideal`](Self::ideal). Where v contains 321 they take a standard basis of the whole pair.
    ///
    /// # Errors
    /// If the work or the terms do not fit in the budget.
    pub fn cone_generators(&self, budget: &Budget) -> Result<Vec<Polynomial>> {
        match self.pair().v().find_321() {
            None => self.ideal(budget)?.generators(budget),
            Some(_) => cone::generators(self.pair(), budget),
        }
    }

    /// Whether the tangent cone is Cohen–Macaulay, with its regularity. This finds the
    /// [`tangent_cone`](Self::tangent_cone) on its way, so ask for it first if you want both.
    ///
    /// # Errors
    /// If the cone does not fit in the budget. A certificate that does not fit is no error, and
    /// says so in its [`note`](Certificate::note).
    pub fn cone_certificate(&self, budget: &Budget) -> Result<Certificate> {
        if let Some(certificate) = self.certificate.get() {
            return Ok(certificate.clone());
        }
        let (_, certificate) = self.find_cone(true, budget)?;
        // A certificate that was stopped has left the cone, which is remembered by now.
        budget.poll().map(|()| certificate)
    }

    /// Whether the local ring at the origin is Gorenstein, which its tangent cone need not be. It
    /// comes with the [`tangent_cone`](Self::tangent_cone), except for a vexillary w. There it is
    /// `None` if a fixed number of steps does not decide it.
    ///
    /// # Errors
    /// As for the tangent cone.
    pub fn is_gorenstein_point(&self, budget: &Budget) -> Result<Option<bool>> {
        let cone = self.tangent_cone(budget)?;
        if let Some(&holds) = self.gorenstein.get() {
            return Ok(Some(holds));
        }
        let mut found = self.route(budget)?.has_gorenstein_vexillary_blocks(budget)?;
        if found.is_none() && self.is_homogeneous_if_quick(budget)? == Some(true) {
            found = Some(cone.h_polynomial().is_palindromic());
        }
        let Some(holds) = found else { return Ok(None) };
        self.with_known(budget, |known| {
            known.cone.iter_mut().for_each(|local| local.is_gorenstein = found);
            Ok(Some(*self.gorenstein.get_or_init(|| holds)))
        })
    }

    /// The Hilbert–Samuel multiplicity of the point alone, for any pair. Where K-pipes give it, it
    /// is far cheaper than the [`tangent_cone`](Self::tangent_cone).
    ///
    /// # Errors
    /// If the work does not fit in the budget.
    pub fn cone_multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        if let Some(cone) = self.cone.get() {
            return Ok(cone.multiplicity());
        }
        self.with_known(budget, |known| {
            let of_cone = known.cone.as_ref().map(|local| local.h.multiplicity());
            if let Some(multiplicity) = known.multiplicity.clone().or(of_cone) {
                return Ok(multiplicity);
            }
            Ok(match self.route(budget)? {
                // This finds h on its way, which is then remembered.
                route if route.has_standard_basis() => {
                    known.cone.insert(route.cone(false, budget)?).h.multiplicity()
                }
                route => known.multiplicity.insert(route.multiplicity(budget)?).clone(),
            })
        })
    }
}
