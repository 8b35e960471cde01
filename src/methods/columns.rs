//! Sets of a table's columns: families such as `catch_trap` and `catch_line`, and those that a setting lists.

use super::{Given, MethodError};
use crate::tables::units::grams_in;
use crate::tables::{Table, fold};

/// After a family's word these name something else, as in `catch_rate` and `index_se`.
const OTHER_THINGS: [&str; 7] = ["rate", "per", "se", "sd", "cv", "low", "high"];

fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric()).map(fold).filter(|word| !word.is_empty()).collect()
}

/// Text as the last part of a parameter's name: `Basket trap` gives `basket_trap`.
pub fn name_in(text: &str) -> String {
    words(text).join("_")
}

/// The columns whose headings start or end with `word`, each with the rest of its heading as its name.
/// A plain or total column has an empty name.
pub fn family(table: &Table, word: &str) -> Vec<(String, usize)> {
    let named = |keeps_units: bool| -> Vec<(String, usize)> {
        let member = |(column, header): (usize, &String)| {
            let mut rest = words(header);
            let unit = words(table.unit(column).filter(|_| !keeps_units).unwrap_or(""));
            rest.truncate(rest.strip_suffix(&unit[..]).map_or(rest.len(), <[_]>::len));
            let is_word = |it: &String| it.trim_end_matches(|c: char| c.is_ascii_digit()) == word;
            let at = rest.iter().position(is_word).filter(|at| *at == 0 || at + 1 == rest.len())?;
            rest[at] = rest[at][word.len()..].into();
            rest.retain(|it| !it.is_empty() && it != "total");
            (!rest.iter().any(|it| OTHER_THINGS.contains(&it.as_str()))).then(|| (rest.join("_"), column))
        };
        table.headers().iter().enumerate().filter_map(member).collect()
    };
    let mut members = named(false);
    // In `Catch (trap)` and `Catch (line)` the brackets hold no unit.
    if members.iter().filter(|member| member.0.is_empty()).count() > 1 {
        members = named(true);
    }
    if members.is_empty() {
        members.extend(table.column(&[word]).map(|column| (String::new(), column)));
    }
    members
}

/// The columns that a setting lists.
pub fn named_columns(given: &Given, table: &str, setting: &str) -> Result<Vec<usize>, MethodError> {
    let (table, names) = (given.table(table)?, given.text(setting).split(',').map(str::trim));
    Ok(names
        .filter(|name| !name.is_empty())
        .map(|name| table.required_column(&[name]))
        .collect::<Result<_, _>>()?)
}

/// Refuses columns of catch whose headings give different units of weight.
pub fn check_one_unit(table: &Table, columns: &[usize]) -> Result<(), MethodError> {
    let weighed = |column: &usize| {
        let unit = grams_in(table.unit(*column)?.split('/').next()?)?;
        Some((&table.headers()[*column], unit))
    };
    let units: Vec<_> = columns.iter().filter_map(weighed).collect();
    match units.windows(2).find(|pair| pair[0].1 != pair[1].1) {
        Some(pair) => Err(MethodError::Unsuitable(format!(
            "\"{}\" and \"{}\" are in different units; give every catch in one",
            pair[0].0, pair[1].0
        ))),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(headers: &[&str]) -> Vec<String> {
        let table = Table::new(headers.iter().map(|it| (*it).into()).collect(), Vec::new());
        family(&table, "catch").into_iter().map(|member| member.0).collect()
    }

    #[test]
    fn gears_are_told_from_units_totals_and_rates() {
        assert_eq!(
            names(&["Total catch (t)", "Basket trap catch", "catch_line_kg", "catch rate"]),
            ["", "basket_trap", "line"]
        );
        assert_eq!(names(&["Catch (trap)", "Catch (line)"]), ["trap", "line"]);
        assert_eq!(names(&["catch1", "catch2"]), ["1", "2"]);
        assert_eq!(names(&["Année", "Captures"]), [""]);
    }
}
