//! Taking an interview, one question a screen. The order of the screens is the engine's; this only shows them.

mod cards;
mod paper;
mod print;
mod question;
mod review;
mod savings;
mod sheet;

use leptos::prelude::*;
pub use paper::paper_form;
pub use print::printed_sheets;
pub use review::answer_text;
use sheet::Sheet;

use super::browser;
use super::fieldwork::conflicts;
use super::route::go;
use super::state::{app, fishery, t, t_with, words};
use super::widgets::{Tone, banner, button, group, heading, link_button, live, nothing, paragraph};
use crate::interview::Interview;
use crate::interview::answer::Withheld;
use crate::interview::flow::Step;
use crate::interview::question::{Field, Question};
use crate::project::ids::{code_for, new_id};
use crate::project::settings::Settings;
use crate::project::{MOST_INTERVIEWS, key};

/// Starts an interview and shows it on `page`. `prepare` fills in what is already known.
pub fn start(page: &str, prepare: impl FnOnce(&mut Interview)) {
    if app().project.with_untracked(|project| project.with_records::<Interview>().count()) >= MOST_INTERVIEWS
    {
        return app().complain(t("interviews-full"));
    }
    let id = new_id();
    app().edit(&id, |interview: &mut Interview| {
        interview.code = code_for(&id);
        interview.step = Question::Consent.key().into();
        interview.set(Question::Date, browser::today());
        for question in [Question::Site, Question::Interviewer] {
            browser::recall(question.key()).into_iter().for_each(|text| interview.set(question, text));
        }
        let round = untrack(|| app().only::<Settings>()).round;
        if round > 1 {
            interview.set(Question::Round, round.to_string());
        }
        prepare(interview);
    });
    go(&format!("#/{page}/{id}"));
}

pub fn screen(id: String) -> AnyView {
    when_editable(id, interview)
}

pub fn practice() -> AnyView {
    interview(Sheet::new(None))
}

/// Shows an interview with `editor`, unless it is gone or another window has changed it too.
fn when_editable(id: String, editor: fn(Sheet) -> AnyView) -> AnyView {
    let key = key::<Interview>(&id);
    let record_key = key.clone();
    let has_conflict = Memo::new(move |_| {
        app().project.with(|project| {
            let record = project
                .records
                .get(&record_key)
                .filter(|record| record.content().is_some() && !record.is_binned());
            record.map(|record| record.has_conflict())
        })
    });
    live(move || match has_conflict.get() {
        Some(false) => untrack(|| editor(Sheet::new(Some(id.clone())))),
        Some(true) => {
            group("page stack", vec![heading(t("status-conflict")), untrack(|| conflicts::conflict(&key))])
        }
        None => group(
            "page stack",
            vec![
                heading(t("interview-not-here")),
                group("row", vec![link_button("", t("interviews"), "#/interviews")]),
            ],
        ),
    })
}

fn interview(sheet: Sheet) -> AnyView {
    let body = move || {
        let step = sheet.step.get();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        browser::focus(".step .amount input, .step:not(:has(.amount)) h1");
        untrack(|| step_view(sheet, step))
    };
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        if sheet.has_next() {
            sheet.go_on();
        }
    };
    view! {
        <form class="page interview" on:submit=submit novalidate>
            {sheet.is_practice().then(|| banner(Tone::Warning, t("practice-banner"), Vec::new()))}
            {top_bar(sheet)}
            {live(body)}
            {bottom_bar(sheet)}
        </form>
    }
    .into_any()
}

