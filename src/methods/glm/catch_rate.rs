//! A yearly index of the stock from trip records: the year's effect in a log-linear model of the catch rate.

use std::collections::BTreeMap;

use super::regression::{Regression, Terms};
use super::{COVARIATES, FACTORS};
use crate::methods::bootstrap::{BOOTSTRAPS, Bootstrap, Cloud, Refit};
use crate::methods::columns::named_columns;
use crate::methods::observed::{ERROR, errors};
use crate::methods::{Column, Finished, Given, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::numerics::glm::Link;
use crate::numerics::random::Stream;
use crate::numerics::summary::Interval;
use crate::report::numbers::{listed, percent};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};
use crate::tables::{ColumnKind, Table};

const USUAL_FACTORS: [&str; 8] = ["gear", "site", "area", "month", "season", "boat", "vessel", "fisher"];

pub const METHOD: Method = Method {
    key: "catch-rate",
    title: "Standardised catch rate",
    family: "Catch and effort",
    purpose: "Turns trip records into a yearly index of the stock, free of changes in gear, place or season.",
    tables: &[TableNeed {
        key: "trips",
        label: "Trip records",
        help: "A row a trip, including trips that caught nothing.",
        optional: false,
        columns: &[
            Column::needed(&["year", "date"], "The trip's year or date"),
            Column::needed(&["catch"], "The trip's catch"),
            Column::needed(&["effort", "hours", "days"], "The trip's effort"),
            Column::optional(
                &USUAL_FACTORS,
                "Any of gear, site, area, month, season, boat, vessel and fisher",
            ),
        ],
        template: include_str!("trips.csv"),
    }],
    settings: &[
        Setting {
            help: "Columns of groups, with commas between, or none. Left empty, the usual ones are used.",
            ..FACTORS
        },
        COVARIATES,
        ERROR.default("poisson"),
        BOOTSTRAPS.default("200"),
    ],
    plan,
};

#[derive(Default)]
struct Year {
    catch: f64,
    effort: f64,
    trips: i32,
}

struct CatchRate {
    regression: Regression,
    years: BTreeMap<i32, Year>,
    allowed_for: Vec<String>,
}

/// The table with a last column of whole years.
fn with_years(table: &Table) -> Result<Table, MethodError> {
    let (column, last) = (table.required_column(METHOD.tables[0].columns[0].names)?, table.headers().len());
    let has_dates = table.kind(column) == ColumnKind::Dates;
    let mut extended = table.clone();
    extended.add_column("year");
    for row in (0..table.len()).filter(|row| !table.is_missing(*row, column)) {
        let year = match has_dates {
            true => table.date(row, column)?.map(|date| f64::from(date.year)),
            false => table.number(row, column)?,
        };
        match year {
            Some(year) if year.fract() == 0.0 && (0.0..1e4).contains(&year) => {
                extended.set_cell(row, last, &year.to_string())
            }
            _ => return Err(MethodError::at(table, row, column, "this is not a whole year")),
        }
    }
    Ok(extended)
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let table = &with_years(given.table("trips")?)?;
    let [catch, effort] = [1, 2].map(|at| table.required_column(METHOD.tables[0].columns[at].names));
    let (catch, effort, year) = (catch?, effort?, table.headers().len() - 1);
    let factors = match given.text(FACTORS.key) {
        "" => USUAL_FACTORS.iter().filter_map(|name| table.column(&[name])).collect(),
        "none" => Vec::new(),
        _ => named_columns(given, "trips", FACTORS.key)?,
    };
    let covariates = named_columns(given, "trips", COVARIATES.key)?;
    let allowed_for =
        factors.iter().chain(&covariates).map(|column| table.headers()[*column].clone()).collect();
    // The year comes last, so that it is the year which is found to be aliased if any term is.
    let factors = [factors, vec![year]].concat();
    let terms = Terms {
        link: Link::Log,
        errors: errors(given),
        response: catch,
        effort: Some(effort),
        offset: None,
        size: None,
        covariates,
        factors,
    };
    let regression = Regression::fit(table, &terms)?;

    let mut years = BTreeMap::<i32, Year>::new();
    for (row, caught) in regression.rows.iter().zip(&regression.observed) {
        let own = years.entry(table.required_number(*row, year)? as i32).or_default();
        own.catch += caught;
        own.effort += table.required_number(*row, effort)?;
        own.trips += 1;
    }
    let model = CatchRate { regression, years, allowed_for };
    let fit = &model.regression.fit;
    let reason = if model.years.len() < 2 {
        "the trips are all from one year. Add other years"
    } else if (model.first_year_effect()..fit.coefficients.len()).any(|position| fit.is_aliased(position)) {
        "some years share no gear, site or other group with the rest. Leave that factor out, or add trips that overlap"
    } else {
        return Bootstrap::plan(given, Box::new(model));
    };
    let verdict = format!("These data cannot tell how the stock changed: {reason}.");
    let report = Report {
        title: METHOD.title.into(),
        summary: vec![verdict.clone()],
        checks: vec![Check::warning(verdict)],
        ..Report::default()
    };
    Ok(Box::new(Finished(Outcome { report, ..Outcome::default() })))
}

