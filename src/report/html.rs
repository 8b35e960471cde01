//! Reports as HTML and SVG that need no other file.

use plotters::prelude::IntoDrawingArea;
use plotters_svg::SVGBackend;

use super::{Entry, Figure, Level, Report, ResultTable, draw, draw_with_title};

/// Coordinates are whole numbers, so a figure is drawn large and shown smaller.
const SVG_DENSITY: f64 = 4.0;
const SAVED_SIZE: (f64, f64) = (720.0, 440.0);
const LARGE_SIZE: (f64, f64) = (800.0, 560.0);
pub const PAPER_STYLE: &str = concat!(include_str!("../../style/6-pictures.css"), include_str!("paper.css"));
/// Two fit across A4.
const PRINTED_SIZE: (f64, f64) = (400.0, 290.0);
/// A longer table is cut short on paper; the workbook has it all.
const MOST_ROWS: usize = 120;

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// An element that holds text. `tag` may have attributes after its name.
pub fn element(tag: &str, text: &str) -> String {
    format!("<{tag} dir=\"auto\">{}</{}>\n", escape(text), tag.split(' ').next().unwrap_or(tag))
}

pub fn list<'a>(class: &str, items: impl IntoIterator<Item = &'a str>) -> String {
    let items: String = items.into_iter().map(|item| element("li", item)).collect();
    if items.is_empty() { items } else { format!("<ul class=\"{class}\">{items}</ul>\n") }
}

/// A whole page. Its policy lets it run and fetch nothing.
pub fn document(title: &str, language: &str, style: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"{language}\"><head><meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>{style}</style></head>\n<body>\n{}<main>\n{body}</main></body></html>\n",
        escape(title),
        include_str!("../../public/pictures.svg")
    )
}

impl Figure {
    fn svg(&self, (width, height): (f64, f64), has_title: bool) -> String {
        let (mut svg, size) = (String::new(), ((width * SVG_DENSITY) as u32, (height * SVG_DENSITY) as u32));
        let area = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        // Writing to a string cannot fail.
        if has_title { draw_with_title(self, &area, SVG_DENSITY) } else { draw(self, &area, SVG_DENSITY) }
            .unwrap_or_default();
        drop(area);
        let drawing = svg.split_once('>').map_or("</svg>", |(_, drawing)| drawing);
        // The backend writes each font size this much smaller than it was asked for.
        let enlarged = |(index, part): (usize, &str)| match part.split_once('"').filter(|_| index > 0) {
            Some((size, rest)) => format!("font-size=\"{:.0}\"{rest}", 1.24 * size.parse().unwrap_or(0.0)),
            None => part.to_owned(),
        };
        let drawing: String = drawing.split("font-size=\"").enumerate().map(enlarged).collect();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" role=\"img\" \
             direction=\"ltr\"><title>{}</title><desc>{}</desc>{drawing}",
            size.0,
            size.1,
            escape(&self.title),
            escape(&self.description)
        )
    }

    /// A file of its own.
    pub fn to_svg(&self) -> String {
        self.svg(self.saved_size(), true)
    }

    /// In CSS pixels.
    pub fn saved_size(&self) -> (f64, f64) {
        if self.is_large { LARGE_SIZE } else { SAVED_SIZE }
    }
}

pub fn figures(figures: &[Figure]) -> String {
    let figure = |it: &Figure| {
        format!(
            "<figure{}>{}{}{}</figure>\n",
            if it.is_large { " class=\"large\"" } else { "" },
            element("h3", &it.title),
            it.svg(if it.is_large { LARGE_SIZE } else { PRINTED_SIZE }, false),
            element("figcaption", &it.description)
        )
    };
    format!("<div class=\"figures\">{}</div>\n", figures.iter().map(figure).collect::<String>())
}

