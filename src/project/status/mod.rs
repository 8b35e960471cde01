//! All of a project's estimates of stock status, side by side.

mod figures;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Project;
use super::assess::Inputs;
use super::runs::{FIGURES_KEPT, MethodRun, Unusable};
use super::settings::Settings;
use crate::decision::parameter::B_NOW;
use crate::interview::stock::state_seen;
use crate::methods::Outcome;
use crate::numerics::summary::Interval;
use crate::report::numbers::{counted, listed, percent, readable, rounded};
use crate::report::{Check, Entry, Report, ResultTable};

/// The share of the fishers whose answers the interviews' range holds.
const FISHERS_COVERED: f64 = 0.8;

/// What a result says of the stock's status.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Status {
    /// By the keys of [`MEASURES`].
    estimates: BTreeMap<String, Interval>,
    coverage: f64,
    has_converged: bool,
}

struct Measure {
    key: &'static str,
    label: &'static str,
    /// Whether it measures fishing, of which less is safer, and not the stock.
    is_fishing: bool,
    is_share: bool,
    /// `None` for the project's own limit state.
    reference: Option<f64>,
    reference_name: &'static str,
}

const fn ratio(
    key: &'static str,
    label: &'static str,
    is_fishing: bool,
    reference_name: &'static str,
) -> Measure {
    Measure { key, label, is_fishing, is_share: false, reference: Some(1.0), reference_name }
}

const MEASURES: [Measure; 5] = [
    Measure {
        is_share: true,
        reference: None,
        ..ratio(B_NOW, "Share of unfished", false, "your limit state")
    },
    ratio("b_bmsy", "B/Bmsy", false, "the stock that yields most"),
    Measure {
        is_share: true,
        reference: Some(0.4),
        ..ratio("spr", "Spawning potential", false, "the usual target")
    },
    ratio("f_fmsy", "F/Fmsy", true, "the fishing that yields most"),
    ratio("f_over_m", "F/M", true, "a rule of thumb"),
];

impl Status {
    /// `None` for a result that says nothing of status.
    pub fn of(outcome: &Outcome) -> Option<Self> {
        let kept = |Interval { value, low, high }| {
            let [value, low, high] = [value, low, high].map(|it| rounded(it, FIGURES_KEPT));
            Interval { value, low, high }
        };
        let estimates =
            outcome.report.estimates.iter().filter(|it| MEASURES.iter().any(|known| known.key == it.key));
        let estimates: BTreeMap<_, _> = estimates.map(|it| (it.key.clone(), kept(it.interval))).collect();
        let has_converged = outcome.details.get("converged").is_none_or(|it| *it != false);
        (!estimates.is_empty()).then_some(Self {
            estimates,
            coverage: outcome.report.coverage,
            has_converged,
        })
    }
}

/// A run, the interviews, or the assessment that joins them.
struct Voice {
    name: String,
    status: Status,
    is_stale: bool,
    warnings: usize,
    /// False for the assessment, which repeats what its sources say.
    has_vote: bool,
}

/// One estimate.
struct Row<'a> {
    voice: &'a Voice,
    measure: &'a Measure,
    interval: Interval,
    reference: f64,
}

impl Voice {
    /// Why its numbers are not to be relied on.
    fn fault(&self) -> Option<&'static str> {
        match (self.status.has_converged, self.is_stale) {
            (true, false) => None,
            (true, true) => Some("out of date"),
            (false, false) => Some("did not converge"),
            (false, true) => Some("did not converge, and out of date"),
        }
    }

    fn rows(&self, limit_state: f64) -> impl Iterator<Item = Row<'_>> {
        MEASURES.iter().filter_map(move |measure| {
            let (interval, reference) =
                (*self.status.estimates.get(measure.key)?, measure.reference.unwrap_or(limit_state));
            Some(Row { voice: self, measure, interval, reference })
        })
    }
}

impl Row<'_> {
    fn is_worse(&self) -> bool {
        if self.measure.is_fishing {
            self.interval.value > self.reference
        } else {
            self.interval.value < self.reference
        }
    }

    fn shown(&self, value: f64) -> String {
        if self.measure.is_share { percent(value) } else { readable(value) }
    }

    fn entries(&self) -> Vec<Entry> {
        let (Interval { value, low, high }, voice) = (self.interval, self.voice);
        let side = match (self.is_worse(), self.measure.is_fishing) {
            (true, true) => "too much fishing",
            (true, false) => "too low",
            (false, _) => "on the safe side",
        };
        let reading = match voice.fault() {
            Some(fault) => format!("Not counted: {fault}"),
            None if low == high || (low..=high).contains(&self.reference) => format!("Perhaps {side}"),
            None => format!("Clearly {side}"),
        };
        let range =
            format!("{} to {} ({})", self.shown(low), self.shown(high), percent(voice.status.coverage));
        let texts = [
            voice.name.clone(),
            reading,
            self.measure.label.into(),
            self.shown(value),
            if low < high { range } else { "None".into() },
            format!("{}, {}", self.shown(self.reference), self.measure.reference_name),
        ];
        texts.map(Entry::Text).into()
    }
}

