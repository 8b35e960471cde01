//! The parts that screens are made of.

mod export;
mod figure;
mod inputs;
mod report;

pub use export::{XLSX, save_buttons};
pub use figure::{figure, figures};
pub use inputs::{
    Choice, choice_field, field, number_field, number_input, select, switch, text_field, text_input,
};
use leptos::prelude::*;
pub use report::{report_body, result_table, sentences, warnings};

use super::state::t;

/// A picture from `public/pictures.svg`.
pub fn icon(name: &'static str) -> AnyView {
    view! { <svg class=format!("icon {name}") aria-hidden="true" inner_html=format!("<use href='#{name}'/>") /> }.into_any()
}

pub fn icons(name: &'static str, count: usize) -> Vec<AnyView> {
    (0..count).map(|_| icon(name)).collect()
}

/// A screen's title, which takes the focus when the screen opens.
pub fn heading(text: impl Into<String>) -> AnyView {
    view! { <h1 tabindex="-1" dir="auto">{text.into()}</h1> }.into_any()
}

/// `class` is empty, `primary` or `danger`.
pub fn button(class: &'static str, label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    fn erased(class: &'static str, label: String, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| action()>{label}</button> }.into_any()
    }
    erased(class, label.into(), Box::new(action))
}

pub fn icon_button(picture: &'static str, label: String, action: impl Fn() + 'static) -> AnyView {
    fn erased(picture: &'static str, label: String, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class="plain" aria-label=label.clone() title=label on:click=move |_| action()>{icon(picture)}</button> }.into_any()
    }
    erased(picture, label, Box::new(action))
}

pub fn link_button(class: &'static str, label: impl Into<String>, address: &str) -> AnyView {
    view! { <a class=format!("button {class}") href=address.to_owned()>{label.into()}</a> }.into_any()
}

/// Takes any kind of file: tablets hide files whose ending they do not know.
pub fn file_button(
    label: impl Into<String>,
    multiple: bool,
    take: impl Fn(Vec<web_sys::File>) + 'static,
) -> AnyView {
    let chosen = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        let files =
            input.files().map(|list| (0..list.length()).filter_map(|index| list.get(index)).collect());
        // So that choosing the same file again is a change too.
        input.set_value("");
        take(files.unwrap_or_default());
    };
    view! { <label class="button file">{label.into()} <input type="file" multiple=multiple on:change=chosen /></label> }.into_any()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Good,
    Warning,
    Fault,
}

pub fn banner(tone: Tone, text: impl Into<String>, actions: Vec<AnyView>) -> AnyView {
    let (class, picture) = match tone {
        Tone::Good => ("banner good", "tick"),
        Tone::Warning => ("banner warning", "warning"),
        Tone::Fault => ("banner fault", "warning"),
    };
    view! {
        <div class=class role=(tone == Tone::Fault).then_some("alert")>
            {icon(picture)}
            <p dir="auto">{text.into()}</p>
            {(!actions.is_empty()).then(|| view! { <div class="row">{actions}</div> })}
        </div>
    }
    .into_any()
}

/// A titled part of a screen.
pub fn section(title: impl Into<String>, parts: Vec<AnyView>) -> AnyView {
    view! { <section class="panel stack"><h2>{title.into()}</h2> {parts}</section> }.into_any()
}

pub fn paragraph(class: &'static str, text: impl Into<String>) -> AnyView {
    view! { <p class=class dir="auto">{text.into()}</p> }.into_any()
}

/// Parts laid out by a class: `row`, `stack`, `grid`.
pub fn group(class: &'static str, parts: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{parts}</div> }.into_any()
}

/// A part that is drawn again whenever the signals that it reads change.
pub fn live(part: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let part: Box<dyn Fn() -> AnyView + Send> = Box::new(part);
    (move || part()).into_any()
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Links to sibling screens, each as its page and its label.
pub fn tabs(pages: Vec<(&'static str, String)>, current: &str) -> AnyView {
    let tab = |(page, label): (&str, String)| view! { <a href=format!("#/{page}") aria-current=(page == current).then_some("page")>{label}</a> };
    view! { <div class="tabs">{pages.into_iter().map(tab).collect_view()}</div> }.into_any()
}

/// How many rows of a long list are drawn; drawing them all would stall a tablet.
#[derive(Clone, Copy)]
pub struct Paging(RwSignal<usize>);

impl Paging {
    const ROWS: usize = 50;

    pub fn new() -> Self {
        Self(RwSignal::new(Self::ROWS))
    }

    pub fn shown(self) -> usize {
        self.0.get()
    }

    pub fn more_button(self, total: usize) -> AnyView {
        if total <= self.shown() {
            return nothing();
        }
        group(
            "row",
            vec![button("", t("show-more"), move || self.0.update(|shown| *shown += 4 * Self::ROWS))],
        )
    }
}
