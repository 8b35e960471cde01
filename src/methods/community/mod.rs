//! Indicators and reference points for fisheries of many species.

mod catch_ratios;
mod indicator_species;
mod key_species;
#[cfg(test)]
mod tests;
mod trophic_curve;

use super::{Column, Kind, Method, MethodError, Setting};
use crate::tables::{Table, fold};

pub const METHODS: &[&Method] =
    &[&key_species::METHOD, &indicator_species::METHOD, &catch_ratios::METHOD, &trophic_curve::METHOD];

const MANY_SPECIES: &str = "Many species";
const ECOSYSTEM: &str = "Ecosystem";
const SPECIES: Column = Column::needed(&["species", "group", "guild", "stock", "name"], "Its name");
const LIMIT: Setting = Setting::new(
    "limit",
    "Limit",
    Kind::Number(0.01, 0.9),
    "The share of the unfished stock below which breeding may fail.",
)
.default("0.2");

/// The name in each row. None is blank, and no two are alike.
fn species_names(table: &Table, most: usize) -> Result<Vec<String>, MethodError> {
    if !(1..=most).contains(&table.len()) {
        return Err(MethodError::Unsuitable(format!("the table must have from 1 to {most} species")));
    }
    let column = table.required_column(SPECIES.names)?;
    let folded: Vec<String> = (0..table.len()).map(|row| fold(table.text(row, column))).collect();
    let name = |row: usize| match folded[..row].iter().position(|it| *it == folded[row]) {
        _ if folded[row].is_empty() => Err(MethodError::at(table, row, column, "the species needs a name")),
        Some(first) => {
            let cause = format!("this species is also in row {}", table.row_number(first));
            Err(MethodError::at(table, row, column, cause))
        }
        None => Ok(table.text(row, column).trim().into()),
    };
    (0..table.len()).map(name).collect()
}
