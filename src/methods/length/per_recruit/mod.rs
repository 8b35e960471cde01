//! What a stock can yield, from its growth and mortality alone.

pub mod equations;
pub mod potential;
#[cfg(test)]
mod tests;

use equations::PerRecruit;

use super::FAMILY;
use super::data::records::rows_of;
use super::settings::{K_ERROR, M_ERROR, SPECIES, SPECIES_COLUMN};
use crate::methods::cells::bounded;
use crate::methods::intervals::{DRAWS, around, finished, likely, opening, scattered};
use crate::methods::{Column, Given, Kind, Method, MethodError, Setting, TableNeed, Work};
use crate::numerics::random::stream;
use crate::numerics::summary::{Interval, evenly_spaced};
use crate::report::numbers::readable;
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};
use crate::tables::Table;

const WINF: Column = Column::needed(&["winf", "w_inf", "woo", "w∞"], "Asymptotic weight, in any unit");
const K: Column = Column::needed(&["k"], "Growth rate, a year");
const M: Column = Column::needed(&["m", "natural_mortality"], "Natural mortality, a year");
const T0: Column = Column::optional(&["t0", "to"], "Age at zero length; 0 if absent");
const TR: Column =
    Column::optional(&["tr", "recruit_age"], "Age at recruitment; that at first capture if absent");
const TC: Column =
    Column::optional(&["tc", "capture_age"], "Age at first capture; that at recruitment if absent");
const MOST_ROWS: usize = 300;
const MOST_FIGURES: usize = 6;
const FISHING_NOW: Setting = Setting::new(
    "f",
    "Fishing mortality today",
    Kind::Number(0.0, 50.0),
    "To compare with the reference points.",
)
.unit("a year");

pub const METHOD: Method = Method {
    key: "yield-per-recruit",
    title: "Yield per recruit",
    family: FAMILY,
    purpose: "Tells the fishing mortality that makes the best use of each young fish: F0.1 and Fmax.",
    tables: &[TableNeed {
        key: "species",
        label: "Growth and mortality",
        help: "One row a species.",
        optional: false,
        columns: &[WINF, K, M, T0, TR, TC, SPECIES_COLUMN],
        template: "species,winf_g,k,m,t0,tr,tc\nSimulated emperor,770,0.4,0.6,0,0.5,1.5\nSimulated rabbitfish,420,0.9,1.5,0,0.3,0.6\n",
    }],
    settings: &[
        Setting::new("tc", "Age at first capture", Kind::Number(0.0, 100.0), "In place of the table's.")
            .unit("years"),
        FISHING_NOW,
        Setting { help: "Only this one. Left empty, all are shown.", ..SPECIES },
        M_ERROR,
        K_ERROR,
    ],
    plan,
};

struct Species {
    name: String,
    fish: PerRecruit,
    tc: f64,
    /// Whether the age at first capture had to be raised.
    is_early: bool,
    /// The asymptotic weight, times the share of recruits that live to be fishable.
    scale: f64,
    f01: Interval,
    /// Its upper end is infinite where the yield may have no maximum.
    fmax: Option<Interval>,
}

fn species(given: &Given, table: &Table, row: usize) -> Result<Species, MethodError> {
    let cell = |column: Column, low: f64, high: f64| bounded(table, row, &column, low, high);
    let needed = |column, low, high| cell(column, low, high).map(Option::unwrap_or_default);
    let (winf, k, m) = (needed(WINF, 1e-6, 1e9)?, needed(K, 0.005, 20.0)?, needed(M, 0.005, 20.0)?);
    let (t0, tr) = (needed(T0, -10.0, 5.0)?, cell(TR, 0.0, 100.0)?);
    let refusal = |cause: &str| MethodError::Unsuitable(format!("row {}: {cause}", table.row_number(row)));
    let tc = given.optional_number("tc").or(cell(TC, 0.0, 100.0)?).or(tr);
    let tc = tc.ok_or_else(|| refusal("give the age at first capture (tc), as a column or a setting"))?;
    // No gear catches a fish before it recruits, or before it has a length.
    let (is_early, tc) = (tc < t0.max(tr.unwrap_or(tc)), tc.max(t0).max(tr.unwrap_or(tc)));
    let fish = |k: f64, m| PerRecruit { k, m, capture: -(-k * (tc - t0)).exp_m1() };
    let (errors, mut stream) =
        ((given.number(K_ERROR.key)?, given.number(M_ERROR.key)?), stream(given.seed(), METHOD.key, 0));
    let draws: Vec<PerRecruit> = (0..DRAWS)
        .map(|_| fish(scattered(k, errors.0, &mut stream), scattered(m, errors.1, &mut stream)))
        .collect();
    let fish = fish(k, m);
    let fmax = |best| {
        let interval = around(best, draws.iter().map(|it| it.fmax().unwrap_or(1e30)));
        Interval { high: if interval.high > 1e6 { f64::INFINITY } else { interval.high }, ..interval }
    };
    Ok(Species {
        name: SPECIES_COLUMN
            .find(table)
            .map_or(format!("row {}", table.row_number(row)), |it| table.text(row, it).into()),
        fish,
        tc,
        is_early,
        scale: winf * (-m * (tc - tr.unwrap_or(tc))).exp(),
        f01: around(fish.f01(), draws.iter().map(PerRecruit::f01)),
        fmax: fish.fmax().map(fmax),
    })
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let table = given.table("species")?;
    let rows = if given.is_set(SPECIES.key) {
        rows_of(table, given.text(SPECIES.key))?
    } else {
        (0..table.len()).collect()
    };
    if !(1..=MOST_ROWS).contains(&rows.len()) {
        return Err(MethodError::Unsuitable(format!("the table must have from 1 to {MOST_ROWS} rows")));
    }
    let all = rows.into_iter().map(|row| species(given, table, row)).collect::<Result<Vec<_>, _>>()?;
    let unit = WINF.find(table).and_then(|column| table.unit(column)).unwrap_or("weight");
    let mut report = headline(&all[0], given.optional_number("f"));
    if all.len() > 1 {
        report.summary.push("The estimates are for that first row; a table gives every species.".into());
    }
    report.figures =
        all.iter().take(MOST_FIGURES).map(|it| it.figure(unit, given.optional_number("f"))).collect();
    report.tables = tables(&all, unit);
    report.checks.extend(all.iter().filter(|it| it.is_early).map(|it| {
        Check::warning(format!(
            "For {}, the age at first capture was raised to {}, as no younger fish has recruited.",
            it.name,
            readable(it.tc)
        ))
    }));
    report.checks.push(Check::note(
        "Recruitment is taken to stay the same however few spawners are left, so Fmax is too high as a target.",
    ));
    Ok(finished(report))
}

