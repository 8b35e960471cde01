//! Single futures, heat maps, profiles and trade-offs.

use super::check::{FRESH, Finalist, Finalists};
use super::futures::{BLOCK, Block, Futures};
use super::lanes::{Lanes, WIDTH};
use super::rule::{FIRST_SURVEYS, Family, Rule};
use super::search::{Grid, Search};
use super::setup::Setup;
use super::tables::MEASURES;
use super::utility::{Means, measure};
use crate::methods::stocks::{thinned, with_band, years_axis};
use crate::numerics::summary::{Interval, extent};
use crate::report::{Axis, Colour, Figure, Report, Shape};

const FUTURES_DRAWN: usize = 4 * BLOCK;
const SINGLE_FUTURES: usize = 2;
/// The maps of single measures show at most this many levels a side.
const MAP_SIDE: usize = 25;
const POINTS_A_FAMILY: usize = 300;

pub fn add(report: &mut Report, search: &Search, means: &[Means], finalists: &Finalists) {
    let best = finalists.best();
    if let Some(best) = best {
        report.figures.extend(outlook(&search.setup, &best.rule));
    }
    report.figures.push(trade_off(search, means, finalists));
    for (grid, finalist) in search.grids.iter().zip(&finalists.each) {
        let view = View { setup: &search.setup, means, grid, finalist };
        let varied: Vec<usize> = (0..grid.axes.len()).filter(|axis| grid.axes[*axis].len() > 1).collect();
        let is_best = best.is_some_and(|best| best.place == finalist.place);
        let mut leading: Vec<Figure> = varied.iter().rev().map(|axis| view.profile(*axis)).collect();
        let mut behind = leading.split_off(leading.len().min(1));
        if varied.starts_with(&[0, 1]) {
            leading.extend(view.map(None));
            let is_shown = |at: &usize| match *at {
                measure::YIELD | measure::VARIABILITY => !search.setup.is_in_money(),
                measure::REVENUE | measure::FISHING_COST | measure::STABLE => search.setup.is_in_money(),
                measure::OVERFISHED => search.setup.accepted[1] < 1.0,
                at => at != measure::ABUNDANCE,
            };
            behind.extend((0..MEASURES.len()).filter(is_shown).filter_map(|at| view.map(Some(at))));
        }
        if is_best { &mut report.figures } else { &mut report.diagnostics }.append(&mut leading);
        report.diagnostics.append(&mut behind);
    }
}

/// For each year, each of `count` fresh futures' value at the year's end.
fn paths(setup: &Setup, rule: &Rule, count: usize, value: &dyn Fn(&Futures) -> Lanes) -> Vec<Vec<f64>> {
    let mut years = vec![Vec::new(); setup.years];
    for first in (0..count).step_by(BLOCK) {
        let mut years = years.iter_mut();
        Block::new(setup, FRESH, first, count).watch(rule, &mut |futures| {
            if let Some(year) = years.next() {
                year.extend(futures.iter().flat_map(|it| value(it).to_array().map(f64::from)));
            }
        });
    }
    years
}

