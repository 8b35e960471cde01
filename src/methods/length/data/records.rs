//! A table of lengths or ages as one list of records.

use std::collections::{BTreeMap, BTreeSet};

use super::layout::{Value, are_even, class_in, doubts, strands};
use super::when::{Clock, When};
use crate::methods::MethodError;
use crate::methods::cells::{amount, left_out, some_of};
use crate::methods::length::settings::SPECIES_COLUMN;
use crate::report::Check;
use crate::tables::{Table, fold};

/// More of anything than there could be; beyond it, sums could overflow.
const MOST: f64 = 1e18;

#[derive(Clone, Copy)]
pub struct Measure {
    pub word: &'static str,
    pub names: &'static [&'static str],
    pub most: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Record {
    /// A position in `Records::samples`.
    pub sample: usize,
    pub value: f64,
    pub count: f64,
    /// As the file numbers it.
    pub row: usize,
}

#[derive(Default)]
pub struct Records {
    pub samples: Vec<When>,
    pub records: Vec<Record>,
    /// Whether the table gave counts, and not one row a fish.
    pub is_counted: bool,
    /// Whether the table shows its values to be lower edges, as `10-12` does.
    pub are_lower_edges: bool,
    /// The fish that a count of 1 stands for, as in `catch_thousands`.
    pub scale: f64,
    pub checks: Vec<Check>,
}

/// The rows of one species. Several are never added together.
pub fn rows_of(table: &Table, species: &str) -> Result<Vec<usize>, MethodError> {
    let Some(column) = SPECIES_COLUMN.find(table) else { return Ok((0..table.len()).collect()) };
    let names: BTreeMap<String, &str> =
        (0..table.len()).map(|row| table.text(row, column)).map(|name| (fold(name), name)).collect();
    let wanted = fold(species);
    let named = names.keys().filter(|name| !name.is_empty()).count();
    if named == 0 || (named == 1 && wanted.is_empty()) {
        return Ok((0..table.len()).collect());
    }
    if wanted.is_empty() || !names.contains_key(&wanted) {
        let names: Vec<&str> = names.into_values().filter(|name| !name.is_empty()).collect();
        let cause = format!("must be one of those in the table: {}", some_of(&names));
        return Err(MethodError::Setting { key: "species", label: "Species", cause });
    }
    Ok((0..table.len()).filter(|row| fold(table.text(*row, column)) == wanted).collect())
}

impl Records {
    pub fn read(table: &Table, measure: Measure, species: &str) -> Result<Self, MethodError> {
        let mut clock = Clock::of(table);
        let strands = strands(table, measure, &mut clock)?;
        let heading = |column: usize| fold(&table.headers()[column]);
        let unit = strands[0].count.filter(|_| strands.len() == 1).map(heading).unwrap_or_default();
        let scale = [("thousand", 1e3), ("million", 1e6)].into_iter().find(|it| unit.contains(it.0));
        let says_lower = |column| heading(column).replace("yellow", "").contains("low");
        let mut read = Self {
            is_counted: strands[0].count.is_some(),
            are_lower_edges: matches!(strands[0].value, Value::Column(it) if says_lower(it)),
            scale: scale.map_or(1.0, |it| it.1),
            ..Self::default()
        };
        read.checks = doubts(table, &strands, &clock);
        let mut positions: BTreeMap<When, usize> = BTreeMap::new();
        let [mut no_time, mut no_value, mut no_count] = [(); 3].map(|()| BTreeSet::new());
        for index in rows_of(table, species)? {
            let row = table.row_number(index);
            let Some(mut own) = clock.when(table, index)? else {
                no_time.insert(row);
                continue;
            };
            // Beside single fish, a sample's name is that of a trip or a box, too small to stand alone.
            if !read.is_counted {
                own.name.clear();
            }
            for strand in &strands {
                let when = strand
                    .when
                    .as_ref()
                    .map_or(own.clone(), |it| When { year: it.year.or(own.year), ..it.clone() });
                let sample = *positions.entry(when).or_insert_with_key(|when| {
                    read.samples.push(when.clone());
                    read.samples.len() - 1
                });
                let class = match strand.value {
                    Value::Heading(class) => Some(class),
                    Value::Column(column) => match amount(table, index, column, measure.most) {
                        Ok(value) => value.map(|value| (value, false)),
                        Err(error) if table.text(index, column).contains(['-', '–', '+', 'm']) => Some(
                            class_in(table.text(index, column))
                                .filter(|it| it.0 <= measure.most)
                                .ok_or(error)?,
                        ),
                        Err(error) => return Err(error),
                    },
                };
                let count =
                    strand.count.map_or(Ok(Some(1.0)), |column| amount(table, index, column, MOST))?;
                // A fish may be aged 0, but one of length 0 was not measured.
                match (class.filter(|it| it.0 > 0.0 || read.is_counted || measure.word == "age"), count) {
                    (Some((value, is_lower)), count) => {
                        no_count.extend(count.is_none().then_some(row));
                        read.are_lower_edges |= is_lower;
                        read.records.push(Record { sample, value, count: count.unwrap_or(0.0), row });
                    }
                    // Columns of single fish differ in length.
                    (None, _)
                        if !read.is_counted
                            && strands.len() > 1
                            && table.is_missing(index, strand.column()) => {}
                    (None, _) => drop(no_value.insert(row)),
                }
            }
        }
        read.checks
            .extend(left_out(&no_time, "date or year").into_iter().chain(left_out(&no_value, measure.word)));
        match strands.len() {
            1 => read.checks.extend(left_out(&no_count, "count")),
            _ if no_count.is_empty() => {}
            _ => read.checks.push(Check::note("Cells with no count were taken as classes with no fish.")),
        }
        if !read.records.iter().any(|record| record.count > 0.0) {
            return Err(MethodError::Unsuitable(
                "the table holds no fish: every count is zero or missing".into(),
            ));
        }
        if !read.is_counted && read.looks_like_classes() {
            return Err(MethodError::Unsuitable(format!(
                "each {} occurs once in each sample, as in a list of classes, but no column holds their counts; \
                 head that column \"count\"",
                measure.word
            )));
        }
        Ok(read)
    }

    /// Single fish repeat their lengths and leave gaps.
    fn looks_like_classes(&self) -> bool {
        let mut seen = BTreeSet::new();
        if !self.records.iter().all(|record| seen.insert((record.sample, record.value.to_bits()))) {
            return false;
        }
        let mut values = crate::numerics::summary::sorted(self.records.iter().map(|record| record.value));
        values.dedup();
        seen.len() >= 8
            && seen.len() >= 3 * self.samples.len()
            && 2 * seen.len() > values.len() * self.samples.len()
            && are_even(&values)
    }
}
