//! The tables, gathered by species.

use super::{A, B, COUNT, GROUP, K, LENGTH, LINF, LMAX, M, RECRUIT, SPECIES, WINF};
use crate::methods::biology::{Growth, LengthWeight};
use crate::methods::{Column, Given, MethodError};
use crate::report::numbers::{listed, readable};
use crate::tables::units::{centimetres_in, grams_in};
use crate::tables::{Table, fold};

const MOST_SPECIES: usize = 200;
const LENGTHS: (f64, f64) = (0.1, 2000.0);
const RATES: (f64, f64) = (0.005, 30.0);
/// Grams over cubed cm, from far below an eel's to far above a shellfish's.
const CONDITION: (f64, f64) = (1e-4, 1.0);

#[derive(Clone, Debug, Default)]
pub(super) struct Species {
    pub name: String,
    /// Folded.
    pub group: String,
    /// Each with the natural mortality that was published beside it.
    pub growths: Vec<(Growth, Option<f64>)>,
    /// Those published with no growth.
    pub mortalities: Vec<f64>,
    pub weights: Vec<LengthWeight>,
    pub lmax: Option<f64>,
    pub recruit_lengths: Vec<f64>,
}

struct Row<'a>(&'a Table, usize);

impl Row<'_> {
    fn text(&self, column: &Column) -> &str {
        self.0.column(column.names).map_or("", |column| self.0.text(self.1, column))
    }

    fn error(&self, column: &Column, cause: impl Into<String>) -> MethodError {
        MethodError::at(self.0, self.1, self.0.column(column.names).unwrap_or(0), cause)
    }

    fn species(&self) -> Result<&str, MethodError> {
        let name = Some(self.text(&SPECIES)).filter(|name| !fold(name).is_empty());
        name.ok_or_else(|| self.error(&SPECIES, "the species has no name"))
    }

    /// In cm or grams, whatever unit the heading gives.
    fn number(&self, column: &Column, (low, high): (f64, f64)) -> Result<Option<f64>, MethodError> {
        let Some(position) = self.0.column(column.names) else { return Ok(None) };
        let factor = self.0.unit(position).and_then(|unit| centimetres_in(unit).or_else(|| grams_in(unit)));
        let factor = factor.unwrap_or(1.0);
        match self.0.number(self.1, position)? {
            Some(value) if !(low..=high).contains(&(value * factor)) => Err(self.error(
                column,
                format!("{value} is not from {} to {}", readable(low / factor), readable(high / factor)),
            )),
            value => Ok(value.map(|value| value * factor)),
        }
    }

    fn length_weight(&self, linf: Option<f64>) -> Result<Option<LengthWeight>, MethodError> {
        let (a, b) = (self.number(&A, (1e-12, 1e3))?, self.number(&B, (2.0, 4.0))?);
        let (relation, column) = match (a, b, self.number(&WINF, (1e-3, 1e8))?.zip(linf)) {
            (Some(a), Some(b), _) => (LengthWeight { a, b }, &A),
            (Some(_), None, _) => return Err(self.error(&A, "a means nothing without b")),
            (None, b, Some((winf, linf))) => {
                let b = b.unwrap_or(3.0);
                (LengthWeight { a: winf / linf.powf(b), b }, &WINF)
            }
            _ => return Ok(None),
        };
        let length = linf.unwrap_or(30.0);
        let grams = relation.grams_at(length);
        if !(CONDITION.0..=CONDITION.1).contains(&(grams / length.powi(3))) {
            let (length, grams) = (readable(length), readable(grams));
            return Err(self.error(
                column,
                format!("a fish of {length} cm would weigh {grams} g. Are the units cm and grams?"),
            ));
        }
        Ok(Some(relation))
    }

    fn add_to(&self, species: &mut Species) -> Result<(), MethodError> {
        let (linf, m) = (self.number(&LINF, LENGTHS)?, self.number(&M, RATES)?);
        match (linf, self.number(&K, RATES)?) {
            (Some(linf), Some(k)) => species.growths.push((Growth { linf, k }, m)),
            (None, None) => species.mortalities.extend(m),
            (Some(_), None) => return Err(self.error(&K, "an asymptotic length needs its growth rate")),
            (None, Some(_)) => return Err(self.error(&LINF, "a growth rate needs its asymptotic length")),
        }
        species.weights.extend(self.length_weight(linf)?);
        species.lmax = species.lmax.into_iter().chain(self.number(&LMAX, LENGTHS)?).reduce(f64::max);
        species.recruit_lengths.extend(self.number(&RECRUIT, LENGTHS)?);
        match fold(self.text(&GROUP)) {
            group if group.is_empty() => {}
            group if species.group.is_empty() || species.group == group => species.group = group,
            _ => {
                return Err(
                    self.error(&GROUP, format!("an earlier row puts {} in another group", species.name))
                );
            }
        }
        Ok(())
    }
}

