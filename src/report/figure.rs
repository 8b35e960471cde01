//! A figure as data, so that a worker can make it and any surface can draw it.

use serde::{Deserialize, Serialize};

use super::axis::Axis;
use crate::numerics::summary::extent;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub title: String,
    /// What the figure shows, in words: its caption, and its alternative for those who cannot see it.
    pub description: String,
    pub x: Axis,
    pub y: Axis,
    pub layers: Vec<Layer>,
    /// Takes the whole width of the page, and more height.
    pub is_large: bool,
    /// A unit is as long on one axis as on the other, so that angles are true.
    pub is_to_scale: bool,
}

/// Colours from Okabe and Ito's palette, which the colour-blind can tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Colour {
    Blue,
    Orange,
    Green,
    Red,
    Purple,
    Grey,
    Black,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    /// The entry in the legend; none if empty.
    pub label: String,
    pub colour: Colour,
    pub shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    Line(Vec<(f64, f64)>),
    DashedLine(Vec<(f64, f64)>),
    /// `(x, low, high)`.
    Band(Vec<(f64, f64, f64)>),
    /// Rectangles, each by two opposite corners: upright bars, or bars that lie on their side.
    Bars(Vec<[(f64, f64); 2]>),
    Points(Vec<(f64, f64)>),
    /// Points with a letter or two on each.
    Markers(Vec<(f64, f64, String)>),
    /// Text that starts at a point.
    Caption(f64, f64, String),
    /// Rectangles, each darker for a higher value. The legend gives the range of the values.
    Heat(Vec<([(f64, f64); 2], f64)>),
    /// From one point to another, each with its width in pixels.
    Arrows(Vec<([(f64, f64); 2], f64)>),
    /// Discs, each with its radius in pixels.
    Bubbles(Vec<(f64, f64, f64)>),
    /// Framed text, centred on a point; it may have several lines.
    Boxes(Vec<(f64, f64, String)>),
    VerticalRule(f64),
    HorizontalRule(f64),
}

impl Shape {
    /// A layer of more points than this is drawn as a faint cloud.
    pub const MOST_PLAIN_POINTS: usize = 100;

    /// Bars on their side, each by its row and its length.
    pub fn lying_bars(bars: &mut dyn Iterator<Item = (usize, f64)>) -> Self {
        Self::Bars(
            bars.map(|(row, length)| [(0.0, row as f64 - 0.35), (length, row as f64 + 0.35)]).collect(),
        )
    }
}

impl Figure {
    pub fn new(title: impl Into<String>, description: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self {
            title: title.into(),
            description: description.into(),
            x,
            y,
            layers: Vec::new(),
            is_large: false,
            is_to_scale: false,
        }
    }

    pub fn large(self) -> Self {
        Self { is_large: true, ..self }
    }

    pub fn drawn_to_scale(self) -> Self {
        Self { is_to_scale: true, ..self }
    }

    /// A heat map with a cell around each pair of the rising `xs` and `ys`; `value` takes their positions.
    pub fn with_heat(
        self,
        label: impl Into<String>,
        colour: Colour,
        [xs, ys]: [&[f64]; 2],
        value: impl Fn(usize, usize) -> Option<f64>,
    ) -> Self {
        let cell = |column: usize, row: usize| {
            let ((left, right), (bottom, top)) = (cell_edges(xs, column), cell_edges(ys, row));
            Some(([(left, bottom), (right, top)], value(column, row).filter(|it| it.is_finite())?))
        };
        let cells = (0..xs.len() * ys.len()).filter_map(|at| cell(at % xs.len(), at / xs.len()));
        self.with(label, colour, Shape::Heat(cells.collect()))
    }

    pub fn with(mut self, label: impl Into<String>, colour: Colour, shape: Shape) -> Self {
        self.layers.push(Layer { label: label.into(), colour, shape });
        self
    }

    /// One of several lines of one kind, which differ by their dashes as well as by colour.
    pub fn with_line(self, label: impl Into<String>, index: usize, points: Vec<(f64, f64)>) -> Self {
        self.with(
            label,
            Colour::nth(index),
            if index.is_multiple_of(4) { Shape::Line(points) } else { Shape::DashedLine(points) },
        )
    }

    /// The ranges of the two axes.
    pub(super) fn ranges(&self) -> [(f64, f64); 2] {
        let (mut xs, mut ys) = (self.x.includes.clone(), self.y.includes.clone());
        for layer in &self.layers {
            match &layer.shape {
                Shape::Line(points) | Shape::DashedLine(points) | Shape::Points(points) => {
                    xs.extend(points.iter().map(|point| point.0));
                    ys.extend(points.iter().map(|point| point.1));
                }
                Shape::Band(points) => {
                    xs.extend(points.iter().map(|point| point.0));
                    ys.extend(points.iter().flat_map(|point| [point.1, point.2]));
                }
                Shape::Bars(bars) => {
                    xs.extend(bars.iter().flatten().map(|corner| corner.0));
                    ys.extend(bars.iter().flatten().map(|corner| corner.1));
                }
                Shape::Heat(pairs) | Shape::Arrows(pairs) => {
                    xs.extend(pairs.iter().flat_map(|pair| pair.0).map(|point| point.0));
                    ys.extend(pairs.iter().flat_map(|pair| pair.0).map(|point| point.1));
                }
                Shape::Bubbles(points) => {
                    xs.extend(points.iter().map(|point| point.0));
                    ys.extend(points.iter().map(|point| point.1));
                }
                Shape::Markers(points) | Shape::Boxes(points) => {
                    xs.extend(points.iter().map(|point| point.0));
                    ys.extend(points.iter().map(|point| point.1));
                }
                Shape::Caption(..) => {}
                Shape::VerticalRule(x) => xs.push(*x),
                Shape::HorizontalRule(y) => ys.push(*y),
            }
        }
        [padded(xs, 0.02), padded(ys, 0.06)]
    }
}

/// Halfway to each neighbour.
fn cell_edges(centres: &[f64], at: usize) -> (f64, f64) {
    let below = at.checked_sub(1).map(|it| centres[at] - centres[it]);
    let above = centres.get(at + 1).map(|next| next - centres[at]);
    (centres[at] - below.or(above).unwrap_or(1.0) / 2.0, centres[at] + above.or(below).unwrap_or(1.0) / 2.0)
}

/// The extent with a margin, except that an axis that starts at zero stays there.
fn padded(values: Vec<f64>, margin: f64) -> (f64, f64) {
    let (low, high) = extent(values.into_iter().filter(|value| value.is_finite()));
    if low > high {
        return (0.0, 1.0);
    }
    let is_flat = high - low <= 1e-9 * high.abs();
    let pad = if is_flat { high.abs().max(1.0) * 0.1 } else { (high - low) * margin };
    (if low == 0.0 { 0.0 } else { low - pad }, high + pad)
}

impl Colour {
    /// A colour for each of several things of one kind.
    pub fn nth(index: usize) -> Self {
        [Self::Orange, Self::Green, Self::Purple, Self::Red, Self::Grey, Self::Black][index % 6]
    }

    pub(super) fn rgb(self) -> (u8, u8, u8) {
        match self {
            Self::Blue => (0, 114, 178),
            Self::Orange => (214, 142, 0),
            Self::Green => (0, 140, 102),
            Self::Red => (200, 78, 0),
            Self::Purple => (176, 92, 140),
            Self::Grey => (112, 120, 126),
            Self::Black => (20, 33, 41),
        }
    }
}
