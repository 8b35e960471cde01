//! The guidelines, how well they follow the manager, and the trees behind them.

use super::card::{self, exactly};
use super::fit::Fit;
use super::{Guidelines, METHOD, figures};
use crate::methods::Outcome;
use crate::methods::guidelines::with_grades;
use crate::methods::intervals::opening;
use crate::numerics::summary::sorted;
use crate::report::numbers::{counted, listed, percent};
use crate::report::{Check, Entry, Report, ResultTable};

/// With fewer graded scenarios than this, a week's benchmarks get a warning.
const FEW: usize = 20;

pub(super) fn of(run: &Guidelines, fits: &[Fit]) -> Outcome {
    let (mut judged, mut right, mut unseen) = (0, 0, 0.0);
    for fit in fits {
        judged += fit.grown.cases.len();
        right +=
            fit.grown.cases.iter().filter(|case| fit.printed.classify(&case.values) == case.class).count();
        unseen += fit.sizes[fit.chosen].unseen_right;
    }
    let (share, judgements) = (percent(right as f64 / judged as f64), counted(judged, "judgement"));
    let mut report = opening(
        METHOD.title,
        format!("The benchmarks give the manager's own grade in {share} of {judgements}."),
    );
    report.summary.push(format!(
        "On scenarios held back from the fit they agree in {}. They record a judgement, and do not show that it is right.",
        percent(unseen / judged as f64)
    ));
    (report.checks, report.tables) =
        (cautions(run, fits), vec![card::status(run, fits), card::actions(run, fits)]);

    let task = format!(
        "Each {}, find the status in the first table, then the action in the second.",
        run.sheet.weeks.period
    );
    let mut handout = Report {
        tables: report.tables.clone(),
        checks: report.checks.clone(),
        ..opening("In-season guidelines", task)
    };
    handout.checks.push(Check::note(format!(
        "These benchmarks sum up {judgements} by the manager, and match {share} of them. They guide a decision, and do not make it."
    )));

    if run.actions.is_none() {
        report
            .checks
            .push(Check::note("No actions were given, so the second table is left to be filled in by hand."));
    }
    report.tables.extend(
        [nodes(run, fits), pruning(run, fits), surrogates(run, fits)]
            .into_iter()
            .filter(|it| !it.rows.is_empty()),
    );
    report.figures = vec![figures::grades(&run.sheet, fits)];
    report.diagnostics = fits.iter().filter_map(|fit| figures::tree(&run.sheet, fit)).take(8).collect();
    report.diagnostics.push(figures::pruning(&run.sheet, fits));
    Outcome { report, handout: Some(handout), ..Outcome::default() }
}

fn cautions(run: &Guidelines, fits: &[Fit]) -> Vec<Check> {
    let (sheet, mut checks) = (&run.sheet, Vec::new());
    let mut warn = |such: &dyn Fn(Option<&Fit>) -> bool, text: &str| {
        let weeks =
            sheet.decisions.iter().filter(|it| such(fits.iter().find(|fit| fit.grown.week == it.week)));
        let weeks: Vec<String> = weeks.map(|it| format!("{} {}", sheet.weeks.period, it.week)).collect();
        checks.extend((!weeks.is_empty()).then(|| Check::warning(format!("For {}, {text}", listed(&weeks)))));
    };
    warn(&|fit| fit.is_none(), "no scenario has both a value and a grade, so there are no benchmarks.");
    warn(
        &|fit| fit.is_some_and(|fit| fit.grown.cases.len() < FEW),
        &format!("fewer than {FEW} scenarios are graded, so the benchmarks are rough."),
    );
    let is_muddled = |fit: &Fit| {
        let grades: Vec<usize> = fit.ranges().iter().map(|range| range.0).collect();
        fit.has_one_week() && !grades.is_sorted() && !grades.iter().rev().is_sorted()
    };
    warn(
        &|fit| fit.is_some_and(is_muddled),
        "the status goes up and down as the indicator rises. Use fewer splits, or look again at those grades.",
    );
    for (grade, name) in sheet.grades.iter().enumerate() {
        let lacks = |fit: &Fit| fit.ranges().iter().all(|range| range.0 != grade);
        let was_given = |fit: &Fit| fit.grown.grades.contains(&grade);
        warn(
            &|fit| fit.is_some_and(|fit| !was_given(fit)),
            &format!("no scenario was graded {name}, so the table cannot give that status."),
        );
        warn(
            &|fit| fit.is_some_and(|fit| was_given(fit) && lacks(fit)),
            &format!("status {name} is merged with another, and the table never gives it."),
        );
    }
    let past_period = run.projector.as_ref().map(|it| it.history.weeks.period);
    if let Some(past) = past_period.filter(|past| *past != sheet.weeks.period) {
        checks.push(Check::warning(format!(
            "The scenarios are by {} and the past seasons by {past}. They were matched by their numbers, so the \
             totals expected may be wrong.",
            sheet.weeks.period
        )));
    }
    checks
}