pub(super) fn species(given: &Given) -> Result<Vec<Species>, MethodError> {
    let table = given.table("estimates")?;
    let (mut keys, mut all) = (Vec::new(), Vec::new());
    for row in (0..table.len()).map(|row| Row(table, row)) {
        let (name, key) = row.species().map(|name| (name, fold(name)))?;
        let position = keys.iter().position(|own| *own == key).unwrap_or(keys.len());
        if position == MOST_SPECIES {
            return Err(row.error(&SPECIES, format!("the table may hold at most {MOST_SPECIES} species")));
        } else if position == keys.len() {
            keys.push(key);
            all.push(Species { name: name.into(), ..Species::default() });
        }
        row.add_to(&mut all[position])?;
    }

    let samples = given.table("lengths").ok().map(|table| samples(table, &keys)).transpose()?;
    let share = given.number("percentile")? / 100.0;
    for (position, species) in all.iter_mut().enumerate() {
        if species.group.is_empty() {
            species.group = fold(species.name.split_whitespace().next().unwrap_or_default());
        }
        if let Some(length) = samples.as_ref().and_then(|all| percentile(&all[position], share)) {
            species.recruit_lengths = vec![length];
        } else if species.recruit_lengths.is_empty() {
            species.recruit_lengths.extend(given.optional_number("recruit_length"));
        }
    }
    Ok(all)
}

/// Each species' lengths and their counts.
fn samples(table: &Table, keys: &[String]) -> Result<Vec<Vec<(f64, f64)>>, MethodError> {
    let (mut samples, mut unknown) = (vec![Vec::new(); keys.len()], Vec::new());
    for row in (0..table.len()).map(|row| Row(table, row)) {
        let (name, key) = row.species().map(|name| (name.to_owned(), fold(name)))?;
        let count = row.number(&COUNT, (0.0, 1e12))?.unwrap_or(1.0);
        match (keys.iter().position(|own| *own == key), row.number(&LENGTH, LENGTHS)?) {
            (Some(position), Some(length)) if count > 0.0 => samples[position].push((length, count)),
            (None, _) if unknown.len() < 5 && !unknown.contains(&name) => unknown.push(name),
            _ => {}
        }
    }
    match unknown.is_empty() {
        true => Ok(samples),
        false => Err(MethodError::Unsuitable(format!(
            "the lengths in the catch include {}, but the published estimates do not. Check the spelling, or \
             add a row for each",
            listed(&unknown)
        ))),
    }
}

/// The least length that has this share of the fish at or below it.
fn percentile(sample: &[(f64, f64)], share: f64) -> Option<f64> {
    let mut sample = sample.to_vec();
    sample.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut wanted = share * sample.iter().map(|(_, count)| count).sum::<f64>();
    sample.into_iter().find_map(|(length, count)| {
        wanted -= count;
        (wanted <= 1e-9).then_some(length)
    })
}
