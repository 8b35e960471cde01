//! Growth from how the peaks of length frequencies move through the year.

mod report;
pub mod score;
#[cfg(test)]
mod tests;

use score::{Curve, Peaks, restructured};

use super::FAMILY;
use super::data::{Classes, Frequencies, Sample, When, added, resampled};
use super::growth::GrowthSource;
use super::settings::{
    BIN_WIDTH, LENGTHS, LENGTHS_ARE, SAMPLE_SIZE, SOURCE_SPECIES, TABLE_UNIT, WEIGHT_A, WEIGHT_B, YEARS,
};
use crate::methods::bootstrap::{BOOTSTRAPS, Bootstrap, Cloud, Refit};
use crate::methods::cells::some_of;
use crate::methods::{Given, Kind, Method, MethodError, Outcome, Setting, TableNeed, Work};
use crate::numerics::evolve::Evolution;
use crate::numerics::random::{Stream, stream};
use crate::numerics::summary::evenly_spaced;
use crate::report::Check;

/// The fewest and the most independent searches. They go on until two agree.
const SEARCHES: (usize, usize) = (3, 9);
/// Searches agree when their scores differ by less than this share of the available sum of peaks.
const AGREEMENT: f64 = 0.02;
const LEADERS: usize = 30;
/// The parts into which each search cuts the ranges of L∞, K and the anchor.
const TILES: [usize; 3] = [5, 8, 3];
const SHARE: Kind = Kind::Range(0.0, 1.0);

pub const METHOD: Method = Method {
    key: "elefan",
    title: "Growth from lengths (ELEFAN)",
    family: FAMILY,
    purpose: "Tells how fast the fish grow, from how the peaks in their lengths move from month to month.",
    tables: &[TableNeed {
        label: "Lengths through the year",
        template: include_str!("monthly.csv"),
        ..LENGTHS
    }],
    settings: &[
        Setting::new(
            "linf",
            "Range of L∞",
            Kind::Range(0.01, 10_000.0),
            "Left empty, it is set from the longest fish.",
        ),
        Setting::new(
            "k",
            "Range of K",
            Kind::Range(0.02, 20.0),
            "Narrow it if the species' growth is roughly known.",
        )
        .unit("a year")
        .default("0.1:3"),
        Setting::new(
            "moving_average",
            "Moving average",
            Kind::Whole(3, 51),
            "Odd; about as many classes as a young cohort spans.",
        )
        .unit("classes")
        .default("5"),
        Setting::new(
            "anchor",
            "Range of the time of birth",
            SHARE,
            "When length is zero, as a share of the year.",
        )
        .default("0:1"),
        Setting::new(
            "amplitude",
            "Range of the seasonal swing",
            SHARE,
            "0:1 fits seasonal growth; at 1 it stops once a year.",
        )
        .default("0:0"),
        Setting::new("summer", "Range of the time of fastest growth", SHARE, "As a share of the year.")
            .default("0:1"),
        SOURCE_SPECIES,
        WEIGHT_A,
        WEIGHT_B,
        YEARS,
        BIN_WIDTH,
        LENGTHS_ARE,
        TABLE_UNIT,
        SAMPLE_SIZE,
        Setting { help: "How often to search again with resampled fish.", ..BOOTSTRAPS.default("200") },
    ],
    plan,
};

struct Month {
    sample: Sample,
    season: f64,
    size: f64,
}

struct Search {
    classes: Classes,
    months: Vec<Month>,
    window: usize,
    /// Of L∞, ln K, the anchor, the amplitude and the summer point.
    bounds: [(f64, f64); 5],
    peaks: Peaks,
    seed: u64,
    source: GrowthSource,
    checks: Vec<Check>,
}

/// Samples of one month are added together, at their fish's mean date.
fn months(given: &Given, data: &mut Frequencies) -> Result<Vec<Month>, MethodError> {
    let undated: Vec<String> =
        data.samples.extract_if(.., |it| it.when.month.is_none()).map(|it| it.when.label()).collect();
    let month = |group: &[Sample]| {
        let day = group[0].when.day.filter(|_| group.len() == 1);
        let sample = Sample { when: When { day, ..group[0].when.clone() }, counts: added(group) };
        let season =
            group.iter().filter_map(|it| Some(it.when.season()? * it.total())).sum::<f64>() / sample.total();
        (sample, season)
    };
    let groups = data.samples.chunk_by(|a, b| (a.when.year, a.when.month) == (b.when.year, b.when.month));
    let (samples, seasons): (Vec<Sample>, Vec<f64>) = groups.map(month).unzip();
    if samples.len() < 2 {
        return Err(MethodError::Unsuitable(
            "growth shows only in samples from two or more months; give each sample its month or its date"
                .into(),
        ));
    }
    if !undated.is_empty() {
        data.checks.push(Check::warning(format!("Skipped for having no month: {}.", some_of(&undated))));
    }
    if samples.len() < data.samples.len() {
        data.checks.push(Check::note("Samples from the same month were added together."));
    }
    let sizes = data.sizes(given, &samples);
    Ok(samples
        .into_iter()
        .zip(seasons)
        .zip(sizes)
        .map(|((sample, season), size)| Month { sample, season, size })
        .collect())
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let mut data = Frequencies::of_lengths(given)?;
    let (months, window) = (months(given, &mut data)?, given.whole("moving_average")?);
    if window % 2 == 0 {
        return Err(MethodError::Setting {
            key: "moving_average",
            label: "Moving average",
            cause: "must be odd".into(),
        });
    }
    let linf = match given.range("linf") {
        Ok(range) => data.compare_with(range.1).map(|()| range)?,
        Err(_) => (0.8 * data.length_below(0.99), 1.4 * data.length_below(0.999)),
    };
    let (k, amplitude) = (given.range("k")?, given.range("amplitude")?);
    let summer = if amplitude.1 > 0.0 { given.range("summer")? } else { (0.0, 0.0) };
    let peaks = Peaks::new(
        data.classes,
        months.iter().map(|it| (it.season, restructured(&it.sample.counts, window))),
    );
    if peaks.available < 1e-9 {
        return Err(MethodError::Unsuitable("the samples have no peaks to follow; measure more fish".into()));
    }
    let search = Search {
        classes: data.classes,
        months,
        window,
        bounds: [linf, (k.0.ln(), k.1.ln()), given.range("anchor")?, amplitude, summer],
        peaks,
        seed: given.seed(),
        source: GrowthSource::new(given),
        checks: data.checks,
    };
    Bootstrap::plan(given, Box::new(search))
}

