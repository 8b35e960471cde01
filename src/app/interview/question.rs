//! The controls that take one question's answer.

use std::rc::Rc;

use leptos::prelude::*;

use super::Sheet;
use super::review::doubt_text;
use crate::app::state::{app, t, words};
use crate::app::widgets::{
    Choice, field as labelled, group, icon, live, nothing, number_input, paragraph, select, text_input,
};
use crate::interview::answer::{Answer, Withheld};
use crate::interview::question::{Field, Form, Question};
use crate::interview::review::slip;

pub fn ask(sheet: Sheet, fields: Vec<Field>) -> AnyView {
    let (is_alone, first) = (fields.len() == 1, fields[0].clone());
    let control = |field: Field| match field.question.form() {
        Form::Choice(_) | Form::Gear => choices(sheet, field),
        _ if is_alone => input(sheet, &field),
        _ => labelled(&label(sheet, &field), "", input(sheet, &field)),
    };
    let mut parts: Vec<AnyView> = fields.into_iter().map(control).collect();
    parts.push(withheld_tag(sheet, &first));
    if first.question == Question::Consent {
        parts.push(live(move || {
            if sheet.interview.with(|it| it.declined()) {
                paragraph("lead", t("declined"))
            } else {
                nothing()
            }
        }));
    }
    group("stack answers", parts)
}

pub fn label(sheet: Sheet, field: &Field) -> String {
    sheet.interview.with_untracked(|it| words().label(field, it, &sheet.fishery()))
}

pub fn withheld_text(answer: &Answer) -> Option<String> {
    answer
        .withheld
        .map(|withheld| if withheld == Withheld::Skipped { t("skipped") } else { t("does-not-know") })
}

pub fn withheld_tag(sheet: Sheet, field: &Field) -> AnyView {
    let answer = sheet.answer(field);
    live(move || {
        answer
            .with(withheld_text)
            .map_or_else(nothing, |text| view! { <p><span class="tag">{text}</span></p> }.into_any())
    })
}

/// The second tap of a double would answer the next question too.
pub fn is_first_tap(event: &web_sys::MouseEvent) -> bool {
    event.detail() < 2
}

/// A button that answers with one tap.
pub fn answer_button(
    key: String,
    is_chosen: Signal<bool>,
    content: AnyView,
    answer: impl Fn() + 'static,
) -> AnyView {
    let tapped = move |event: web_sys::MouseEvent| {
        if is_first_tap(&event) {
            answer();
        }
    };
    view! {
        <button type="button" class="choice" data-choice=key aria-pressed=move || is_chosen.get().to_string() on:click=tapped>{content}</button>
    }
    .into_any()
}

/// Large buttons, of which one tap answers and moves on.
pub fn choices(sheet: Sheet, field: Field) -> AnyView {
    let answer = sheet.answer(&field);
    let is_gap = matches!(field.question, Question::Gap | Question::CategoryGap);
    let choice = |(key, text): Choice| {
        let (field, own_key, chosen_key) = (field.clone(), key.clone(), key.clone());
        let is_chosen = Signal::derive(move || answer.with(|answer| answer.given() == Some(&own_key)));
        let picture = is_gap
            .then(|| view! { <span class="gap-picture" dir="ltr" data-size=key.clone()><i /><i /></span> });
        answer_button(
            key,
            is_chosen,
            view! { {picture} <span dir="auto">{text}</span> }.into_any(),
            move || {
                sheet.set(&field, chosen_key.clone());
                sheet.go_on();
            },
        )
    };
    group(
        if is_gap { "choices scale" } else { "choices" },
        words().choices(field.question, &sheet.fishery()).into_iter().map(choice).collect(),
    )
}

/// A compact control for any answer.
pub fn input(sheet: Sheet, field: &Field) -> AnyView {
    let (answer, label, own) = (sheet.answer(field), label(sheet, field), field.clone());
    let text = Signal::derive(move || answer.with(|answer| answer.text.clone()));
    let set = move |text| sheet.set(&own, text);
    match field.question.form() {
        Form::Text => text_input(&label, "text", text, suggestions(sheet, field.question), Rc::new(set)),
        Form::Date => text_input(&label, "date", text, Vec::new(), Rc::new(set)),
        Form::Gears => other_gears(sheet),
        Form::Choice(_) | Form::Gear => {
            let options =
                std::iter::once(Choice::default()).chain(words().choices(field.question, &sheet.fishery()));
            select(label.into(), options.collect(), text, set)
        }
        _ => amount(sheet, field.clone(), &label, answer),
    }
}

