//! Generalised linear models on a table, and the standardised catch rate (Medley 2003, section 4.4.2).

pub mod catch_rate;
mod regression;
#[cfg(test)]
mod tests;

use regression::{Regression, Terms};

use super::bootstrap::{BOOTSTRAPS, Bootstrap, Cloud, Refit};
use super::columns::named_columns;
use super::observed::{ERROR, errors, frequency};
use super::{Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::numerics::glm::Link;
use crate::numerics::random::Stream;
use crate::report::numbers::{counted, percent};
use crate::report::{Estimate, Report};

const COVARIATES: Setting = Setting::new(
    "covariates",
    "Covariates",
    Kind::Text,
    "Columns of numbers, such as depth, with commas between.",
);
const FACTORS: Setting = Setting::new(
    "factors",
    "Factors",
    Kind::Text,
    "Columns of groups, such as gear or site, with commas between.",
);

pub const METHOD: Method = Method {
    key: "glm",
    title: "Generalised linear model",
    family: "Catch and effort",
    purpose: "Tells how one column of a table, such as the catch, depends on others.",
    tables: &[TableNeed {
        key: "data",
        label: "Observations",
        help: "A row an observation, with any columns.",
        optional: false,
        columns: &[],
        template: include_str!("trips.csv"),
    }],
    settings: &[
        Setting::new("response", "Response", Kind::Text, "The column to explain.").default("catch"),
        COVARIATES,
        FACTORS.example("gear"),
        Setting::new(
            "link",
            "Link",
            Kind::Choice(&["log", "identity", "cloglog"]),
            "Effects multiply (log), add (identity), or act through the catch equation (cloglog).",
        )
        .default("log"),
        ERROR.default("poisson"),
        Setting::new("effort", "Effort", Kind::Text, "A column whose logarithm is an offset.")
            .example("effort"),
        Setting::new("offset", "Offset", Kind::Text, "A column added to the predictor as it stands."),
        Setting::new(
            "size",
            "Size",
            Kind::Text,
            "A column that multiplies the mean, such as the stock for cloglog.",
        ),
        Setting::new(
            "parameter",
            "The constant estimates",
            Kind::Text,
            "A parameter such as q, to make the fit a source. With log and cloglog it is the constant's exponential.",
        ),
        BOOTSTRAPS,
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let table = given.table("data")?;
    let optional = |key| given.is_set(key).then(|| table.required_column(&[given.text(key)])).transpose();
    let terms = Terms {
        link: match given.text("link") {
            "identity" => Link::Identity,
            "cloglog" => Link::ComplementaryLogLog,
            _ => Link::Log,
        },
        errors: errors(given),
        response: table.required_column(&[given.text("response")])?,
        effort: optional("effort")?,
        offset: optional("offset")?,
        size: optional("size")?,
        covariates: named_columns(given, "data", COVARIATES.key)?,
        factors: named_columns(given, "data", FACTORS.key)?,
    };
    let model =
        General { regression: Regression::fit(table, &terms)?, parameter: given.text("parameter").into() };
    Bootstrap::plan(given, Box::new(model))
}

struct General {
    regression: Regression,
    parameter: String,
}

impl Refit for General {
    fn refit(&self, stream: &mut Stream) -> Option<Vec<f64>> {
        self.regression.refit(stream)
    }

    fn outcome(&self, cloud: &Cloud) -> Outcome {
        let Regression { model, fit, .. } = &self.regression;
        let summary = format!(
            "With {}, the model accounts for {} of the variation (deviance) in {}.",
            counted(fit.rank(), "coefficient"),
            percent(self.regression.explained),
            counted(fit.expected.len(), "observation")
        );
        let estimate = |(position, name): (usize, &String)| {
            Estimate::new(name, name, "", cloud.interval(position, fit.coefficients[position]))
        };
        let estimates =
            model.design.names.iter().enumerate().filter(|(at, _)| !fit.is_aliased(*at)).map(estimate);
        let report =
            Report { estimates: estimates.collect(), ..self.regression.report(METHOD.title, summary, cloud) };
        let natural = |constant: f64| if model.link == Link::Identity { constant } else { constant.exp() };
        let source = (!self.parameter.is_empty()).then(|| {
            frequency(METHOD.title, vec![self.parameter.clone()], cloud.column(0).map(natural).collect())
        });
        Outcome { report, source, ..Outcome::default() }
    }
}
