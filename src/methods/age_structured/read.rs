//! The model that the tables and settings describe.

use super::model::Model;
use super::population::Biology;
use crate::methods::columns::name_in;
use crate::methods::history::{CATCH_SCALE, History};
use crate::methods::priors::{Fishers, Lognormal};
use crate::methods::{Given, MethodError};
use crate::report::Check;
use crate::report::numbers::listed;

/// Ages are followed until growth has all but stopped, within these numbers of mature ages.
const AGES: (f64, f64) = (5.0, 50.0);
const LEAST_INDEX_VARIANCE: f64 = 1e-4;

fn log_variance(cv: f64) -> f64 {
    (cv * cv).ln_1p()
}

fn biology(given: &Given) -> Result<Biology, MethodError> {
    let (maturity, growth, t0) = (given.whole("maturity")?, given.number("k")?, given.number("t0")?);
    let (ages, power) = ((3.0 / growth).clamp(AGES.0, AGES.1) as usize, given.number("weight_power")?);
    let weight = |age: usize| (1.0 - (-growth * (age as f64 - t0)).exp()).powf(power);
    Ok(Biology {
        maturity,
        weights: (maturity..maturity + ages).map(weight).collect(),
        steepness: given.number("steepness")?,
        recruitment_sd: given.number("recruitment_sd")?,
    })
}

/// Each index's catchability is the product of its lognormal bias factors, and of one more for what they miss.
fn catchabilities(given: &Given, history: &mut History) -> Result<Vec<Option<Lognormal>>, MethodError> {
    let mut priors = vec![None; history.indices.len()];
    let unforeseen = Lognormal::new(1.0, log_variance(given.number("q_extra_cv")?).sqrt().max(1e-3));
    if let Ok(table) = given.table("bias") {
        let (name, median, cv) = (
            table.required_column(&["index"])?,
            table.required_column(&["median"])?,
            table.required_column(&["cv"])?,
        );
        let mut strangers = Vec::new();
        for row in 0..table.len() {
            let (factor, spread) = (table.required_number(row, median)?, table.required_number(row, cv)?);
            if !(1e-12..1e12).contains(&factor) {
                return Err(MethodError::at(
                    table,
                    row,
                    median,
                    "a factor must be above zero, and of a sensible size",
                ));
            } else if !(0.0..=3.0).contains(&spread) {
                return Err(MethodError::at(table, row, cv, "a CV must be from 0 to 3; write 20% as 0.2"));
            }
            let (text, named) = (table.text(row, name), name_in(table.text(row, name)));
            match history.indices.iter().position(|it| it.name == named || name_in(&it.label) == named) {
                Some(at) => {
                    let prior: &mut Lognormal = priors[at].get_or_insert(unforeseen);
                    prior.log_median += factor.ln();
                    prior.sd = prior.sd.hypot(log_variance(spread).sqrt());
                }
                None => strangers.push(format!("\"{text}\" (row {})", table.row_number(row))),
            }
        }
        if !strangers.is_empty() {
            let text =
                format!("Bias factors were not used where there is no such index: {}.", listed(&strangers));
            history.checks.push(Check::warning(text));
        }
    }
    // Bias factors tie an index to the biomass, so it must change its unit with the catches.
    let log_scale = given.number(CATCH_SCALE.key)?.ln();
    for (index, _) in history.indices.iter_mut().zip(&priors).filter(|it| it.1.is_some()) {
        index.points.iter_mut().for_each(|point| point.log_value += log_scale);
    }
    for (index, _) in history.indices.iter().zip(&priors).filter(|it| it.1.is_none()) {
        history
            .checks
            .push(Check::note(format!("\"{}\" has no bias factors, so only its trend counts.", index.label)));
    }
    Ok(priors)
}

pub fn model(given: &Given) -> Result<Model, MethodError> {
    let mut history = History::with_indices(given)?;
    let usual = log_variance(given.number("index_cv")?);
    for point in history.indices.iter_mut().flat_map(|index| &mut index.points) {
        point.variance = if point.variance > 0.0 { point.variance.max(LEAST_INDEX_VARIANCE) } else { usual };
    }
    let largest = history.largest_catch();
    Ok(Model {
        biology: biology(given)?,
        mortality: Lognormal::new(given.number("m")?, given.number("m_sd_log")?),
        unfished: given.range("unfished").unwrap_or((largest, 200.0 * largest)),
        fishers: Fishers::read(given)?,
        catchabilities: catchabilities(given, &mut history)?,
        history,
    })
}
