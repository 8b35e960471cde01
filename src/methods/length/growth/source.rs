//! What any fit of growth reports, and gives to the yield-per-recruit projection.

use crate::decision::per_recruit::names::{K, W_INF};
use crate::methods::biology::{Growth, LengthWeight};
use crate::methods::bootstrap::Cloud;
use crate::methods::intervals::{around, likely, opening};
use crate::methods::length::settings::{SPECIES, species_source, weight};
use crate::methods::{Given, Outcome};
use crate::report::Estimate;

pub struct GrowthSource {
    species: String,
    weight: Option<LengthWeight>,
}

impl GrowthSource {
    pub fn new(given: &Given) -> Self {
        Self { species: given.text(SPECIES.key).into(), weight: weight(given) }
    }

    /// Each refit starts with its L∞ and K.
    pub fn outcome(&self, title: &str, best: Growth, cloud: &Cloud) -> Outcome {
        let (linf, k) = (around(best.linf, cloud.column(0)), around(best.k, cloud.column(1)));
        let performance = |linf: f64, k: f64| k.log10() + 2.0 * linf.log10();
        let phi =
            around(performance(best.linf, best.k), cloud.points.iter().map(|it| performance(it[0], it[1])));
        let sentence = format!(
            "The fish grow towards a length of {}, at a rate K of {}.",
            likely(linf, ""),
            likely(k, "a year")
        );
        let mut report = opening(title, sentence);
        report.estimates = vec![
            Estimate::new("linf", "Asymptotic length L∞", "", linf),
            Estimate::new("k", "Growth rate K", "a year", k),
            Estimate::new("phi_prime", "Growth performance φ′", "", phi),
        ];
        report.diagnostics.push(cloud.figure(
            &[best.linf, best.k],
            (0, "Asymptotic length"),
            (1, "Growth rate K"),
        ));
        let point = |it: &&[f64]| {
            [it[1]].into_iter().chain(self.weight.map(|weight| weight.grams_at(it[0]) / 1000.0))
        };
        let parameters: &[&str] = if self.weight.is_some() { &[K, W_INF] } else { &[K] };
        let values = cloud.points.iter().flat_map(point).collect();
        let source = species_source(title, &self.species, parameters, values, &mut report.checks);
        Outcome { report, source, ..Outcome::default() }
    }
}
