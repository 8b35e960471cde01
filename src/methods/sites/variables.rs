//! A table's columns as measurements, ordered scores or groups.

use std::collections::BTreeMap;

use crate::methods::columns::named_columns;
use crate::methods::{Given, Kind, MethodError, Setting};
use crate::numerics::multivariate::descending;
use crate::numerics::summary::{extent, sorted};
use crate::report::Check;
use crate::report::numbers::{counted, significant};
use crate::tables::{ColumnKind, Table, fold, listing};

const MOST_SITES: usize = 5000;
const MOST_VARIABLES: usize = 60;
pub const MOST_NAMED: usize = 8;

/// Words that have an order, lowest first. Those of one rank have no order among themselves.
const RANKS: [&str; 7] = [
    "no none absent false never",
    "verylow",
    "low poor weak small declining falling decreasing",
    "medium med moderate static stable",
    "high good strong large rising increasing",
    "veryhigh",
    "yes present true always",
];

pub const VARIABLES: Setting = Setting::new(
    "variables",
    "Variables",
    Kind::Text,
    "Columns, with commas between. Left empty, all that hold numbers, two groups, or scores such as low and high.",
);

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    /// One a row: a measurement, or a position among the levels.
    pub values: Vec<Option<f64>>,
    /// Empty for measurements.
    pub levels: Vec<String>,
    /// Whether the values can stand as numbers.
    pub is_ordered: bool,
}

/// The form in which labels are compared: `Trap` and `trap ` are one, but `<5` and `>5` are two.
pub fn label_key(text: &str) -> String {
    let is_exact = text.contains(|c: char| c.is_ascii_digit() || "+<>".contains(c)) || text.ends_with('-');
    match fold(text) {
        folded if !is_exact && !folded.is_empty() => folded,
        _ => text.chars().filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase).collect(),
    }
}

pub fn distinct(values: &[f64]) -> Vec<f64> {
    let mut values = sorted(values.iter().copied());
    values.dedup();
    values
}

pub fn check_size(table: &Table) -> Result<(), MethodError> {
    match table.len() {
        0..=MOST_SITES => Ok(()),
        rows => Err(MethodError::Unsuitable(format!(
            "the table has {}, and the most is {}; give one row a site",
            counted(rows, "row"),
            significant(MOST_SITES as f64, 4)
        ))),
    }
}

impl Variable {
    /// Numbers as measurements, and words as groups.
    pub fn read(table: &Table, column: usize) -> Result<Self, MethodError> {
        let mut values = Vec::new();
        for row in 0..table.len() {
            match table.number(row, column) {
                // Products of three such numbers, squared, still have room.
                Ok(Some(value)) if value != 0.0 && !(1e-30..1e30).contains(&value.abs()) => {
                    let cause =
                        format!("{} is too large or too small; use another unit", significant(value, 3));
                    return Err(MethodError::at(table, row, column, cause));
                }
                Ok(value) => values.push(value.map(|it| it + 0.0)),
                Err(error) if table.kind(column) == ColumnKind::Numbers => return Err(error.into()),
                Err(_) => return Ok(Self::of_words(table, column)),
            }
        }
        Ok(Self { name: table.headers()[column].clone(), values, levels: Vec::new(), is_ordered: true })
    }

    /// As groups, even if they are coded as numbers.
    pub fn read_groups(table: &Table, column: usize) -> Self {
        let mut variable = Self::read(table, column).unwrap_or_else(|_| Self::of_words(table, column));
        if variable.levels.is_empty() {
            let codes = distinct(&variable.known());
            variable
                .values
                .iter_mut()
                .flatten()
                .for_each(|it| *it = codes.partition_point(|code| code < it) as f64);
            variable.levels = codes.iter().map(f64::to_string).collect();
        }
        variable
    }

    fn of_words(table: &Table, column: usize) -> Self {
        let key = |row| (!table.is_missing(row, column)).then(|| label_key(table.text(row, column)));
        let mut spellings = BTreeMap::new();
        for row in (0..table.len()).rev() {
            key(row).map(|key| spellings.insert(key, table.text(row, column)));
        }
        let keys: Vec<&String> = spellings.keys().collect();
        let rank = |key: &&String| RANKS.iter().position(|words| words.split(' ').any(|word| word == *key));
        let ranks: Vec<f64> = keys.iter().filter_map(rank).map(|rank| -(rank as f64)).collect();
        let is_scale = distinct(&ranks).len() == keys.len();
        let order = if is_scale { descending(&ranks) } else { (0..keys.len()).collect() };
        let position = |key: String| {
            let sorted_at = keys.partition_point(|it| **it < key);
            order.iter().position(|it| *it == sorted_at).unwrap_or(0) as f64
        };
        Self {
            name: table.headers()[column].clone(),
            values: (0..table.len()).map(|row| key(row).map(position)).collect(),
            levels: order.iter().map(|at| spellings[keys[*at]].into()).collect(),
            is_ordered: is_scale || keys.len() <= 2,
        }
    }

