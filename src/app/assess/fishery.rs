//! Setting up a fishery: its units, gears and total effort, and what else its interviews share.

use std::rc::Rc;

use leptos::prelude::*;

use super::page;
use crate::app::state::{app, fishery};
use crate::app::widgets::{
    Tone, banner, button, choice_field, field, group, icon_button, link_button, live, nothing, number_input,
    paragraph, section, text_field, text_input,
};
use crate::interview::fishery::{Item, Period};
use crate::interview::{Fishery, Interview};
use crate::project::ids::new_id;
use crate::report::numbers::capitalised;

fn text(label: &str, help: &str, suggestions: &[&str], place: fn(&mut Fishery) -> &mut String) -> AnyView {
    let value = Signal::derive(move || place(&mut Fishery::clone(&app().fishery.get())).clone());
    let suggestions = suggestions.iter().map(|it| (*it).to_owned()).collect();
    field(
        label,
        help,
        text_input(
            label,
            "text",
            value,
            suggestions,
            Rc::new(move |text| app().edit_only(|it| *place(it) = text)),
        ),
    )
}

pub fn screen() -> AnyView {
    let periods = [
        (Period::Week, "A week"),
        (Period::Month, "A month"),
        (Period::LunarMonth, "A lunar month"),
        (Period::Year, "A year"),
    ];
    let set_period = |period| app().edit_only(|it: &mut Fishery| it.period = period);
    let units = vec![
        text(
            "Unit of catch",
            "What fishers count in, in the plural.",
            &["kg", "fish", "pounds", "baskets", "bunches", "buckets"],
            |it| &mut it.catch_unit,
        ),
        choice_field(
            "Period",
            "The stretch of time that fishers think in.",
            &periods,
            || app().fishery.get().period,
            set_period,
        ),
        text("Unit of effort", "The same for every gear.", &["day", "night", "trip", "hour"], |it| {
            &mut it.effort_unit
        }),
        text("Unit of effort, plural", "", &["days", "nights", "trips", "hours"], |it| {
            &mut it.effort_unit_plural
        }),
    ];
    let caution = match app().project.with(|project| project.all::<Interview>().next().is_some()) {
        true => banner(
            Tone::Warning,
            "Interviews have begun. Changing a unit or the period renames it; answers already given are not converted.",
            Vec::new(),
        ),
        false => nothing(),
    };
    let set_sites = |text: String| {
        app().edit_only(|it: &mut Fishery| {
            it.sites = text.split(',').map(str::trim).filter(|it| !it.is_empty()).map(String::from).collect()
        })
    };
    let naming = vec![
        text("Name of the fishery", "One stock, or one group of species caught together.", &[], |it| {
            &mut it.name
        }),
        text_field(
            "Landing sites",
            "Optional. Separate them with commas.",
            fishery().sites.join(", ").into(),
            set_sites,
        ),
    ];
    let parts = vec![
        group("panel grid", naming),
        section("Units", vec![caution, group("grid", units)]),
        GEARS.section("Gears and total effort", "The effort of all fishers together, over last year. Interviews can start without it; the advice cannot."),
        LOCAL_UNITS.section("Local units of catch", "Optional. A fisher may then answer in these, and ParFish converts."),
        CATEGORIES.section("Kinds of catch", "Optional. With two or more, fishers are asked how much they catch of each, and which they value most."),
        group("row", vec![link_button("primary", "Go to the interviews", "#/interviews"), link_button("", "See the advice", "#/assess")]),
    ];
    page("Fishery", parts)
}

/// One of the fishery's editable lists.
#[derive(Clone, Copy)]
struct List {
    noun: &'static str,
    items: fn(&mut Fishery) -> &mut Vec<Item>,
    /// The amount's label and unit, for a list whose items have one.
    amount: Option<(&'static str, UnitOf)>,
}

type UnitOf = fn(&Fishery) -> String;

const GEARS: List = List {
    noun: "gear",
    items: |it| &mut it.gears,
    amount: Some(("Total effort", |it| format!("{} a year", it.effort_unit_plural))),
};
const LOCAL_UNITS: List = List {
    noun: "unit",
    items: |it| &mut it.local_units,
    amount: Some(("Size", |it| it.catch_unit.clone())),
};
const CATEGORIES: List = List { noun: "kind", items: |it| &mut it.categories, amount: None };

impl List {
    fn current(self) -> Vec<Item> {
        std::mem::take((self.items)(&mut Fishery::clone(&app().fishery.get())))
    }

    fn edit(self, change: impl FnOnce(&mut Vec<Item>)) {
        app().edit_only(|it| change((self.items)(it)));
    }

    fn section(self, title: &str, help: &str) -> AnyView {
        let ids = Memo::new(move |_| self.current().into_iter().map(|item| item.id).collect::<Vec<_>>());
        let rows = move || {
            group(
                "stack tight",
                ids.get()
                    .into_iter()
                    .enumerate()
                    .map(|(index, id)| untrack(|| self.row(index + 1, id)))
                    .collect(),
            )
        };
        let add = move || {
            let name = |count: usize| format!("{} {count}", capitalised(self.noun));
            self.edit(|items| items.push(Item::new(&new_id()[..6], &name(items.len() + 1))));
        };
        section(
            title,
            vec![
                paragraph("quiet", help),
                live(rows),
                group("row", vec![button("", format!("Add a {}", self.noun), add)]),
            ],
        )
    }

    fn row(self, number: usize, id: String) -> AnyView {
        let is_in_use = app()
            .project
            .with(|project| project.with_records::<Interview>().any(|(_, _, it)| it.refers_to(&id)));
        let id = StoredValue::new(id);
        let item = Memo::new(move |_| {
            self.current().into_iter().find(|item| item.id == *id.read_value()).unwrap_or_default()
        });
        let store = move |new: Item| {
            self.edit(|items| {
                items.iter_mut().filter(|item| item.id == new.id).for_each(|item| *item = new.clone())
            })
        };

        let name = Signal::derive(move || item.get().name);
        let mut parts = vec![text_field(&format!("Name of {} {number}", self.noun), "", name, move |name| {
            store(Item { name, ..item.get_untracked() })
        })];
        parts.extend(self.amount.map(|(label, unit)| {
            let (label, unit) = (
                format!("{label} of {} {number}", self.noun),
                live(move || paragraph("unit", unit(&app().fishery.get()))),
            );
            let set = UnsyncCallback::new(move |amount| store(Item { amount, ..item.get_untracked() }));
            field(&label, "", number_input(&label, Signal::derive(move || item.get().amount), unit, set))
        }));
        // Answers would lose their meaning without it.
        if !is_in_use {
            let remove = move || self.edit(|items| items.retain(|item| item.id != *id.read_value()));
            parts.push(icon_button("cross", format!("Remove {} {number}", self.noun), remove));
        }
        group("item-row", parts)
    }
}
