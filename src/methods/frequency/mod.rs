//! A parameter frequency made elsewhere, such as posterior draws from JABBA or Stan.

mod names;
#[cfg(test)]
mod tests;

use super::bootstrap::COVERAGE;
use super::request::unsuitable;
use super::{Finished, Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::decision::Source;
use crate::decision::parameter::{B_INF, B_NOW, R};
use crate::decision::posterior::{Options, Posterior};
use crate::decision::source::Step;
use crate::interview::Mode;
use crate::numerics::matrix::Matrix;
use crate::numerics::random::{resample, stream};
use crate::numerics::summary::Interval;
use crate::report::numbers::{counted, listed};
use crate::report::{Check, Estimate, Report};
use crate::tables::Table;

/// More draws would add little but size to the project.
const MOST_POINTS: usize = 4000;
/// A kernel this wide on the log scale spans many orders of magnitude.
const MOST_VARIANCE: f64 = 25.0;

pub const METHOD: Method = Method {
    key: "frequency",
    title: "Draws from another program",
    family: "Other evidence",
    purpose: "Makes a source of parameter draws from JABBA, Stan or another ParFish project.",
    tables: &[
        TableNeed {
            key: "draws",
            label: "Parameter draws",
            help: "A row a draw, with any of b_now (or bk, BB0, depletion), a yearly r, b_inf (or K) and q.",
            optional: false,
            columns: &[super::Column::needed(names::TELLING, "At least one parameter")],
            template: "b_now,r,b_inf\n0.41,0.52,1210\n0.35,0.61,1050\n0.47,0.44,1390\n0.38,0.57,1120\n0.33,0.66,990\n\
                       0.44,0.55,1180\n0.52,0.41,1470\n0.37,0.49,1260\n0.40,0.63,1040\n0.29,0.58,1090\n0.45,0.47,1300\n",
        },
        TableNeed {
            key: "smoothing",
            label: "Smoothing matrix",
            help: "The kernels' covariance on the log scale (logit for b_now), with a row and a column a parameter.",
            optional: true,
            columns: &[super::Column::needed(&["parameter"], "The parameter of each row")],
            template: "parameter,b_now,r,b_inf\nb_now,0.02,-0.005,0.005\nr,-0.005,0.01,-0.006\nb_inf,0.005,-0.006,0.008\n",
        },
    ],
    settings: &[
        Setting::new(
            "catch_scale",
            "Multiply stock sizes by",
            Kind::Number(1e-9, 1e12),
            "To reach the project's catch unit: 1000 for draws in tonnes and a project in kg.",
        )
        .default("1"),
        Setting::new(
            "q",
            "Columns of q belong to",
            Kind::Choice(&["automatic", "effort", "index"]),
            "Only a q for the fishery's own effort is used. Automatic takes a q beside K to be an index's, as in JABBA.",
        )
        .default("automatic"),
        Setting::new(
            "step",
            "The draws come from",
            Kind::Choice(&["yearly-model", "experiment"]),
            "An experiment's catchability is for a moment, and is converted to the assessment's step.",
        )
        .default("yearly-model"),
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let mut checks = Vec::new();
    let mut source = names::read(given, &mut checks)?;
    if source.len() > MOST_POINTS || !source.weights.is_empty() {
        let all: Vec<&[f64]> = source.points().collect();
        let weights = if source.weights.is_empty() { vec![1.0; all.len()] } else { source.weights.clone() };
        let picks = resample(&weights, MOST_POINTS.min(all.len()), &mut stream(given.seed(), "thinning", 0));
        checks.push(Check::note(format!(
            "{} were picked evenly, by weight if they had any.",
            counted(picks.len(), "draw")
        )));
        (source.values, source.weights) =
            (picks.iter().flat_map(|pick| all[*pick]).copied().collect(), Vec::new());
    }
    source.step = if given.text("step") == "experiment" { Step::Moment } else { Step::Year };
    source.smoothing = given.table("smoothing").ok().map(|table| smoothing(table, &source)).transpose()?;
    let options = Options { mode: Mode::Corrected, linear: false, draws: 2000, seed: given.seed() };
    let posterior = Posterior::new(std::slice::from_ref(&source), options).or_else(unsuitable)?;
    checks.extend(posterior.findings.iter().map(|finding| finding.check(&str::to_owned)));
    checks.push(Check::note(
        "If these draws took the interviews or another source as their prior, switch that source off.",
    ));

    let estimate = |name: &String| {
        let label = [(B_NOW, "Stock's state"), (R, "Growth rate"), (B_INF, "Unfished stock")]
            .into_iter()
            .find(|it| it.0 == name);
        Estimate::new(
            name,
            label.map_or(name, |it| it.1),
            "",
            Interval::of(source.column(name).into_iter().flatten(), COVERAGE),
        )
    };
    let figure = |(position, name): (usize, &String)| {
        posterior.figure(position, &format!("The draws of {name}"), name)
    };
    let report = Report {
        title: METHOD.title.into(),
        summary: vec![format!(
            "The table gives {} of {}.",
            counted(source.len(), "draw"),
            listed(&source.parameters)
        )],
        figures: source.parameters.iter().enumerate().take(8).map(figure).collect(),
        estimates: source.parameters.iter().map(estimate).collect(),
        coverage: COVERAGE,
        checks,
        ..Report::default()
    };
    Ok(Box::new(Finished(Outcome { report, source: Some(source), ..Outcome::default() })))
}

/// The matrix in the order of the source's parameters, whatever its own.
fn smoothing(table: &Table, source: &Source) -> Result<Vec<f64>, MethodError> {
    let labels = table.required_column(&["parameter"])?;
    let is_for = |text: &str, parameter: &str| names::parameter(text).is_some_and(|own| own == parameter);
    let mut values = Vec::new();
    for first in &source.parameters {
        for second in &source.parameters {
            let row = (0..table.len()).find(|row| is_for(table.text(*row, labels), first));
            let column = table.headers().iter().position(|header| is_for(header, second));
            let Some((row, column)) = row.zip(column) else {
                return unsuitable(format!("the smoothing matrix has no entry for {first} and {second}"));
            };
            values.push(table.required_number(row, column)?);
        }
    }
    let matrix = Matrix::from_row_slice(source.parameters.len(), source.parameters.len(), &values);
    if matrix.amax() > MOST_VARIANCE {
        return unsuitable(format!(
            "the smoothing matrix has an entry above {MOST_VARIANCE}; it must be on the log scale (logit for b_now)"
        ));
    }
    if (&matrix - matrix.transpose()).amax() > 1e-6 * matrix.amax() || matrix.cholesky().is_none() {
        return unsuitable(
            "the smoothing matrix is not a covariance: it must be symmetric and positive definite",
        );
    }
    Ok(values)
}
