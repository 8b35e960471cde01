//! A GLM fitted to a table's columns, with its diagnostics.

use std::collections::BTreeMap;

use crate::methods::MethodError;
use crate::methods::bootstrap::{Cloud, Residuals};
use crate::numerics::glm::{Design, Errors, Fit, Glm, Link};
use crate::numerics::random::Stream;
use crate::report::numbers::{counted, readable};
use crate::report::{Axis, Check, Colour, Entry, Figure, Report, ResultTable, Shape};
use crate::tables::{Table, fold, listing};

const MOST_COEFFICIENTS: usize = 500;
const MOST_POINTS_DRAWN: usize = 2000;
const MOST_NAMED: usize = 8;

/// Columns, by their positions in the table.
pub struct Terms {
    pub link: Link,
    pub errors: Errors,
    pub response: usize,
    pub effort: Option<usize>,
    pub offset: Option<usize>,
    pub size: Option<usize>,
    pub covariates: Vec<usize>,
    pub factors: Vec<usize>,
}

pub struct Regression {
    pub model: Glm,
    pub fit: Fit,
    /// The positions in the table of the rows that were used.
    pub rows: Vec<usize>,
    pub observed: Vec<f64>,
    /// The share of a constant's deviance that the other terms remove.
    pub explained: f64,
    residuals: Residuals,
    checks: Vec<Check>,
}

impl Terms {
    /// The rows that can be fitted. Those left out are named.
    fn usable_rows(&self, table: &Table, checks: &mut Vec<Check>) -> Result<Vec<usize>, MethodError> {
        let positive: Vec<usize> = self.effort.into_iter().chain(self.size).collect();
        let all =
            [&[self.response], self.offset.as_slice(), &positive, &self.covariates, &self.factors].concat();
        let (mut rows, mut left_out) = (Vec::new(), BTreeMap::<String, Vec<String>>::new());
        for row in 0..table.len() {
            let mut cause = all.iter().find(|it| table.is_missing(row, **it)).map(|it| (*it, "is missing"));
            for &column in positive.iter().chain((self.errors != Errors::Normal).then_some(&self.response)) {
                match table.number(row, column)? {
                    Some(value) if value < 0.0 => {
                        return Err(MethodError::at(table, row, column, format!("{value} is negative")));
                    }
                    Some(0.0) if column != self.response => cause = Some((column, "is zero")),
                    Some(0.0) if self.errors == Errors::Lognormal => {
                        cause = Some((column, "is zero, which has no logarithm (Poisson errors keep zeros)"));
                    }
                    _ => {}
                }
            }
            match cause.map(|(column, cause)| format!("\"{}\" {cause}", table.headers()[column])) {
                Some(cause) => left_out.entry(cause).or_default().push(table.row_number(row).to_string()),
                None => rows.push(row),
            }
        }
        checks.extend(left_out.into_iter().map(|(cause, rows)| {
            Check::warning(format!(
                "Left out {} in which {cause}: {}.",
                counted(rows.len(), "row"),
                listing(&rows, MOST_NAMED)
            ))
        }));
        Ok(rows)
    }
}

/// Each row's group. `Trap` and `trap ` are one group, under the spelling that comes first.
fn labels<'a>(table: &'a Table, rows: &[usize], column: usize) -> Vec<&'a str> {
    let mut spellings = BTreeMap::new();
    let label = |row: &usize| {
        let text = table.text(*row, column);
        let key = if text.contains(|c: char| c.is_ascii_digit()) { text.to_lowercase() } else { fold(text) };
        *spellings.entry(key).or_insert(text)
    };
    rows.iter().map(label).collect()
}

impl Regression {
    pub fn fit(table: &Table, terms: &Terms) -> Result<Self, MethodError> {
        let mut checks = Vec::new();
        let rows = terms.usable_rows(table, &mut checks)?;
        let numbers = |column: Option<usize>| -> Result<Vec<f64>, MethodError> {
            let cells = column
                .into_iter()
                .flat_map(|column| rows.iter().map(move |row| table.required_number(*row, column)));
            Ok(cells.collect::<Result<_, _>>()?)
        };
        let mut design = Design::constant(rows.len());
        for &column in &terms.covariates {
            design = design.with_covariate(&table.headers()[column], &numbers(Some(column))?);
        }
        for &column in &terms.factors {
            design = design.with_factor(&table.headers()[column], &labels(table, &rows, column));
        }
        if design.names.len() > MOST_COEFFICIENTS || design.names.len() >= rows.len() {
            return Err(MethodError::Unsuitable(format!(
                "the model has {} for {}; it needs more rows than coefficients, and at most {MOST_COEFFICIENTS} of those",
                counted(design.names.len(), "coefficient"),
                counted(rows.len(), "usable row")
            )));
        }
        let (observed, efforts, offsets) =
            (numbers(Some(terms.response))?, numbers(terms.effort)?, numbers(terms.offset)?);
        if observed.iter().all(|value| *value == 0.0) {
            return Err(MethodError::Unsuitable(format!(
                "\"{}\" is zero in every row",
                table.headers()[terms.response]
            )));
        }
        if terms.link == Link::Identity && terms.effort.is_some() {
            return Err(MethodError::Unsuitable(
                "with the identity link, give effort as the size or as a covariate".into(),
            ));
        }
        let offset =
            |at: usize| efforts.get(at).map_or(0.0, |effort| effort.ln()) + offsets.get(at).unwrap_or(&0.0);
        let model = Glm {
            offsets: (0..rows.len()).map(offset).collect(),
            sizes: numbers(terms.size)?,
            ..Glm::new(terms.link, terms.errors, design)
        };
        let is_too_many = |at: &usize| observed[*at] > *model.sizes.get(*at).unwrap_or(&1.0);
        if let Some(at) =
            (0..rows.len()).find(is_too_many).filter(|_| terms.link == Link::ComplementaryLogLog)
        {
            let cause = "with the cloglog link this must be a share of 1, or no more than the size";
            return Err(MethodError::at(table, rows[at], terms.response, cause));
        }
        let fit = model
            .fit(&observed)
            .map_err(|error| MethodError::Unsuitable(format!("{error}; try another link")))?;
        let constant = Glm { design: Design::constant(rows.len()), ..model.clone() }.fit(&observed);
        let explained = constant.map_or(0.0, |it| (1.0 - fit.deviance / it.deviance).max(0.0));
        let residuals = Residuals::new(terms.errors, &observed, &fit.expected, fit.rank() as f64);
        Ok(Self { model, fit, rows, observed, explained, residuals, checks })
    }

