//! The web as a picture, and where each group's production goes.

use super::fleet_level;
use crate::methods::ecosystem::charts::{Bars, LONGEST_NAME, largest};
use crate::methods::ecosystem::web::{Group, Web};
use crate::report::numbers::{percent, readable, shortened};
use crate::report::{Axis, Colour, Figure, Shape};

/// Beyond this many, groups are drawn as their numbers.
const MOST_NAMED: usize = 22;
const PLACES: usize = 40;

/// For each level in turn, the place across the figure that is farthest from those before it.
fn spread(levels: &[f64], height_of_one: f64) -> Vec<(f64, f64)> {
    let mut placed: Vec<(f64, f64)> = Vec::new();
    for (index, &level) in levels.iter().enumerate() {
        let x = |place: usize| place as f64 / PLACES as f64;
        // Where there is room anywhere, the golden ratio keeps neighbours in the table out of line.
        let liked = (0.5 + 0.618 * index as f64).fract();
        let room = |place: usize| {
            let gap = |other: &(f64, f64)| match (other.1 - level).abs() / height_of_one {
                ..1.0 => (other.0 - x(place)).abs(),
                rows => (other.0 - x(place)).abs() + 0.1 * rows,
            };
            placed.iter().map(gap).fold(0.3, f64::min) - 0.01 * (x(place) - liked).abs()
        };
        placed.push((x(largest(PLACES + 1, 1, &room)[0]), level));
    }
    placed
}

pub fn food_web(web: &Web) -> Figure {
    let count = web.groups.len();
    let fleets: Vec<usize> = (0..web.fleets.len()).filter(|at| fleet_level(web, *at).is_finite()).collect();
    let levels =
        web.groups.iter().map(|it| it.trophic_level).chain(fleets.iter().map(|at| fleet_level(web, *at)));
    let levels: Vec<f64> = levels.collect();
    let (is_named, top) = (levels.len() <= MOST_NAMED, levels.iter().copied().fold(2.0, f64::max));
    let places = spread(&levels, top * if is_named { 0.085 } else { 0.045 });

    let least = if is_named { 0.05 } else { 0.25 };
    let (mut eaten, mut caught) = (Vec::new(), Vec::new());
    let arrows = |to: usize, shares: &[f64]| -> Vec<_> {
        let least = shares.iter().copied().fold(f64::MIN_POSITIVE, f64::max).min(least);
        let drawn = (0..count).filter(|from| shares[*from] >= least && *from != to);
        drawn.map(|from| ([places[from], places[to]], 0.5 + 2.5 * shares[from])).collect()
    };
    for (at, group) in web.groups.iter().enumerate() {
        eaten.extend(arrows(at, &group.diet));
    }
    for (at, fleet) in fleets.iter().enumerate() {
        let (mut shares, total) = (vec![0.0; count], web.of_fleet(*fleet, &|_, it| it.total()));
        web.catches
            .iter()
            .filter(|it| it.fleet == *fleet)
            .for_each(|it| shares[it.group] = it.total() / total);
        caught.extend(arrows(count + at, &shares));
    }
    let labels = if is_named {
        "Boxes give biomass in t/km²"
    } else {
        "Numbers are those of the table of groups, and F marks a fleet"
    };
    let description = format!(
        "Arrows run from food to eater, wider for a larger share of the diet or catch. \
         Shares under {} are left out, except the main one. {labels}.",
        percent(least)
    );
    let x = Axis::new("").without_ticks().including(-0.08).including(1.08);
    let mut figure = Figure::new("The food web", description, x, Axis::new("Trophic level"))
        .large()
        .with("", Colour::Grey, Shape::Arrows(eaten))
        .with("", Colour::Orange, Shape::Arrows(caught));

    let kind = |at: usize| match web.groups.get(at) {
        Some(group) if group.is_overdrawn() => 4,
        Some(group) => group.role as usize,
        None => 3,
    };
    let label = |at: usize| match (web.groups.get(at), is_named) {
        (Some(group), true) => {
            format!("{}\n{}", shortened(&group.name, LONGEST_NAME), readable(group.biomass))
        }
        (None, true) => shortened(&web.fleets[fleets[at - count]].name, LONGEST_NAME),
        (Some(_), false) => (at + 1).to_string(),
        (None, false) => "F".into(),
    };
    let kinds = [
        ("Consumer", Colour::Blue),
        ("Producer", Colour::Green),
        ("Detritus", Colour::Grey),
        ("Fleet", Colour::Orange),
        ("Out of balance", Colour::Red),
    ];
    for (index, (name, colour)) in kinds.into_iter().enumerate() {
        let own = (0..places.len()).filter(|at| kind(*at) == index);
        let nodes: Vec<_> = own.map(|at| (places[at].0, places[at].1, label(at))).collect();
        if !nodes.is_empty() {
            figure =
                figure.with(name, colour, if is_named { Shape::Boxes(nodes) } else { Shape::Markers(nodes) });
        }
    }
    figure
}

pub fn uses(web: &Web) -> Figure {
    let names: Vec<&str> = web.groups.iter().map(|it| it.name.as_str()).collect();
    let share = |flow: f64, of: &Group| if flow > 0.0 { (flow / of.production()).min(5.0) } else { 0.0 };
    let eaten = |at: usize| share(web.eaten(at), &web.groups[at]);
    let taken = |at: usize| share(web.eaten(at) + web.caught(at), &web.groups[at]);
    let cut = if (0..names.len()).any(|at| taken(at) == 5.0) { " Bars stop at 500%." } else { "" };
    let description =
        format!("The share of each group's production, or inflow, that is eaten and caught.{cut}");
    let bars = Bars::new("Where production goes", &description, Axis::new("").percent(), &names, &taken)
        .with("Eaten", Colour::Blue, &|at| (0.0, eaten(at)))
        .with("Caught", Colour::Red, &|at| (eaten(at), taken(at)));
    bars.figure.with("", Colour::Black, Shape::VerticalRule(1.0))
}
