//! The result of an assessment by yield per recruit, in sentences, figures, numbers and checks.

use super::PerRecruitAssessment;
use crate::decision::advice::Advice;
use crate::decision::parameter::{B_NOW, Q};
use crate::decision::per_recruit::names::{A0, K, M, N_NOW, W_EXP, W_INF, split};
use crate::decision::per_recruit::{Community, Species};
use crate::decision::projection::{Outlook, Rule};
use crate::decision::trial::Control;
use crate::numerics::summary::{Interval, median};
use crate::project::assess::figures::advice_figures;
use crate::project::assess::{COVERAGE, Units};
use crate::report::numbers::{counted, listed, percent};
use crate::report::{Check, Entry, Estimate, Figure, Report, ResultTable};

const DRAWS_SUMMARISED: usize = 2000;
const FUTURES_DRAWN: usize = 500;
const MOST_EVIDENCE_FIGURES: usize = 8;

fn mean_state(community: &Community) -> f64 {
    community.states().sum::<f64>() / community.states().count() as f64
}

/// One species over all draws.
fn states(communities: &[Community], species: usize) -> impl Iterator<Item = f64> {
    communities.iter().filter_map(move |community| community.states().nth(species))
}

impl PerRecruitAssessment {
    fn steps(&self) -> f64 {
        self.trial.steps_a_year.into()
    }

    pub(super) fn report(&self, advice: &Advice) -> Report {
        let fishery = &self.inputs.fishery;
        let draws: Vec<Vec<Species>> =
            self.posterior.all_draws().take(DRAWS_SUMMARISED).map(|draw| self.species(&draw)).collect();
        let today: Vec<Community> = draws.iter().map(|draw| Community::new(draw)).collect();
        let mut units = Units::of(fishery, advice.control);
        match (self.panel.sizes_are_known, self.layout.units_a_kg) {
            (false, _) => units.catch = "times today's",
            (true, None) => units.catch = "kg",
            _ => {}
        }

        let state = Interval::of(today.iter().map(mean_state), COVERAGE);
        let catch =
            Interval::of(today.iter().map(|it| self.steps() * it.catches_today().sum::<f64>()), COVERAGE);
        let mut estimates = vec![Estimate::new(B_NOW, "Species' average state", "share of unfished", state)];
        if self.panel.sizes_are_known {
            estimates.push(Estimate::new(
                "catch_now",
                "Catch today",
                &format!("{} a year", units.catch),
                catch,
            ));
        }
        let level_today =
            if advice.control == Control::Quota { catch.value } else { self.trial.effort_today };
        let mut summary = units.sentences(advice, level_today);
        summary.push(self.state_sentence(&today, state));

        let futures = &today[..today.len().min(FUTURES_DRAWN)];
        let (advised, ends) = self.outlook(futures, &self.trial.rule(advice.advice));
        let outlooks = [advised, self.outlook(futures, &Rule::AS_TODAY).0];
        Report {
            title: self.inputs.title(),
            summary,
            figures: advice_figures(advice, &units, level_today, self.trial.limit_state, outlooks),
            estimates,
            coverage: COVERAGE,
            tables: vec![self.species_table(&draws, &today, &ends, &units), units.levels_table(advice)],
            checks: [advice.checks(), self.checks(&ends)].concat(),
            diagnostics: self.evidence_figures(),
        }
    }

