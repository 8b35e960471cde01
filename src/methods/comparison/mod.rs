//! Assessment methods compared on a simulated stock (Pilling, Wakeford and Mees, in FAO Technical Paper 487, chapter 10).

mod assess;
mod population;
mod published;
mod report;
#[cfg(test)]
mod tests;
mod trial;

use assess::Estimator;
use population::{Biology, Population};
use published::{EMPEROR, RABBITFISH};
use trial::{FINAL_F, Mortality, PROCEDURES, Procedure};

use super::biology::Growth;
use super::{Given, Kind, Method, MethodError, Outcome, Setting, Work};
use crate::numerics::search::rough_boundary;
use crate::report::numbers::readable;

pub const METHODS: &[&Method] = &[&METHOD];

/// The futures on which a target is tuned.
const TUNED_ON: usize = 100;
const OWN: &str = "Left empty, that of the chosen stock.";
const SHARE: Kind = Kind::Number(0.1, 0.85);

const METHOD: Method = Method {
    key: "compare-assessments",
    title: "Lengths or ages: assessments compared",
    family: "Harvest rules",
    purpose: "Tells how much ageing fish would improve advice, by managing a simulated stock with each kind of assessment.",
    tables: &[],
    settings: &[
        Setting::new(
            "stock",
            "Stock",
            Kind::Choice(&["emperor", "rabbitfish"]),
            "Slow growing and long lived, or fast and short lived. The settings below can change it.",
        )
        .default("emperor"),
        Setting::new(
            "start_f",
            "Fishing mortality at the start",
            Kind::Number(0.01, 3.0),
            "Left empty, four levels from light to heavy.",
        )
        .unit("a year")
        .example("0.4"),
        Setting::new("sample_size", "Fish sampled each year", Kind::Whole(50, 100_000), "Measured, or aged.")
            .default("400"),
        Setting::new("years", "Years of management", Kind::Whole(10, 40), "After five years of sampling.")
            .default("20"),
        Setting::new("replicates", "Futures", Kind::Whole(10, 1000), "For each method and start.")
            .default("100"),
        Setting::new(
            "mortality",
            "Natural mortality from",
            Kind::Choice(&["paired", "pauly", "ralston", "known"]),
            "Paired is Pauly's equation with growth from lengths, and Ralston's with growth from ages.",
        )
        .default("paired"),
        Setting::new(
            "target",
            "Target",
            Kind::Choice(&["estimated", "tuned"]),
            "F0.1 as estimated; or scaled to be right on average, which no real manager can do.",
        )
        .default("estimated"),
        Setting::new(
            "k_reach",
            "Reach of ELEFAN's search",
            Kind::Number(1.1, 10.0),
            "It seeks K within this factor of the truth. Less stands for better knowledge from elsewhere.",
        )
        .default("4"),
        Setting::new("limit", "Spawning limit", Kind::Number(0.01, 0.9), "As a share of unfished.")
            .default("0.2"),
        Setting::new("temperature", "Water temperature", Kind::Number(3.0, 35.0), "For Pauly's equation.")
            .unit("°C")
            .default("27"),
        Setting::new("linf", "Asymptotic length L∞", Kind::Number(5.0, 500.0), OWN).unit("cm"),
        Setting::new("k", "Growth rate K", Kind::Number(0.05, 2.0), OWN).unit("a year"),
        Setting::new("m", "Natural mortality M", Kind::Number(0.1, 2.5), OWN).unit("a year"),
        Setting::new("capture", "Length at first capture", SHARE, OWN).unit("share of L∞"),
        Setting::new("maturity", "Length at maturity", SHARE, OWN).unit("share of L∞"),
        Setting::new("steepness", "Steepness of recruitment", Kind::Number(0.3, 1.0), OWN),
        Setting::new("recruitment_cv", "Variation in recruitment", Kind::Number(0.0, 2.0), OWN).unit("CV"),
        Setting::new("growth_cv", "Variation in L∞ among fish", Kind::Number(0.02, 0.3), OWN).unit("CV"),
    ],
    plan: |given| Ok(Box::new(Study::new(given)?)),
};

struct Study {
    stock: Population,
    f01: f64,
    msy: f64,
    starts: Vec<f64>,
    /// Why the heavier of the usual starts were left out.
    fatal: Option<String>,
    sample_size: f64,
    years: usize,
    replicates: usize,
    /// `None` pairs an equation with each source of growth.
    mortality: Option<Mortality>,
    is_tuned: bool,
    k_reach: f64,
    limit: f64,
    temperature: f64,
    seed: u64,
}

/// Section 10.2.2's ways to F = Z - M, each tried with both sources of growth and both equations for M.
const TOTALS: [(Estimator, &str); 3] = [
    (Estimator::MeanLength, "mean length"),
    (Estimator::LengthCurve, "length catch curve"),
    (Estimator::AgeCurve, "age catch curve"),
];
const EQUATIONS: [(Mortality, &str); 2] = [(Mortality::Pauly, "Pauly"), (Mortality::Ralston, "Ralston")];
/// L∞, K and F0.1, then F by each of those ways.
const FIRST_ESTIMATES: usize = 3 + TOTALS.len() * EQUATIONS.len();
/// For each start: the procedures, then the first assessment with growth from lengths and from ages.
const TASKS: usize = PROCEDURES.len() + 2;

