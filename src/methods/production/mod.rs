//! The logistic stock fitted to catches, with effort by gear and survey indices (Medley 2003, section 4.4.3.1).

mod data;
mod model;
mod report;
pub mod retrospective;
#[cfg(test)]
mod tests;

use super::bootstrap::{BOOTSTRAPS, Bootstrap};
use super::history::{CATCH_SCALE, YEAR};
use super::observed::ERROR;
use super::{Column, Finished, Given, Kind, Method, MethodError, Setting, TableNeed, Work};

pub const METHOD: Method = Method {
    key: "production",
    title: "Catch and effort over the years",
    family: "Catch and effort",
    purpose: "Fits the logistic stock to yearly catches with effort or an index, for its size, growth rate and state.",
    tables: &[
        TableNeed {
            key: "series",
            label: "Yearly catch and effort",
            help: "A row a year, with the whole fishery's catch and its effort or an index of the stock.",
            optional: false,
            columns: &[
                YEAR,
                Column::needed(&["catch", "catch_*"], "The year's catch; for several gears catch_trap, catch_line and so on"),
                Column::optional(&["effort", "effort_*"], "The effort behind that catch; effort_trap, effort_line"),
                Column::optional(&["index", "index_*"], "A catch rate or survey at the start of the year; may have gaps"),
                Column::optional(&["gear"], "The gear, where each has its own row in a year"),
            ],
            template: include_str!("series.csv"),
        },
        TableNeed {
            key: "indices",
            label: "Further indices",
            help: "A row a year and a column for each further index, such as a visual census.",
            optional: true,
            columns: &[YEAR],
            template: "year,census\n2012,61\n2014,52\n2016,40\n2018,37\n2020,31\n2022,36\n2024,42\n",
        },
    ],
    settings: &[
        ERROR.default("lognormal"),
        Setting::new(
            "start",
            "State in the first year",
            Kind::Number(0.01, 1.0),
            "Give 1 if the series starts with the fishery. Left empty, it is fitted, which needs better data.",
        )
        .unit("share of unfished"),
        CATCH_SCALE,
        BOOTSTRAPS,
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let production = model::Production::fit(data::Data::read(given)?, given.optional_number("start"))?;
    match production.cannot_tell() {
        Some(reason) => Ok(Box::new(Finished(production.without_estimates(reason)))),
        None => Bootstrap::plan(given, Box::new(production)),
    }
}
