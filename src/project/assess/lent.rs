//! What an assessment lends to a method that builds on it: the posterior's draws and the fishers' preferences.

use super::wishes::Wishes;
use super::{AssessError, Assessment, Inputs};
use crate::methods::Assessed;
use crate::project::Project;
use crate::project::settings::Settings;

impl Inputs {
    /// Without what only the advice depends on, so that changing that makes no method's result stale.
    pub fn to_lend(project: &Project) -> Self {
        let (mut inputs, usual) = (Self::of(project), Settings::default());
        let own = &mut inputs.settings;
        (own.control, own.levels, own.draws) = (usual.control, 1, usual.draws);
        (own.lowest_level, own.highest_level, own.other_effort) = (None, None, None);
        inputs.fishery.name.clear();
        inputs.of_other_rounds = 0;
        inputs
    }

    /// Drawing the posterior takes a while, so this belongs in a worker.
    pub fn lend(&self, with_stocks: bool) -> Result<Assessed, AssessError> {
        self.check()?;
        let Settings { mode, years, risk, limit_state, price_cost, policy_rate, .. } = self.settings;
        let (fishers, checks) = (Wishes::gather(self, 1).fishers, self.interview_checks());
        let mut lent = Assessed {
            fishers,
            mode,
            years,
            risk,
            limit_state,
            price_cost,
            policy_rate,
            checks,
            ..Assessed::default()
        };
        if with_stocks {
            let mut assessment = Assessment::new(self, String::new())?;
            // What is said of the target's preferences does not hold here.
            assessment.wishes.checks.clear();
            lent.checks = assessment.checks();
            let Assessment { model, trial, .. } = assessment;
            lent.stocks = (0..model.posterior.chunks()).flat_map(|chunk| model.stocks(chunk)).collect();
            (lent.steps_a_year, lent.effort_today) = (trial.steps_a_year, trial.effort_today);
        }
        lent.checks.iter_mut().for_each(|check| check.text.insert_str(0, "From the assessment: "));
        Ok(lent)
    }
}