/// One run of evolution within these bounds: a curve and its explained sum of peaks.
pub fn evolved(bounds: &[(f64, f64)], peaks: &Peaks, effort: usize, stream: &mut Stream) -> (Curve, f64) {
    let curve = |x: &[f64]| Curve { linf: x[0], k: x[1].exp(), anchor: x[2], amplitude: x[3], summer: x[4] };
    let free = bounds.iter().filter(|(low, high)| low < high).count();
    let search = Evolution { bounds, population: effort * free.max(1), generations: 20 * free };
    let (point, explained) = search.maximise(stream, &|x| peaks.explained(&curve(x)));
    (curve(&point), explained)
}

impl Search {
    /// A population drifts to the broadest hill, and the highest is often narrow; so each tile gets its own.
    fn best_curve(&self, stream: &mut Stream) -> (Curve, f64) {
        let mut tiles = vec![self.bounds];
        for (axis, parts) in
            TILES.into_iter().enumerate().filter(|it| self.bounds[it.0].0 < self.bounds[it.0].1)
        {
            let edges = evenly_spaced(self.bounds[axis].0, self.bounds[axis].1, parts + 1);
            let part = |mut tile: [(f64, f64); 5], edges: &[f64]| {
                tile[axis] = (edges[0], edges[1]);
                tile
            };
            tiles =
                tiles.iter().flat_map(|tile| edges.windows(2).map(move |edges| part(*tile, edges))).collect();
        }
        let mut found: Vec<_> = tiles.iter().map(|tile| evolved(tile, &self.peaks, 6, stream)).collect();
        found.sort_by(|a, b| b.1.total_cmp(&a.1));
        // The leaders are searched again in smaller tiles centred on them, which cross the first tiles' edges.
        for (at, leader) in found.iter_mut().enumerate().take(LEADERS) {
            let mut tile = self.bounds;
            for (axis, centre) in [leader.0.linf, leader.0.k.ln(), leader.0.anchor].into_iter().enumerate() {
                let (low, high) = self.bounds[axis];
                let reach = (high - low) / TILES[axis] as f64 / if at % 2 == 0 { 2.0 } else { 4.0 };
                let centre = centre.clamp(low, high);
                tile[axis] = ((centre - reach).max(low), (centre + reach).min(high));
            }
            let again = evolved(&tile, &self.peaks, 10, stream);
            *leader = if again.1 > leader.1 { again } else { *leader };
        }
        found.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).expect("there is a tile")
    }

    /// Whether a second search came near the best one. `found` is best first.
    fn agree(&self, found: &[(Curve, f64)]) -> bool {
        found[0].1 - found[1].1 <= AGREEMENT * self.peaks.available
    }
}

impl Refit for Search {
    /// Each refit searches the whole range afresh (Schwamborn, Mildenberger and Taylor 2019).
    fn refit(&self, stream: &mut Stream) -> Option<Vec<f64>> {
        let sample = |it: &Month| {
            (it.season, restructured(&resampled(&it.sample.counts, it.size, stream), self.window))
        };
        let peaks = Peaks::new(self.classes, self.months.iter().map(sample));
        let (curve, explained) = evolved(&self.bounds, &peaks, 16, stream);
        Some(vec![
            curve.linf,
            curve.k,
            curve.anchor,
            curve.amplitude,
            curve.summer,
            peaks.goodness(explained),
        ])
    }

    fn outcome(&self, cloud: &Cloud) -> Outcome {
        let mut found: Vec<(Curve, f64)> = Vec::new();
        while found.len() < SEARCHES.0 || (found.len() < SEARCHES.1 && !self.agree(&found)) {
            found.push(self.best_curve(&mut stream(self.seed, "elefan", found.len())));
            found.sort_by(|a, b| b.1.total_cmp(&a.1));
        }
        report::outcome(self, &found, cloud)
    }
}