/// The stock and the catch, which the rule card repeats, and one future's estimates where there are surveys.
fn outlook(setup: &Setup, rule: &Rule) -> Vec<Figure> {
    let fan = |title: &str, axis: Axis, first_year: i32, years: Vec<Vec<f64>>| {
        let description = "The band holds 8 futures in 10. The dashed lines are single futures.";
        let figure = Figure::new(title, description, years_axis(), axis.including(0.0));
        let bands: Vec<Interval> = years.iter().map(|year| Interval::of(year.iter().copied(), 0.8)).collect();
        let figure = (0..SINGLE_FUTURES).fold(figure, |figure, at| {
            let path = (first_year..).zip(&years).map(|(year, values)| (year.into(), values[at])).collect();
            figure.with("", Colour::nth(at), Shape::DashedLine(path))
        });
        with_band(figure, "Middle future", Colour::Blue, first_year, &bands)
    };
    let mut states = paths(setup, rule, FUTURES_DRAWN, &|it| it.stock * it.state_today);
    states.insert(0, paths(setup, rule, FUTURES_DRAWN, &|it| it.state_today).swap_remove(0));
    let mut stock = fan("The stock under the rule", Axis::new("Share of unfished").percent(), 0, states)
        .with("Collapse", Colour::Red, Shape::HorizontalRule(setup.collapse));
    if setup.accepted[1] < 1.0 {
        stock = stock.with("Overfished", Colour::Grey, Shape::HorizontalRule(setup.limit_state));
    }
    let catches = paths(setup, rule, FUTURES_DRAWN, &|it| it.catch * it.size);
    let mut catch = fan("The catch under the rule", Axis::new("Catch in a year"), 1, catches);
    if let Some(today) = setup.catch_today {
        catch = catch.with("Today", Colour::Grey, Shape::HorizontalRule(today));
    }
    [stock, catch].into_iter().chain(rule.family.has_surveys().then(|| estimates(setup, rule))).collect()
}

fn estimates(setup: &Setup, rule: &Rule) -> Figure {
    let path = |value: &dyn Fn(&Futures) -> Lanes| -> Vec<(f64, f64)> {
        (1..)
            .zip(paths(setup, rule, WIDTH, value))
            .map(|(year, values)| (f64::from(year), values[0]))
            .collect()
    };
    let (surveyed, estimates) = (path(&|it| it.surveyed), path(&|it| it.estimate * it.size));
    let of_kind =
        |mark: f64| estimates.iter().zip(&surveyed).filter(|it| it.1.1 == mark).map(|it| *it.0).collect();
    let description = "The true stock, and the estimates that set the quotas.";
    let figure = Figure::new(
        "One future as the manager sees it",
        description,
        years_axis(),
        Axis::new("Stock").including(0.0),
    )
    .with("True", Colour::Black, Shape::Line(path(&|it| it.log_stock.exp2() * it.size)))
    .with("Survey", Colour::Orange, Shape::Points(of_kind(1.0)));
    if rule.family != Family::Adaptive {
        return figure;
    }
    let sums = path(&|it| it.estimates * it.size).into_iter().skip(FIRST_SURVEYS - 1);
    let trigger = sums.map(|(year, sum)| (year, rule.values[1] * sum / year)).collect();
    figure.with("Catch rate", Colour::Blue, Shape::Points(of_kind(0.0))).with(
        "Threshold",
        Colour::Red,
        Shape::DashedLine(trigger),
    )
}

fn trade_off(search: &Search, means: &[Means], finalists: &Finalists) -> Figure {
    let point = |it: &Means| (it[measure::ABUNDANCE], it[measure::YIELD]);
    let points = |means: &[Means], is_safe: bool, most: usize| {
        let kept: Vec<(f64, f64)> =
            means.iter().filter(|it| search.setup.accepts(it) == is_safe).map(point).collect();
        Shape::Bubbles(thinned(&kept, most).map(|it| (it.0, it.1, 2.5)).collect())
    };
    let mut figure = Figure::new(
        "Catch against catch rate",
        "Each dot is a rule; only some are drawn. Those in colour met the accepted risks in the search.",
        Axis::new(MEASURES[measure::ABUNDANCE].1),
        Axis::new(MEASURES[measure::YIELD].1).including(0.0),
    )
    .with("Too risky", Colour::Grey, points(means, false, POINTS_A_FAMILY));
    let colours = [Colour::Orange, Colour::Green, Colour::Purple, Colour::Blue, Colour::Red, Colour::Black];
    for (grid, colour) in search.grids.iter().zip(colours).rev() {
        figure = figure.with(
            grid.family.names().1,
            colour,
            points(&means[grid.places.clone()], true, POINTS_A_FAMILY),
        );
    }
    let best = finalists.best().map(|it| point(&means[it.place])).map(|it| (it.0, it.1, "B".into()));
    figure.with("Best", Colour::Black, Shape::Markers(best.into_iter().collect()))
}

