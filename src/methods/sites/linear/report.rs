//! A linear model in words, figures and tables.

use super::METHOD;
use super::checks::{self, p_in_words};
use super::model::{Coding, Model, Step, Study, Test};
use crate::methods::bootstrap::COVERAGE;
use crate::methods::intervals::opening;
use crate::methods::sites::by_name;
use crate::methods::sites::variables::{MOST_NAMED, distinct, gaps_warning, site_names};
use crate::numerics::line::student_t;
use crate::numerics::summary::{extent, standard_deviation};
use crate::numerics::tails::f_tail;
use crate::report::numbers::{counted, percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};
use crate::tables::{Table, listing};

const MOST_EFFECTS_DRAWN: usize = 30;

/// `chosen` is the model after the steps, if there were any.
pub fn report(
    study: &Study,
    table: &Table,
    full: &Model,
    chosen: Option<&Model>,
    steps: &[Step],
    checks: Vec<Check>,
) -> Report {
    let (model, outcome) = (chosen.unwrap_or(full), &study.response.name);
    let (fit, observed) = (&model.fit, study.response.at(&model.rows));
    let variance = standard_deviation(&observed).powi(2);
    let total = variance * (observed.len() - 1) as f64;
    let (share, adjusted) = ((1.0 - fit.squares() / total).max(0.0), 1.0 - fit.variance() / variance);

    let passes = |test: &&Test| test.result.is_some_and(|it| it.1 <= study.significance);
    let name = |test: &Test| study.terms[test.term].name.clone();
    let passed: Vec<String> = model.tests.iter().filter(passes).map(name).collect();
    let sites = counted(observed.len(), "site");
    let mut report = opening(
        METHOD.title,
        match passed.is_empty() {
            true => format!("At these {sites}, no term is clearly linked to {outcome}."),
            false => format!("At these {sites}, {outcome} is linked to {}.", listing(&passed, MOST_NAMED)),
        },
    );
    report.checks = checks;
    report.checks.extend(gaps_warning(table, &model.rows));
    report.checks.extend(checks::of_design(study, full));
    report.estimates = vec![
        Estimate::plain("r_squared", "Share of the variation explained", "", share),
        Estimate::plain("adjusted_r_squared", "Adjusted share", "", adjusted),
    ];
    if fit.rank() > 1 {
        report.summary.push(format!(
            "The model accounts for {} of its variation. A link need not be a cause.",
            percent(share)
        ));
    }
    // Leaving a site out divides its residual by 1 less its leverage.
    let left_out = |at: usize| {
        Some(1.0 - fit.leverage(at)).filter(|it| *it > 1e-9).map(|it| (fit.residuals[at] / it).powi(2))
    };
    if let Some(missed) = (0..observed.len()).map(left_out).sum::<Option<f64>>() {
        report.estimates.push(Estimate::plain(
            "predicted_r_squared",
            "Share predicted, leaving out each site in turn",
            "",
            1.0 - missed / total,
        ));
    }

    report.tables.push(tests_table("tests", "Type III tests", study, model));
    add_effects(&mut report, study, model);
    if chosen.is_some() {
        add_steps(&mut report, study, model, steps);
        report.tables.push(tests_table(
            "full_model",
            "Type III tests before any term was dropped",
            study,
            full,
        ));
    }
    let (all_sites, predicted): (_, Vec<f64>) =
        (site_names(table), observed.iter().zip(&fit.residuals).map(|(y, e)| y - e).collect());
    let sites: Vec<String> = model.rows.iter().map(|row| all_sites[*row].clone()).collect();
    let row = |at: usize| {
        vec![sites[at].as_str().into(), observed[at].into(), predicted[at].into(), fit.residuals[at].into()]
    };
    let columns =
        [("site", "Site"), ("observed", "Observed"), ("predicted", "Predicted"), ("residual", "Residual")];
    report.tables.push(ResultTable::new("sites", "Each site", &columns, (0..sites.len()).map(row).collect()));

    let (low, high) = extent(observed.iter().copied());
    let figure = Figure::new(
        "Observed and predicted",
        "Sites above the line do better than their features predict.",
        Axis::new("Predicted"),
        Axis::new(outcome),
    );
    let points = Shape::Points(predicted.iter().copied().zip(observed).collect());
    report.figures.push(
        figure.with("", Colour::Grey, Shape::DashedLine(vec![(low, low), (high, high)])).with(
            "",
            Colour::Blue,
            points,
        ),
    );
    checks::add_residuals(&mut report, model, &predicted, &sites);
    report.checks.extend(checks::of_ordered_factors(study, model));
    report
}

fn tests_table(key: &str, title: &str, study: &Study, model: &Model) -> ResultTable {
    let row = |name: &str, freedom: usize, squares: Option<f64>, result: Option<(f64, f64)>| {
        let numbers =
            [squares, squares.map(|it| it / freedom as f64), result.map(|it| it.0), result.map(|it| it.1)];
        [name.into(), squares.map_or(Entry::Missing, |_| Entry::count(freedom))]
            .into_iter()
            .chain(numbers.map(Entry::from))
            .collect()
    };
    let term = |test: &Test| {
        row(&study.terms[test.term].name, test.freedom, test.result.map(|_| test.squares), test.result)
    };
    let mut rows: Vec<Vec<Entry>> = model.tests.iter().map(term).collect();
    rows.push(row("Residual", model.fit.freedom(), Some(model.fit.squares()), None));
    let columns = [
        ("term", "Term"),
        ("df", "Degrees of freedom"),
        ("sum_sq", "Sum of squares"),
        ("mean_sq", "Mean square"),
        ("f", "F"),
        ("p", "p"),
    ];
    ResultTable::new(key, title, &columns, rows)
}

