//! What the library asks of the operating system: its limits, and a run of Macaulay2. Both need
//! the feature `system`.

#[cfg(feature = "system")]
mod cgroup;
#[cfg(feature = "system")]
pub(crate) mod macaulay2;
#[cfg(feature = "system")]
mod machine;

#[cfg(feature = "system")]
pub use machine::Machine;

#[cfg(not(feature = "system"))]
pub(crate) mod macaulay2 {
    use crate::check::{Outcome, Stop};

    pub fn confirm(
        _: &crate::render::Script,
        _: std::time::Duration,
        _: &crate::Budget,
    ) -> Outcome {
        Err(Stop::Skip("this build of groth cannot start Macaulay2".to_owned()))
    }
}