impl Study {
    fn new(given: &Given) -> Result<Self, MethodError> {
        let (usual, starts) = if given.text("stock") == "rabbitfish" { RABBITFISH } else { EMPEROR };
        let own = |key, usual| given.optional_number(key).unwrap_or(usual);
        let (capture, k) = (own("capture", usual.capture.0), own("k", usual.growth.k));
        let stock = Population::new(Biology {
            growth: Growth { linf: own("linf", usual.growth.linf), k },
            // Keeps the length at birth the same share of L∞.
            t0: usual.t0 * usual.growth.k / k,
            m: own("m", usual.m),
            maturity: own("maturity", usual.maturity),
            capture: (capture, capture + usual.capture.1 - usual.capture.0),
            steepness: own("steepness", usual.steepness),
            recruitment_cv: own("recruitment_cv", usual.recruitment_cv),
            growth_cv: own("growth_cv", usual.growth_cv),
            ..usual
        });
        let Biology { growth, m, maturity, .. } = stock.biology;
        if m * growth.age_at(growth.linf * capture.max(maturity)) > 6.0 {
            return Err(MethodError::Unsuitable(
                "with this growth and mortality hardly a fish lives to be caught or to spawn; check k and m"
                    .into(),
            ));
        }
        let mut starts = given.optional_number("start_f").map_or(starts.to_vec(), |it| vec![it]);
        let is_fatal = |f: &mut f64| stock.lasting_recruits(&stock.per_recruit(*f).1) <= 0.0;
        let fatal = starts.extract_if(.., is_fatal).reduce(f64::min);
        let fatal =
            fatal.map(|f| format!("a fishing mortality of {} would have wiped this stock out", readable(f)));
        if let (Some(fatal), []) = (&fatal, &starts[..]) {
            return Err(MethodError::Unsuitable(format!("{fatal}; set a lower one to start from (start_f)")));
        }
        Ok(Self {
            f01: stock.f01(),
            msy: stock.msy(),
            stock,
            starts,
            fatal,
            sample_size: given.number("sample_size")?,
            years: given.whole("years")?,
            replicates: given.whole("replicates")?,
            mortality: match given.text("mortality") {
                "pauly" => Some(Mortality::Pauly),
                "ralston" => Some(Mortality::Ralston),
                "known" => Some(Mortality::Known),
                _ => None,
            },
            is_tuned: given.text("target") == "tuned",
            k_reach: given.number("k_reach")?,
            limit: given.number("limit")?,
            temperature: given.number("temperature")?,
            seed: given.seed(),
        })
    }

    fn batches(&self) -> usize {
        self.replicates.div_ceil(TUNED_ON)
    }

    /// What to scale the target by for the mean final F to be F0.1. As in the chapter, a VPA is never tuned.
    fn tuning(&self, procedure: Procedure, f: f64) -> f64 {
        if !self.is_tuned || !TOTALS.iter().any(|it| Some(it.0) == procedure.estimator) {
            return 1.0;
        }
        let begun: Vec<_> =
            (0..TUNED_ON.min(self.replicates)).map(|it| self.begin(f, it, Some(procedure.is_aged))).collect();
        let reaches = |log_scale: f64| {
            begun.iter().map(|it| self.manage(procedure, it, log_scale.exp())[FINAL_F]).sum::<f64>()
                >= begun.len() as f64
        };
        rough_boundary(8, -2.5, 2.5, &reaches).exp()
    }

    /// Each estimate over its true value; -1 where there is none.
    fn first_assessment(&self, f: f64, replicate: usize, is_aged: bool) -> Vec<f64> {
        let (future, Some(growth)) = self.begin(f, replicate, Some(is_aged)) else {
            return vec![-1.0; FIRST_ESTIMATES];
        };
        let (truth, f01) =
            (self.stock.biology.growth, self.beliefs(PROCEDURES[usize::from(is_aged)], growth).2);
        let mut ratios = vec![growth.linf / truth.linf, growth.k / truth.k, f01 / self.f01];
        for (estimator, _) in TOTALS {
            for (equation, _) in EQUATIONS {
                let found = estimator.fishing(
                    &self.stock.classes,
                    &future.samples,
                    growth,
                    self.natural(equation, growth),
                );
                ratios.push(found.map_or(-1.0, |it| it / f));
            }
        }
        ratios
    }
}

impl Work for Study {
    fn chunks(&self) -> usize {
        self.starts.len() * TASKS * self.batches()
    }

    fn run(&self, chunk: usize) -> Vec<f64> {
        let (job, first) = (chunk / self.batches(), chunk % self.batches() * TUNED_ON);
        let (f, task, replicates) =
            (self.starts[job / TASKS], job % TASKS, first..self.replicates.min(first + TUNED_ON));
        let Some(&procedure) = PROCEDURES.get(task) else {
            return replicates.flat_map(|it| self.first_assessment(f, it, task > PROCEDURES.len())).collect();
        };
        let (tuning, is_aged) = (self.tuning(procedure, f), procedure.estimator.map(|_| procedure.is_aged));
        replicates.flat_map(|it| self.manage(procedure, &self.begin(f, it, is_aged), tuning)).collect()
    }

    fn finish(&self, parts: &[Vec<f64>]) -> Outcome {
        let jobs: Vec<Vec<f64>> = parts.chunks(self.batches()).map(<[_]>::concat).collect();
        Outcome { report: report::report(self, &jobs), ..Outcome::default() }
    }
}
