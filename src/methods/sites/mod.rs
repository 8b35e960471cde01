//! Learning across co-managed sites (Hoggarth et al. 2006, section 14.3).

mod clusters;
mod components;
mod linear;
pub mod network;
#[cfg(test)]
mod tests;
mod variables;

use super::{Method, TableNeed};
use crate::report::numbers::shortened;
use crate::report::{Axis, Colour, Figure, Shape};

pub const METHODS: &[&Method] = &[&clusters::METHOD, &components::METHOD, &linear::METHOD, &network::METHOD];

const FAMILY: &str = "Comparing sites";
/// Longer names would run off a narrow figure's edge.
const LONGEST_NAME: usize = 41;
const SITES: TableNeed = TableNeed {
    key: "sites",
    label: "Sites",
    help: "A row a site, and a column for each thing measured or scored. The template is simulated.",
    optional: false,
    columns: &[],
    template: include_str!("sites.csv"),
};

/// An axis with the first name at the top, and so the last at zero.
fn names_down(names: &[String]) -> Axis {
    Axis::new("").named(names.iter().rev().map(|name| shortened(name, LONGEST_NAME)))
}

/// A figure with a line for each name, and room for them all.
fn by_name(title: &str, description: &str, x: Axis, names: &[String]) -> Figure {
    let figure = Figure::new(title, description, x, names_down(names));
    if names.len() > 10 || names.iter().any(|name| name.len() > 20) { figure.large() } else { figure }
}

/// Bars on their sides, the first at the top.
fn bar_chart(title: &str, description: &str, x: Axis, names: &[String], values: &[f64]) -> Figure {
    let bars = Shape::lying_bars(&mut values.iter().copied().rev().enumerate());
    by_name(title, description, x, names).with("", Colour::Blue, bars)
}