fn top_bar(sheet: Sheet) -> AnyView {
    // The 16 gaps and the cards' order are not steps until the cards are ranked; counting them now keeps the bar from slipping back.
    let progress = move || {
        let to_come = if sheet.interview.with(|it| it.covers_preferences() && it.card_order().is_none()) {
            17
        } else {
            0
        };
        sheet.position() as f64 / (sheet.steps.with(Vec::len) + to_come - 1).max(1) as f64
    };
    let can_review = Memo::new(move |_| {
        sheet.step.get() != Step::Review && sheet.steps.with(|steps| steps.contains(&Step::Review))
    });
    view! {
        <div class="row bar">
            {link_button("", t(if sheet.is_practice() { "close" } else { "pause" }), "#/interviews")}
            <label class="grow">
                <span class="quiet small" dir="ltr">{sheet.interview.with_untracked(|it| it.code.clone())}</span>
                <progress max="1" value=progress aria-label=t("progress") />
            </label>
            {move || can_review.get().then(|| button("", t("go-to-review"), move || sheet.go_to(Step::Review.key())))}
        </div>
    }
    .into_any()
}

fn bottom_bar(sheet: Sheet) -> AnyView {
    let is_last =
        Memo::new(move |_| sheet.step.get() == Step::Review || sheet.interview.with(Interview::declined));
    let is_answered = Memo::new(move |_| sheet.interview.with(|it| it.has_answered(&sheet.step.get())));
    let may_not_know = Memo::new(move |_| {
        let question = sheet.step.with(Step::first_field).map(|field| field.question);
        question
            .is_some_and(|it| it.number().is_some() || matches!(it, Question::Gap | Question::CategoryGap))
    });
    let does_not_know = move |event: web_sys::MouseEvent| {
        if question::is_first_tap(&event) {
            sheet.update(|it| it.withhold(&sheet.step.get_untracked(), Withheld::DoesNotKnow));
            sheet.go_on();
        }
    };
    let onward = move || match is_last.get() {
        true => button("primary", t("finish"), move || sheet.finish()),
        false => view! {
            <button type="submit" class:primary=is_answered disabled=move || !sheet.has_next()>
                {move || t(if is_answered.get() || !sheet.has_next() { "next" } else { "skip" })}
            </button>
        }
        .into_any(),
    };
    view! {
        <div class="row bar bottom">
            <button type="button" disabled=move || sheet.position() == 0 on:click=move |_| sheet.update(|it| it.go_back(&sheet.fishery()))>{t("back")}</button>
            {move || may_not_know.get().then(|| view! { <button type="button" on:click=does_not_know>{t("does-not-know")}</button> })}
            {live(onward)}
        </div>
    }
    .into_any()
}

fn step_view(sheet: Sheet, step: Step) -> AnyView {
    let first = step.first_field();
    let about = |prefix: &str, field: &Field| {
        sheet.interview.with_untracked(|it| words().about(prefix, field, it, &sheet.fishery()))
    };
    let (title, help) = match (&step, &first) {
        (_, Some(field)) => (about("q", field).unwrap_or_default(), about("help", field)),
        (Step::Order, _) => (t("q-order"), Some(t("help-order"))),
        _ => (t("review-title"), None),
    };
    let number = first.as_ref().and_then(|field| field.question.number());
    let other_gear =
        first.as_ref().and_then(|field| Some(fishery().gear(field.gear.as_ref()?)?.name.clone()));
    let kicker = number
        .map(|number| t_with("question-number", &[("number", &number.to_string())]))
        .into_iter()
        .chain(other_gear);
    let content = match step.clone() {
        Step::Ask(fields) => question::ask(sheet, fields),
        Step::Savings => savings::offers(sheet),
        Step::Compare => cards::compare(sheet),
        Step::Order => cards::order(sheet),
        Step::Gap(better, worse) => cards::gap(sheet, better, worse),
        Step::CategoryOrder => cards::category_order(sheet),
        Step::Review => review::review(sheet),
    };
    let note_field = first.or((step == Step::Order).then(|| Question::Cards.into()));
    view! {
        <div class="step stack" data-step=step.key()>
            <div>{paragraph("kicker", kicker.collect::<Vec<_>>().join(" · "))} {heading(title)}</div>
            {content}
            {help.map(|help| view! { <aside class="help-box"><strong>{t("for-the-interviewer")}</strong> {paragraph("", help)}</aside> })}
            {note_field.map_or_else(nothing, |field| question::note(sheet, field))}
        </div>
    }
    .into_any()
}
