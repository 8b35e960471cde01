//! A method's form, made from its declaration.

use leptos::prelude::*;

use super::run::Open;
use crate::app::data::template_button;
use crate::app::state::app;
use crate::app::widgets::{
    field, group, link_button, live, nothing, number_field, paragraph, select, text_field,
};
use crate::methods::{Kind, Method, Setting, TableNeed};
use crate::project::dataset::Dataset;
use crate::project::settings::Allowed;

/// A longer form shows only its first settings until it is opened.
const LONGEST_UNFOLDED: usize = 18;

pub fn form(method: &'static Method, open: Open) -> AnyView {
    let name = Signal::derive(move || open.run.read().name.clone());
    let seed = number_field(
        "Seed",
        "",
        "The same seed gives the same numbers.",
        Some(open.run.read_untracked().seed.into()),
        move |typed| {
            let seed = typed.filter(|seed| seed.fract() == 0.0 && Allowed::SEED.check(*seed).is_ok());
            let seed = seed.ok_or("Not applied: give a whole number, up to 1,000,000,000.")?;
            open.edit(&|run| run.seed = seed as u32);
            Ok(())
        },
    );
    let name =
        text_field("Name of this run", "", name, move |text| open.edit(&|run| run.name = text.clone()));
    let mut fields: Vec<AnyView> = method.settings.iter().map(|it| setting(it, open)).chain([seed]).collect();
    let later = (fields.len() > LONGEST_UNFOLDED).then(|| fields.split_off(LONGEST_UNFOLDED / 2));
    let first = std::iter::once(name)
        .chain(method.tables.iter().map(|need| table(need, open)))
        .chain(fields)
        .collect();
    view! {
        {group("grid", first)}
        {later.map(|later| view! { <details><summary>"More settings"</summary> {group("grid", later)}</details> })}
    }
    .into_any()
}

fn table(need: &'static TableNeed, open: Open) -> AnyView {
    let choice = move |(id, it): (&str, &Dataset)| {
        (
            id.into(),
            if need.suits(&it.table) { it.name.clone() } else { format!("{} (other columns)", it.name) },
        )
    };
    // Followed, as a board can add a table while the form is open.
    let choices = Memo::new(move |_| {
        let mut choices = vec![(String::new(), if need.optional { "None" } else { "Choose a table" }.into())];
        choices.extend(app().project.read().all::<Dataset>().map(choice));
        choices
    });
    let chosen = Signal::derive(move || open.run.read().tables.get(need.key).cloned().unwrap_or_default());
    let choose = move |id: String| {
        open.edit(&|run| {
            run.tables.insert(need.key.into(), id.clone());
            run.tables.retain(|_, id| !id.is_empty());
        })
    };
    let control = live(move || select(need.label.to_owned().into(), choices.get(), chosen, choose));
    let columns = need.columns.iter().map(|it| {
        paragraph(
            "help",
            format!("{}{}: {}", it.names[0], if it.optional { " (optional)" } else { "" }, it.help),
        )
    });
    let ways =
        group("row", vec![template_button("Template", need), link_button("", "Import a table", "#/data")]);
    let more = view! { <details><summary>"Its columns"</summary> {group("stack tight", columns.chain([ways]).collect())}</details> };
    // Not chosen unasked, as an optional table changes the model. One column, such as the year, is no sign.
    let overlooked = Memo::new(move |_| {
        let is_open = chosen.read().is_empty() && need.optional && need.telling_columns().count() > 1;
        is_open.then(|| Some(app().project.read().tables_for(need).next()?.1.name.clone())).flatten()
    });
    let hint = move || {
        let hint = |name| {
            paragraph("hint", format!("\"{name}\" has these columns, but is not used until you choose it."))
        };
        overlooked.get().map_or_else(nothing, hint)
    };
    group("", vec![field(need.label, need.help, control), live(hint), more.into_any()])
}

fn setting(setting: &'static Setting, open: Open) -> AnyView {
    let typed = Memo::new(move |_| open.run.read().settings.get(setting.key).cloned().unwrap_or_default());
    let store = move |text: String| {
        open.edit(&|run| {
            run.settings.insert(setting.key.into(), text.clone());
            run.settings.retain(|_, text| !text.is_empty());
        })
    };
    let label = if setting.unit.is_empty() {
        setting.label.into()
    } else {
        format!("{} ({})", setting.label, setting.unit)
    };
    if let Kind::Choice(choices) = setting.kind {
        let blank = setting.default.is_empty().then_some("");
        let choices =
            blank.iter().chain(choices).map(|it| ((*it).into(), it.replace(['-', '_'], " "))).collect();
        let chosen = Signal::derive(move || {
            Some(typed.get()).filter(|it| !it.is_empty()).unwrap_or_else(|| setting.default.into())
        });
        return field(&label, setting.help, select(label.clone().into(), choices, chosen, store));
    }
    let fault = Memo::new(move |_| {
        typed.with(|it| {
            (!it.trim().is_empty()).then(|| setting.read(it.trim()).err())?.map(|it| it.to_string())
        })
    });
    let hint = match setting.kind {
        Kind::Range(..) if setting.default.is_empty() => "low:high",
        _ => setting.default,
    };
    let mode =
        if matches!(setting.kind, Kind::Number(0.0.., _) | Kind::Whole(..)) { "decimal" } else { "text" };
    let control = view! {
        <input type="text" inputmode=mode autocomplete="off" aria-label=label.clone() placeholder=hint prop:value=typed
            aria-invalid=move || fault.with(Option::is_some).to_string() on:input=move |event| store(event_target_value(&event)) />
        {live(move || fault.get().map_or_else(nothing, |fault| paragraph("fault", format!("Mend this: {fault}."))))}
    };
    field(&label, setting.help, control.into_any())
}
