//! Each estimate as a multiple of its own reference point, so that unlike measures share an axis.

use super::Row;
use crate::report::numbers::shortened;
use crate::report::{Axis, Colour, Figure, Shape};

const MOST_ROWS: usize = 5;
/// Anything further is drawn here, to keep the ground near the reference point readable.
const FURTHEST: f64 = 5.0;
/// About as many letters as fit across a phone.
const LONGEST_CAPTION: usize = 39;

pub(super) fn of(rows: &[Row]) -> Vec<Figure> {
    let mut figures = Vec::new();
    for (is_fishing, title, description) in [
        (
            false,
            "How much of the stock is left",
            "Left of the dashed line, the stock is below that estimate's reference point.",
        ),
        (
            true,
            "How hard it is fished",
            "Right of the dashed line, fishing is above that estimate's reference point.",
        ),
    ] {
        let rows: Vec<&Row> =
            rows.iter().filter(|row| row.measure.is_fishing == is_fishing && row.reference > 0.0).collect();
        let furthest = rows.iter().map(|row| row.place(row.interval.high)).fold(2.0, f64::max);
        let cut = if furthest < FURTHEST { "" } else { " The scale stops at 5." };
        for part in rows.chunks(MOST_ROWS) {
            let x = Axis::new("Times the reference point").including(0.0).including(furthest);
            let y = Axis::new("").without_ticks().including(0.5).including(0.7 - part.len().max(3) as f64);
            let figure = Figure::new(title, format!("{description} Bars are intervals.{cut}"), x, y);
            let figure = figure.with("", Colour::Grey, Shape::VerticalRule(1.0));
            figures.push(
                part.iter().enumerate().fold(figure, |figure, (at, row)| row.drawn(figure, -(at as f64))),
            );
        }
    }
    figures
}

impl Row<'_> {
    fn place(&self, value: f64) -> f64 {
        (value / self.reference).min(FURTHEST)
    }

    fn drawn(&self, figure: Figure, y: f64) -> Figure {
        let (colour, detail) = match self.voice.fault() {
            Some(fault) => (Colour::Grey, fault.split(',').next().unwrap_or(fault).into()),
            None if self.measure.key == super::B_NOW => (self.colour(), self.shown(self.interval.value)),
            None => {
                let label = if self.measure.is_share { "SPR" } else { self.measure.label };
                (self.colour(), format!("{label} {}", self.shown(self.interval.value)))
            }
        };
        let room = LONGEST_CAPTION.saturating_sub(detail.chars().count() + 2);
        let name = shortened(&self.voice.name, room);
        let bar = [(self.place(self.interval.low), y - 0.13), (self.place(self.interval.high), y + 0.13)];
        figure
            .with("", colour, Shape::Bars(vec![bar]))
            .with("", colour, Shape::Points(vec![(self.place(self.interval.value), y)]))
            .with("", Colour::Black, Shape::Caption(0.0, y + 0.4, format!("{name}: {detail}")))
    }

    fn colour(&self) -> Colour {
        if self.is_worse() { Colour::Red } else { Colour::Blue }
    }
}
