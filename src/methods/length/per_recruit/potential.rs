//! Potential yield and stock status from life history (Beddington and Kirkwood 2005, FAO Technical Paper 487).

use rand::Rng;

use super::FISHING_NOW;
use super::equations::{PerRecruit, Stock};
use crate::methods::intervals::{
    DRAWS, around, finished, likely, mapped, opening, say_first, scattered, worded,
};
use crate::methods::length::FAMILY;
use crate::methods::length::settings::{ERROR, K, K_ERROR, LINF, M_ERROR, RATE};
use crate::methods::{Given, Kind, Method, MethodError, Setting, Work};
use crate::numerics::random::stream;
use crate::numerics::summary::{Interval, evenly_spaced};
use crate::report::numbers::{percent, readable};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};

const AMOUNT: Kind = Kind::Number(1e-9, 1e15);

pub const METHOD: Method = Method {
    key: "life-history-yield",
    title: "Yield from life history",
    family: FAMILY,
    purpose: "Tells the lasting yield and the fishing that gives it, from growth and the length at first capture.",
    tables: &[],
    settings: &[
        LINF,
        K,
        Setting::new(
            "lc",
            "Length at first capture",
            Kind::Number(0.0, 10_000.0),
            "In the unit of L∞. With several gears, the smallest.",
        )
        .example("18"),
        Setting::new(
            "steepness",
            "Steepness",
            Kind::Range(0.21, 1.0),
            "The recruitment left at a fifth of the spawning stock; 1:1 keeps it constant.",
        )
        .default("0.6:0.9"),
        Setting::new(
            "m_over_k",
            "M/K",
            Kind::Number(0.1, 10.0),
            "The default is Beverton and Holt's invariant.",
        )
        .default("1.5"),
        Setting::new(
            "maturity",
            "Length at maturity",
            Kind::Number(0.1, 0.95),
            "The default is Beverton and Holt's invariant.",
        )
        .unit("of L∞")
        .default("0.67"),
        Setting::new(
            "unfished_biomass",
            "Unfished fishable biomass",
            AMOUNT,
            "With it, the yield is given as an amount.",
        ),
        Setting::new(
            "z",
            "Total mortality today",
            RATE,
            "From a catch curve. Or give fishing mortality, or catch and biomass.",
        )
        .unit("a year")
        .example("1.2"),
        FISHING_NOW,
        Setting::new("catch", "Catch today", AMOUNT, "With today's biomass, it gives fishing mortality.")
            .unit("a year"),
        Setting::new("biomass", "Fishable biomass today", AMOUNT, "From a survey, in the catch's unit."),
        K_ERROR,
        Setting { label: "Doubt about M/K", ..M_ERROR },
        Setting::new(
            "today_error",
            "Doubt about today's mortality",
            ERROR,
            "As a coefficient of variation. It widens the intervals.",
        )
        .default("0.2"),
    ],
    plan,
};

/// A stock, with its best fishing mortality and the yield there.
struct Case {
    stock: Stock,
    fmax: Option<f64>,
    greatest: f64,
    /// Today's fishing mortality.
    today: f64,
}

impl Case {
    fn new(stock: Stock, today: f64) -> Self {
        Self { stock, fmax: stock.fmax(), greatest: stock.greatest_yield(), today }
    }
}

/// A mortality, and whether it includes natural deaths.
fn today(given: &Given) -> Result<Option<(f64, bool)>, MethodError> {
    let ratio = match given.is_set("catch") || given.is_set("biomass") {
        true => Some(given.number("catch")? / given.number("biomass")?),
        false => None,
    };
    match (given.optional_number("z"), given.optional_number("f"), ratio) {
        (z, None, None) => Ok(z.map(|z| (z, true))),
        (None, Some(f), None) | (None, None, Some(f)) if f <= 50.0 => Ok(Some((f, false))),
        (None, None, _) => Err(MethodError::Unsuitable(
            "the catch is over 50 times the biomass; are they in one unit?".into(),
        )),
        _ => Err(MethodError::Unsuitable(
            "give only one of total mortality (z), fishing mortality (f), and catch with biomass".into(),
        )),
    }
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (k, ratio, capture) =
        (given.number("k")?, given.number("m_over_k")?, given.number("lc")? / given.number("linf")?);
    if capture > 0.95 {
        return Err(MethodError::Unsuitable(
            "the length at first capture (lc) must be well below the asymptotic length (linf), and in its unit".into(),
        ));
    }
    let (maturity, (low, high), today) =
        (given.number("maturity")?, given.range("steepness")?, today(given)?);
    let case = |k: f64, ratio: f64, steepness: f64, factor: f64| {
        let f = today.map_or(0.0, |(rate, is_total)| rate * factor - if is_total { k * ratio } else { 0.0 });
        Case::new(Stock { fish: PerRecruit { k, m: k * ratio, capture }, maturity, steepness }, f.max(0.0))
    };
    let errors = [given.number(K_ERROR.key)?, given.number(M_ERROR.key)?, given.number("today_error")?];
    let mut stream = stream(given.seed(), METHOD.key, 0);
    let draw = |_| {
        let [growth, dying, fishing] = errors.map(|error| scattered(1.0, error, &mut stream));
        case(k * growth, ratio * dying, stream.random_range(low..=high), fishing)
    };
    let (best, draws): (_, Vec<Case>) =
        (case(k, ratio, (low + high) / 2.0, 1.0), (0..DRAWS).map(draw).collect());
    let interval = |of: &dyn Fn(&Case) -> f64| around(of(&best), draws.iter().map(of));

    let share = interval(&|it| it.greatest);
    let sentence = format!(
        "Each year the stock can yield {} of its unfished fishable biomass.",
        worded(share, "", percent)
    );
    let mut report = opening(METHOD.title, sentence);
    report.estimates.push(Estimate::new(
        "yield_share",
        "Potential yield",
        "of the unfished fishable biomass, a year",
        share,
    ));
    if let Some(biomass) = given.optional_number("unfished_biomass") {
        let msy = mapped(share, |it| it * biomass);
        report.summary.push(format!("That is {}.", likely(msy, "a year")));
        report.estimates.push(Estimate::new("msy", "Potential yield", "a year", msy));
    }
    let fmax = interval(&|it| it.fmax.unwrap_or(1e30));
    if fmax.high < 1e6 {
        report.summary.push(format!("It takes a fishing mortality, Fmax, of {}.", likely(fmax, "a year")));
        report.estimates.push(Estimate::new("fmax", "Fmax", "a year", fmax));
    } else {
        report.checks.push(Check::warning(
            "The fish are first caught so late that the yield may rise with any amount of fishing, so Fmax is no guide.",
        ));
    }
    if let Some((rate, is_total)) = today {
        add_status(&mut report, &interval, best.fmax.is_some());
        if is_total && rate < k * ratio {
            say_first(
                &mut report,
                "Total mortality is below natural mortality, so one of them is wrong.".into(),
            );
        }
    }
    report.figures.push(figure(&best, &draws, today.is_some()));
    report.tables.push(by_steepness(best.stock));
    report
        .checks
        .push(Check::note("All fish above the length at first capture are taken to be caught alike."));
    Ok(finished(report))
}

