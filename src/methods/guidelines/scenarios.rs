//! Past and simulated seasons, shuffled, for a manager to grade (Pestal 2004, section 2.5.4).

use super::FAMILY;
use super::season::history::{History, SEASONS};
use crate::methods::columns::name_in;
use crate::methods::intervals::opening;
use crate::methods::{Finished, Given, Kind, Method, MethodError, Outcome, Setting, Work};
use crate::numerics::random::{Stream, normal, shuffle, stream};
use crate::numerics::summary::{mean, standard_deviation};
use crate::report::numbers::{counted, rounded};
use crate::report::{Axis, Check, Colour, Entry, Figure, Report, ResultTable, Shape};

pub const METHOD: Method = Method {
    key: "scenarios",
    title: "Scenarios to grade",
    family: FAMILY,
    purpose: "Shuffles past seasons with simulated ones, for a manager to grade week by week.",
    tables: &[SEASONS],
    settings: &[
        Setting::new(
            "simulated",
            "Simulated scenarios",
            Kind::Whole(0, 300),
            "Left empty, as many as were observed.",
        ),
        Setting::new(
            "weeks",
            "Weeks to show",
            Kind::Range(0.0, 9999.0),
            "Those before a decision. Left empty, all.",
        ),
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    Ok(Box::new(Finished(outcome(given)?)))
}

/// The first table of the report is the one to grade.
pub fn outcome(given: &Given) -> Result<Outcome, MethodError> {
    let (history, (first, last)) = (History::read(given)?, given.range("weeks").unwrap_or((0.0, f64::MAX)));
    let weeks = &history.weeks;
    let shown: Vec<usize> =
        (0..weeks.numbers.len()).filter(|at| (first..=last).contains(&(weeks.numbers[*at] as f64))).collect();
    // Each with its year, unless it is simulated.
    let mut scenarios: Vec<(Option<i32>, Vec<f64>)> = Vec::new();
    for season in &history.seasons {
        let values: Option<Vec<f64>> = shown.iter().map(|at| season.values[*at]).collect();
        scenarios.extend(values.map(|values| (Some(season.year), values)));
    }
    let observed = scenarios.len();
    if shown.is_empty() || observed < 3 {
        return Err(MethodError::Unsuitable(
            "scenarios need three or more seasons with a value in each of the weeks to show (weeks)".into(),
        ));
    }
    let step = |at: usize| {
        let change = |(_, it): &(_, Vec<f64>)| it[at] - if at > 0 { it[at - 1] } else { 0.0 };
        let changes: Vec<f64> = scenarios.iter().map(change).collect();
        (mean(&changes), standard_deviation(&changes))
    };
    let steps: Vec<_> = (0..shown.len()).map(step).collect();
    let is_whole = scenarios.iter().flat_map(|it| &it.1).all(|value| value.fract() == 0.0 && *value < 1e7);
    let (simulated, mut stream) =
        (given.whole("simulated").unwrap_or(observed), stream(given.seed(), "scenarios", 0));
    for _ in 0..simulated {
        let values = simulate(&steps, weeks.is_catch, &mut stream).into_iter();
        scenarios.push((None, values.map(|it| if is_whole { it.round() } else { rounded(it, 3) }).collect()));
    }
    shuffle(&mut scenarios, &mut stream);

    let (headers, mut names) =
        (given.table(SEASONS.key)?.headers(), vec!["scenario".into(), "origin".into()]);
    names.extend(shown.iter().map(|at| headers[weeks.columns[*at]].clone()));
    names.extend(shown.iter().map(|at| format!("grade {} {}", weeks.period, weeks.numbers[*at] + 1)));
    let mut table = ResultTable::new("scenarios", "Scenarios", &[], Vec::new());
    table.columns = names.into_iter().map(|name: String| (name_in(&name), name)).collect();
    let description = "Simulated seasons should look like the observed ones.";
    let x = Axis::new(weeks.heading()).years();
    let mut figure =
        Figure::new("The scenarios", description, x, Axis::new(weeks.indicator()).including(0.0));
    let mut labels = ["Observed", "Simulated"];
    for (at, (year, values)) in scenarios.iter().enumerate() {
        let mut row = vec![
            Entry::count(at + 1),
            Entry::Text(year.map_or("simulated".into(), |it| format!("seen in {it}"))),
        ];
        row.extend(
            values.iter().map(|it| if is_whole { Entry::count(*it as usize) } else { Entry::Number(*it) }),
        );
        row.resize(table.columns.len(), Entry::Missing);
        table.rows.push(row);
        let path = shown.iter().zip(values).map(|(at, value)| (weeks.numbers[*at] as f64, *value)).collect();
        let label = std::mem::take(&mut labels[usize::from(year.is_none())]);
        figure = match year {
            Some(_) => figure.with(label, Colour::Blue, Shape::Line(path)),
            None => figure.with(label, Colour::Orange, Shape::DashedLine(path)),
        };
    }

    let ready = counted(scenarios.len(), "scenario");
    let mut report = opening(
        METHOD.title,
        format!("{ready} are ready to grade: {observed} observed and {simulated} simulated."),
    );
    report.summary.push("Keep the table and grade it under Status guidelines, or print the page.".into());
    let lacking = history.years(&|season| shown.iter().any(|at| season.values[*at].is_none()));
    report.checks.clone_from(&history.checks);
    report.checks.extend(
        (!lacking.is_empty()).then(|| Check::note(format!("Left out for want of a value: {lacking}."))),
    );
    let handout = Some(sheet(table.clone()));
    (report.figures, report.tables) = (vec![figure], vec![table]);
    Ok(Outcome { report, handout, ..Outcome::default() })
}

/// Each week adds a change from the normal distribution of that week's changes, with this mean and spread.
fn simulate(steps: &[(f64, f64)], never_falls: bool, stream: &mut Stream) -> Vec<f64> {
    let mut value = 0.0;
    let next = |(change, spread): &(f64, f64)| {
        let (before, least) = (value, if never_falls { value } else { 0.0 });
        let possible = (0..100).map(|_| before + change + spread * normal(stream)).find(|it| *it >= least);
        value = possible.unwrap_or(least);
        value
    };
    steps.iter().map(next).collect()
}

/// Without the origins, which would sway the manager.
fn sheet(mut table: ResultTable) -> Report {
    table.columns.remove(1);
    table.rows.iter_mut().for_each(|row| drop(row.remove(1)));
    let task =
        "Take each row from left to right. After each value, write the status for the week that follows.";
    Report { tables: vec![table], ..opening("A sheet for grading", task.into()) }
}
