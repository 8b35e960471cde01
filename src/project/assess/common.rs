//! What an assessment does alike, whichever model it projects.

use serde_json::{Map, Value};

use super::{AssessError, Inputs};
use crate::decision::advice::Advice;
use crate::decision::trial::{Control, Trial};
use crate::interview::review::{UsualAnswers, doubts};
use crate::interview::{Interview, Mode};
use crate::numerics::summary::evenly_spaced;
use crate::report::Check;
use crate::report::numbers::{counted, listed};

const MOST_CODES_NAMED: usize = 8;

/// Says `what` of these interviews, if there are any.
pub(super) fn naming(level: fn(String) -> Check, codes: &[&str], what: &str) -> Option<Check> {
    let more = if codes.len() > MOST_CODES_NAMED { ", and more" } else { "" };
    let named = codes[..codes.len().min(MOST_CODES_NAMED)].join(", ");
    (!codes.is_empty())
        .then(|| level(format!("{} {what}: {named}{more}.", counted(codes.len(), "interview"))))
}

impl Inputs {
    pub(super) fn check(&self) -> Result<(), AssessError> {
        if self.set_up_in_conflict { Err(AssessError::Conflict) } else { Ok(self.settings.check()?) }
    }

    /// `highest_quota` is asked only where the settings leave a quota's range open.
    pub(super) fn trial(
        &self,
        effort_today: f64,
        steps_a_year: u32,
        highest_quota: &dyn Fn() -> f64,
    ) -> Result<Trial, AssessError> {
        let settings = &self.settings;
        let highest = settings.highest_level.unwrap_or_else(|| match settings.control {
            Control::Effort => 2.0 * effort_today,
            Control::Refuge => 1.0,
            Control::Quota => highest_quota(),
        });
        let lowest = settings.lowest_level.unwrap_or(0.0);
        if highest <= lowest {
            return Err(AssessError::Range(lowest, highest));
        }
        Ok(Trial {
            control: settings.control,
            levels: evenly_spaced(lowest, highest, settings.levels),
            effort_today,
            other_effort: settings.other_effort.map_or(1.0, |effort| effort / effort_today),
            years: settings.years,
            steps_a_year,
            limit_state: settings.limit_state,
        })
    }

    pub(super) fn details(&self, advice: &Advice, trial: &Trial, fingerprint: &str) -> Map<String, Value> {
        let mut details = advice.details();
        details.insert("effort_now".into(), trial.effort_today.into());
        details.insert("inputs_hash".into(), fingerprint.into());
        details.insert("seed".into(), self.settings.seed.into());
        details.insert("version".into(), env!("CARGO_PKG_VERSION").into());
        details
    }

    pub(super) fn title(&self) -> String {
        format!(
            "Advice for {}{}",
            self.fishery.name,
            if self.fishery.simulated { " (simulated data)" } else { "" }
        )
    }

    pub(super) fn codes_where(&self, holds: &dyn Fn(usize, &Interview) -> bool) -> Vec<&str> {
        let found = self.interviews.iter().enumerate().filter(|(index, it)| holds(*index, it));
        found.map(|(_, it)| it.code.as_str()).collect()
    }

    /// Interviews that are in conflict, unfinished, doubtful, repeated or of another round.
    pub(super) fn interview_checks(&self) -> Vec<Check> {
        let usual = UsualAnswers::of(&self.interviews.iter().collect::<Vec<_>>(), &self.fishery);
        let has_slip = |_, it: &Interview| {
            let doubts = doubts(it, &self.fishery, &usual);
            doubts.iter().any(|doubt| doubt.is_slip() && !it.confirmed.contains(&doubt.key(it)))
        };
        let in_conflict: Vec<&str> = self.in_conflict.iter().map(String::as_str).collect();
        let unfinished = self.codes_where(&|_, it| !it.finished);
        let named = [
            naming(Check::warning, &in_conflict, "had to be left out until a conflict is settled"),
            naming(Check::note, &unfinished, "not marked as finished, but used as far as possible"),
            naming(
                Check::warning,
                &self.codes_where(&has_slip),
                "with a likely slip that nobody has confirmed or mended",
            ),
        ];
        let repeats = self.repeats.iter().take(MOST_CODES_NAMED).map(|codes| {
            Check::warning(format!(
                "{} seem to be of one fisher, who then counts more than once.",
                listed(codes)
            ))
        });
        named.into_iter().flatten().chain(repeats).chain(self.other_rounds_note().map(Check::note)).collect()
    }

    pub fn other_rounds_note(&self) -> Option<String> {
        let (round, others) = (self.settings.round, counted(self.of_other_rounds, "interview"));
        (self.of_other_rounds > 0).then(|| format!("Only round {round} is used, which leaves out {others}."))
    }

    pub(super) fn provenance(&self, steps_a_year: u32, fingerprint: &str) -> Check {
        let settings = &self.settings;
        Check::note(format!(
            "ParFish {}, {} mode, {} step; {} over {}; seed {}; inputs {fingerprint}.",
            env!("CARGO_PKG_VERSION"),
            if settings.mode == Mode::Corrected { "corrected" } else { "as-published" },
            match steps_a_year {
                1 => "yearly",
                4 => "quarterly",
                _ => "monthly",
            },
            counted(settings.draws, "draw"),
            counted(settings.years, "year"),
            settings.seed,
        ))
    }
}