type Summarise<'a> = &'a dyn Fn(&dyn Fn(&Case) -> f64) -> Interval;

fn add_status(report: &mut Report, interval: Summarise, has_maximum: bool) {
    report.estimates.extend([
        Estimate::new(
            "f_over_m",
            "Fishing over natural mortality",
            "",
            interval(&|it| it.today / it.stock.fish.m),
        ),
        Estimate::new(
            "spr",
            "Spawning potential ratio",
            "of unfished",
            interval(&|it| it.stock.spr(it.today)),
        ),
    ]);
    if has_maximum {
        let ratio = interval(&|it| it.fmax.map_or(0.0, |fmax| it.today / fmax));
        let verdict = match ratio {
            Interval { low, .. } if low > 1.0 => "the stock is being overfished",
            Interval { value, .. } if value > 1.0 => "the stock is probably being overfished",
            Interval { high, .. } if high > 1.0 => "fishing should not grow",
            _ => "there is room for some more fishing",
        };
        report.summary.insert(
            0,
            format!(
                "Today's fishing is {} that which gives the most yield: {verdict}.",
                likely(ratio, "times")
            ),
        );
        report.estimates.push(Estimate::new("f_fmsy", "Fishing over Fmax", "", ratio));
    }
}

fn figure(best: &Case, draws: &[Case], has_today: bool) -> Figure {
    let m = best.stock.fish.m;
    let most = (3.0 * best.fmax.unwrap_or(f64::INFINITY)).min(10.0 * m).max(1.1 * best.today);
    let at = |f: f64| {
        let share = around(best.stock.yield_share(f), draws.iter().map(|it| it.stock.yield_share(f)));
        ((f, share.low, share.high), (f, share.value))
    };
    let (band, line) = evenly_spaced(0.0, most, 50).into_iter().map(at).unzip();
    let figure = Figure::new(
        "Lasting yield",
        "The yearly yield at each level of fishing, once the stock has settled.",
        Axis::new("Fishing mortality, a year"),
        Axis::new("Share of the unfished fishable biomass").percent(),
    )
    .with("95% interval", Colour::Blue, Shape::Band(band))
    .with("Yield", Colour::Blue, Shape::Line(line));
    if has_today { figure.with("Today", Colour::Black, Shape::VerticalRule(best.today)) } else { figure }
}

fn by_steepness(stock: Stock) -> ResultTable {
    let row = |steepness: f64| {
        let case = Case::new(Stock { steepness, ..stock }, 0.0);
        vec![
            Entry::Text(format!("Steepness {}", readable(steepness))),
            case.greatest.into(),
            case.fmax.into(),
        ]
    };
    let mut rows: Vec<_> = [0.4, 0.6, 0.8, 1.0].map(row).into();
    let PerRecruit { k, m, capture } = stock.fish;
    if capture <= 0.6 && (m / k - 1.5).abs() < 1e-9 {
        let (share, fmax) = (0.2 * k * (1.0 - (0.67 - capture).ln()), 0.6 * k / (0.67 - capture));
        rows.push(vec!["Short formulas for steepness 1".into(), share.into(), fmax.into()]);
    }
    rows.push(vec!["Gulland's rule".into(), (0.5 * m).into(), m.into()]);
    let columns = [("case", "Case"), ("yield_share", "Yield, share of unfished"), ("fmax", "Fmax")];
    ResultTable::new("cases", "How much the assumptions matter", &columns, rows)
}
