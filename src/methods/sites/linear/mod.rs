//! The general linear model, with Type III tests and backward elimination (Hoggarth et al. 2006, section 14.3.1).

mod checks;
mod model;
mod report;

use model::{Study, Term};

use super::variables::{Variable, check_size, other_columns};
use super::{FAMILY, SITES};
use crate::methods::columns::named_columns;
use crate::methods::intervals::finished;
use crate::methods::request::unsuitable;
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::portable::Portable;
use crate::report::Check;
use crate::report::numbers::counted;
use crate::tables::Table;

const MOST_TERMS: usize = 40;
const MOST_COEFFICIENTS: usize = 100;

pub const METHOD: Method = Method {
    key: "linear-model",
    title: "What explains an outcome",
    family: FAMILY,
    purpose: "Tells which features of the sites go with a measured outcome, such as the catch per area, by a general linear model.",
    tables: &[SITES],
    settings: &[
        Setting::new("response", "Outcome", Kind::Text, "The column to explain. It must be measured, not scored.")
            .example("catch_per_area"),
        Setting::new(
            "factors",
            "Factors",
            Kind::Text,
            "Columns of groups, even if coded as numbers, with commas between. If no term is named, every column is tried.",
        )
        .example("ecosystem, management, size_limit"),
        Setting::new("covariates", "Covariates", Kind::Text, "Columns of numbers, with commas between.")
            .example("fisher_density, villages, depth"),
        Setting::new("interactions", "Interactions", Kind::Text, "Such as ecosystem:depth, with commas between.")
            .example("size_limit:fisher_density"),
        Setting::new("keep", "Never drop", Kind::Text, "Terms that stay whatever their test, such as the ecosystem."),
        Setting::new(
            "select",
            "Selection",
            Kind::Choice(&["backward", "none"]),
            "Backward drops the weakest term, one at a time, until all that are left pass their test.",
        )
        .default("backward"),
        Setting::new("significance", "Significance", Kind::Number(0.0001, 0.5), "A term passes if its p is no more than this.")
            .default("0.05"),
        Setting::new("transform", "Scale of the outcome", Kind::Choice(&["none", "log"]), "On the log scale, effects multiply.")
            .default("none"),
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (table, mut checks) = (given.table("sites")?, Vec::new());
    check_size(table)?;
    let study = read(given, table, &mut checks)?;
    let mut kept = Vec::new();
    for columns in listed_terms(table, given.text("keep"))? {
        let is_named = |term: &Term| term.has(&columns) && term.columns.len() == columns.len();
        kept.push(study.terms.iter().position(is_named).ok_or_else(|| {
            MethodError::Unsuitable(
                "each term that is never to be dropped must be among the model's terms".into(),
            )
        })?);
    }
    let full = study.fit((0..study.terms.len()).collect())?;
    let (steps, chosen) = match given.text("select") {
        "backward" => study.eliminate(&full, &kept)?,
        _ => (Vec::new(), None),
    };
    Ok(finished(report::report(&study, table, &full, chosen.as_ref(), &steps, checks)))
}

/// The columns of each of `a, b:c, d*e`.
fn listed_terms(table: &Table, text: &str) -> Result<Vec<Vec<usize>>, MethodError> {
    let mut terms = Vec::new();
    for term in text.split(',').map(str::trim).filter(|it| !it.is_empty()) {
        let mut columns = Vec::new();
        for name in term.split([':', '*', '×']) {
            columns.push(table.required_column(&[name.trim()])?);
        }
        if columns.len() > 3 || (1..columns.len()).any(|at| columns[..at].contains(&columns[at])) {
            return Err(MethodError::Unsuitable(format!(
                "\"{term}\" must join two or three different columns"
            )));
        }
        terms.push(columns);
    }
    Ok(terms)
}

fn read(given: &Given, table: &Table, checks: &mut Vec<Check>) -> Result<Study, MethodError> {
    if !given.is_set("response") {
        return unsuitable("name the column to explain, as the setting \"Outcome\" (response)");
    }
    let outcome = table.required_column(&[given.text("response")])?;
    let [factors, covariates] = ["factors", "covariates"].map(|key| named_columns(given, "sites", key));
    let (factors, covariates) = (factors?, covariates?);
    let mut wanted: Vec<Vec<usize>> = factors.iter().chain(&covariates).map(|it| vec![*it]).collect();
    wanted.extend(listed_terms(table, given.text("interactions"))?);
    if wanted.is_empty() {
        let has_values = |column: usize| (0..table.len()).any(|row| !table.is_missing(row, column));
        wanted.extend(
            other_columns(table)
                .into_iter()
                .filter(|it| *it != outcome && has_values(*it))
                .map(|it| vec![it]),
        );
    }

    let mut terms: Vec<Term> = Vec::new();
    // An interaction brings in every term that it contains, and the simpler terms come first.
    for size in 1..=3 {
        for (columns, subset) in
            wanted.iter().flat_map(|it| (1..1u32 << it.len()).map(move |subset| (it, subset)))
        {
            let part: Vec<usize> =
                (0..columns.len()).filter(|at| subset >> at & 1 == 1).map(|at| columns[at]).collect();
            if part.len() == size && terms.len() <= MOST_TERMS && !terms.iter().any(|term| term.has(&part)) {
                let names: Vec<&str> = part.iter().map(|it| table.headers()[*it].as_str()).collect();
                terms.push(Term { name: names.join(":"), columns: part });
            }
        }
    }
    if !(1..=MOST_TERMS).contains(&terms.len()) || terms.iter().any(|term| term.has(&[outcome])) {
        return unsuitable(format!(
            "name 1 to {MOST_TERMS} terms as factors, covariates or interactions, none of them the outcome"
        ));
    }

    let mut variables = Vec::new();
    for column in terms.iter().filter(|term| term.columns.len() == 1).map(|term| term.columns[0]) {
        let variable = if factors.contains(&column) {
            Variable::read_groups(table, column)
        } else {
            Variable::read(table, column)?
        };
        let is_covariate = covariates.contains(&column);
        if is_covariate && (factors.contains(&column) || !variable.is_ordered) {
            return unsuitable(format!(
                "\"{}\" holds groups, so name it only among the factors",
                variable.name
            ));
        }
        variables.push((column, !is_covariate && !variable.levels.is_empty(), variable));
    }
    let response = response(table, outcome, given.text("transform") == "log", checks)?;
    let study = Study { response, variables, terms, significance: given.number("significance")? };
    let width = |term: &Term| term.columns.iter().map(|it| study.width(*it) as f64).product::<f64>();
    if study.terms.iter().map(width).sum::<f64>() >= MOST_COEFFICIENTS as f64 {
        return unsuitable(format!(
            "the model would have over {MOST_COEFFICIENTS} coefficients; name fewer terms, and no factor that differs at every site"
        ));
    }
    Ok(study)
}

fn response(
    table: &Table,
    column: usize,
    is_logged: bool,
    checks: &mut Vec<Check>,
) -> Result<Variable, MethodError> {
    let mut response = Variable::read(table, column)?;
    if !response.levels.is_empty() {
        return Err(MethodError::Unsuitable(format!(
            "\"{}\" holds words; for a scored outcome use the Bayesian network",
            response.name
        )));
    }
    if is_logged {
        if let Some(row) = response.values.iter().position(|it| it.is_some_and(|value| value < 0.0)) {
            return Err(MethodError::at(table, row, column, "a negative value has no logarithm"));
        }
        let zeros = response.values.iter().filter(|it| **it == Some(0.0)).count();
        if zeros > 0 {
            checks.push(Check::warning(format!(
                "Zero has no logarithm, so it counts as missing in {}.",
                counted(zeros, "row")
            )));
        }
        response.values.iter_mut().for_each(|it| *it = it.filter(|value| *value > 0.0).map(f64::portable_ln));
        response.name = format!("the logarithm of {}", response.name);
    }
    Ok(response)
}