fn nodes(run: &Guidelines, fits: &[Fit]) -> ResultTable {
    let (sheet, mut rows) = (&run.sheet, Vec::new());
    for fit in fits {
        for (at, node) in fit.tree().nodes.iter().enumerate() {
            let mut row = vec![Entry::count(fit.grown.week), Entry::count(at + 1)];
            if let Some(split) = &node.split {
                row.extend([Entry::count(sheet.weeks.numbers[split.variable]), split.cut.into()]);
                row.extend(fit.tree().branches(at).map(|branch| Entry::count(branch + 1)));
            }
            row.resize(6, Entry::Missing);
            row.push(sheet.grades[fit.grown.grades[node.class]].as_str().into());
            let count = |grade| fit.grown.grades.binary_search(&grade).map_or(0, |class| node.counts[class]);
            row.extend((0..sheet.grades.len()).map(|grade| Entry::count(count(grade))));
            rows.push(row);
        }
    }
    let columns = [
        ("week", &sheet.weeks.heading()[..]),
        ("node", "Node"),
        ("split_week", "Splits on"),
        ("cut", "At"),
        ("low", "Up to it, go to"),
        ("high", "Over it, go to"),
        ("grade", "Status"),
    ];
    with_grades(
        ResultTable::new("trees", "The trees, before rounding", &columns, rows),
        &sheet.grades,
        "n",
        "Graded",
    )
}

fn pruning(run: &Guidelines, fits: &[Fit]) -> ResultTable {
    let mut rows = Vec::new();
    for fit in fits {
        for (at, it) in fit.sizes.iter().enumerate() {
            let cuts = sorted(it.tree.nodes.iter().filter_map(|node| Some(node.split.as_ref()?.cut)));
            let mut row = vec![Entry::count(fit.grown.week), Entry::count(it.tree.splits())];
            row.extend([it.penalty, it.risk, it.unseen_risk, it.unseen_error].map(Entry::from));
            row.push(if at == fit.chosen { "yes".into() } else { Entry::Missing });
            row.push(Entry::Text(cuts.into_iter().map(exactly).collect::<Vec<_>>().join("; ")));
            rows.push(row);
        }
    }
    let columns = [
        ("week", &run.sheet.weeks.heading()[..]),
        ("splits", "Splits"),
        ("cp", "Penalty"),
        ("relative_risk", "Relative risk"),
        ("cv_risk", "Cross-validated"),
        ("cv_error", "Its standard error"),
        ("chosen", "Chosen"),
        ("cuts", "Cuts"),
    ];
    ResultTable::new("pruning", "Smaller and larger trees", &columns, rows)
}

fn surrogates(run: &Guidelines, fits: &[Fit]) -> ResultTable {
    let (weeks, mut rows) = (&run.sheet.weeks, Vec::new());
    for fit in fits {
        for split in fit.tree().nodes.iter().filter_map(|node| node.split.as_ref()) {
            for it in &split.surrogates {
                rows.push(vec![
                    Entry::count(fit.grown.week),
                    Entry::count(weeks.numbers[split.variable]),
                    split.cut.into(),
                    Entry::count(weeks.numbers[it.variable]),
                    if it.is_reversed { "up to" } else { "over" }.into(),
                    it.cut.into(),
                    it.agreement.into(),
                ]);
            }
        }
    }
    let columns = [
        ("week", &weeks.heading()[..]),
        ("split_week", "In place of"),
        ("cut", "Being over"),
        ("surrogate_week", "Ask whether"),
        ("direction", "Is"),
        ("surrogate_cut", "This"),
        ("agreement", "Agreement"),
    ];
    ResultTable::new("surrogates", "Surrogate splits, for when a value is missing", &columns, rows)
}