fn interviews(project: &Project) -> Option<Voice> {
    let Inputs { interviews, fishery, .. } = Inputs::of(project);
    let states: Vec<f64> = interviews.iter().filter_map(|it| state_seen(it, &fishery)).collect();
    let answers = (!states.is_empty()).then(|| Interval::of(states, FISHERS_COVERED))?;
    let status = Status {
        estimates: [(B_NOW.into(), answers)].into(),
        coverage: FISHERS_COVERED,
        has_converged: true,
    };
    Some(Voice { name: "Fishers' answers".into(), status, is_stale: false, warnings: 0, has_vote: true })
}

/// `assessment` is the last assessment's outcome, if there is one, and whether it is out of date.
pub fn side_by_side(project: &Project, assessment: Option<(&Outcome, bool)>) -> Report {
    let together = assessment.and_then(|(outcome, is_stale)| {
        let name = "The advice's sources together".into();
        Some(Voice { name, status: Status::of(outcome)?, is_stale, warnings: 0, has_vote: false })
    });
    let mut voices: Vec<Voice> = together.into_iter().chain(interviews(project)).collect();
    let mut silent = Vec::new();
    for (id, run) in project.all::<MethodRun>() {
        let is_stale = !matches!(project.current_result(id), Ok(_) | Err(Unusable::NotRun));
        match run.result.as_ref().and_then(|result| Some((result.status.clone()?, result.warnings.len()))) {
            Some((status, warnings)) => {
                voices.push(Voice { name: run.name.clone(), status, is_stale, warnings, has_vote: true })
            }
            None => silent.push(run.name.as_str()),
        }
    }
    let limit_state = project.only::<Settings>().limit_state;
    let rows: Vec<Row> = voices.iter().flat_map(|voice| voice.rows(limit_state)).collect();
    let columns = [
        ("source", "From"),
        ("reading", "Reading"),
        ("measure", "Measure"),
        ("estimate", "Estimate"),
        ("interval", "Interval"),
        ("reference", "Reference point"),
    ];
    let table = ResultTable::new(
        "status",
        "Every estimate of status",
        &columns,
        rows.iter().map(Row::entries).collect(),
    );
    Report {
        title: "Stock status".into(),
        summary: summary(&voices, limit_state),
        figures: figures::of(&rows),
        tables: if rows.is_empty() { Vec::new() } else { vec![table] },
        checks: checks(&voices, &silent),
        ..Report::default()
    }
}

fn summary(voices: &[Voice], limit_state: f64) -> Vec<String> {
    let voting = voices.iter().filter(|it| it.has_vote && it.fault().is_none());
    let (worse, safe): (Vec<&Voice>, Vec<&Voice>) =
        voting.partition(|it| it.rows(limit_state).any(|row| row.is_worse()));
    let names = |voices: &[&Voice]| listed(&voices.iter().map(|it| it.name.as_str()).collect::<Vec<_>>());
    let (bad, good) = ("the stock is too low or is fished too hard", "the stock is on the safe side");
    match (worse.len(), safe.len()) {
        (0, 0) => vec![
            "There is no current estimate of the stock's status.".into(),
            "Interviews give one, and so do methods that use catch and effort or lengths.".into(),
        ],
        (1, 0) | (0, 1) => {
            vec![format!("The one source says that {}.", if safe.is_empty() { bad } else { good })]
        }
        (count, 0) | (0, count) => {
            vec![format!("All {count} sources say that {}.", if safe.is_empty() { bad } else { good })]
        }
        (count, others) => vec![
            format!("The sources disagree: by {count} of {}, {bad}.", count + others),
            format!("Past a reference point: {}. On the safe side: {}.", names(&worse), names(&safe)),
        ],
    }
}

fn checks(voices: &[Voice], silent: &[&str]) -> Vec<Check> {
    let fault = |it: &Voice| {
        Some(Check::warning(format!("{}: {}. It is shown, but not counted.", it.name, it.fault()?)))
    };
    let mut checks: Vec<Check> = voices.iter().filter_map(fault).collect();
    let warned = voices.iter().filter(|it| it.warnings > 0);
    checks.extend(warned.map(|it| {
        Check::note(format!("{} has {}; read its report.", it.name, counted(it.warnings, "warning")))
    }));
    if !silent.is_empty() {
        checks.push(Check::note(format!("These runs give no estimate of status: {}.", listed(silent))));
    }
    if !voices.is_empty() {
        checks.push(Check::note(
            "Each estimate is for the last year of its own data, and lengths lag by some years. Methods that share \
             data or assumptions can agree and still be wrong.",
        ));
    }
    checks
}