    /// The coefficients for one set of resampled data.
    pub fn refit(&self, stream: &mut Stream) -> Option<Vec<f64>> {
        Some(
            self.model
                .fit_from(&self.residuals.resampled(stream), self.fit.coefficients.clone())
                .ok()?
                .coefficients,
        )
    }

    /// `cloud` must start with the coefficients.
    pub fn report(&self, title: &str, summary: String, cloud: &Cloud) -> Report {
        let (fit, errors, names) = (&self.fit, self.model.errors, &self.model.design.names);
        let dispersion = fit.dispersion(errors, &self.observed);
        let row = |(position, name): (usize, &String)| {
            let known = |value: f64| Entry::from((!fit.is_aliased(position)).then_some(value));
            vec![
                name.as_str().into(),
                known(fit.coefficients[position]),
                known(fit.standard_error(position, dispersion)),
            ]
        };
        let columns = [("term", "Term"), ("coefficient", "Coefficient"), ("se", "Standard error")];
        let table = ResultTable::new(
            "coefficients",
            "Coefficients",
            &columns,
            names.iter().enumerate().map(row).collect(),
        );

        let mut checks = self.checks.clone();
        let aliased: Vec<String> =
            (0..names.len()).filter(|at| fit.is_aliased(*at)).map(|at| names[at].clone()).collect();
        if !aliased.is_empty() {
            checks.push(Check::warning(format!(
                "These data cannot tell {} apart from the earlier terms.",
                listing(&aliased, MOST_NAMED)
            )));
        }
        let usual = self.observed.iter().sum::<f64>() / self.observed.len() as f64;
        if errors == Errors::Poisson && fit.expected.iter().any(|expected| *expected < 1e-9 * usual) {
            checks.push(Check::warning("Some group is all zeros. Its coefficient only says \"very low\", and its interval means nothing."));
        }
        if self.observed.len() < fit.rank() + 10 {
            checks.push(Check::warning(
                "There are few observations for so many coefficients; the intervals may be too narrow.",
            ));
        }
        checks.push(Check::note(format!(
            "Deviance {}; dispersion {}.",
            readable(fit.deviance),
            readable(dispersion)
        )));

        let shown =
            || fit.expected.iter().zip(&self.observed).step_by(self.rows.len().div_ceil(MOST_POINTS_DRAWN));
        let standardised = |y: f64, mean: f64| errors.residual(y, mean) / dispersion.sqrt().max(1e-9);
        let against_expected = |title: &str, description: &str, y: &str, value: &dyn Fn(f64, f64) -> f64| {
            let points = shown().map(|(mean, y)| (*mean, value(*y, *mean))).collect();
            Figure::new(title, description, Axis::new("Expected"), Axis::new(y)).with(
                "",
                Colour::Blue,
                Shape::Points(points),
            )
        };
        let (low, high) = crate::numerics::summary::extent(fit.expected.iter().copied());
        let observed = against_expected(
            "Observed and expected",
            "Points near the line are fitted well.",
            "Observed",
            &|y, _| y,
        )
        .with("", Colour::Grey, Shape::Line(vec![(low, low), (high, high)]));
        let residuals = against_expected(
            "Residuals",
            "A funnel or a curve calls for other errors or another link.",
            "Residual",
            &standardised,
        )
        .with("", Colour::Grey, Shape::HorizontalRule(0.0));
        let mut diagnostics = vec![residuals];
        if let Some(last) = (1..names.len()).rfind(|at| !fit.is_aliased(*at)) {
            let points = cloud.points.iter().take(MOST_POINTS_DRAWN).map(|it| (it[0], it[last])).collect();
            let figure = Figure::new(
                "The bootstrap cloud",
                "Each point is one refit.",
                Axis::new(&names[0]),
                Axis::new(&names[last]),
            );
            diagnostics.push(figure.with("", Colour::Blue, Shape::Points(points)));
        }
        Report {
            title: title.into(),
            summary: vec![summary],
            figures: vec![observed],
            tables: vec![table],
            checks,
            diagnostics,
            ..Report::default()
        }
    }
}
