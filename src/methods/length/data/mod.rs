//! The one reader of lengths and ages: single fish or counts, with the samples in rows or in columns.

mod classes;
mod layout;
pub mod records;
#[cfg(test)]
mod tests;
mod when;

pub use classes::Classes;
pub use layout::has_classes_unnamed;
use rand_distr::{Binomial, Distribution};
use records::{Measure, Records};
pub use when::When;

use super::settings::{
    AGE_NAMES, AGES, BIN_WIDTH, LENGTH_NAMES, LENGTHS, LENGTHS_ARE, SAMPLE_SIZE, SPECIES, TABLE_UNIT, YEARS,
    growth,
};
use crate::methods::biology::Growth;
use crate::methods::cells::some_of;
use crate::methods::{Given, MethodError};
use crate::numerics::random::Stream;
use crate::report::numbers::{percent, readable};
use crate::report::{Check, Entry, Shape};

pub const LENGTH: Measure = Measure { word: "length", names: LENGTH_NAMES, most: 9000.0 };
pub const AGE: Measure = Measure { word: "age", names: AGE_NAMES, most: 250.0 };
const MOST_CELLS: usize = 5_000_000;
/// Fish are caught in clusters of like size, so a larger sample tells little more.
const MOST_INDEPENDENT: f64 = 1000.0;
/// The sample's size where the counts cannot be numbers of fish measured.
const ASSUMED_SIZE: f64 = 200.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    pub when: When,
    /// One a class.
    pub counts: Vec<f64>,
}

impl Sample {
    pub fn total(&self) -> f64 {
        self.counts.iter().sum()
    }

    pub fn year_entry(&self) -> Entry {
        self.when.year.map_or_else(|| Entry::Text(self.when.label()), Entry::Whole)
    }
}

/// Samples in order of time, none of them empty.
#[derive(Clone, Debug)]
pub struct Frequencies {
    pub classes: Classes,
    pub samples: Vec<Sample>,
    /// The fish that a count of 1 stands for.
    pub scale: f64,
    pub checks: Vec<Check>,
}

impl Frequencies {
    /// The method must declare the table of lengths and the settings for reading it.
    pub fn of_lengths(given: &Given) -> Result<Self, MethodError> {
        let mut read = Records::read(given.table(LENGTHS.key)?, LENGTH, given.text(SPECIES.key))?;
        read.are_lower_edges |= given.text(LENGTHS_ARE.key) == "lower";
        if given.text(TABLE_UNIT.key) == "mm" {
            read.records.iter_mut().for_each(|record| record.value /= 10.0);
        }
        let classes = Classes::suiting(&mut read, given.optional_number(BIN_WIDTH.key))?;
        Self::tally(read, classes)?.within_years(given)
    }

    /// With the growth that the settings give, which the lengths must suit.
    pub fn with_growth(given: &Given) -> Result<(Self, Growth), MethodError> {
        let (mut data, growth) = (Self::of_lengths(given)?, growth(given)?);
        data.compare_with(growth.linf)?;
        Ok((data, growth))
    }

    /// Classes of one year, each with its age as its lower edge.
    pub fn of_ages(given: &Given) -> Result<Self, MethodError> {
        let read = Records::read(given.table(AGES.key)?, AGE, given.text(SPECIES.key))?;
        let (least, most) = crate::numerics::summary::extent(read.records.iter().map(|it| it.value.floor()));
        Self::tally(read, Classes { start: least, width: 1.0, count: (most - least) as usize + 1 })?
            .within_years(given)
    }

    fn tally(read: Records, classes: Classes) -> Result<Self, MethodError> {
        let Records { samples, records, scale, mut checks, .. } = read;
        if samples.len().saturating_mul(classes.count) > MOST_CELLS {
            return Err(MethodError::Unsuitable(
                "there are too many samples and classes; group them by month".into(),
            ));
        }
        let mut samples: Vec<Sample> =
            samples.into_iter().map(|when| Sample { when, counts: vec![0.0; classes.count] }).collect();
        for record in records {
            samples[record.sample].counts[classes.holding(record.value).unwrap_or(classes.count - 1)] +=
                record.count;
        }
        samples.sort_by_key(|it| (it.when.year, it.when.month, it.when.day));
        let empty: Vec<String> =
            samples.extract_if(.., |it| it.total() == 0.0).map(|it| it.when.label()).collect();
        if !empty.is_empty() {
            checks.push(Check::warning(format!("Skipped for having no fish: {}.", some_of(&empty))));
        }
        Ok(Self { classes, samples, scale, checks })
    }

    fn within_years(mut self, given: &Given) -> Result<Self, MethodError> {
        if let Ok((first, last)) = given.range(YEARS.key) {
            self.samples.retain(|it| it.when.year.is_some_and(|year| (first..=last).contains(&year.into())));
        }
        match self.samples.is_empty() {
            true => Err(MethodError::Setting {
                key: YEARS.key,
                label: YEARS.label,
                cause: "holds no sample".into(),
            }),
            false => Ok(self),
        }
    }

    /// Adds together each year's samples. Those known only by a name stay apart.
    pub fn by_year(&self) -> Vec<Sample> {
        let groups = self.samples.chunk_by(|a, b| (a.when.year, &a.when.name) == (b.when.year, &b.when.name));
        let year = |group: &[Sample]| When { month: None, day: None, ..group[0].when.clone() };
        groups.map(|group| Sample { when: year(group), counts: added(group) }).collect()
    }