fn headline(species: &Species, today: Option<f64>) -> Report {
    let Species { name, f01, fmax, .. } = species;
    let sentence = format!(
        "For {name}, more fishing adds little yield beyond F0.1, which is {}.",
        likely(*f01, "a year")
    );
    let mut report = opening(METHOD.title, sentence);
    report.estimates.push(Estimate::new("f01", "F0.1", "a year", *f01));
    report.summary.push(match fmax {
        Some(it) if it.high.is_finite() => format!("The yield is greatest at Fmax, {}.", likely(*it, "a year")),
        Some(it) => format!("The yield is greatest at Fmax, {} a year, but within the doubt about K and M it may have no maximum.", readable(it.value)),
        None => "The yield has no maximum, as the fish are first caught past their best size.".into(),
    });
    report
        .estimates
        .extend(fmax.filter(|it| it.high.is_finite()).map(|it| Estimate::new("fmax", "Fmax", "a year", it)));
    report
        .summary
        .extend(today.map(|f| format!("Today's fishing is {} times F0.1.", readable(f / f01.value))));
    report
}

impl Species {
    /// Round fishing mortalities that reach well past F0.1.
    fn levels(&self) -> Vec<f64> {
        let most =
            [0.3, 1.5, 3.0, 7.5, 15.0].into_iter().find(|it| *it > 3.0 * self.f01.value).unwrap_or(30.0);
        evenly_spaced(0.0, most, 31).into_iter().map(|f| (f * 1e3).round() / 1e3).collect()
    }

    fn yield_at(&self, f: f64) -> f64 {
        f * self.scale * self.fish.biomass(f)
    }

    fn figure(&self, unit: &str, today: Option<f64>) -> Figure {
        let levels = self.levels();
        let mut figure = Figure::new(
            format!("Yield per recruit: {}", self.name),
            "The lasting yield from each young fish. F0.1 gives nearly the most, for much less fishing.",
            Axis::new("Fishing mortality, a year"),
            Axis::new(format!("Yield a recruit, {unit}")),
        )
        .with(
            "",
            Colour::Blue,
            Shape::Line(levels.iter().map(|f| (*f, self.yield_at(*f))).collect()),
        );
        let fmax = self.fmax.map(|it| it.value).filter(|it| *it <= levels[levels.len() - 1]);
        for (label, colour, at) in [
            ("F0.1", Colour::Green, Some(self.f01.value)),
            ("Fmax", Colour::Red, fmax),
            ("Today", Colour::Black, today),
        ] {
            if let Some(f) = at {
                figure = figure.with(label, colour, Shape::VerticalRule(f));
            }
        }
        figure
    }
}

fn tables(all: &[Species], unit: &str) -> Vec<ResultTable> {
    let row = |species: &Species, numbers: &[f64]| -> Vec<Entry> {
        [species.name.as_str().into()].into_iter().chain(numbers.iter().map(|it| Entry::from(*it))).collect()
    };
    let points = |it: &Species| {
        let [fmax, low, high] = it.fmax.map_or([f64::NAN; 3], |it| [it.value, it.low, it.high]);
        row(it, &[it.tc, it.f01.value, it.f01.low, it.f01.high, fmax, low, high, it.yield_at(it.f01.value)])
    };
    let curve = |it: &Species| -> Vec<_> {
        it.levels()
            .into_iter()
            .map(|f| row(it, &[f, it.yield_at(f), it.scale * it.fish.biomass(f)]))
            .collect()
    };
    let (name, gain, biomass) =
        (("species", "Species"), format!("Yield, {unit}"), format!("Biomass, {unit}"));
    let columns = [
        name,
        ("tc", "First caught at age"),
        ("f01", "F0.1"),
        ("f01_low", "Low"),
        ("f01_high", "High"),
        ("fmax", "Fmax"),
        ("fmax_low", "Low"),
        ("fmax_high", "High"),
        ("yield_at_f01", "Yield at F0.1"),
    ];
    let along = [name, ("f", "F"), ("yield", &gain), ("biomass", &biomass)];
    vec![
        ResultTable::new("species", "Reference points", &columns, all.iter().map(points).collect()),
        ResultTable::new("curve", "For each recruit", &along, all.iter().flat_map(curve).collect()),
    ]
}
