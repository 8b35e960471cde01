//! The hierarchy, its weights and its utility curves.

use super::hierarchy::Objective;
use super::{Hierarchy, Way};
use crate::report::numbers::shortened;
use crate::report::{Axis, Colour, Figure, Shape};

/// More would not be legible; the tables still list them.
const MOST_ROWS: usize = 18;

pub fn weights(hierarchy: &Hierarchy, overall: &dyn Fn(Way, usize) -> Option<f64>) -> Option<Figure> {
    let is_drawn = |rows: &Vec<usize>| {
        rows.len() <= MOST_ROWS
            && Way::ALL.iter().any(|way| rows.iter().all(|at| overall(*way, *at).is_some()))
    };
    let rows = [hierarchy.finest(), hierarchy.parts(None)].into_iter().find(is_drawn)?;
    let y = Axis::new("").named(rows.iter().rev().map(|at| shortened(&hierarchy.0[*at].name, 24)));
    let description =
        "Each objective's share of the whole, with a bar for each way of asking in the order of the legend.";
    let mut figure = Figure::new("The weights", description, Axis::new("Weight").percent(), y);
    for (way, colour) in Way::ALL.into_iter().zip([Colour::Blue, Colour::Orange, Colour::Green]) {
        let bar = |(row, at): (usize, &usize)| {
            let top = row as f64 + 0.39 - 0.26 * f64::from(way as u8);
            Some([(0.0, top), (overall(way, *at)?, top - 0.24)])
        };
        let bars: Vec<_> = rows.iter().rev().enumerate().filter_map(bar).collect();
        if !bars.is_empty() {
            figure = figure.with(way.name(), colour, Shape::Bars(bars));
        }
    }
    Some(if rows.len() > 7 { figure.large() } else { figure })
}

pub fn outline(hierarchy: &Hierarchy) -> Option<Figure> {
    let (finest, levels) = (hierarchy.finest(), hierarchy.0.iter().map(|it| it.depth + 1).max()?);
    if finest.len() > MOST_ROWS || !(2..=4).contains(&levels) {
        return None;
    }
    // Level with the middle of its finest parts.
    let place = |at: usize| {
        let rows = (0..finest.len()).filter(|row| hierarchy.ancestry(finest[*row]).any(|above| above == at));
        (
            hierarchy.0[at].depth as f64,
            -crate::numerics::summary::mean(&rows.map(|row| row as f64).collect::<Vec<_>>()),
        )
    };
    let x = Axis::new("").without_ticks().including(-0.45).including(levels as f64 - 0.55);
    let description = "Broad objectives are on the left, and their parts on the right.";
    let (mut figure, mut boxes) =
        (Figure::new("The hierarchy", description, x, Axis::new("").without_ticks()), Vec::new());
    for (at, it) in hierarchy.0.iter().enumerate() {
        let (x, y) = place(at);
        boxes.push((x, y, shortened(&it.name, 84 / levels)));
        if let Some((left, level)) = it.parent.map(place) {
            figure = figure.with(
                "",
                Colour::Grey,
                Shape::Line(vec![(left, level), (x - 0.5, level), (x - 0.5, y), (x, y)]),
            );
        }
    }
    Some(figure.with("", Colour::Blue, Shape::Boxes(boxes)).large())
}

pub fn utility(objective: &Objective, utilities: &[f64]) -> Option<Figure> {
    let points: Vec<_> =
        utilities.iter().rev().enumerate().map(|(at, utility)| (at as f64, *utility)).collect();
    let x = Axis::new(&objective.attribute)
        .named(objective.ranges.iter().rev().map(|it| shortened(&it.grade, 11)));
    let description =
        "A curve that flattens means that avoiding the worst matters more than reaching the best.";
    let figure = Figure::new(format!("Utility: {}", objective.name), description, x, Axis::new("Utility"));
    let figure = figure.with("", Colour::Blue, Shape::Line(points.clone())).with(
        "",
        Colour::Blue,
        Shape::Points(points),
    );
    (utilities.len() <= MOST_ROWS).then_some(figure)
}