    /// All samples added together, with a note if they span several years.
    pub fn pooled(&self, checks: &mut Vec<Check>) -> Vec<f64> {
        let labels: Vec<String> = self.by_year().iter().map(|it| it.when.label()).collect();
        if labels.len() > 1 {
            checks.push(Check::note(format!("These samples were added together: {}.", some_of(&labels))));
        }
        added(&self.samples)
    }

    /// The middle of the class that this share of all the fish does not exceed.
    pub fn length_below(&self, share: f64) -> f64 {
        self.classes.middle(class_below(&added(&self.samples), share))
    }

    /// Refuses lengths that cannot be in the asymptotic length's unit, and warns of fish far beyond it.
    pub fn compare_with(&mut self, linf: f64) -> Result<(), MethodError> {
        let (middle, large) = (self.length_below(0.5), self.length_below(0.99));
        let (typical, asymptote) = (readable(middle), readable(linf));
        if middle > 1.5 * linf {
            return Err(MethodError::Unsuitable(format!(
                "the middle length is {typical} but the asymptotic length is {asymptote}. Are the units the same? \
                 If the table is in mm and the settings in cm, set \"{}\" (table_unit) to mm",
                TABLE_UNIT.label
            )));
        } else if large < 0.15 * linf {
            return Err(MethodError::Unsuitable(format!(
                "nearly all the fish are shorter than {} but the asymptotic length is {asymptote}. Are the units \
                 the same? Give the settings in the table's unit",
                readable(large)
            )));
        }
        let counts = added(&self.samples);
        let beyond = |length: f64| {
            let longer = counts.iter().enumerate().filter(|(class, _)| self.classes.middle(*class) > length);
            longer.map(|it| it.1).sum::<f64>() / counts.iter().sum::<f64>()
        };
        if beyond(linf) > 0.1 || beyond(1.25 * linf) > 0.0 {
            self.checks.push(Check::warning(format!(
                "Of the fish, {} are longer than the asymptotic length of {asymptote}, and the longest is about {}. \
                 Check both: too small an asymptotic length makes fishing look lighter than it is.",
                percent(beyond(linf)),
                readable(self.length_below(1.0))
            )));
        }
        Ok(())
    }

    /// How many independent fish each sample counts as, for its intervals.
    pub fn sizes(&mut self, given: &Given, samples: &[Sample]) -> Vec<f64> {
        if let Some(size) = given.optional_number(SAMPLE_SIZE.key) {
            return vec![size; samples.len()];
        }
        let advice = "Set the number of fish measured (sample_size) to change that.";
        if self.scale > 1.0 || samples.iter().flat_map(|it| &it.counts).any(|count| count.fract() != 0.0) {
            self.checks.push(Check::warning(format!(
                "The counts are not numbers of fish measured, so the intervals take each sample as {ASSUMED_SIZE} \
                 fish. {advice}"
            )));
            return vec![ASSUMED_SIZE; samples.len()];
        }
        if samples.iter().any(|it| it.total() > MOST_INDEPENDENT) {
            self.checks.push(Check::note(format!(
                "Fish are caught in clusters, so the intervals count no sample as more than 1,000 fish. {advice}"
            )));
        }
        let few: Vec<String> =
            samples.iter().filter(|it| it.total() < 100.0).map(|it| it.when.label()).collect();
        if !few.is_empty() {
            self.checks
                .push(Check::warning(format!("Fewer than 100 fish were measured in {}.", some_of(&few))));
        }
        samples.iter().map(|it| it.total().min(MOST_INDEPENDENT)).collect()
    }
}

pub fn added(samples: &[Sample]) -> Vec<f64> {
    added_counts(&mut samples.iter().map(|it| &it.counts[..]))
}

/// Each class's sum over samples that share their classes.
pub fn added_counts(samples: &mut dyn Iterator<Item = &[f64]>) -> Vec<f64> {
    let mut sums = samples.next().unwrap_or_default().to_vec();
    samples.for_each(|counts| sums.iter_mut().zip(counts).for_each(|(sum, count)| *sum += count));
    sums
}

/// The first class by which this share of the fish has been counted.
pub fn class_below(counts: &[f64], share: f64) -> usize {
    let (wanted, mut reached) = (share * counts.iter().sum::<f64>(), 0.0);
    let has_reached = |count: &f64| {
        reached += count;
        reached >= wanted && reached > 0.0
    };
    counts.iter().position(has_reached).unwrap_or(counts.len() - 1)
}

/// The position of the greatest value; of equals, the first.
pub fn peak(values: &[f64]) -> usize {
    (0..values.len()).fold(0, |best, at| if values[at] > values[best] { at } else { best })
}

/// A new sample of `size` fish from the same shares.
pub fn resampled(counts: &[f64], size: f64, stream: &mut Stream) -> Vec<f64> {
    let (mut fish, mut rest) = (size.round() as u64, counts.iter().sum::<f64>());
    let draw = |count: &f64| {
        let drawn = Binomial::new(fish, (count / rest).clamp(0.0, 1.0)).map_or(0, |it| it.sample(stream));
        (fish, rest) = (fish - drawn, rest - count);
        drawn as f64
    };
    counts.iter().map(draw).collect()
}

/// A bar for each class that holds fish.
pub fn bars(classes: &Classes, heights: &[f64]) -> Shape {
    let half = 0.45 * classes.width;
    let bar = |(class, height): (usize, &f64)| {
        [(classes.middle(class) - half, 0.0), (classes.middle(class) + half, *height)]
    };
    Shape::Bars(heights.iter().enumerate().filter(|it| *it.1 > 0.0).map(bar).collect())
}