fn add_effects(report: &mut Report, study: &Study, model: &Model) {
    let (terms, freedom) = (model.terms(), model.fit.freedom());
    let mut regressors = vec![("constant".to_owned(), None, model.rows.len())];
    for regressor in terms.iter().flat_map(|term| study.regressors(*term, &model.rows, Coding::FromBase)) {
        let sites = regressor.values.iter().filter(|it| regressor.step.is_some() || **it != 0.0).count();
        regressors.push((regressor.name, regressor.step, sites));
    }
    let (reach, mut rows, mut names, mut drawn) =
        (student_t(COVERAGE, freedom), Vec::new(), Vec::new(), Vec::new());
    let coefficients = study.solve(&terms, &model.rows, Coding::FromBase).0.coefficients();
    for ((name, step, sites), found) in regressors.into_iter().zip(coefficients) {
        let numbers = found.map(|(value, error)| {
            [
                value,
                error,
                value - reach * error,
                value + reach * error,
                f_tail((value / error).powi(2), 1, freedom),
            ]
        });
        let entries = (0..5).map(|at| numbers.map(|it| it[at]).into());
        rows.push([name.as_str().into(), Entry::count(sites)].into_iter().chain(entries).collect());
        if let Some([value, _, low, high, _]) =
            numbers.filter(|_| (2..=MOST_EFFECTS_DRAWN + 1).contains(&rows.len()))
        {
            names.push(name + &step.map_or_else(String::new, |step| format!(" +{}", readable(step))));
            drawn.push([value, low, high].map(|it| it * step.unwrap_or(1.0)));
        }
    }
    let columns = [
        ("term", "Term"),
        ("sites", "Sites"),
        ("coefficient", "Change"),
        ("se", "Standard error"),
        ("low", "From (95%)"),
        ("high", "To"),
        ("p", "p"),
    ];
    report.tables.push(ResultTable::new(
        "coefficients",
        "Changes from the base level, or for one unit",
        &columns,
        rows,
    ));

    let base = |term: &usize| match study.terms[*term].columns[..] {
        [only] if study.variable(only).0 => {
            let factor = study.variable(only).1;
            Some(format!(
                "{}={}",
                factor.name,
                factor.levels[*distinct(&factor.at(&model.rows)).first()? as usize]
            ))
        }
        _ => None,
    };
    let bases: Vec<String> = terms.iter().filter_map(base).collect();
    let mut description =
        "Each with its 95% interval. A covariate's is for a rise of one standard deviation.".to_owned();
    if !bases.is_empty() {
        description += &format!(" A group's is the change from the base: {}.", bases.join(", "));
    }
    if terms.iter().any(|term| study.terms[*term].columns.len() > 1) {
        report.checks.push(Check::warning(
            "A variable that is in an interaction has no single effect. Its own change holds where its partner is at the \
             base level or at zero. Its test averages over a partner's groups, and takes a covariate at zero.",
        ));
    }
    if !names.is_empty() {
        let mut figure =
            by_name("Effects", &description, Axis::new(format!("Change in {}", study.response.name)), &names);
        figure = figure.with("", Colour::Grey, Shape::VerticalRule(0.0));
        for (line, [value, low, high]) in (0..).map(f64::from).zip(drawn.into_iter().rev()) {
            figure = figure.with("", Colour::Blue, Shape::Line(vec![(low, line), (high, line)]));
            figure = figure.with("", Colour::Blue, Shape::Points(vec![(value, line)]));
        }
        report.figures.push(figure);
    }
}

fn add_steps(report: &mut Report, study: &Study, model: &Model, steps: &[Step]) {
    let is_last = |at: usize| steps[at + 1..].iter().all(|later| later.term != steps[at].term);
    let gone = (0..steps.len()).filter(|at| is_last(*at) && !steps[*at].is_return).map(|at| &steps[at]);
    let worded = |step: &Step| {
        format!("{} ({})", study.terms[step.term].name, step.p.map_or("no test".into(), p_in_words))
    };
    let gone: Vec<String> = gone.map(worded).collect();
    if !gone.is_empty() && !model.tests.is_empty() {
        report.summary.push(format!("Dropped in turn: {}.", listing(&gone, MOST_NAMED)));
    }
    report.checks.push(Check::note(
        "The same data chose the terms and tested them, so the p values, intervals and shares flatter the model.",
    ));
    let row = |step: &Step| {
        let action = if step.is_return { "brought back" } else { "dropped" };
        vec![
            study.terms[step.term].name.as_str().into(),
            action.into(),
            step.p.into(),
            Entry::count(step.sites),
        ]
    };
    let columns = [("term", "Term"), ("action", "Step"), ("p", "p"), ("sites", "Sites")];
    report.tables.push(ResultTable::new(
        "steps",
        "Steps of the elimination",
        &columns,
        steps.iter().map(row).collect(),
    ));
}
