//! The study's results, as the manual's tables and as one row an assessment.

use super::verdict::{ESTIMATES, Verdict};
use super::{
    ALONE, Arm, COUNTS, Case, DATA, Data, FAIR, HONEST, MODES, NOISY, OPTIMISTIC, Run, UNFAIR, WIDENED,
};
use crate::numerics::summary::{mean, standard_deviation};

/// How far the realised risk may lie above the promised.
const LEEWAY: f64 = 0.05;
const STATES: [(&str, f64, f64); 4] = [
    ("Under 20%", 0.0, 0.2),
    ("20% to 45%", 0.2, 0.45),
    ("45% to 70%", 0.45, 0.7),
    ("Over 70%", 0.7, f64::INFINITY),
];

fn those(runs: &[Run], case: Case, arm: Arm) -> impl Iterator<Item = &Run> {
    runs.iter().filter(move |it| (it.case, it.arm) == (case, arm))
}

fn points(shares: &[f64]) -> String {
    // Adding zero turns -0 into 0.
    if shares.is_empty() { String::new() } else { ((100.0 * mean(shares)).round() + 0.0).to_string() }
}

fn line(cells: &[String]) -> String {
    format!("| {} |\n", cells.join(" | "))
}

fn heading(title: &str, labels: [&str; 2]) -> String {
    let measures = ["Promised risk", "Realised risk", "Wrong", "Score", "Perfect", "No change", "Its risk"];
    let names = labels.into_iter().chain(["Advised"]).chain(ESTIMATES.map(|it| it.1)).chain(measures);
    let cells: Vec<String> = names.map(String::from).collect();
    format!("\n### {title}\n\n{}|{}\n", line(&cells), "---|".repeat(cells.len()))
}

fn row<'a>(labels: [&str; 2], runs: impl Iterator<Item = &'a Run>) -> String {
    let verdicts: Vec<&Verdict> = runs.filter_map(|run| run.verdict.as_ref()).collect();
    let coverage = |at: usize| {
        let intervals = verdicts.iter().filter_map(|it| it.estimates[at]);
        points(&intervals.map(|it| f64::from(it.low <= 1.0 && 1.0 <= it.high)).collect::<Vec<_>>())
    };
    let measures: [fn(&Verdict) -> f64; 7] = [
        |it| it.promised_risk,
        |it| it.advised.risk,
        |it| f64::from(it.advised.risk > 0.5),
        |it| it.advised.score,
        |it| it.perfect.score,
        |it| it.unchanged.score,
        |it| it.unchanged.risk,
    ];
    let mut cells = vec![labels[0].into(), labels[1].into(), verdicts.len().to_string()];
    cells.extend((0..ESTIMATES.len()).map(coverage));
    cells.extend(measures.map(|of| points(&verdicts.iter().map(|it| of(it)).collect::<Vec<_>>())));
    line(&cells)
}

impl Data {
    fn label(self) -> &'static str {
        ["Interviews", "+ experiment", "+ series"][self as usize]
    }
}

pub fn all(runs: &[Run]) -> String {
    let mut text = String::new();
    for (mode, title) in MODES.into_iter().zip(["Corrected", "As published"]) {
        text += &heading(title, ["Case", "Data"]);
        for case in FAIR.into_iter().chain(UNFAIR) {
            text.extend(
                DATA.map(|data| {
                    row([case.name, data.label()], those(runs, case, Arm { data, mode, ..ALONE }))
                }),
            );
        }
    }
    text += &heading("Interviews alone, by their number", ["Case", "Interviews"]);
    for case in [HONEST, NOISY] {
        text.extend(COUNTS.map(|interviews| {
            row([case.name, &interviews.to_string()], those(runs, case, Arm { interviews, ..ALONE }))
        }));
    }
    text += &heading("Interviews alone, by the true state", ["Case", "State"]);
    for case in [HONEST, NOISY, OPTIMISTIC] {
        text.extend(STATES.map(|(label, low, high)| {
            row(
                [case.name, label],
                those(runs, case, ALONE).filter(|it| (low..high).contains(&it.true_state)),
            )
        }));
    }
    text += &heading("Interviews alone, widened", ["Case", "Widening"]);
    text.extend(
        [HONEST, OPTIMISTIC]
            .map(|case| row([case.name, &WIDENED.widening.to_string()], those(runs, case, WIDENED))),
    );
    text += "\n### What the records showed\n\n| Case | Data | Gave a source | Of those, said to disagree |\n|---|---|---|---|\n";
    for case in FAIR.into_iter().chain(UNFAIR) {
        for data in [Data::Experiment, Data::Series] {
            let runs = || those(runs, case, Arm { data, ..ALONE });
            let fitted: Vec<f64> = runs().map(|it| it.has_fit.into()).collect();
            let verdicts = runs().filter(|it| it.has_fit).filter_map(|it| it.verdict.as_ref());
            let warned: Vec<f64> = verdicts.map(|it| it.sources_disagree.into()).collect();
            text += &line(&[case.name.into(), data.label().into(), points(&fitted), points(&warned)]);
        }
    }
    text
}

/// The fair cases in which the realised risk is beyond the leeway, by more than two standard errors,
/// or in which there was no advice to judge.
pub fn broken_promises(runs: &[Run]) -> Vec<String> {
    let is_broken = |(case, data): &(Case, Data)| {
        let verdicts = those(runs, *case, Arm { data: *data, ..ALONE }).filter_map(|it| it.verdict.as_ref());
        let excess: Vec<f64> = verdicts.map(|it| it.advised.risk - it.promised_risk).collect();
        let error = standard_deviation(&excess) / (excess.len() as f64).sqrt();
        excess.is_empty() || mean(&excess) - 2.0 * error > LEEWAY
    };
    let arms = FAIR.into_iter().flat_map(|case| DATA.map(|data| (case, data)));
    arms.filter(is_broken).map(|(case, data)| format!("{}, {}", case.name, data.label())).collect()
}

/// Each estimate and its interval is given over its true value.
pub fn csv(runs: &[Run]) -> String {
    let mut text = String::from(
        "fishery,case,data,mode,interviews,widening,true_state,has_fit,steps_a_year,sources_disagree,effort,promised_risk,\
         risk,score,perfect_score,unchanged_score",
    );
    text.extend(ESTIMATES.map(|(key, _)| format!(",{key},{key}_low,{key}_high")));
    for Run { fishery, case, arm, true_state, has_fit, verdict } in runs {
        let Arm { data, mode, interviews, widening } = arm;
        text += &format!(
            "\n{fishery},{},{data:?},{mode:?},{interviews},{widening},{true_state},{has_fit}",
            case.name
        );
        let Some(it) = verdict else { continue };
        text += &format!(",{},{}", it.steps_a_year, it.sources_disagree);
        let Verdict { advised, perfect, unchanged, .. } = it;
        let numbers =
            [it.effort, it.promised_risk, advised.risk, advised.score, perfect.score, unchanged.score];
        text.extend(numbers.map(|number| format!(",{number}")));
        text.extend(
            it.estimates
                .map(|it| it.map_or(",,,".into(), |it| format!(",{},{},{}", it.value, it.low, it.high))),
        );
    }
    text + "\n"
}
