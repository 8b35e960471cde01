//! What merging leaves for a person to decide: conflicts, side by side, and likely second interviews.

use leptos::prelude::*;
use serde_json::Value;

use super::{list, name_of, page, particulars};
use crate::app::interview::answer_text;
use crate::app::state::{app, fishery, t, t_with, words};
use crate::app::widgets::{button, group, live, paragraph, section};
use crate::interview::Interview;
use crate::interview::question::{Field, Question};
use crate::project::conflict::{Difference, combine, differences};
use crate::project::duplicates::{NOT_A_REPEAT, likely_repeats};
use crate::project::{Kind, Record, key};

/// More appear as these are settled.
const MOST_SHOWN: usize = 20;

pub fn screen() -> AnyView {
    let conflicts = Memo::new(|_| {
        // With its count of edits, so that one which gains a version is drawn again.
        let project = app().project.read();
        let counted = |key: &str| (key.to_owned(), project.records[key].edit_count());
        project.conflicts().take(MOST_SHOWN).map(counted).collect::<Vec<_>>()
    });
    let repeats = Memo::new(|_| {
        let owned = |ids: Vec<&str>| ids.into_iter().map(String::from).collect::<Vec<_>>();
        app().project.with(|project| {
            likely_repeats(project).into_iter().take(MOST_SHOWN).map(owned).collect::<Vec<_>>()
        })
    });
    let is_settled = move || conflicts.with(Vec::is_empty) && repeats.with(Vec::is_empty);
    let parts = view! {
        {move || is_settled().then(|| paragraph("lead", t("conflicts-none")))}
        <For each=move || conflicts.get() key=Clone::clone children=|(key, _)| conflict(&key) />
        {live(move || group("stack", repeats.get().into_iter().map(repeat).collect()))}
    };
    page(t("conflicts"), vec![parts.into_any()])
}

pub fn conflict(key: &str) -> AnyView {
    let Some(record) = app().project.with_untracked(|project| project.records.get(key).cloned()) else {
        return ().into_any();
    };
    let differences = differences(&record);
    let choices = RwSignal::new(differences.iter().map(Difference::obvious_choice).collect::<Vec<_>>());
    let shown = differences.iter().enumerate().filter(|(_, difference)| difference.field != "step");
    let rows = shown.map(|(row, difference)| difference_row(&record, difference, row, choices)).collect();

    let interview = record.content().and_then(Interview::within);
    let title = interview.map_or_else(
        || format!("{}: {}", t("conflict-set-up"), key.split('/').next().unwrap_or(key)),
        name_of,
    );
    let is_binned = record.is_binned();
    let seen = StoredValue::new((key.to_owned(), record));
    let settle = move |binned: bool| {
        let (key, record) = seen.get_value();
        let choices: Vec<usize> =
            choices.get_untracked().into_iter().map(Option::unwrap_or_default).collect();
        if let Some(content) = combine(&key, &record, &choices) {
            // Only the versions that were shown are replaced; one that arrived since is a new conflict.
            app().change_record(&key, |current, editor| {
                let mut settled = record;
                settled.resolve(editor, content, binned);
                current.merge(&settled);
            });
        }
    };
    let actions = view! {
        <div class="row">
            <button class="primary" disabled=move || choices.with(|all| all.contains(&None)) on:click=move |_| settle(false)>{t("conflict-keep")}</button>
            {is_binned.then(|| button("", t("conflict-leave-deleted"), move || settle(true)))}
        </div>
    };
    let about = if is_binned {
        format!("{} {}", t("conflict-about"), t("conflict-deleted"))
    } else {
        t("conflict-about")
    };
    section(title, vec![paragraph("", about), group("stack tight", rows), actions.into_any()])
}

fn difference_row(
    record: &Record,
    difference: &Difference,
    row: usize,
    choices: RwSignal<Vec<Option<usize>>>,
) -> AnyView {
    let (fishery, interviews) = (
        fishery(),
        record.versions().iter().map(|version| Interview::within(&version.content)).collect::<Vec<_>>(),
    );
    let field = match difference.field.as_str() {
        "answers" => difference.entry.as_deref().and_then(Field::from_key),
        "comparisons" | "order" => Some(Question::Cards.into()),
        "savings" => Some(Question::Delay.into()),
        _ => None,
    };
    let label = match (field.as_ref().zip(interviews[0]), difference.field.as_str()) {
        (Some((field, interview)), _) => words().label(field, interview, &fishery),
        (_, "finished") => t("status-finished"),
        (_, "confirmed") => t("confirmed"),
        (_, name) => difference.entry.as_deref().unwrap_or(name).replace('_', " "),
    };
    let version = |(index, value): (usize, &Value)| {
        let text = field
            .as_ref()
            .zip(interviews[index])
            .map_or_else(|| in_words(value), |(field, it)| answer_text(it, field, &fishery));
        view! {
            <button type="button" class="choice version" aria-pressed=move || choices.with(|all| all[row] == Some(index)).to_string()
                on:click=move |_| choices.update(|all| all[row] = Some(index))>
                <span class="small">{t_with("conflict-version", &[("number", &(index + 1).to_string())])}</span>
                <strong dir="auto">{text}</strong>
                {value.get("note").and_then(Value::as_str).map(|note| view! { <em dir="auto">{note.to_owned()}</em> })}
            </button>
        }
    };
    let versions = difference.values.iter().enumerate().map(version).collect_view();
    view! { <fieldset><legend class="label" dir="auto">{label}</legend><div class="versions">{versions}</div></fieldset> }.into_any()
}

fn in_words(value: &Value) -> String {
    const LONGEST: usize = 300;
    let joined = |parts: Vec<String>, separator| parts.join(separator).chars().take(LONGEST).collect();
    match value {
        Value::Null | Value::Bool(false) => "–".into(),
        Value::Bool(true) => "✓".into(),
        Value::String(text) => text.chars().take(LONGEST).collect(),
        Value::Number(number) => number.to_string(),
        Value::Array(items) => joined(items.iter().take(LONGEST).map(in_words).collect(), "; "),
        Value::Object(fields) => joined(
            fields.iter().filter(|(name, _)| *name != "id").map(|(_, value)| in_words(value)).collect(),
            " ",
        ),
    }
}

fn repeat(ids: Vec<String>) -> AnyView {
    let row = |id: &String| {
        let (interview, key) = (
            app().project.with_untracked(|project| project.get::<Interview>(id).cloned()).unwrap_or_default(),
            key::<Interview>(id),
        );
        view! {
            <li>
                <a class="entry" href=format!("#/interview/{id}")>
                    <strong dir="auto">{name_of(&interview)}</strong>
                    <span class="quiet small whole-row" dir="auto">{particulars(&interview)}</span>
                </a>
                {button("", t("delete"), move || list::delete(&key))}
            </li>
        }
    };
    let rows = view! { <ul class="list">{ids.iter().map(row).collect_view()}</ul> }.into_any();
    let different = move || {
        ids.iter()
            .for_each(|id| app().edit(id, |it: &mut Interview| _ = it.confirmed.insert(NOT_A_REPEAT.into())))
    };
    section(
        t("repeat-title"),
        vec![
            paragraph("", t("repeat-about")),
            rows,
            group("row", vec![button("", t("repeat-different"), different)]),
        ],
    )
}
