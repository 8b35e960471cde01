//! The names that other programs give to the parameters.

use super::METHOD;
use crate::decision::Source;
use crate::decision::parameter::{B_INF, B_NOW, Domain, FISHING, Q, R};
use crate::methods::columns::name_in;
use crate::methods::request::unsuitable;
use crate::methods::{Given, MethodError};
use crate::report::Check;
use crate::report::numbers::listed;
use crate::tables::Table;

/// A table with none of these holds no draws.
pub const TELLING: &[&str] = &[
    "r",
    "b_inf",
    "k",
    "b0",
    "b_now",
    "bk",
    "bb0",
    "depletion",
    "log_r",
    "log_k",
    "q",
    "q_*",
    "fishing",
    "m_*",
    "k_*",
];

const ALIASES: [(&str, &[&str]); 3] = [
    (B_NOW, &["bnow", "bk", "b_k", "bb0", "b_b0", "btob0", "depletion", "p"]),
    (B_INF, &["binf", "k", "b0", "sb0", "carrying_capacity"]),
    (R, &["growth_rate"]),
];

/// The parameter that a heading names.
pub fn parameter(heading: &str) -> Option<String> {
    let name = name_in(heading);
    let usual = ALIASES.iter().find(|(_, others)| others.contains(&name.as_str()));
    let own = [heading.trim().to_owned(), name].into_iter().find(|name| Domain::of(name).is_some());
    usual.map(|(usual, _)| (*usual).into()).or(own)
}

struct Found {
    parameter: String,
    column: usize,
    is_logarithm: bool,
}

fn recognised(table: &Table) -> Vec<Found> {
    let mut found: Vec<Found> = Vec::new();
    for is_logarithm in [false, true] {
        for (column, heading) in table.headers().iter().enumerate() {
            let name = name_in(heading);
            let bare = ["log_", "ln_", "log"].iter().find_map(|prefix| name.strip_prefix(prefix));
            let parameter = if is_logarithm { bare.and_then(parameter) } else { parameter(heading) };
            let is_new = |parameter: &String| found.iter().all(|it| it.parameter != *parameter);
            found.extend(parameter.filter(is_new).map(|parameter| Found { parameter, column, is_logarithm }));
        }
    }
    // Stan and JAGS write a state for each year, as `P[23]` or `P.23`.
    let year = |column: &usize| name_in(&table.headers()[*column]).strip_prefix("p_")?.parse::<u32>().ok();
    let last = (0..table.headers().len()).filter(|it| year(it).is_some()).max_by_key(year);
    if let Some(column) = last.filter(|_| found.iter().all(|it| it.parameter != B_NOW)) {
        found.push(Found { parameter: B_NOW.into(), column, is_logarithm: false });
    }
    found
}

pub fn read(given: &Given, checks: &mut Vec<Check>) -> Result<Source, MethodError> {
    let all = given.table("draws")?;
    // JABBA's trajectories have a row for each draw in each year.
    let years = all.headers().iter().position(|heading| ["year", "yr"].contains(&name_in(heading).as_str()));
    let year_of = |row| years.and_then(|column| all.number(row, column).ok()?);
    let last_year = (0..all.len()).filter_map(year_of).reduce(f64::max);
    checks.extend(last_year.map(|year| Check::note(format!("Only the draws for {year} were used."))));
    let table = &all.filtered(&|row| year_of(row) == last_year);

    let mut found = recognised(table);
    let is_foreign =
        found.iter().any(|it| it.parameter == B_INF && name_in(&table.headers()[it.column]) != B_INF);
    if given.text("q") == "index" || (given.text("q") == "automatic" && is_foreign) {
        found.retain(|it| !it.parameter.starts_with(Q));
    }
    let harvest = table.headers().iter().position(|heading| heading == "H");
    let harvest = harvest.filter(|_| found.iter().all(|it| it.parameter != FISHING));
    found.extend(harvest.map(|column| Found { parameter: FISHING.into(), column, is_logarithm: false }));
    if found.is_empty() {
        return unsuitable("no column is a parameter that can be used; name them b_now, r, b_inf or q");
    }
    let columns: Vec<(String, usize)> = found.iter().map(|it| (it.parameter.clone(), it.column)).collect();
    let mut source = Source::from_columns(METHOD.title, table, &columns).or_else(unsuitable)?;

    let shape = table.headers().iter().position(|heading| heading == "m").filter(|_| is_foreign);
    let (scale, mut is_reshaped) = (given.number("catch_scale")?, false);
    for (row, point) in source.values.chunks_mut(found.len()).enumerate() {
        for (value, it) in point.iter_mut().zip(&found) {
            *value = if it.is_logarithm { value.exp() } else { *value };
            if it.parameter == B_INF {
                *value *= scale;
            } else if Some(it.column) == harvest {
                *value = -(-*value).ln_1p();
            } else if let Some(column) = shape.filter(|_| it.parameter == R) {
                let shape = table.required_number(row, column)?;
                is_reshaped |= (shape - 2.0).abs() > 0.01;
                *value *= 4.0 * peak_production(shape);
            }
            if !value.is_finite() {
                return Err(MethodError::at(
                    table,
                    row,
                    it.column,
                    format!("this gives no possible {}", it.parameter),
                ));
            }
        }
    }
    if is_reshaped {
        checks.push(Check::warning(
            "The draws are from a Fox or Pella-Tomlinson model (m is not 2). The growth rate was changed to the \
             logistic one with the same MSY, but the stock that gives MSY differs.",
        ));
    }
    let pair = |it: &Found| format!("\"{}\" as {}", table.headers()[it.column], it.parameter);
    checks.push(Check::note(format!(
        "Read {}. No other column was used.",
        listed(&found.iter().map(pair).collect::<Vec<_>>())
    )));
    Ok(source)
}

/// MSY over `r K` where production is `r B (1 - (B/K)^(m-1)) / (m - 1)` (Winker, Carvalho and Kapur 2018).
fn peak_production(shape: f64) -> f64 {
    if (shape - 1.0).abs() < 1e-6 { (-1.0f64).exp() } else { shape.powf(-shape / (shape - 1.0)) }
}
