//! The text of a picture, as it is written.

use crate::{Budget, Result};

/// Text that grows within a budget.
pub(super) struct Output<'a> {
    pub(super) text: String,
    /// What its user should be told.
    pub(super) warning: Option<&'static str>,
    pub(super) budget: &'a Budget,
}

impl Output<'_> {
    pub(super) fn line(&mut self, line: impl AsRef<str>) -> Result<()> {
        self.text.push_str(line.as_ref());
        self.text.push('\n');
        self.budget.fit_so_far("the picture", self.text.capacity())
    }
}
