//! A fishery's yearly records, by species and by fleet, and the history of any set of its species.

mod read;

use crate::methods::columns::name_in;
use crate::methods::history::{History, YEAR};
use crate::methods::{Column, Kind, MethodError, Setting, TableNeed};
use crate::report::Check;
use crate::report::numbers::listed;
use crate::tables::{Table, fold};

/// A sum of indices stands for a set only if it covers species with this share of the set's catch.
const LEAST_COVERED: f64 = 0.8;
/// A fleet that takes less of a catch than this says little about the stock.
const LEAST_FLEET_SHARE: f64 = 0.05;
/// Species whose indices, for each unit of catch, differ by more than this may not share a unit.
const MOST_INDEX_CONTRAST: f64 = 10.0;

pub const SPECIES: Column =
    Column::needed(&["species", "stock", "group"], "The species, or a group treated as one");

pub const SERIES: TableNeed = TableNeed {
    key: "series",
    label: "Yearly catch by species",
    help: "A row for each species in each year.",
    optional: false,
    columns: &[
        YEAR,
        SPECIES,
        Column::needed(&["catch", "catch_*"], "Its catch; or one column a fleet, such as catch_trawl"),
        Column::optional(
            &["index", "index_*"],
            "A survey or catch rate, in one unit for all species; may have gaps",
        ),
        Column::optional(&["se", "se_*"], "That index's standard error on the log scale"),
        Column::optional(&["group"], "A set of species to be fitted together, such as demersal"),
    ],
    template: include_str!("series.csv"),
};

pub const EFFORT: TableNeed = TableNeed {
    key: "effort",
    label: "Yearly effort by fleet",
    help: "A row a year. It turns each fleet's catches into catch rates.",
    optional: true,
    columns: &[YEAR, Column::optional(&["effort", "effort_*"], "effort_trawl goes with catch_trawl")],
    template: include_str!("effort.csv"),
};

pub const CATCH_RATES: Setting = Setting::new(
    "catch_rates",
    "Use catch rates as indices",
    Kind::Choice(&["always", "if-no-index"]),
    "Each fleet's catch for a unit of effort. If your index is that catch rate, always would count it twice.",
);

pub struct Species {
    pub name: String,
    /// Empty where the table has no groups.
    pub group: String,
    /// Its whole catch and its own indices.
    pub history: History,
    /// By fleet, then by year.
    pub catches: Vec<Vec<f64>>,
    /// By column of index, then by year, with zeros kept.
    readings: Vec<Vec<Option<f64>>>,
}

pub struct Fleet {
    /// Empty where all fleets are one.
    pub name: String,
    pub efforts: Vec<Option<f64>>,
}

pub struct Records {
    pub species: Vec<Species>,
    pub fleets: Vec<Fleet>,
    /// The whole catch, any index given for the whole, and the checks on all the tables.
    pub whole: History,
    index_labels: Vec<String>,
    always_takes_rates: bool,
}

pub fn total(values: &[f64]) -> f64 {
    values.iter().sum()
}

fn added_up(members: &[&Species], of: &dyn Fn(&Species) -> &[f64]) -> Vec<f64> {
    (0..of(members[0]).len()).map(|step| members.iter().map(|it| of(it)[step]).sum()).collect()
}

/// Which of `names` a cell holds.
pub fn named(table: &Table, row: usize, column: usize, names: &[&str]) -> Result<usize, MethodError> {
    let text = table.text(row, column);
    names.iter().position(|name| fold(name) == fold(text)).ok_or_else(|| {
        MethodError::at(
            table,
            row,
            column,
            format!("\"{text}\" is not among the catch table's {}", listed(names)),
        )
    })
}

impl Records {
    pub fn names(&self) -> Vec<&str> {
        self.species.iter().map(|it| it.name.as_str()).collect()
    }

    /// Of one or more species as one stock. It may have no index.
    pub fn history(&self, members: &[&Species]) -> History {
        let mut history = match members {
            [only] => only.history.clone(),
            _ if members.len() == self.species.len() => self.whole.clone(),
            _ => History {
                catches: added_up(members, &|it| &it.history.catches),
                indices: Vec::new(),
                checks: Vec::new(),
                ..self.whole.clone()
            },
        };
        if members.len() > 1 && history.indices.is_empty() {
            (0..self.index_labels.len()).for_each(|at| self.add_summed_index(&mut history, members, at));
        }
        if self.always_takes_rates || history.indices.is_empty() {
            for (at, fleet) in self.fleets.iter().enumerate() {
                let catches = added_up(members, &|it| &it.catches[at]);
                if total(&catches) > LEAST_FLEET_SHARE * total(&history.catches) {
                    let rate = |(step, catch): (usize, &f64)| {
                        Some((history.year(step), catch / fleet.efforts[step].filter(|it| *it > 0.0)?, 0.0))
                    };
                    let rates = catches.iter().enumerate().filter_map(rate).collect();
                    let label = format!("Catch rate {}", fleet.name);
                    history.keep_index(label.trim(), name_in(&label), rates);
                }
            }
        }
        history
    }

    /// Only in the years when every species that has the index was seen: a gap is not a fall.
    fn add_summed_index(&self, history: &mut History, members: &[&Species], at: usize) {
        let label = &self.index_labels[at];
        let (mut seen, mut unseen, mut covered, mut contrasts) = (Vec::new(), Vec::new(), 0.0, Vec::new());
        for species in members {
            let (readings, catch) = (&species.readings[at], total(&species.history.catches));
            let values: Vec<f64> = readings.iter().flatten().copied().collect();
            if values.is_empty() {
                unseen.push(species.name.as_str());
                continue;
            }
            seen.push(readings);
            covered += catch;
            contrasts.extend(Some(total(&values) / values.len() as f64 / catch).filter(|it| it.is_normal()));
        }
        let is_covered = covered >= LEAST_COVERED * total(&history.catches);
        if !unseen.is_empty() && !seen.is_empty() {
            let result = if is_covered { "its sum is of the other species" } else { "it was not added up" };
            history.warn(format!("\"{label}\" has no value for {}, so {result}.", listed(&unseen)));
        }
        if !is_covered || seen.is_empty() {
            return;
        }
        let sum =
            |step| Some((history.year(step), seen.iter().map(|it| it[step]).sum::<Option<f64>>()?, 0.0));
        let sums = (0..history.catches.len()).filter_map(sum).collect();
        history.keep_index(label, name_in(label), sums);
        let text = format!(
            "\"{label}\" was added up over the species, which needs one unit for all, such as kg an hour."
        );
        history.checks.push(
            match contrasts.iter().any(|a| contrasts.iter().any(|b| *a > MOST_INDEX_CONTRAST * b)) {
                true => Check::warning(
                    text + " Its values are far out of step with the species' catches: check them.",
                ),
                false => Check::note(text),
            },
        );
    }
}
