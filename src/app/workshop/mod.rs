//! Workshop mode: five steps for a hall, in the fishers' language, with no names and no jargon.

mod choose;
mod preferred;
mod sea;
mod told;
mod what_if;

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::route::go;
use super::state::{app, t, words};
use super::widgets::{button, group, heading, icon_button, link_button, live, nothing, paragraph};
use super::workers::Run;
use crate::project::Project;
use crate::project::assess::Inputs;
use crate::project::assess::workshop::Workshop;
use crate::project::dossier::plans::Telling;
use crate::project::task::Task;

type Step = fn(Hall) -> AnyView;

/// Each step's title, and its screen. The first needs no assessment.
const STEPS: [(&str, Option<Step>); 5] = [
    ("workshop-sea", None),
    ("workshop-told", Some(told::screen)),
    ("workshop-preferred", Some(preferred::screen)),
    ("workshop-what-if", Some(what_if::screen)),
    ("workshop-choose", Some(choose::screen)),
];

/// The assessment behind the steps, kept from one to the next so that a step comes at once.
#[derive(Clone, Copy)]
pub struct Preparation {
    pub run: Run,
    fingerprint: Memo<String>,
    /// Only while the run's result is that of the project as it is.
    workshop: Memo<Option<Arc<Workshop>>>,
}

impl Preparation {
    pub fn new(project: RwSignal<Project>) -> Self {
        let run = Run::new();
        let fingerprint = Memo::new(move |_| Task::Workshop(project.with(Inputs::of)).fingerprint());
        let workshop = move |_: Option<&_>| {
            let result = run.result.get().filter(|result| result.0 == fingerprint.get())?;
            Workshop::new(project.with_untracked(Inputs::of), &result.1).map(Arc::new)
        };
        Self { run, fingerprint, workshop: Memo::new_with_compare(workshop, |_, _| true) }
    }
}

#[derive(Clone, Copy)]
struct Hall(StoredValue<Arc<Workshop>>);

impl Hall {
    fn workshop(self) -> Arc<Workshop> {
        self.0.get_value()
    }

    fn tell<T>(self, say: impl FnOnce(&Telling) -> T) -> T {
        say(&Telling { workshop: &self.workshop(), words: &words() })
    }
}

/// Pictures and words from the engine, which has escaped all that users typed.
fn markup(class: &'static str, html: String) -> AnyView {
    view! { <div class=class inner_html=html /> }.into_any()
}

fn go_to_step(step: usize) {
    go(&format!("#/workshop/{}", step.clamp(1, STEPS.len())));
}

pub fn screen(argument: &str) -> AnyView {
    let step = argument.parse().unwrap_or(1).clamp(1, STEPS.len());
    let Preparation { run, fingerprint, workshop } = app().workshop;
    // Started even on the first step, so that it is ready for the second.
    if !run.is_for(&fingerprint.get()) {
        run.start(&Task::Workshop(app().project.with(Inputs::of)));
    }
    follow_clicker(step);

    let (title, screen) = STEPS[step - 1];
    let prepared = move || {
        run.result.track();
        match (workshop.get_untracked(), screen) {
            (Some(workshop), Some(screen)) => untrack(|| screen(Hall(StoredValue::new(workshop)))),
            _ if app().project.with_untracked(Inputs::of).is_empty() => not_ready(),
            _ => group(
                "stack",
                vec![
                    untrack(|| run.status()),
                    live(move || if run.has_failed() { not_ready() } else { nothing() }),
                ],
            ),
        }
    };
    let dot = |number: usize| {
        view! { <a class="button" href=format!("#/workshop/{number}") aria-label=format!("{number} {}", t(STEPS[number - 1].0)) aria-current=(number == step).then_some("step")>{number}</a> }
    };
    view! {
        <div class="workshop" data-step=step>
            <div class="row unwrapped">
                <div class="grow">{heading(t(title))}</div>
                {app().fishery.get().simulated.then(|| view! { <span class="tag">{t("simulated")}</span> })}
                {icon_button("expand", t("workshop-full-screen"), toggle_full_screen)}
            </div>
            <div class="stage">{if screen.is_none() { sea::screen() } else { live(prepared) }}</div>
            <nav class="row spread steps">
                {if step > 1 { button("", t("back"), move || go_to_step(step - 1)) } else { link_button("", t("close"), "#/") }}
                <div class="row unwrapped dots">{(1..=STEPS.len()).map(dot).collect_view()}</div>
                {if step < STEPS.len() { button("primary", t("next"), move || go_to_step(step + 1)) } else { link_button("primary", t("workshop-take-away"), "#/report") }}
            </nav>
        </div>
    }
    .into_any()
}

fn not_ready() -> AnyView {
    group("row", vec![paragraph("", t("workshop-not-ready")), link_button("", t("way-assess"), "#/assess")])
}

/// A clicker sends the page or arrow keys. Arrows are left to a slider or text that has the focus.
fn follow_clicker(step: usize) {
    let listener = window_event_listener(leptos::ev::keydown, move |event| {
        let is_editing = event
            .target()
            .and_then(|it| it.dyn_into::<web_sys::Element>().ok())
            .is_some_and(|it| it.matches("input, textarea, select").unwrap_or(false));
        let next = match event.key().as_str() {
            _ if event.alt_key() || app().dialog.with_untracked(Option::is_some) => return,
            "PageDown" => step + 1,
            "PageUp" => step - 1,
            "ArrowRight" if !is_editing => step + 1,
            "ArrowLeft" if !is_editing => step - 1,
            _ => return,
        };
        event.prevent_default();
        go_to_step(next);
    });
    on_cleanup(move || listener.remove());
}

fn toggle_full_screen() {
    match (document().fullscreen_element(), document().document_element()) {
        (None, Some(page)) => page.request_fullscreen().unwrap_or_default(),
        _ => document().exit_fullscreen(),
    }
}
