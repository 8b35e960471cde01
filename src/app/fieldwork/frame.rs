//! The list of fishers: adding to it, drawing from it, and raising total effort from it.

use std::collections::BTreeMap;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::page;
use crate::app::state::{app, fishery, t, t_with, words};
use crate::app::widgets::{
    Paging, button, choice_field, field, group, icon_button, link_button, live, nothing, number_field,
    paragraph, section,
};
use crate::app::{dialog, interview};
use crate::interview::answer::Answer;
use crate::interview::frame::{Listed, Sample, Strata, raise_effort};
use crate::interview::question::Question;
use crate::interview::{Fishery, Interview};
use crate::project::ids::{new_id, random_bytes};
use crate::project::{Record, key};

const USUAL_SAMPLE: usize = 30;

pub fn screen() -> AnyView {
    let has_list = Memo::new(|_| app().project.with(|project| project.all::<Listed>().next().is_some()));
    let with_list = move || match has_list.get() {
        true => untrack(|| {
            let paging = Paging::new();
            group(
                "stack",
                vec![
                    section(t("frame-draw-title"), vec![drawing(), live(move || rows(paging))]),
                    section(t("frame-effort-title"), vec![live(efforts)]),
                ],
            )
        }),
        false => nothing(),
    };
    page(t("fishers"), vec![paragraph("", t("frame-intro")), live(with_list), adding()])
}

fn adding() -> AnyView {
    let text = RwSignal::new(String::new());
    let add = move || {
        let pasted = Listed::from_lines(&text.get_untracked());
        let (total, mut added) = (pasted.len(), 0);
        app().change(|project, editor| {
            // Two fishers may share a name, so lines are held only against those listed before.
            let known: std::collections::BTreeSet<Listed> =
                project.all::<Listed>().map(|(_, listed)| listed.clone()).collect();
            let add = |listed: Listed| {
                let id = new_id();
                project.edit(&id, editor, |it: &mut Listed| *it = listed);
                key::<Listed>(&id)
            };
            let keys: Vec<String> =
                pasted.into_iter().filter(|listed| !known.contains(listed)).map(add).collect();
            added = keys.len();
            keys
        });
        text.set(String::new());
        app().notices.set(Vec::new());
        app().tell(t_with(
            "frame-added",
            &[("added", &added.to_string()), ("known", &(total - added).to_string())],
        ));
    };
    let area = view! { <textarea rows="5" dir="auto" aria-label=t("frame-paste") prop:value=text on:input=move |event| text.set(event_target_value(&event)) /> };
    group(
        "panel stack",
        vec![
            field(&t("frame-paste"), "", area.into_any()),
            group("row", vec![button("", t("frame-add"), add)]),
        ],
    )
}

fn drawing() -> AnyView {
    let sample = || untrack(|| app().only::<Sample>());
    let (size, strata) = (RwSignal::new(USUAL_SAMPLE), RwSignal::new(sample().strata));
    let draw = move || {
        spawn_local(async move {
            if sample().drawn.is_empty() || dialog::confirm(t("frame-redraw-question"), t("frame-draw")).await
            {
                let seed = u64::from_le_bytes(random_bytes());
                let drawn = app().project.with_untracked(|it| {
                    Sample::draw(
                        &it.all().collect::<Vec<_>>(),
                        size.get_untracked(),
                        strata.get_untracked(),
                        seed,
                    )
                });
                app().edit_only(|sample: &mut Sample| *sample = drawn);
            }
        })
    };
    let ways = [
        (Strata::None, t("strata-none")),
        (Strata::Site, t("strata-site")),
        (Strata::Gear, t("strata-gear")),
    ];
    let set_size = move |typed: Option<f64>| {
        size.set(typed.unwrap_or_default() as usize);
        Ok(())
    };
    let controls = vec![
        number_field(&t("frame-size"), "", "", Some(USUAL_SAMPLE as f64), set_size),
        choice_field(&t("frame-strata"), "", &ways, move || strata.get(), move |way| strata.set(way)),
        button("primary", t("frame-draw"), draw),
    ];
    group("row level", controls)
}