    fn state_sentence(&self, today: &[Community], average: Interval) -> String {
        let named =
            self.coverage.species.iter().enumerate().map(|(at, name)| (median(states(today, at)), name));
        let lowest = named.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|_| self.coverage.species.len() > 1);
        format!(
            "By yield per recruit, {} now at about {} of unfished (likely between {} and {}){}; below {} a species \
             counts as overfished.",
            match self.coverage.species.as_slice() {
                [only] => format!("{only} is"),
                all => format!("the {} species are on average", all.len()),
            },
            percent(average.value),
            percent(average.low),
            percent(average.high),
            lowest.map_or(String::new(), |(state, name)| format!(
                ", and {name} is lowest at {}",
                percent(state)
            )),
            percent(self.trial.limit_state)
        )
    }

    /// The species' average state and their whole catch year by year, and each future at its end.
    fn outlook(&self, today: &[Community], rule: &Rule) -> (Outlook, Vec<Community>) {
        let (mut futures, mut outlook) =
            (today.to_vec(), Outlook { states: Vec::new(), catches: Vec::new() });
        let catch_in_step = |future: &mut Community| {
            future.step(rule);
            let changes = future.catches().zip(future.catches_today()).map(|(catch, today)| catch / today);
            match self.panel.sizes_are_known {
                true => future.catches().sum(),
                false => changes.sum::<f64>() / self.coverage.species.len() as f64 / self.steps(),
            }
        };
        let mut ends: Vec<Community> = Vec::new();
        for at in 0..=self.trial.years {
            // The last year's catch takes the futures a year beyond the last state.
            if at == self.trial.years {
                ends.clone_from(&futures);
            }
            outlook.states.push(Interval::of(futures.iter().map(mean_state), COVERAGE));
            let year =
                |future: &mut Community| (0..self.trial.steps_a_year).map(|_| catch_in_step(future)).sum();
            outlook.catches.push(Interval::of(futures.iter_mut().map(year), COVERAGE));
        }
        (outlook, ends)
    }

    fn chance_overfished(&self, communities: &[Community], species: usize) -> f64 {
        let below = states(communities, species).filter(|state| *state < self.trial.limit_state);
        below.count() as f64 / communities.len() as f64
    }

    fn species_table(
        &self,
        draws: &[Vec<Species>],
        today: &[Community],
        ends: &[Community],
        units: &Units,
    ) -> ResultTable {
        let row = |(at, name): (usize, &String)| {
            let state = Interval::of(states(today, at), COVERAGE);
            let catch = self.steps() * median(today.iter().filter_map(|it| it.catches_today().nth(at)));
            let numbers = [
                state.value,
                state.low,
                state.high,
                self.steps() * median(draws.iter().map(|draw| draw[at].fishing)),
                self.steps() * median(draws.iter().map(|draw| draw[at].m)),
                if self.panel.sizes_are_known { catch } else { f64::NAN },
                median(states(ends, at)),
                self.chance_overfished(ends, at),
            ];
            [name.as_str().into()].into_iter().chain(numbers.map(Entry::from)).collect()
        };
        let catch = format!("Catch today, {}", units.catch);
        let columns = [
            ("species", "Species"),
            (B_NOW, "State today"),
            ("b_now_low", "Low"),
            ("b_now_high", "High"),
            ("f_now", "F today"),
            (M, "M"),
            ("catch_now", if self.panel.sizes_are_known { &catch } else { "Catch today" }),
            ("b_end", "State as advised"),
            ("p_overfished", "Chance overfished as advised"),
        ];
        let rows = self.coverage.species.iter().enumerate().map(row).collect();
        ResultTable::new("species", "Each species, today and in the last year ahead", &columns, rows)
    }

    fn label(&self, name: &str) -> String {
        let Some((parameter, species)) = split(name) else { return name.into() };
        let gear = parameter.strip_prefix("q_").and_then(|id| self.inputs.fishery.gear(id));
        let what = match (parameter, gear) {
            (_, Some(gear)) => return format!("the catchability of {species} by {}", gear.name),
            (Q, _) => "catchability",
            (K, _) => "growth rate",
            (M, _) => "natural mortality",
            (A0, _) => "age at recruitment",
            (W_EXP, _) => "weight exponent",
            (W_INF, _) => "asymptotic weight",
            (N_NOW, _) => "numbers",
            (other, _) => other,
        };
        format!("the {what} of {species}")
    }

    fn checks(&self, ends: &[Community]) -> Vec<Check> {
        let Self { inputs, coverage, panel, .. } = self;
        let species_where = |holds: &dyn Fn(usize) -> bool| -> Vec<&String> {
            coverage.species.iter().enumerate().filter(|(at, _)| holds(*at)).map(|it| it.1).collect()
        };
        let mut checks = coverage.checks.clone();
        for check in self.posterior.findings.iter().map(|finding| finding.check(&|name| self.label(name))) {
            // A source that was parted by species repeats its findings.
            if !checks.contains(&check) {
                checks.push(check);
            }
        }
        let at_risk = species_where(&|at| self.chance_overfished(ends, at) > inputs.settings.risk.max(0.5));
        if !at_risk.is_empty() {
            checks.push(Check::warning(format!(
                "The accepted risk is an average over species. Even as advised, {} will probably be overfished.",
                listed(&at_risk)
            )));
        }

        let unweighted = panel.voices.iter().filter(|voice| voice.category_weights.is_none()).count();
        let uncounted = species_where(&|at| panel.categories[at].is_none());
        if unweighted < panel.voices.len() && !uncounted.is_empty() {
            checks.push(Check::warning(format!(
                "No catch category holds {}, whose catch therefore counts for nothing in the fishers' own \
                 weights. Give each species its category in the settings.",
                listed(&uncounted)
            )));
        }
        if unweighted > 0 || panel.voices.is_empty() {
            checks.push(Check::note(format!(
                "{}pecies count {}.",
                match unweighted {
                    0 => "S".into(),
                    _ => format!(
                        "For {} with no amounts or ranking of these species' catch categories, s",
                        counted(unweighted, "fisher")
                    ),
                },
                match panel.sizes_are_known {
                    true => "by their shares of the fishery's catch",
                    false => "equally, since not all their weights and numbers are known",
                }
            )));
        }
        if inputs.settings.unreported > 0.0 || inputs.settings.noise > 0.0 {
            checks.push(Check::warning(
                "Yield per recruit leaves out the unreported catch and the yearly noise that the settings give, \
                 so its risks may be understated.",
            ));
        }
        checks.extend(inputs.interview_checks());
        checks.extend(self.wishes.iter().cloned());
        checks.push(Check::note(
            "Yield per recruit takes recruitment as constant however low the stock, and today's stock as settled \
             under today's effort. Only the limit state guards against too few spawners.",
        ));
        checks.push(inputs.provenance(self.trial.steps_a_year, &self.fingerprint));
        checks
    }

    /// First the parameters on which sources meet, then the catchabilities, which the advice turns on most.
    fn evidence_figures(&self) -> Vec<Figure> {
        let mut shown: Vec<(usize, &String)> = self.posterior.parameters.iter().enumerate().collect();
        shown.retain(|(_, name)| self.coverage.sources_of(name) > 1 || name.starts_with(Q));
        shown.sort_by_key(|(_, name)| self.coverage.sources_of(name) == 1);
        let figure = |(position, name): (usize, &String)| {
            let unit = match split(name).map_or("", |it| it.0) {
                K | M => "Rate, a year".into(),
                A0 => "Years".into(),
                W_EXP => "Exponent".into(),
                W_INF => "Weight, kg".into(),
                N_NOW => "Number of fish".into(),
                _ => format!("Share of the stock caught in one {}", self.inputs.fishery.effort_unit),
            };
            self.posterior.figure(position, &format!("Evidence on {}", self.label(name)), &unit)
        };
        shown.into_iter().take(MOST_EVIDENCE_FIGURES).map(figure).collect()
    }
}
