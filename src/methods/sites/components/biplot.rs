//! The sites and the variables on one map, with their names clear of each other.

use super::Component;
use crate::numerics::multivariate::descending;
use crate::report::numbers::{percent, shortened};
use crate::report::{Axis, Colour, Figure, Shape};

const MOST_SITES_NAMED: usize = 12;
const LONGEST_NAME: usize = 24;
/// The lines that a variable's name may move up or down, in the order tried.
const SHIFTS: [f64; 11] = [0.0, -1.0, 1.0, -2.0, 2.0, -3.0, 3.0, -4.0, 4.0, -5.0, 5.0];
/// Only this many of them are tried to keep off the sites: further, it would seem to name another arrow.
const NEAR_SHIFTS: usize = 5;

/// Sites in standard deviations, and variables times them, so that the arrows' products approach the covariances.
pub(super) fn biplot(components: &[Component], names: &[String], sites: &[String]) -> Figure {
    let (first, second) = (&components[0], &components[1]);
    let (across, up) = (first.variance.sqrt(), second.variance.sqrt());
    let place = |at: usize| (first.scores[at] / across, second.scores[at] / up.max(f64::MIN_POSITIVE));
    let points: Vec<(f64, f64)> = (0..sites.len()).map(place).collect();
    let mut tips: Vec<(f64, f64)> =
        first.loadings.iter().zip(&second.loadings).map(|(x, y)| (x * across, y * up)).collect();
    let lengths = |points: &[(f64, f64)]| points.iter().map(|(x, y)| x.hypot(*y)).collect::<Vec<f64>>();
    let [reach, longest] = [&points, &tips].map(|it| lengths(it).into_iter().fold(0.0, f64::max));
    let stretch = reach / longest;
    tips.iter_mut().for_each(|tip| *tip = (tip.0 * stretch, tip.1 * stretch));

    let axis = |at: usize| {
        let axis = Axis::new(format!("Component {} ({})", at + 1, percent(components[at].share)));
        axis.including(-reach).including(reach)
    };
    let description = "Sites that lie close are alike. Variables whose arrows point the same way rise together; at a right \
        angle they are unrelated. A short arrow is a variable that this map shows poorly.";
    let mut figure = Figure::new("Biplot", description, axis(0), axis(1)).large().drawn_to_scale();
    figure = figure.with(
        "Variables",
        Colour::Red,
        Shape::Arrows(tips.iter().map(|tip| ([(0.0, 0.0), *tip], 1.5)).collect()),
    );
    // The height of a line, for a figure about 460 pixels high.
    let mut labels = Labels { line: 0.075 * reach, taken: Vec::new() };
    for (tip, name) in tips.iter().zip(names) {
        let near = labels.place(*tip, name, &SHIFTS[..NEAR_SHIFTS], &points);
        if let Some(caption) = near.or_else(|| labels.place(*tip, name, &SHIFTS, &[])) {
            figure = figure.with("", Colour::Red, caption);
        }
    }
    for at in descending(&lengths(&points)).into_iter().take(MOST_SITES_NAMED) {
        if let Some(caption) = labels.place(points[at], &sites[at], &[0.0], &points) {
            figure = figure.with("", Colour::Blue, caption);
        }
    }
    figure.with("Sites", Colour::Blue, Shape::Points(points))
}

/// The names on a biplot so far.
struct Labels {
    /// The height of a line of text, in the axes' unit.
    line: f64,
    /// Each as its left, its right and its height.
    taken: Vec<[f64; 3]>,
}

impl Labels {
    /// Beside a place, on the side away from the middle, at the first of the `shifts` where it covers no other name
    /// and none of the `points`.
    fn place(
        &mut self,
        (x, y): (f64, f64),
        name: &str,
        shifts: &[f64],
        points: &[(f64, f64)],
    ) -> Option<Shape> {
        let (name, line) = (shortened(name, LONGEST_NAME), self.line);
        let (width, gap, radius) = (0.47 * line * name.chars().count() as f64, 0.4 * line, 0.26 * line);
        let left = if x < 0.0 { x - gap - width } else { x + gap };
        let right = left + width;
        let is_clear = |y: &f64| {
            let misses_name =
                |it: &[f64; 3]| it[1] < left || right < it[0] || (it[2] - y).abs() > 0.95 * line;
            let misses_point = |it: &(f64, f64)| {
                it.0 + radius < left || right < it.0 - radius || (it.1 - y).abs() > 0.45 * line + radius
            };
            self.taken.iter().all(misses_name) && points.iter().all(misses_point)
        };
        let y = shifts.iter().map(|lines| y + lines * line).find(is_clear)?;
        self.taken.push([left, right, y]);
        Some(Shape::Caption(left, y, name))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_keeps_off_points_and_other_names() {
        let (mut labels, points) = (Labels { line: 1.0, taken: Vec::new() }, [(0.0, 0.0), (1.0, 0.0)]);
        let mut place = |shifts: &[f64]| labels.place(points[0], "depth", shifts, &points);
        assert_eq!(place(&[0.0]), None);
        assert_eq!(place(&SHIFTS), Some(Shape::Caption(0.4, -1.0, "depth".into())));
        assert_eq!(place(&SHIFTS), Some(Shape::Caption(0.4, 1.0, "depth".into())));
    }
}
