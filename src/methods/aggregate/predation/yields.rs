//! What effort would yield for good.

use super::super::LIMIT_STATE;
use super::Assessment;
use super::future::Future;
use super::scenarios::over;
use crate::methods::intervals::likely;
use crate::methods::stocks::thinned;
use crate::numerics::search::minimum;
use crate::numerics::summary::{Interval, median};
use crate::report::numbers::{listed, readable};
use crate::report::{Axis, Check, Colour, Estimate, Figure, Report, Shape};

const EFFORT_LEVELS: usize = 40;
/// As a multiple of today's.
const MOST_EFFORT: f64 = 10.0;
const CURVE_DRAWS: usize = 200;

/// The lasting yield as all fleets' efforts are scaled together, whose peak is the multispecies MSY.
pub fn add_yield_curves(assessment: &Assessment, futures: &[Future], report: &mut Report) {
    let (records, futures) = (&assessment.records, thinned(futures, CURVE_DRAWS).collect::<Vec<_>>());
    let (names, unit) = (records.names(), records.whole.a_year());
    let bests = (0..names.len()).map(|stock| median(futures.iter().map(|it| it.best_effort(stock))));
    let Some(top) = bests.filter(|it| it.is_finite()).reduce(f64::max) else {
        return report
            .checks
            .push(Check::warning("Nothing was fished in the last year, so effort has nothing to scale."));
    };
    // The levels lie closer at low effort, where the slow species peak.
    let level =
        |at: usize| (2.5 * top).clamp(1.2, MOST_EFFORT) * (at as f64 / EFFORT_LEVELS as f64).powf(1.5);
    // By draw, level and stock: the yield, and the share of unfished.
    let settle = |future: &Future, effort: f64| {
        let fishing = future.fishing(&vec![effort; records.fleets.len()]);
        let own = |(stock, state): (usize, f64)| {
            [fishing[stock] * state * future.stocks[stock].k, state / future.unfished[stock]]
        };
        future.settled(&fishing).into_iter().enumerate().map(own).collect::<Vec<_>>()
    };
    let curves: Vec<Vec<_>> =
        futures.iter().map(|it| (0..=EFFORT_LEVELS).map(|at| settle(it, level(at))).collect()).collect();
    let whole = |draw: usize, at: usize| curves[draw][at].iter().map(|it| it[0]).sum::<f64>();
    let peak = |draw| {
        (0..=EFFORT_LEVELS).fold(0, |best, at| if whole(draw, at) > whole(draw, best) { at } else { best })
    };
    let peaks: Vec<usize> = (0..futures.len()).map(peak).collect();
    let total = |settled: &[[f64; 2]]| settled.iter().map(|it| it[0]).sum::<f64>();
    let refined = |(future, at): (&&Future, &usize)| {
        let (low, high) = (level(at.saturating_sub(1)), level(EFFORT_LEVELS.min(at + 1)));
        let effort = minimum(low, high, |effort| -total(&settle(future, effort)));
        (effort, settle(future, effort))
    };
    let bests: Vec<_> = futures.iter().zip(&peaks).map(refined).collect();
    let all = |of: &dyn Fn(usize) -> f64| over(futures.len(), of);
    let (msy, effort) = (all(&|draw| total(&bests[draw].1)), all(&|draw| bests[draw].0));
    let is_lost = |stock: &usize| all(&|draw| bests[draw].1[*stock][1]).value < LIMIT_STATE;
    let lost: Vec<&str> = (0..names.len()).filter(is_lost).map(|stock| names[stock]).collect();
    report.summary.push(format!(
        "With today's mix of fleets the most that can be caught for good is about {}, at {} times today's effort.{}",
        likely(msy, &unit),
        readable(effort.value),
        if lost.is_empty() { String::new() } else { format!(" That would leave {} below 20% of unfished.", listed(&lost)) }
    ));
    if peaks.iter().filter(|it| **it == EFFORT_LEVELS).count() * 10 > peaks.len() {
        report.checks.push(Check::warning(
            "The yield may still rise beyond the greatest effort tried, so its peak is unsure.",
        ));
    }
    let estimates = [
        Estimate::new("msy", "Multispecies MSY", &unit, msy),
        Estimate::new("effort_msy", "Effort that yields it", "times today's", effort),
    ];
    report.estimates.splice(0..0, estimates);

    // Far past the peak, the cap on a year's catch would make any effort look bearable.
    let shown =
        || (0..=EFFORT_LEVELS).take_while(|at| level(*at) <= (1.5 * effort.value).max(effort.high).max(1.2));
    let totals: Vec<(f64, Interval)> = shown().map(|at| (level(at), all(&|draw| whole(draw, at)))).collect();
    let description =
        "The lasting catch as all fleets' efforts change together, with the total's 95% interval.";
    let y = Axis::new(format!("Yield, {unit}")).including(0.0);
    let mut figure = Figure::new("Lasting yield", description, Axis::new("Effort (today's is 1)"), y)
        .with("", Colour::Blue, Shape::Band(totals.iter().map(|(x, it)| (*x, it.low, it.high)).collect()))
        .with("Total", Colour::Blue, Shape::Line(totals.iter().map(|(x, it)| (*x, it.value)).collect()))
        .with("", Colour::Grey, Shape::VerticalRule(1.0));
    for (stock, name) in names.iter().enumerate() {
        let points = shown().map(|at| (level(at), all(&|draw| curves[draw][at][stock][0]).value));
        figure = figure.with_line(*name, stock, points.collect());
    }
    report.figures.insert(1, figure);
}