impl ResultTable {
    pub fn to_html(&self) -> String {
        let class = |column: usize| if self.is_numeric(column) { " class=\"number\"" } else { "" };
        let cell = |tag: &str, column: usize, text: &str| {
            format!("<{tag}{}>{}</{tag}>", class(column), escape(text))
        };
        let header: String =
            self.columns.iter().enumerate().map(|(column, (_, label))| cell("th", column, label)).collect();
        let row = |row: &Vec<Entry>| {
            format!(
                "<tr>{}</tr>\n",
                row.iter()
                    .enumerate()
                    .map(|(column, it)| cell("td", column, &it.to_string()))
                    .collect::<String>()
            )
        };
        let rows: String = self.rows.iter().take(MOST_ROWS).map(row).collect();
        let cut = (self.rows.len() > MOST_ROWS).then(|| {
            element(
                "p",
                &format!("The first {MOST_ROWS} of {} rows; the workbook has them all.", self.rows.len()),
            )
        });
        let length = if self.rows.len() > 15 { "long" } else { "short" };
        format!(
            "<table class=\"{length}\">{}<thead><tr>{header}</tr></thead>\n{rows}</table>\n{}",
            element("caption", &self.title),
            cut.unwrap_or_default()
        )
    }
}

impl Report {
    /// The answer in words, and what to read before acting on it.
    pub fn opening_html(&self) -> String {
        let sentence = |(index, text): (usize, &String)| {
            element(if index == 0 { "p class=\"headline\"" } else { "p" }, text)
        };
        self.summary.iter().enumerate().map(sentence).collect::<String>()
            + &list("warnings", self.further_warnings())
    }

    pub fn tables_html(&self) -> String {
        self.estimates_table().iter().chain(&self.tables).map(ResultTable::to_html).collect()
    }

    /// A page of its own, to print.
    pub fn to_handout(&self) -> String {
        document(&self.title, "en", PAPER_STYLE, &format!("<div class=\"handout\">{}</div>", self.to_html()))
    }

    /// The whole report, as a section of a document.
    pub fn to_html(&self) -> String {
        let parts = [
            element("h2", &self.title),
            self.opening_html(),
            figures(&[&self.figures[..], &self.diagnostics].concat()),
            self.tables_html(),
            list("notes", self.checks_at(Level::Note)),
        ];
        format!("<section>{}</section>\n", parts.concat())
    }
}

/// A row of pictures from `public/pictures.svg`, of which the last may be a part. `slots` is how many would fit.
pub fn tally(picture: &str, amount: f64, slots: usize) -> String {
    let amount = amount.clamp(0.0, slots as f64);
    let one = |index: usize| {
        let hidden = (100.0 * (index as f64 + 1.0 - amount).max(0.0)).round();
        let part = if hidden > 0.0 {
            format!(" style=\"clip-path: inset(0 {hidden}% 0 0)\"")
        } else {
            String::new()
        };
        format!("<svg{part}><use href=\"#{picture}\"/></svg>")
    };
    let pictures: String = (0..(amount - 0.05).ceil() as usize).map(one).collect();
    format!("<span class=\"tally {picture}\" dir=\"ltr\" aria-hidden=\"true\">{pictures}</span>")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::{Axis, Check, Colour, Shape};

    #[test]
    fn users_text_stays_text_everywhere_in_a_report() {
        let name = "</script><img onerror=\"x\">";
        let figure = Figure::new(name, name, Axis::new(name), Axis::new(name)).with(
            name,
            Colour::Blue,
            Shape::Markers(vec![(0.0, 0.0, name.into())]),
        );
        let table = ResultTable::new("key", name, &[("key", name)], vec![vec![name.into()]]);
        let report = Report {
            title: name.into(),
            summary: vec![name.into()],
            figures: vec![figure.clone()],
            tables: vec![table],
            checks: vec![Check::note(name)],
            ..Report::default()
        };
        for html in [document(name, "en", "", &report.to_html()), figure.to_svg()] {
            assert!(!html.contains("<img") && !html.contains("</script") && html.contains("&lt;img"));
        }
    }

    #[test]
    fn a_tally_shows_part_of_its_last_picture() {
        let html = tally("fish", 2.25, 6);
        assert_eq!((html.matches("<use").count(), html.matches("inset(0 75%").count()), (3, 1));
        assert_eq!(tally("fish", 99.0, 6).matches("<use").count(), 6);
    }
}
