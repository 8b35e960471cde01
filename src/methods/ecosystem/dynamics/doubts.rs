//! What every simulation checks before it starts, and says if it cannot finish.

use crate::methods::ecosystem::ecopath::advice;
use crate::methods::ecosystem::web::Web;
use crate::methods::intervals::{opening, say_first};
use crate::methods::{Given, MethodError, Outcome};
use crate::report::{Check, Level};

/// The web, if it balances.
pub fn sound_web(given: &Given) -> Result<Web, MethodError> {
    let mut web = Web::balanced(given)?;
    if let Some(worst) = advice::on_balance(&web).first() {
        return Err(MethodError::Unsuitable(format!(
            "the web must balance first; Ecopath lists every group that does not. {}",
            worst.text.trim_end_matches('.')
        )));
    }
    if let Some(names) = web.those(&|_, it| it.accumulation.abs() > 1e-3 * it.biomass) {
        web.checks.push(Check::warning(format!(
            "The web has biomass accumulation for {names}, so it changes even if nothing else does."
        )));
    }
    web.checks.extend(advice::on_rates(&web).into_iter().filter(|it| it.level == Level::Warning));
    web.checks.push(Check::note(
        "The model is not fitted to any series, and its results carry no uncertainty. They depend strongly on the \
         vulnerability: trust only what also holds at 1.5 and at 5.",
    ));
    Ok(web)
}

pub fn runaway(title: &str) -> Outcome {
    let advice = "Try a lower vulnerability, a smaller change or fewer years, and check the rates.";
    let mut report = opening(title, advice.into());
    say_first(
        &mut report,
        "There is no result: a biomass grows without bound, or swings too fast to follow in a few minutes."
            .into(),
    );
    let mut outcome = Outcome { report, ..Outcome::default() };
    outcome.details.insert("converged".into(), false.into());
    outcome
}
