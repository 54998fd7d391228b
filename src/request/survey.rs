//! One request about many inputs that are all at hand.

use super::answer::Answer;
use super::dispatch::{Request, Shortfall, answer_or_part};
use super::input::Input;
use crate::{Budget, Result, parallel};

/// The work of an input is not known beforehand. With this much, each is one step of the progress.
const WORK: f64 = 1e7;

/// What a request came to for one input.
pub type Outcome<'a> = std::result::Result<Answer<'a>, Shortfall<'a>>;

/// Whether more memory than this budget has could give a better outcome.
pub fn lacks_memory(outcome: &Outcome, budget: &Budget) -> bool {
    match outcome {
        // A part's own cap is lower than the budget, and more memory would not lift it.
        Ok(answer) => answer.memory_limit() >= Some(budget.max_memory()),
        Err(shortfall) => shortfall.error.memory_limit().is_some(),
    }
}

/// The `row` of each input, in order. The threads share the memory, and an input that needs more than
/// its share is tried again alone.
///
/// # Errors
/// If the work is cancelled.
pub fn survey<T: Send + Sync>(
    inputs: &[&Input],
    request: &Request,
    budget: &Budget,
    row: impl Fn(Outcome) -> T + Sync,
) -> Result<Vec<T>> {
    let work = inputs.len() as f64 * WORK;
    let threads = parallel::threads(budget, inputs.len(), work);
    let share = budget.clone().with_progress(|_| {}).with_threads(budget.threads() / threads);
    let share = share.with_max_memory(budget.max_memory() / threads as u64);
    let rows = parallel::map(budget, "inputs", inputs.len(), work, |index| {
        let outcome = answer_or_part(inputs[index], request, &share);
        (threads == 1 || !lacks_memory(&outcome, &share)).then(|| row(outcome))
    })?;
    let alone = |(found, input): (Option<T>, &&Input)| {
        let found = found.unwrap_or_else(|| row(answer_or_part(input, request, budget)));
        budget.poll().map(|()| found)
    };
    rows.into_iter().zip(inputs).map(alone).collect()
}
