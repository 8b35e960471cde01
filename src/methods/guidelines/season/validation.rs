//! How the projections would have done in past seasons (Pestal 2004, section 2.4.7).

use super::InSeason;
use super::history::Season;
use super::model::{WAY_NAMES, WAYS};
use crate::report::Entry;
use crate::report::ResultTable;

/// Fitted to the earlier seasons, or to all the others.
const TESTS: [&str; 2] = ["retrospective", "leave-one-out"];
pub const LEAVE_ONE_OUT: usize = 1;
/// A trial is its test, way and week, then the true total and the projection's value, low and high.
const TRIAL: usize = 7;

pub fn replay(run: &InSeason, season: &Season) -> Vec<f64> {
    let (Some(total), mut trials) = (season.total, Vec::new()) else { return Vec::new() };
    let earlier = run.history.ended(&|other| other.year < season.year);
    let others = run.history.ended(&|other| other.year != season.year);
    for (test, past) in [earlier, others].iter().enumerate() {
        if test == LEAVE_ONE_OUT || past.len() >= run.first_fit {
            for projection in run.model.project(past, season.year, &season.values) {
                for way in 0..WAYS.len() {
                    let it = run.model.interval(&projection, way);
                    trials.extend([
                        test as f64,
                        way as f64,
                        projection.at as f64,
                        total,
                        it.value,
                        it.low,
                        it.high,
                    ]);
                }
            }
        }
    }
    trials
}

/// Sums over the seasons tried.
#[derive(Clone, Copy, Default)]
pub struct Score {
    pub count: f64,
    deviation: f64,
    absolute: f64,
    relative: f64,
    /// A total of zero has no relative error.
    positive: f64,
    below: f64,
    above: f64,
}

impl Score {
    pub fn coverage(self) -> f64 {
        (self.count - self.below - self.above) / self.count
    }

    pub fn absolute_deviation(self) -> f64 {
        self.absolute / self.count
    }
}

/// By week, test and way.
pub struct Scores(Vec<[[Score; 4]; 2]>);

impl Scores {
    pub fn of(parts: &[Vec<f64>]) -> Self {
        let mut scores: Vec<[[Score; 4]; 2]> = Vec::new();
        for [test, way, at, total, value, low, high] in parts.iter().flat_map(|it| it.as_chunks::<TRIAL>().0)
        {
            scores.resize(scores.len().max(*at as usize + 1), Default::default());
            let score = &mut scores[*at as usize][*test as usize][*way as usize];
            score.count += 1.0;
            score.deviation += total - value;
            score.absolute += (total - value).abs();
            if *total > 0.0 {
                score.relative += (total - value).abs() / total;
                score.positive += 1.0;
            }
            score.below += f64::from(total < low);
            score.above += f64::from(total > high);
        }
        Self(scores)
    }

    pub fn get(&self, test: usize, way: usize, at: usize) -> Option<Score> {
        Some(self.0.get(at)?[test][way]).filter(|score| score.count > 0.0)
    }

    pub fn table(&self, run: &InSeason, test: usize) -> ResultTable {
        let (weeks, mut rows) = (&run.history.weeks, Vec::new());
        for (way, name) in WAY_NAMES.into_iter().enumerate() {
            for (at, week) in weeks.numbers.iter().enumerate() {
                let Some(it) = self.get(test, way, at) else { continue };
                let mut row = vec![name.into(), Entry::count(*week), Entry::count(it.count as usize)];
                let errors =
                    [it.deviation / it.count, it.absolute_deviation(), 100.0 * it.relative / it.positive];
                let shares = [it.below / it.count, it.above / it.count, it.coverage()];
                row.extend(errors.into_iter().chain(shares).map(crate::report::Entry::from));
                rows.push(row);
            }
        }
        let columns = [
            ("projection", "Projection"),
            ("week", &weeks.heading()[..]),
            ("seasons", "Seasons"),
            ("md", "MD (true less projected)"),
            ("mad", "MAD"),
            ("mape", "MAPE, %"),
            ("below", "Share below the interval"),
            ("above", "Share above"),
            ("coverage", "Share within"),
        ];
        ResultTable::new(&TESTS[test].replace('-', "_"), &format!("The {} test", TESTS[test]), &columns, rows)
    }
}
