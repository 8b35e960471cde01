//! The scenarios, and the grades that they have been given so far.

use super::GRADE;
use crate::methods::guidelines::weeks::{INDICATOR, Weeks, numbered};
use crate::methods::guidelines::{amount, at_most, grades};
use crate::methods::{Column, Given, MethodError, TableNeed};
use crate::report::numbers::listed;
use crate::tables::Table;

pub const SCENARIOS: TableNeed = TableNeed {
    key: "scenarios",
    label: "Graded scenarios",
    help: "One row a scenario. They can be made and graded below.",
    optional: false,
    columns: &[
        Column::needed(
            &["grade_*"],
            "A column for each week, as grade_week2: its status, judged from the weeks before",
        ),
        INDICATOR,
    ],
    template: include_str!("../templates/scenarios.csv"),
};
const MOST_SCENARIOS: usize = 500;

/// A week for which the status is judged.
pub struct Decision {
    pub week: usize,
    pub column: usize,
    /// How many weeks of the indicator come before it; at least one.
    pub known: usize,
    /// Each scenario's grade, by its position among the grades.
    pub given: Vec<Option<usize>>,
}

pub struct Sheet {
    pub weeks: Weeks,
    pub grades: Vec<String>,
    /// Each scenario's indicator in each week.
    pub values: Vec<Vec<Option<f64>>>,
    /// At least one.
    pub decisions: Vec<Decision>,
}

/// A plus or minus after a grade is dropped, unless it is part of the grade's name.
fn grade_in(
    table: &Table,
    row: usize,
    column: usize,
    grades: &[String],
) -> Result<Option<usize>, MethodError> {
    let text = table.text(row, column).trim();
    let named = |text: &str| grades.iter().position(|grade| grade.to_lowercase() == text.to_lowercase());
    match named(text).or_else(|| named(text.trim_end_matches(['+', '-', '−', '–', ' ']))) {
        None if !table.is_missing(row, column) => {
            let cause =
                format!("is not one of the grades {}, which the setting \"grades\" names", listed(grades));
            Err(MethodError::at(table, row, column, cause))
        }
        grade => Ok(grade),
    }
}

/// Each grade's row in a table that has one row a grade.
pub fn rows_of(table: &Table, grades: &[String]) -> Result<Vec<Option<usize>>, MethodError> {
    let (column, mut rows) = (table.required_column(GRADE.names)?, vec![None; grades.len()]);
    for row in 0..table.len() {
        if grade_in(table, row, column, grades)?.is_some_and(|grade| rows[grade].replace(row).is_some()) {
            return Err(MethodError::at(table, row, column, "repeats a grade"));
        }
    }
    Ok(rows)
}

impl Sheet {
    pub fn read(given: &Given) -> Result<Self, MethodError> {
        let table = given.table(SCENARIOS.key)?;
        at_most(table, MOST_SCENARIOS, "scenarios")?;
        let mut sheet = Self {
            weeks: Weeks::of(table)?,
            grades: grades(given)?,
            values: Vec::new(),
            decisions: Vec::new(),
        };
        for row in 0..table.len() {
            let values = sheet.weeks.columns.iter().map(|column| amount(table, row, *column));
            sheet.values.push(values.collect::<Result<_, _>>()?);
        }
        for (week, column) in numbered(table, "grade")? {
            let known = sheet.weeks.numbers.partition_point(|earlier| *earlier < week);
            let given = (0..table.len()).map(|row| grade_in(table, row, column, &sheet.grades));
            sheet.decisions.push(Decision { week, column, known, given: given.collect::<Result<_, _>>()? });
        }
        match sheet.decisions.first().is_some_and(|first| first.known > 0) {
            true => Ok(sheet),
            false => Err(MethodError::Unsuitable(
                "each column of grades needs a number later than the indicator's first: grade_week2 is judged from catch_week1".into(),
            )),
        }
    }
}