fn rows(paging: Paging) -> AnyView {
    let project = app().project.read();
    let sample: Sample = app().only();
    let interviews: BTreeMap<&str, (&str, &Interview)> =
        project.this_round().filter_map(|(id, it)| Some((it.listed_as.as_deref()?, (id, it)))).collect();
    let is_done = |id: &str| interviews.get(id).is_some_and(|(_, it)| it.finished);
    let mut listed: Vec<(&str, &Listed)> = project.all().collect();
    listed.sort_by_key(|(id, listed)| (!sample.drawn.contains(*id), is_done(id), *listed));

    let drawn = || listed.iter().filter(|(id, _)| sample.drawn.contains(*id));
    let [all, chosen, done] = [listed.len(), drawn().count(), drawn().filter(|(id, _)| is_done(id)).count()]
        .map(|count| count.to_string());
    let rows = listed
        .iter()
        .take(paging.shown())
        .map(|(id, listed)| row(id, listed, sample.drawn.contains(*id), interviews.get(id).copied()));
    view! {
        {paragraph("lead", t_with("frame-progress", &[("listed", &all), ("drawn", &chosen), ("done", &done)]))}
        <ul class="list" data-testid="fishers">{rows.collect_view()}</ul>
        {paging.more_button(listed.len())}
    }
    .into_any()
}

fn row(id: &str, listed: &Listed, is_drawn: bool, interview: Option<(&str, &Interview)>) -> AnyView {
    let status = interview
        .filter(|(_, it)| it.finished)
        .map(|(_, it)| if it.declined() { t("status-declined") } else { t("frame-done") });
    let (own_id, own, key) = (id.to_owned(), listed.clone(), key::<Listed>(id));
    let start = move || {
        interview::start("interview", |interview| {
            interview.listed_as = Some(own_id.clone());
            interview.set(Question::Name, &own.name);
            if !own.site.is_empty() {
                interview.set(Question::Site, &own.site);
            }
        })
    };
    let (question, name) = (
        t_with("erase-question", &[("name", &listed.name)]),
        t_with("delete-named", &[("name", &listed.name)]),
    );
    let erase = move || {
        let (question, key) = (question.clone(), key.clone());
        spawn_local(async move {
            if dialog::confirm(question, t("erase")).await {
                app().change_record(&key, |record, _| *record = Record::erased());
            }
        })
    };
    view! {
        <li>
            <span class="entry">
                <strong dir="auto">{listed.name.clone()}</strong>
                {is_drawn.then(|| view! { <span class="tag">{t("frame-drawn")}</span> })}
                {status.map(|status| view! { <span class="tag good">{status}</span> })}
                <span class="quiet small whole-row" dir="auto">{[&listed.site, &listed.gear].into_iter().filter(|it| !it.is_empty()).cloned().collect::<Vec<_>>().join(" · ")}</span>
            </span>
            {match interview {
                Some((id, _)) => link_button("", t("open"), &format!("#/interview/{id}")),
                None => group("row unwrapped", vec![button("", t("way-interview"), start), icon_button("bin", name, erase)]),
            }}
        </li>
    }
    .into_any()
}

fn efforts() -> AnyView {
    let (project, fishery) = (app().project.read(), fishery());
    let (frame, interviews, strata) = (
        project.all().collect::<Vec<_>>(),
        project.this_round().map(|(_, it)| it).collect::<Vec<_>>(),
        app().only::<Sample>().strata,
    );
    let row = |(position, gear): (usize, &crate::interview::fishery::Item)| {
        let raised = raise_effort(&frame, strata, &interviews, gear, &fishery)?;
        let total = Answer::of_number(raised.total.round());
        let sentences = [
            Some(t_with(
                "frame-effort",
                &[
                    ("gear", &gear.name),
                    ("total", &words().amount(raised.total)),
                    ("used", &raised.interviews.to_string()),
                ],
            )),
            raised
                .standard_error
                .map(|error| t_with("frame-effort-error", &[("error", &words().amount(error))])),
            (raised.guessed > 0).then(|| words().count("frame-effort-guessed", raised.guessed)),
        ];
        let action = match gear.amount == total {
            true => view! { <span class="tag good">{t("frame-effort-used")}</span> }.into_any(),
            false => button("", t("frame-effort-use"), move || {
                app().edit_only(|it: &mut Fishery| it.gears[position].amount = total.clone())
            }),
        };
        Some(group(
            "row spread",
            vec![paragraph("grow", sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")), action],
        ))
    };
    let rows: Vec<AnyView> = fishery.gears.iter().enumerate().filter_map(row).collect();
    if rows.is_empty() { paragraph("quiet", t("frame-effort-none")) } else { group("stack", rows) }
}
