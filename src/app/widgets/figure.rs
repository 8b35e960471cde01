//! A figure on a canvas, drawn at the screen's own density and again whenever its size changes.

use base64::prelude::{BASE64_STANDARD, Engine};
use leptos::prelude::*;
use plotters::prelude::IntoDrawingArea;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;
use web_sys::{HtmlCanvasElement, ResizeObserver};

use super::group;
use crate::app::browser;
use crate::report::{Figure, draw, draw_with_title};

/// Drawn at once, so that it can follow a slider without a flicker.
pub fn figure(figure: Figure) -> AnyView {
    figure_after(0, figure)
}

/// Drawn one a frame, after `earlier` others: all at once they would hold up a tablet's screen for half a second.
pub fn figures(earlier: usize, figures: impl IntoIterator<Item = Figure>) -> AnyView {
    group("figures", (earlier + 1..).zip(figures).map(|(frames, it)| figure_after(frames, it)).collect())
}

fn figure_after(frames: usize, figure: Figure) -> AnyView {
    let canvas = NodeRef::<leptos::html::Canvas>::new();
    let (title, description) = (figure.title.clone(), figure.description.clone());
    let is_large = figure.is_large;
    let saved = StoredValue::new(figure.clone());
    let save = |format: &'static str, save: fn(&Figure)| {
        view! { <button class="plain small" aria-label=format!("Save as {format}: {title}") on:click=move |_| saved.with_value(save)>{format}</button> }
    };
    let watcher = StoredValue::new_local(None::<Watcher>);
    canvas.on_load(move |canvas| {
        leptos::task::spawn_local(async move {
            for _ in 0..frames {
                browser::next_frame().await;
            }
            watcher.try_update_value(|it| *it = Watcher::new(canvas, figure));
        })
    });
    view! {
        <figure class="panel" class:large=is_large>
            <div class="figure-head"><h3>{title.clone()}</h3> {save("SVG", save_svg)} {save("PNG", save_png)}</div>
            // Right-to-left would flip the labels' anchors.
            <canvas node_ref=canvas dir="ltr" role="img" aria-label=format!("{title}. {description}") />
            <figcaption>{description}</figcaption>
        </figure>
    }
    .into_any()
}

fn save_svg(figure: &Figure) {
    browser::download(
        &format!("{}.svg", browser::file_stem(&figure.title)),
        "image/svg+xml",
        figure.to_svg().as_bytes(),
    );
}

fn save_png(figure: &Figure) {
    const DENSITY: f64 = 3.0;
    let painted = || {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        canvas.set_dir("ltr");
        canvas.set_width((figure.saved_size().0 * DENSITY) as u32);
        canvas.set_height((figure.saved_size().1 * DENSITY) as u32);
        draw_with_title(
            figure,
            &CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area(),
            DENSITY,
        )
        .ok()?;
        BASE64_STANDARD.decode(canvas.to_data_url().ok()?.split_once(',')?.1).ok()
    };
    if let Some(bytes) = painted() {
        browser::download(&format!("{}.png", browser::file_stem(&figure.title)), "image/png", &bytes);
    }
}

struct Watcher {
    canvas: HtmlCanvasElement,
    observer: ResizeObserver,
    _redraw: Closure<dyn Fn()>,
}

impl Watcher {
    fn new(canvas: HtmlCanvasElement, figure: Figure) -> Option<Self> {
        let watched = canvas.clone();
        let redraw = Closure::<dyn Fn()>::new(move || paint(&canvas, &figure));
        let observer = ResizeObserver::new(redraw.as_ref().unchecked_ref()).ok()?;
        observer.observe(&watched);
        Some(Self { canvas: watched, observer, _redraw: redraw })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
        // Frees its pixels now, and spares the browser finishing a drawing that was never scrolled to.
        self.canvas.set_width(0);
    }
}

fn paint(canvas: &HtmlCanvasElement, figure: &Figure) {
    // plotters places everything on whole pixels, so lines look ragged below twice the density.
    let density = window().device_pixel_ratio().max(2.0);
    let (width, height) = (f64::from(canvas.client_width()), f64::from(canvas.client_height()));
    if width > 0.0 && height > 0.0 {
        canvas.set_width((width * density).round() as u32);
        canvas.set_height((height * density).round() as u32);
        if let Some(backend) = CanvasBackend::with_canvas_object(canvas.clone()) {
            // If the canvas refuses, the caption still says what it would have shown.
            draw(figure, &backend.into_drawing_area(), density).unwrap_or_default();
        }
    }
}
