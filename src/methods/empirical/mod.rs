//! The yield of all species together, judged from other waters (FAO Technical Paper 487, section 14.2).

pub mod area;
pub mod fishers;
mod published;
#[cfg(test)]
mod tests;

use super::{Column, Given, Kind, MethodError, Setting, TableNeed};
use crate::methods::request::unsuitable;
use crate::report::Check;
use crate::report::numbers::listed;
use crate::tables::units::{grams_in, square_kilometres_in};
use crate::tables::{Table, fold};

const FAMILY: &str = "Comparison with other waters";
const AREA: Column = Column::needed(&["area"], "km²");
const CATCH: Column = Column::needed(&["catch"], "All species, tonnes a year");
const FISHERS: Column = Column::needed(&["fishers", "people"], "The number who fished in the year");
const SITES: TableNeed = TableNeed {
    key: "sites",
    label: "Other sites",
    help: "One row for each water like yours. With it, the relation is fitted to these and not taken from print.",
    optional: true,
    columns: &[AREA, CATCH],
    template: include_str!("sites.csv"),
};
const AMOUNT: Kind = Kind::Number(1e-6, 1e9);
const OWN_AREA: Setting =
    Setting::new("area", "Area", AMOUNT, "Of the water to be judged.").unit("km²").example("25");

/// What takes a column to km² or to tonnes.
fn unit_scale(table: &Table, column: usize) -> Result<f64, MethodError> {
    let unit = table.unit(column).unwrap_or("").replace(" per ", "/");
    let parts: Vec<String> = unit.split(['/', ' ']).map(fold).collect();
    let is_area = |part: &String| {
        part.starts_with("km") || part == "ha" || part == "ha1" || part.starts_with("hectare")
    };
    let is_for_each_area = unit.contains(['/', '-']) && parts[1..].iter().any(is_area);
    if is_for_each_area {
        let heading = &table.headers()[column];
        return unsuitable(format!("\"{heading}\" is for each unit of area; give the whole site's"));
    }
    let size = |unit: &str| square_kilometres_in(unit).or_else(|| Some(grams_in(unit)? / 1e6));
    // As in `kg x 1000`.
    let times = |part: &String| match part.trim_start_matches('x') {
        "000" => Some(1000.0),
        digits => digits.parse::<f64>().ok().filter(|_| digits.starts_with("10")),
    };
    let times = parts[1..].iter().find_map(times).unwrap_or(1.0);
    Ok(unit.split('/').next().and_then(size).or_else(|| Some(size(&parts[0])? * times)).unwrap_or(1.0))
}

/// Each site's values in these columns, with areas in km² and catches in tonnes.
fn sites(given: &Given, columns: &[Column], checks: &mut Vec<Check>) -> Result<Vec<Vec<f64>>, MethodError> {
    let table = given.table(SITES.key)?;
    let (mut sites, mut lacking) = (Vec::new(), Vec::new());
    for row in 0..table.len() {
        let mut site = Vec::new();
        for column in columns.iter().filter_map(|it| it.find(table)) {
            let scale = unit_scale(table, column)?;
            match table.number(row, column)? {
                Some(value) if !(0.0..=1e12).contains(&value) => {
                    return Err(MethodError::at(
                        table,
                        row,
                        column,
                        "is below zero, or too large to be right",
                    ));
                }
                value => site.extend(value.filter(|it| *it > 1e-9).map(|it| it * scale)),
            }
        }
        if site.len() == columns.len() {
            sites.push(site)
        } else {
            lacking.push(table.row_number(row).to_string())
        }
    }
    if !lacking.is_empty() {
        checks.push(Check::warning(format!(
            "Rows with a zero or a missing value were left out: {}.",
            listed(&lacking)
        )));
    }
    Ok(sites)
}
