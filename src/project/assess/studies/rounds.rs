//! The latest round of interviews beside the one before (Medley 2003, Appendix 2).

use std::collections::BTreeMap;

use crate::interview::preference::discount_rate;
use crate::interview::question::Question;
use crate::interview::stock::state_seen;
use crate::interview::{Fishery, Interview};
use crate::methods::Outcome;
use crate::numerics::random::{index_below, stream};
use crate::numerics::summary::{Interval, mean, median, sorted};
use crate::report::numbers::{counted, listed, percent};
use crate::report::{Axis, Check, Entry, Figure, Report, ResultTable};

const RESAMPLES: usize = 400;
const COVERAGE: f64 = 0.9;
/// With fewer answers than this, resampling cannot show how much is chance.
const LEAST_ANSWERS: usize = 5;

type Reader<'a> = Box<dyn Fn(&Interview) -> Option<f64> + 'a>;

struct Measure<'a> {
    name: String,
    of: Reader<'a>,
    summary: fn(&[f64]) -> f64,
}

fn measures(fishery: &Fishery) -> Vec<Measure<'_>> {
    let middle = |name: String, of| Measure { name, of, summary: |values| median(values.iter().copied()) };
    let mut measures =
        vec![middle("Stock's state".into(), Box::new(|it: &Interview| state_seen(it, fishery)))];
    for gear in &fishery.gears {
        let rate = move |it: &Interview| {
            it.positive(it.field_for_gear(Question::CatchRate, gear, fishery)?, fishery)
        };
        measures.push(middle(format!("Catch rate with {}", gear.name), Box::new(rate)));
    }
    for (name, question) in
        [("Usual effort", Question::UsualEffort), ("Years to recover", Question::Recovery)]
    {
        measures.push(middle(name.into(), Box::new(move |it| it.positive(question, fishery))));
    }
    measures.push(middle("Discount rate".into(), Box::new(|it| discount_rate(it, fishery))));
    let too_much =
        |it: &Interview| it.text(Question::AmountOfFishing).map(|answer| f64::from(answer == "too_much"));
    measures.push(Measure {
        name: "Share who see too much fishing".into(),
        of: Box::new(too_much),
        summary: mean,
    });
    measures
}

/// The later summary less the earlier, with its interval from resampling the fishers.
fn change(measure: &Measure, answers: &[Vec<f64>; 2]) -> Option<Interval> {
    let mut stream = stream(1, "rounds", 0);
    let mut resampled = |values: &[f64]| {
        (measure.summary)(
            &values.iter().map(|_| values[index_below(&mut stream, values.len())]).collect::<Vec<_>>(),
        )
    };
    answers.iter().all(|values| values.len() >= LEAST_ANSWERS).then(|| Interval {
        value: (measure.summary)(&answers[1]) - (measure.summary)(&answers[0]),
        ..Interval::of((0..RESAMPLES).map(|_| resampled(&answers[1]) - resampled(&answers[0])), COVERAGE)
    })
}

pub(super) fn compare(fishery: &Fishery, interviews: &[Interview]) -> Outcome {
    let mut report = Report { title: "Rounds of interviews".into(), ..Report::default() };
    let mut rounds: BTreeMap<u32, Vec<&Interview>> = BTreeMap::new();
    interviews
        .iter()
        .filter(|it| !it.declined())
        .for_each(|it| rounds.entry(it.round()).or_default().push(it));
    let (Some(later), Some(earlier)) = (rounds.pop_last(), rounds.pop_last()) else {
        report.summary.push("There are not yet two rounds of interviews to compare. Start a new round when you interview again.".into());
        return Outcome { report, ..Outcome::default() };
    };
    let names = [&earlier, &later].map(|(round, _)| format!("Round {round}"));

    let (mut rows, mut changed, mut can_tell) = (Vec::new(), Vec::new(), false);
    for (index, measure) in measures(fishery).iter().enumerate() {
        let answers = [&earlier, &later]
            .map(|(_, interviews)| sorted(interviews.iter().filter_map(|it| (measure.of)(it))));
        let change = change(measure, &answers);
        can_tell |= change.is_some();
        let verdict = match change {
            None => "too few answers",
            Some(change) if change.low > 0.0 => "higher",
            Some(change) if change.high < 0.0 => "lower",
            Some(_) => "no clear change",
        };
        changed.extend(
            ["higher", "lower"]
                .contains(&verdict)
                .then(|| format!("{} ({verdict})", measure.name.to_lowercase())),
        );
        let [before, after] = answers
            .each_ref()
            .map(|values| Entry::from((!values.is_empty()).then(|| (measure.summary)(values))));
        rows.push(vec![
            Entry::Text(measure.name.clone()),
            before,
            after,
            change.map(|it| it.low).into(),
            change.map(|it| it.high).into(),
            verdict.into(),
        ]);
        if index == 0 {
            report.figures.push(states_figure(&names, &answers));
        }
    }

    let sizes = [&earlier, &later]
        .map(|(round, interviews)| format!("round {round} ({})", counted(interviews.len(), "interview")));
    let finding = match (can_tell, changed.is_empty()) {
        (false, _) => {
            format!("there are too few answers to tell what changed: each round needs {LEAST_ANSWERS}")
        }
        (true, true) => "nothing changed by more than chance could explain".into(),
        (true, false) => format!("these changed: {}", listed(&changed)),
    };
    report.summary.push(format!("From {} to {}, {finding}.", sizes[0], sizes[1]));
    let columns = [
        ("measure", "Middle answer"),
        ("earlier", &names[0]),
        ("later", &names[1]),
        ("change_low", "Change, at least"),
        ("change_high", "Change, at most"),
        ("verdict", "Verdict"),
    ];
    report.tables.push(ResultTable::new("rounds", "The two rounds", &columns, rows));
    report.checks.push(Check::note(format!(
        "Each change has a {} interval, so one row in ten shows a change by chance. Answers also change when other \
         fishers are asked, or when fishers have heard the earlier results.",
        percent(COVERAGE)
    )));
    Outcome { report, ..Outcome::default() }
}

fn states_figure(names: &[String; 2], states: &[Vec<f64>; 2]) -> Figure {
    let x = Axis::new("Share of the unfished stock").percent().including(0.0).including(1.0);
    let y = Axis::new("Fishers who put it no higher").percent().including(0.0);
    let mut figure = Figure::new(
        "The stock's state, by round",
        "A line further to the right is a round that saw more fish.",
        x,
        y,
    );
    for (index, (name, states)) in names.iter().zip(states).enumerate() {
        figure = figure.with_line(
            name,
            index,
            states
                .iter()
                .zip(1..)
                .map(|(state, rank)| (*state, f64::from(rank) / states.len() as f64))
                .collect(),
        );
    }
    figure
}