/// One family's part of the search.
struct View<'a> {
    setup: &'a Setup,
    means: &'a [Means],
    grid: &'a Grid,
    finalist: &'a Finalist,
}

impl View<'_> {
    fn axis(&self, axis: usize) -> Axis {
        let it = &self.grid.family.attributes()[axis];
        Axis::new(if it.unit.is_empty() { it.label.into() } else { format!("{} ({})", it.label, it.unit) })
    }

    /// The best utility at each level of one attribute, over all levels of the others.
    fn profile(&self, axis: usize) -> Figure {
        let line = |must_be_safe: bool| -> Vec<(f64, f64)> {
            let mut best: Vec<(f64, f64)> =
                self.grid.axes[axis].iter().map(|level| (*level, f64::NEG_INFINITY)).collect();
            for at in
                self.grid.places.clone().filter(|at| !must_be_safe || self.setup.accepts(&self.means[*at]))
            {
                let best = &mut best[self.grid.position(at, axis)].1;
                *best = best.max(self.means[at][measure::UTILITY]);
            }
            best.retain(|it| it.1.is_finite());
            best
        };
        let family = self.grid.family;
        Figure::new(
            format!("{}: the best at each level", family.names().1),
            format!(
                "The most that any rule of this kind reached in the search, by \"{}\".",
                family.attributes()[axis].label
            ),
            self.axis(axis),
            Axis::new(self.setup.utility_name()),
        )
        .with("At any risk", Colour::Grey, Shape::DashedLine(line(false)))
        .with("Within the risks", Colour::Blue, Shape::Line(line(true)))
        .with("Chosen", Colour::Orange, Shape::VerticalRule(self.finalist.rule.values[axis]))
    }

    /// A measure, or else the conditional utility, over the first two attributes. `None` if it never varies.
    fn map(&self, shown: Option<usize>) -> Option<Figure> {
        let (Grid { axes, family, places }, rule) = (self.grid, &self.finalist.rule);
        let stride = |axis: usize| if shown.is_some() { axes[axis].len().div_ceil(MAP_SIDE) } else { 1 };
        let [xs, ys] =
            [0, 1].map(|axis| axes[axis].iter().copied().step_by(stride(axis)).collect::<Vec<f64>>());
        let (width, size) = (axes[0].len(), axes[0].len() * axes[1].len());
        let slice = &self.means[places.start + (self.finalist.place - places.start) / size * size..][..size];
        let value = |it: &Means| {
            shown.map_or(self.setup.accepts(it).then_some(it[measure::UTILITY]), |at| Some(it[at]))
        };
        let (low, high) = extent(slice.iter().filter_map(value));
        let name = match shown {
            None | Some(measure::UTILITY) => self.setup.utility_name(),
            Some(at) => MEASURES[at].1,
        };
        let mut description = String::from("Darker is higher.");
        if shown.is_none() {
            description += " Rules that broke the accepted risks in the search are left white.";
        }
        if axes.len() > 2 {
            description += " The exploitation rate is that of the chosen rule.";
        }
        let title = format!(
            "{}: {}{}",
            family.names().1,
            name.to_lowercase(),
            if shown.is_none() { ", if safe" } else { "" }
        );
        let colour = if shown > Some(measure::UTILITY) { Colour::Red } else { Colour::Blue };
        let whole = |axis: usize| {
            self.axis(axis).including(axes[axis][0]).including(axes[axis][axes[axis].len() - 1])
        };
        (low < high).then(|| {
            Figure::new(title, description, whole(0), whole(1))
                .with_heat(name, colour, [&xs, &ys], |x, y| {
                    value(&slice[y * stride(1) * width + x * stride(0)])
                })
                .with("Chosen", Colour::Orange, Shape::Points(vec![(rule.values[0], rule.values[1])]))
        })
    }
}