fn suggestions(sheet: Sheet, question: Question) -> Vec<String> {
    if question == Question::Name {
        return Vec::new();
    }
    let (project, fishery) = (app().project.read_untracked(), sheet.fishery());
    let mut names = project.answers_given(question);
    names.extend(fishery.sites.iter().map(String::as_str).filter(|_| question == Question::Site));
    names.into_iter().map(String::from).collect()
}

fn amount(sheet: Sheet, field: Field, label: &str, answer: Signal<Answer>) -> AnyView {
    let (fishery, question, field) = (sheet.fishery(), field.question, StoredValue::new(field));
    let store = move |new: Answer| sheet.update(|it| *it.answer_mut(field.get_value()) = new);
    let name = |unit: Option<&str>| words().unit_of(question, unit, &fishery);
    let others = question.form().other_units(&fishery);
    let unit = if others.is_empty() {
        paragraph("unit", name(None))
    } else {
        let options = std::iter::once((String::new(), name(None)))
            .chain(others.into_iter().map(|unit| (unit.clone(), name(Some(&unit)))));
        let chosen = Signal::derive(move || answer.with(|answer| answer.unit.clone().unwrap_or_default()));
        let choose = move |unit: String| {
            store(Answer { unit: (!unit.is_empty()).then_some(unit), ..answer.get_untracked() })
        };
        select(format!("{}: {label}", t("choose-unit")).into(), options.collect(), chosen, choose)
    };
    // Only a number that is too large is queried at once: one that is too small may just be half typed.
    let hint = Memo::new(move |_| {
        let (interview, fishery) = (sheet.interview.read(), sheet.fishery());
        let doubt = slip(&interview, field.get_value(), &fishery, &sheet.usual.read_value())?;
        (interview.positive(field.get_value(), &fishery)? > doubt.against?).then(|| doubt_text(&doubt))
    });
    let hint = live(move || hint.get().map_or_else(nothing, |hint| paragraph("hint", hint)));
    group("", vec![number_input(label, answer, unit, UnsyncCallback::new(store)), hint])
}

fn other_gears(sheet: Sheet) -> AnyView {
    let main = Memo::new(move |_| sheet.interview.with(|it| it.main_gear(&sheet.fishery()).cloned()));
    let used = move || {
        sheet.interview.with(|it| {
            it.other_gears(&sheet.fishery()).iter().map(|gear| gear.id.clone()).collect::<Vec<_>>()
        })
    };
    live(move || {
        let (fishery, main) = (sheet.fishery(), main.get());
        let toggle = |gear: &crate::interview::fishery::Item| {
            let id = StoredValue::new(gear.id.clone());
            let is_used = Signal::derive(move || used().contains(&id.read_value()));
            answer_button(
                gear.id.clone(),
                is_used,
                view! { {icon("tick")} <span dir="auto">{gear.name.clone()}</span> }.into_any(),
                move || {
                    let mut ids = untrack(used);
                    if is_used.get_untracked() {
                        ids.retain(|other| *other != *id.read_value())
                    } else {
                        ids.push(id.get_value())
                    }
                    sheet.set(&Question::OtherGears.into(), ids.join(" "));
                },
            )
        };
        group(
            "choices toggles",
            fishery.gears.iter().filter(|gear| Some(*gear) != main.as_ref()).map(toggle).collect(),
        )
    })
}

pub fn note(sheet: Sheet, field: Field) -> AnyView {
    let answer = sheet.answer(&field);
    view! {
        <details class="note" open=answer.with_untracked(|answer| !answer.note.is_empty())>
            <summary>{t("note")}</summary>
            <textarea dir="auto" aria-label=t("note") prop:value=move || answer.with(|answer| answer.note.clone())
                on:input=move |event| sheet.update(|it| it.answer_mut(field.clone()).note = event_target_value(&event)) />
        </details>
    }
    .into_any()
}
