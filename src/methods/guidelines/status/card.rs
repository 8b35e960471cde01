//! The two tables to print (after Pestal 2004, tables 8 and 9).

use super::fit::Fit;
use super::{Actions, Guidelines, Projector};
use crate::methods::guidelines::weeks::Weeks;
use crate::methods::guidelines::with_grades;
use crate::numerics::summary::extent;
use crate::report::numbers::significant;
use crate::report::{Entry, ResultTable};

pub fn exactly(value: f64) -> String {
    significant(value, 10)
}

/// `over 280, up to 510`, with the name of each week if several may count.
fn condition(limits: &[(f64, f64)], weeks: Option<&Weeks>) -> String {
    let mut parts = Vec::new();
    for (at, (over, up_to)) in limits.iter().enumerate() {
        let range = match (over.is_finite(), up_to.is_finite()) {
            (true, true) => format!("over {}, up to {}", exactly(*over), exactly(*up_to)),
            (true, false) => format!("over {}", exactly(*over)),
            (false, true) => format!("{} or less", exactly(*up_to)),
            (false, false) => continue,
        };
        parts.push(weeks.map_or(String::new(), |weeks| weeks.name(at) + " ") + &range);
    }
    if parts.is_empty() { "always".into() } else { parts.join(" and ") }
}

pub(super) fn status(run: &Guidelines, fits: &[Fit]) -> ResultTable {
    let (weeks, grades) = (&run.sheet.weeks, &run.sheet.grades);
    let row = |fit: &Fit| {
        let (ranges, named) = (fit.ranges(), (!fit.has_one_week()).then_some(weeks));
        let from = if fit.has_one_week() { weeks.name(fit.grown.known - 1) } else { "as named".into() };
        let mut row = vec![Entry::count(fit.grown.week), Entry::Text(from)];
        for grade in 0..grades.len() {
            let own: Vec<String> =
                ranges.iter().filter(|it| it.0 == grade).map(|it| condition(&it.1, named)).collect();
            row.push(if own.is_empty() { "–".into() } else { Entry::Text(own.join("; or ")) });
        }
        row
    };
    let columns = [
        ("week", &format!("For {}", weeks.period)[..]),
        ("indicator", &format!("{} at", weeks.indicator())[..]),
    ];
    let table =
        ResultTable::new("status", "From indicator to status", &columns, fits.iter().map(row).collect());
    with_grades(table, grades, "status", "Status")
}

/// The range of the best projections for a season that runs along the bottom of a grade.
fn expected(projector: &Projector, weeks: &Weeks, fits: &[Fit], grade: usize) -> Option<String> {
    let mut values = vec![None; weeks.numbers.len()];
    for fit in fits.iter().filter(|fit| fit.has_one_week()) {
        let (at, ranges) = (fit.grown.known - 1, fit.ranges());
        values[at] = ranges.iter().find(|it| it.0 == grade).map(|it| it.1[at].0).filter(|it| it.is_finite());
    }
    let (model, projections) = (&projector.model, projector.project(weeks, &values));
    projections.first()?;
    let (low, high) = extent(projections.iter().map(|it| model.interval(it, model.way).value.max(0.0)));
    let [low, high] = [low, high].map(|total| significant(total, 2));
    Some(if low == high { low } else { format!("{low} to {high}") })
}

/// Cells with no action are left blank, to be filled in by hand.
pub(super) fn actions(run: &Guidelines, fits: &[Fit]) -> ResultTable {
    let weeks = &run.sheet.weeks;
    let is_weekly = |it: &Actions| fits.iter().any(|fit| it.column(Some(fit.grown.week)).is_some());
    let mut table = ResultTable::new("actions", "From status to action", &[("grade", "Status")], Vec::new());
    table.rows = run.sheet.grades.iter().map(|grade| vec![grade.as_str().into()]).collect();
    let mut add = |key: String, heading: String, cell: &dyn Fn(usize) -> Option<String>| {
        table.columns.push((key, heading));
        table
            .rows
            .iter_mut()
            .enumerate()
            .for_each(|(grade, row)| row.push(cell(grade).map_or(Entry::Missing, Entry::Text)));
    };
    if let Some(projector) = &run.projector {
        let heading = "Total expected at its benchmarks".into();
        add("expected".into(), heading, &|grade| expected(projector, weeks, fits, grade));
    }
    let action = |grade: usize, week: Option<usize>| {
        let actions = run.actions.as_ref()?;
        actions.written(grade, week).or(actions.written(grade, None)).map(String::from)
    };
    if run.actions.as_ref().is_some_and(is_weekly) {
        for week in fits.iter().map(|fit| fit.grown.week) {
            add(format!("week_{week}"), format!("{} {week}", weeks.heading()), &|grade| {
                action(grade, Some(week))
            });
        }
    } else {
        add("action".into(), "Action".into(), &|grade| action(grade, None));
    }
    table
}
