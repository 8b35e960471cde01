//! The grades and the trees in pictures (after Pestal 2004, figures 19 and 20).

use super::card::exactly;
use super::fit::Fit;
use super::sheet::Sheet;
use crate::report::numbers::listed;
use crate::report::{Axis, Colour, Figure, Shape};

/// A tree with more would not fit the page; its table still lists it.
const MOST_LEAVES: usize = 8;

pub fn grades(sheet: &Sheet, fits: &[Fit]) -> Figure {
    let (weeks, count) = (&sheet.weeks, sheet.grades.len());
    let names = fits.iter().rev().map(|fit| format!("{} {}", weeks.heading(), fit.grown.week));
    let description =
        "Each point is a scenario, at its latest value. Within a week, better grades lie higher.";
    let x = Axis::new(weeks.indicator()).including(0.0);
    let mut figure =
        Figure::new("The grades and their benchmarks", description, x, Axis::new("Status for").named(names));
    let (mut points, mut cuts) = (vec![Vec::new(); count], Vec::new());
    for (row, fit) in fits.iter().rev().enumerate() {
        let (y, last) = (row as f64, fit.grown.known - 1);
        for case in &fit.grown.cases {
            let grade = fit.grown.grades[case.class];
            points[grade]
                .extend(case.values[last].map(|x| (x, y + 0.27 - 0.54 * grade as f64 / (count - 1) as f64)));
        }
        let splits = fit.printed.nodes.iter().filter_map(|node| node.split.as_ref());
        cuts.extend(
            splits.filter(|it| it.variable == last).map(|it| vec![(it.cut, y - 0.4), (it.cut, y + 0.4)]),
        );
    }
    for (at, line) in cuts.into_iter().enumerate() {
        figure = figure.with(if at == 0 { "Benchmark" } else { "" }, Colour::Black, Shape::Line(line));
    }
    for (grade, points) in points.into_iter().enumerate() {
        let colour = [Colour::Blue, Colour::Green, Colour::Orange, Colour::Red, Colour::Purple, Colour::Grey]
            [grade % 6];
        // In layers too small to be clouds, so that the commonest grade is not the faintest.
        figure = figure.with(&sheet.grades[grade], colour, Shape::Points(Vec::new()));
        for part in points.chunks(Shape::MOST_PLAIN_POINTS) {
            figure = figure.with("", colour, Shape::Points(part.to_vec()));
        }
    }
    if fits.len() > 4 { figure.large() } else { figure }
}

pub fn tree(sheet: &Sheet, fit: &Fit) -> Option<Figure> {
    let (tree, leaves) = (fit.tree(), fit.tree().splits() + 1);
    if leaves > MOST_LEAVES {
        return None;
    }
    let (mut places, mut next) = (vec![(0f64, 0f64); tree.nodes.len()], 0.0);
    for (at, node) in tree.nodes.iter().enumerate() {
        match node.split {
            Some(_) => tree.branches(at).into_iter().for_each(|branch| places[branch].1 = places[at].1 - 1.0),
            None => (places[at].0, next) = (next, next + 1.0),
        }
    }
    let (mut lines, mut questions, mut answers) = (Vec::new(), Vec::new(), Vec::new());
    for (at, node) in tree.nodes.iter().enumerate().rev() {
        if let Some(split) = &node.split {
            let [low, high] = tree.branches(at).map(|branch| places[branch]);
            places[at].0 = low.0.midpoint(high.0);
            lines.push(vec![low, places[at], high]);
            let question = format!("{}\nover {}?", sheet.weeks.name(split.variable), exactly(split.cut));
            questions.push((places[at].0, places[at].1, question));
        } else {
            let counts: Vec<String> = node.counts.iter().map(usize::to_string).collect();
            let answer = format!("{}\n{}", sheet.grades[fit.grown.grades[node.class]], counts.join("/"));
            answers.push((places[at].0, places[at].1, answer));
        }
    }
    let names: Vec<String> = fit.grown.grades.iter().map(|grade| sheet.grades[*grade].clone()).collect();
    let deepest = places.iter().fold(0.0, |deepest, place| place.1.min(deepest));
    let figure = Figure::new(
        format!("The tree for {} {}", sheet.weeks.period, fit.grown.week),
        format!(
            "No goes left, and yes goes right. Under each status are the scenarios graded {}.",
            listed(&names)
        ),
        Axis::new("").without_ticks().including(-0.4).including(next - 0.6),
        Axis::new("").without_ticks().including(0.1).including(deepest - 0.1),
    );
    let figure = lines.into_iter().fold(figure, |it, line| it.with("", Colour::Grey, Shape::Line(line)));
    let figure =
        figure.with("", Colour::Grey, Shape::Boxes(questions)).with("", Colour::Blue, Shape::Boxes(answers));
    Some(if leaves > 5 { figure.large() } else { figure })
}

pub fn pruning(sheet: &Sheet, fits: &[Fit]) -> Figure {
    let mut figure = Figure::new(
        "How many splits help",
        "The loss on scenarios held back from the fit, as a share of the loss with no split.",
        Axis::new("Splits").years(),
        Axis::new("Cross-validated risk").including(0.0),
    );
    let mut chosen = Vec::new();
    for (at, fit) in fits.iter().filter(|fit| fit.grown.grades.len() > 1).take(6).enumerate() {
        let points: Vec<_> = fit.sizes.iter().map(|it| (it.tree.splits() as f64, it.unseen_risk)).collect();
        chosen.push(points[fit.chosen]);
        figure = figure.with_line(format!("{} {}", sheet.weeks.heading(), fit.grown.week), at, points);
    }
    figure.with("Chosen", Colour::Black, Shape::Points(chosen))
}
