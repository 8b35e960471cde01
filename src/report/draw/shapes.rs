//! Draws each kind of shape.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::{Drawn, FLAG_HEIGHT, Pen, Plot, TEXT_SIZE, ink, text_width};
use crate::numerics::summary::extent;
use crate::report::figure::{Colour, Layer, Shape};

type Pixel = (i32, i32);

impl<B: DrawingBackend> Pen<'_, B> {
    pub(super) fn layer(&self, layer: &Layer, plot: &Plot) -> Drawn<B> {
        let colour = ink(layer.colour);
        match &layer.shape {
            Shape::Line(points) => self.path(&plot.place(points.iter().copied()), colour, 2.5),
            Shape::DashedLine(points) => self.dashes(&plot.place(points.iter().copied()), layer.colour),
            Shape::Band(points) => {
                let outline = points.iter().map(|(x, low, _)| (*x, *low));
                let outline = plot.place(outline.chain(points.iter().rev().map(|(x, _, high)| (*x, *high))));
                self.area.draw(&Polygon::new(self.pixels(&outline), colour.mix(0.2).filled()))
            }
            Shape::Bars(bars) => bars.iter().try_for_each(|[from, to]| {
                let outline = plot.place([*from, (to.0, from.1), *to, (from.0, to.1)].into_iter());
                self.area.draw(&Polygon::new(self.pixels(&outline), colour.mix(0.45).filled()))
            }),
            Shape::Points(points) => {
                let (radius, opacity) =
                    if points.len() > Shape::MOST_PLAIN_POINTS { (2.0, 0.35) } else { (4.0, 0.9) };
                let placed = plot.place(points.iter().copied());
                // Some colours are rings, so that points differ in grey too.
                let is_ring = radius > 2.0 && matches!(layer.colour, Colour::Green | Colour::Red);
                placed.into_iter().try_for_each(|at| {
                    self.dot(at, radius + f64::from(is_ring), colour.mix(opacity))?;
                    if is_ring { self.dot(at, radius - 1.0, WHITE.into()) } else { Ok(()) }
                })
            }
            Shape::Markers(points) => points.iter().try_for_each(|(x, y, letter)| {
                let at = (plot.x(*x), plot.y(*y));
                self.dot(at, 10.0, colour)?;
                self.dot(at, 8.0, WHITE.into())?;
                self.text(letter, (at.0, at.1 + 1.0), HPos::Center, Colour::Black)
            }),
            Shape::Caption(x, y, text) => {
                let (x, y) = (plot.x(*x), plot.y(*y));
                let ground = self.pixels(&[(x, y - 7.0), (x + text_width(text), y + 7.0)]);
                self.area.draw(&Rectangle::new([ground[0], ground[1]], WHITE.filled()))?;
                self.text(text, (x, y), HPos::Left, layer.colour)
            }
            Shape::Heat(cells) => {
                let (low, high) = extent(cells.iter().map(|cell| cell.1));
                cells.iter().try_for_each(|([from, to], value)| {
                    let depth = if high > low { 0.08 + 0.92 * (value - low) / (high - low) } else { 0.6 };
                    let shade = |full: u8| (255.0 - depth * f64::from(255 - full)) as u8;
                    let outline = plot.place([*from, (to.0, from.1), *to, (from.0, to.1)].into_iter());
                    let fill = RGBColor(shade(colour.0), shade(colour.1), shade(colour.2)).filled();
                    self.area.draw(&Polygon::new(self.pixels(&outline), fill))
                })
            }
            Shape::Arrows(arrows) => arrows.iter().try_for_each(|([from, to], width)| {
                self.arrow((plot.x(from.0), plot.y(from.1)), (plot.x(to.0), plot.y(to.1)), colour, *width)
            }),
            Shape::Bubbles(points) => points
                .iter()
                .try_for_each(|(x, y, radius)| self.dot((plot.x(*x), plot.y(*y)), *radius, colour.mix(0.7))),
            Shape::Boxes(boxes) => {
                boxes.iter().try_for_each(|(x, y, text)| self.framed(text, (plot.x(*x), plot.y(*y)), colour))
            }
            Shape::VerticalRule(x) => {
                self.dashes(&[(plot.x(*x), plot.bottom), (plot.x(*x), plot.top)], layer.colour)
            }
            Shape::HorizontalRule(y) => {
                self.dashes(&[(plot.left, plot.y(*y)), (plot.right, plot.y(*y))], layer.colour)
            }
        }
    }

    fn pixel(&self, (x, y): (f64, f64)) -> Pixel {
        ((x * self.density).round() as i32, (y * self.density).round() as i32)
    }

    fn pixels(&self, points: &[(f64, f64)]) -> Vec<Pixel> {
        points.iter().map(|point| self.pixel(*point)).collect()
    }

    pub(super) fn path(&self, points: &[(f64, f64)], colour: RGBAColor, width: f64) -> Drawn<B> {
        let style = colour.stroke_width((width * self.density).round().max(1.0) as u32);
        self.area.draw(&PathElement::new(self.pixels(points), style))
    }

    fn dashes(&self, points: &[(f64, f64)], colour: Colour) -> Drawn<B> {
        // Each colour has its own dashes, so that lines differ in grey too.
        let (dash, period) = match colour {
            Colour::Purple | Colour::Black => (2.5, 5.5),
            Colour::Red => (14.0, 18.0),
            _ => (7.0, 11.0),
        };
        let mut travelled: f64 = 0.0;
        for pair in points.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            let length = (to.0 - from.0).hypot(to.1 - from.1).min(1e4);
            let at = |distance: f64| {
                let share = (distance / length).clamp(0.0, 1.0);
                (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
            };
            let mut start = -(travelled % period);
            while length > 0.0 && start < length {
                self.path(&[at(start), at(start + dash)], ink(colour), 2.0)?;
                start += period;
            }
            travelled += length;
        }
        Ok(())
    }

    /// The head stands short of the end, where a box or a disc would hide it.
    fn arrow(&self, from: (f64, f64), to: (f64, f64), colour: RGBAColor, width: f64) -> Drawn<B> {
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        if !length.is_normal() {
            return Ok(());
        }
        let (along, size) = (((to.0 - from.0) / length, (to.1 - from.1) / length), 3.0 + width);
        let at = |forward: f64, aside: f64| {
            (from.0 + forward * along.0 - aside * along.1, from.1 + forward * along.1 + aside * along.0)
        };
        let tip = 0.65 * length;
        let head = [at(tip, 0.0), at(tip - 2.0 * size, size), at(tip - 2.0 * size, -size)];
        self.path(&[from, to], colour.mix(0.6), width)?;
        self.area.draw(&Polygon::new(self.pixels(&head), colour.mix(0.8).filled()))
    }

    fn framed(&self, text: &str, (x, y): (f64, f64), colour: RGBAColor) -> Drawn<B> {
        let half_width = text.lines().map(text_width).fold(0.0, f64::max) / 2.0 + 4.0;
        let half_height = text.lines().count() as f64 * FLAG_HEIGHT / 2.0;
        let width = f64::from(self.area.dim_in_pixel().0) / self.density;
        let x = x.min(width - half_width - 2.0).max(half_width + 2.0);
        for (margin, fill) in [(1.5, colour), (0.0, WHITE.into())] {
            let (across, down) = (half_width + margin, half_height + 2.0 + margin);
            let corners = [self.pixel((x - across, y - down)), self.pixel((x + across, y + down))];
            self.area.draw(&Rectangle::new(corners, fill.filled()))?;
        }
        text.lines().enumerate().try_for_each(|(row, line)| {
            self.text(
                line,
                (x, y - half_height + (row as f64 + 0.55) * FLAG_HEIGHT),
                HPos::Center,
                Colour::Black,
            )
        })
    }

    fn dot(&self, at: (f64, f64), radius: f64, colour: RGBAColor) -> Drawn<B> {
        self.area.draw(&Circle::new(self.pixel(at), (radius * self.density).round() as i32, colour.filled()))
    }

    pub(super) fn text(&self, text: &str, at: (f64, f64), anchor: HPos, colour: Colour) -> Drawn<B> {
        let font = ("sans-serif", TEXT_SIZE * self.density).into_font();
        self.area.draw_text(
            text,
            &font.color(&ink(colour)).pos(Pos::new(anchor, VPos::Center)),
            self.pixel(at),
        )
    }
}
