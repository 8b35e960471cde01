//! A projection in words and tables.

use super::model::{Model, Projection, REGRESSION, WAY_NAMES};
use super::validation::{LEAVE_ONE_OUT, Scores};
use super::{InSeason, METHOD, figures};
use crate::methods::guidelines::weeks::Weeks;
use crate::methods::guidelines::with_grades;
use crate::methods::intervals::{likely, opening};
use crate::numerics::summary::Interval;
use crate::report::numbers::{counted, listed, percent, readable};
use crate::report::{Check, Entry, Estimate, Report, ResultTable};

/// Intervals that held the truth this much less often than they claim get a warning.
const SHORTFALL: f64 = 0.1;

/// The regression's own interval can reach below zero, which no total does.
fn possible(model: &Model, projection: &Projection, way: usize) -> Interval {
    crate::methods::intervals::mapped(model.interval(projection, way), |total| total.max(0.0))
}

pub(super) fn of(run: &InSeason, scores: &Scores) -> Report {
    let (model, weeks, season) = (&run.model, &run.history.weeks, &run.history.seasons[run.now]);
    let now = &run.projections[run.projections.len() - 1];
    let (total, chances) = (possible(model, now, model.way), model.chances(now.beliefs[model.way]));
    let likeliest =
        (0..chances.len()).fold(0, |best, at| if chances[at] >= chances[best] { at } else { best });
    let headline = format!(
        "After {}, the total for {} is projected at {}. The likeliest status is {}, with a chance of {}.",
        weeks.name(now.at),
        season.year,
        likely(total, ""),
        model.grades[likeliest],
        percent(chances[likeliest])
    );
    let mut report = Report { coverage: model.coverage, ..opening(METHOD.title, headline) };
    report.checks.clone_from(&run.history.checks);
    report
        .summary
        .extend(season.total.map(|it| format!("That season is over, and ended at {}.", readable(it))));
    if let Some(score) = scores.get(LEAVE_ONE_OUT, model.way, now.at) {
        let (claimed, held) = (percent(model.coverage), percent(score.coverage()));
        report.summary.push(format!(
            "Tried on {}, this projection missed by {} on average, and its {claimed} interval held the truth in {held} of them.",
            counted(score.count as usize, "past season"),
            readable(score.absolute_deviation())
        ));
        if model.way != REGRESSION && score.coverage() < model.coverage - SHORTFALL + 1e-9 {
            report.checks.push(Check::warning(format!(
                "The interval and the chances are surer than they should be: in past seasons {held} of totals fell \
                 within, not {claimed}. The regression alone gives {}.",
                likely(possible(model, now, REGRESSION), "")
            )));
        }
    }
    let bounds: Vec<String> = model.bounds.iter().map(|bound| readable(*bound)).collect();
    report.checks.extend([
        Check::note(format!("The grades part at totals of {}.", listed(&bounds))),
        Check::note(
            "Updating treats each week as fresh evidence, though it repeats the weeks before. So its intervals narrow too fast.",
        ),
    ]);
    report.estimates.push(Estimate::new("total", "The season's total", "", total));
    report.figures =
        vec![figures::beliefs(model, now), figures::chances(model, now), figures::trajectory(run)];
    report.diagnostics = figures::diagnostics(run, now, scores);
    report.tables = vec![
        projections("latest", "The latest projections", model, weeks, std::slice::from_ref(now)),
        projections("projections", "Projections through the season", model, weeks, &run.projections),
        regressions(run),
    ];
    report.tables.extend((0..2).map(|test| scores.table(run, test)).filter(|table| !table.rows.is_empty()));
    report
}

pub fn projections(key: &str, title: &str, model: &Model, weeks: &Weeks, all: &[Projection]) -> ResultTable {
    let mut rows = Vec::new();
    for projection in all {
        for (way, name) in WAY_NAMES.into_iter().enumerate() {
            let it = model.interval(projection, way);
            let mut row = vec![name.into(), Entry::count(weeks.numbers[projection.at])];
            // Far tails are not known well enough to print.
            let chances =
                model.chances(projection.beliefs[way]).into_iter().map(|it| (it * 1e3).round() / 1e3);
            row.extend([it.value, it.low, it.high].into_iter().chain(chances).map(Entry::from));
            rows.push(row);
        }
    }
    let columns = [
        ("projection", "Projection"),
        ("week", &weeks.heading()[..]),
        ("value", "Best"),
        ("low", "Low"),
        ("high", "High"),
    ];
    with_grades(ResultTable::new(key, title, &columns, rows), &model.grades, "p", "Chance of")
}

fn regressions(run: &InSeason) -> ResultTable {
    let (weeks, season) = (&run.history.weeks, &run.history.seasons[run.now]);
    let row = |it: &Projection| {
        let line = it.line;
        // The slope's t statistic gives the share explained.
        let r2 = 1.0 / (1.0 + (line.count - 2.0) * (line.slope_error / line.slope).powi(2));
        let mut row = vec![
            Entry::count(weeks.numbers[it.at]),
            Entry::count(line.count as usize),
            season.values[it.at].into(),
        ];
        row.extend(
            [line.slope, line.intercept, r2, line.variance.sqrt(), line.prediction_error(it.x)]
                .map(Entry::from),
        );
        row
    };
    let columns = [
        ("week", &weeks.heading()[..]),
        ("seasons", "Seasons"),
        ("indicator", weeks.indicator()),
        ("slope", "Slope"),
        ("intercept", "Intercept"),
        ("r2", "r²"),
        ("regression_error", "Regression error"),
        ("prediction_error", "Prediction error"),
    ];
    ResultTable::new("regressions", "The regressions", &columns, run.projections.iter().map(row).collect())
}