impl CatchRate {
    /// The position of the second year's coefficient; the first year has none.
    fn first_year_effect(&self) -> usize {
        self.regression.fit.coefficients.len() + 1 - self.years.len()
    }

    /// Each year's effect, scaled so that over all the effort it gives the total catch.
    fn index(&self, coefficients: &[f64]) -> Vec<f64> {
        let effects =
            || std::iter::once(1.0).chain(coefficients[self.first_year_effect()..].iter().map(|it| it.exp()));
        let expected: f64 =
            effects().zip(self.years.values()).map(|(effect, year)| effect * year.effort).sum();
        let caught: f64 = self.years.values().map(|year| year.catch).sum();
        effects().map(|effect| effect * caught / expected).collect()
    }
}

impl Refit for CatchRate {
    fn refit(&self, stream: &mut Stream) -> Option<Vec<f64>> {
        self.regression
            .refit(stream)
            .map(|coefficients| [coefficients.clone(), self.index(&coefficients)].concat())
    }

    fn outcome(&self, cloud: &Cloud) -> Outcome {
        let coefficients = &self.regression.fit.coefficients;
        let best = self.index(coefficients).into_iter().zip(coefficients.len()..);
        let index: Vec<Interval> = best.map(|(best, position)| cloud.interval(position, best)).collect();
        let years = || self.years.iter().zip(&index).map(|((year, totals), index)| (*year, totals, *index));
        let (last, last_year) = (index[index.len() - 1], self.years.keys().last().unwrap_or(&0));
        let average = index.iter().map(|it| it.value).sum::<f64>() / index.len() as f64;
        let summary = format!(
            "{} in {last_year} was {} of its average over the years.",
            match self.allowed_for.is_empty() {
                true => "The catch rate".into(),
                false => format!("Allowing for {}, the catch rate", listed(&self.allowed_for)),
            },
            percent(last.value / average)
        );
        let mut report = self.regression.report(METHOD.title, summary, cloud);
        report.estimates.push(Estimate::new(
            "last",
            "Catch rate in the last year",
            "catch a unit of effort",
            last,
        ));

        let description = "The line allows for changes in how and where people fished; the points do not.";
        let figure = Figure::new(
            "The catch rate over the years",
            description,
            Axis::new("Year").years(),
            Axis::new("Catch rate").including(0.0),
        )
        .with(
            "",
            Colour::Blue,
            Shape::Band(years().map(|(year, _, it)| (year.into(), it.low, it.high)).collect()),
        )
        .with(
            "Standardised",
            Colour::Blue,
            Shape::Line(years().map(|(year, _, it)| (year.into(), it.value)).collect()),
        )
        .with(
            "As recorded",
            Colour::Orange,
            Shape::Points(years().map(|(year, it, _)| (year.into(), it.catch / it.effort)).collect()),
        );
        report.diagnostics.splice(0..0, std::mem::replace(&mut report.figures, vec![figure]));
        let row = |(year, totals, it): (i32, &Year, Interval)| {
            let nominal = totals.catch / totals.effort;
            vec![
                Entry::Whole(year),
                it.value.into(),
                it.low.into(),
                it.high.into(),
                nominal.into(),
                Entry::Whole(totals.trips),
            ]
        };
        let columns = [
            ("year", "Year"),
            ("index", "Index"),
            ("low", "Low"),
            ("high", "High"),
            ("nominal", "As recorded"),
            ("trips", "Trips"),
        ];
        report.tables.insert(
            0,
            ResultTable::new("years", "Standardised catch rate", &columns, years().map(row).collect()),
        );
        Outcome { report, ..Outcome::default() }
    }
}