    pub fn known(&self) -> Vec<f64> {
        self.values.iter().flatten().copied().collect()
    }

    /// Its values in rows that all have one.
    pub fn at(&self, rows: &[usize]) -> Vec<f64> {
        rows.iter().filter_map(|row| self.values[*row]).collect()
    }

    pub fn varies(&self, rows: &[usize]) -> bool {
        let (low, high) = extent(self.at(rows));
        low < high
    }

    /// Says how its words stand as numbers.
    pub fn scoring(&self) -> Option<String> {
        (!self.levels.is_empty()).then(|| format!("{} ({})", self.name, self.levels.join(", ")))
    }
}

/// The column that names the sites.
fn name_column(table: &Table) -> Option<usize> {
    let is_list = || Variable::of_words(table, 0).levels.len() == table.len() && table.holds_only_words(0);
    let named = table.column(&["site", "site name", "site id", "name", "id", "fishery"]);
    named.or_else(|| (!table.headers().is_empty() && (!table.is_named(0) || is_list())).then_some(0))
}

/// Each row as its site's name, or else as its number.
pub fn site_names(table: &Table) -> Vec<String> {
    let column = name_column(table);
    let name = |row| match column.map_or("", |column| table.text(row, column)) {
        "" => format!("row {}", table.row_number(row)),
        name => name.into(),
    };
    (0..table.len()).map(name).collect()
}

/// Every column that does not just name or number the sites.
pub fn other_columns(table: &Table) -> Vec<usize> {
    let names =
        [name_column(table), table.column(&["id"]), table.column(&["site id"]), table.column(&["name"])];
    (0..table.headers().len()).filter(|it| table.is_named(*it) && !names.contains(&Some(*it))).collect()
}

/// The variables that were asked for, or else all.
pub fn chosen(given: &Given) -> Result<Vec<Variable>, MethodError> {
    let (table, mut columns) = (given.table("sites")?, Vec::new());
    check_size(table)?;
    for column in named_columns(given, "sites", VARIABLES.key)? {
        if !columns.contains(&column) {
            columns.push(column);
        }
    }
    if columns.is_empty() {
        columns = other_columns(table);
    }
    if columns.len() > MOST_VARIABLES {
        return Err(MethodError::Unsuitable(format!(
            "there are {}, and the most is {MOST_VARIABLES}; name some of them as the variables",
            counted(columns.len(), "variable")
        )));
    }
    columns.into_iter().map(|column| Variable::read(table, column)).collect()
}

/// Keeps those that can stand as numbers and that vary in these rows, and says what became of the others.
pub fn keep_numeric(
    variables: &mut Vec<Variable>,
    rows: &[usize],
    checks: &mut Vec<Check>,
) -> Result<(), MethodError> {
    let mut keep = |is_kept: &dyn Fn(&Variable) -> bool, cause: &str| {
        let names: Vec<String> =
            variables.iter().filter(|it| !is_kept(it)).map(|it| it.name.clone()).collect();
        variables.retain(is_kept);
        (!names.is_empty()).then(|| format!("Left out, as {cause}: {}.", listing(&names, MOST_NAMED)))
    };
    let left_out = [
        keep(&|it| it.is_ordered, "groups that have no order"),
        keep(&|it| it.varies(rows), "never varying"),
    ];
    checks.extend(left_out.into_iter().flatten().map(Check::warning));
    if variables.len() < 2 || rows.len() < 3 {
        return Err(MethodError::Unsuitable(format!(
            "this needs at least 3 sites and 2 columns of numbers or scores that vary; found {} with no value missing, and {}",
            counted(rows.len(), "site"),
            counted(variables.len(), "such column")
        )));
    }
    Ok(())
}

pub fn scoring_note(variables: &mut dyn Iterator<Item = &Variable>) -> Option<Check> {
    let scored: Vec<String> = variables.filter_map(Variable::scoring).collect();
    (!scored.is_empty())
        .then(|| Check::note(format!("Words are scored from 0, in this order: {}.", scored.join("; "))))
}

/// The rows in which all of these have a value.
pub fn complete_rows(variables: &[&Variable]) -> Vec<usize> {
    let count = variables.first().map_or(0, |it| it.values.len());
    (0..count).filter(|row| variables.iter().all(|it| it.values[*row].is_some())).collect()
}

/// Names the rows that are not among the sorted `rows`.
pub fn gaps_warning(table: &Table, rows: &[usize]) -> Option<Check> {
    let gaps = (0..table.len()).filter(|row| rows.binary_search(row).is_err());
    let numbers: Vec<String> = gaps.map(|row| table.row_number(row).to_string()).collect();
    let text = format!(
        "Left out {} that lack a value: {}.",
        counted(numbers.len(), "row"),
        listing(&numbers, MOST_NAMED)
    );
    (!numbers.is_empty()).then(|| Check::warning(text.replace("row that lack", "row that lacks")))
}
