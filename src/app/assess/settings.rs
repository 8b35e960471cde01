//! The assessment's settings.

use leptos::prelude::*;

use super::page;
use crate::app::browser;
use crate::app::state::{app, fishery};
use crate::app::widgets::{choice_field, group, link_button, live, nothing, number_field, section, switch};
use crate::app::workers::{MOST_WORKERS, worker_count};
use crate::decision::trial::Control;
use crate::interview::Mode;
use crate::project::assess::Inputs;
use crate::project::assess::per_recruit::{category_of, fished_species};
use crate::project::settings::{
    Allowed, Discounting, Preferences, Settings, SpeciesWeights, StockModel, TimeStep,
};
use crate::report::numbers::{readable, rounded};
use crate::tables::fold;

const PERCENT: &str = "%";

fn settings() -> Settings {
    app().only()
}

fn choice<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &str,
    help: &str,
    options: &[(T, &str)],
    place: fn(&mut Settings) -> &mut T,
) -> AnyView {
    choice_field(
        label,
        help,
        options,
        move || *place(&mut settings()),
        move |value| app().edit_only(|it| *place(it) = value),
    )
}

fn flag(label: &str, place: fn(&mut Settings) -> &mut bool) -> AnyView {
    switch(label, Signal::derive(move || *place(&mut settings())), move |value| {
        app().edit_only(|it| *place(it) = value)
    })
}

/// A unit that starts with a percent sign shows the value as a percentage. `set` is false for a value that it cannot hold.
fn numeric(
    allowed: Allowed,
    unit: &str,
    help: &str,
    value: Option<f64>,
    set: impl Fn(&mut Settings, Option<f64>) -> bool + 'static,
) -> AnyView {
    let scale = if unit.starts_with(PERCENT) { 100.0 } else { 1.0 };
    number_field(allowed.label, unit, help, value.map(|value| rounded(value * scale, 12)), move |typed| {
        let (value, mut changed) = (typed.map(|typed| typed / scale), untrack(settings));
        if value.is_some_and(|value| allowed.check(value).is_err()) || !set(&mut changed, value) {
            return Err(format!(
                "Not applied: give a value from {} to {}.",
                readable(allowed.low * scale),
                readable(allowed.high * scale)
            ));
        }
        app().edit_only(|it: &mut Settings| *it = changed);
        Ok(())
    })
}

fn number(allowed: Allowed, unit: &str, help: &str, place: fn(&mut Settings) -> &mut f64) -> AnyView {
    numeric(allowed, unit, help, Some(*place(&mut untrack(settings))), move |it, value| {
        value.map(|value| *place(it) = value).is_some()
    })
}

fn whole(allowed: Allowed, help: &str, place: fn(&mut Settings) -> &mut usize) -> AnyView {
    let set = move |it: &mut Settings, value: Option<f64>| {
        value.filter(|value| value.fract() == 0.0).map(|value| *place(it) = value as usize).is_some()
    };
    numeric(allowed, "", help, Some(*place(&mut untrack(settings)) as f64), set)
}

fn optional(
    allowed: Allowed,
    unit: &str,
    help: &str,
    place: fn(&mut Settings) -> &mut Option<f64>,
) -> AnyView {
    numeric(allowed, unit, help, *place(&mut untrack(settings)), move |it, value| {
        *place(it) = value;
        true
    })
}

pub fn screen() -> AnyView {
    let parts = vec![
        section("The decision", vec![decision()]),
        section("What fishers want", vec![wishes()]),
        section("The model", vec![model()]),
        species(),
        group("row", vec![link_button("primary", "See the advice", "#/assess")]),
    ];
    page("Settings", parts)
}

fn decision() -> AnyView {
    let control = Memo::new(|_| settings().control);
    let controls = [
        (Control::Effort, "Fishing effort"),
        (Control::Quota, "A catch quota"),
        (Control::Refuge, "A closed area"),
    ];
    let range = move || {
        let (control, fishery) = (control.get(), fishery());
        let effort_unit = format!("{} a year", fishery.effort_unit_plural);
        let unit = match control {
            Control::Effort => effort_unit.clone(),
            Control::Quota => format!("{} a year", fishery.catch_unit),
            Control::Refuge => PERCENT.into(),
        };
        let level = |label| Allowed { label, ..Allowed::level_of(control) };
        let mut fields = vec![
            optional(level("Lowest level to try"), &unit, "Zero if left empty.", |it| &mut it.lowest_level),
            optional(level("Highest level to try"), &unit, "Suited to the fishery if left empty.", |it| {
                &mut it.highest_level
            }),
        ];
        if control != Control::Effort {
            let label = if control == Control::Quota {
                "Most effort under the quota"
            } else {
                "Effort outside the closed area"
            };
            fields.push(optional(
                Allowed { label, ..Allowed::EFFORT },
                &effort_unit,
                "Today's if left empty.",
                |it| &mut it.other_effort,
            ));
        }
        fields.into_any()
    };
    let models = [
        (StockModel::Logistic, "Logistic: the catch as one stock"),
        (StockModel::YieldPerRecruit, "Yield per recruit: species by species"),
    ];
    let fields = vec![
        choice(
            "Stock model",
            "Yield per recruit needs a multispecies experiment and life-history priors.",
            &models,
            |it| &mut it.model,
        ),
        choice_field(
            "What management controls",
            "",
            &controls,
            move || control.get(),
            |control| app().edit_only(|it: &mut Settings| it.set_control(control)),
        ),
        number(
            Allowed::RISK,
            PERCENT,
            "The highest acceptable chance that the stock is overfished in a future year.",
            |it| &mut it.risk,
        ),
        number(Allowed::LIMIT_STATE, "% of unfished", "A stock below this counts as overfished.", |it| {
            &mut it.limit_state
        }),
        live(range),
        whole(Allowed::LEVELS, "The target is one of these, evenly spaced.", |it| &mut it.levels),
    ];
    group("grid", fields)
}

fn wishes() -> AnyView {
    let sources =
        [(Preferences::Fishers, "The fishers' ranked cards"), (Preferences::PriceCost, "A price-cost ratio")];
    let rates = [(Discounting::Fishers, "Each fisher's own rate"), (Discounting::Policy, "The policy rate")];
    let policy_rate = Allowed { label: "Policy discount rate", ..Allowed::DISCOUNT };
    let fields = vec![
        choice(
            "Score outcomes by",
            "The ratio is also used while no fisher has ranked the cards.",
            &sources,
            |it| &mut it.preferences,
        ),
        number(
            Allowed::PRICE_COST,
            "",
            "The value of today's catch over the cost of today's effort.",
            |it| &mut it.price_cost,
        ),
        choice(
            "Discount the future at",
            "Fishers' own rates are often high, which favours fishing hard now.",
            &rates,
            |it| &mut it.discounting,
        ),
        number(policy_rate, "% a year", "Always used with the price-cost ratio.", |it| &mut it.policy_rate),
        flag("Give more say to fishers whose catch supports more people", |it| &mut it.weigh_by_dependants),
    ];
    group("grid", fields)
}

/// Shown only for yield per recruit, in a fishery with catch categories.
fn species() -> AnyView {
    let is_shown =
        Memo::new(|_| settings().model == StockModel::YieldPerRecruit && fishery().categories.len() > 1);
    let fields = || {
        let bases = [
            (SpeciesWeights::Catch, "Each fisher's catch"),
            (SpeciesWeights::Ranking, "Each fisher's ranking"),
        ];
        let help = "Of the catch categories. The other answer is used where this one is missing.";
        let mut fields = vec![choice("Weigh species by", help, &bases, |it| &mut it.species_weights)];
        fields.extend(fished_species(&app().project.with(Inputs::of)).into_iter().map(category_field));
        section("Species and their catch categories", vec![group("grid", fields)])
    };
    live(move || if is_shown.get() { untrack(fields) } else { nothing() })
}

fn category_field(species: String) -> AnyView {
    let (categories, key, label) =
        (fishery().categories.clone(), fold(&species), format!("Category of {species}"));
    let named = categories.iter().enumerate().map(|(at, it)| (Some(at), it.name.clone()));
    let options: Vec<(Option<usize>, String)> = named.chain([(None, "None".into())]).collect();
    let choose = move |chosen: Option<usize>| {
        let id = chosen.map(|at| categories[at].id.clone()).unwrap_or_default();
        app().edit_only(|it: &mut Settings| drop(it.species_categories.insert(key.clone(), id)));
    };
    choice_field(&label, "", &options, move || category_of(&species, &fishery(), &settings()), choose)
}

fn model() -> AnyView {
    let modes = [(Mode::Corrected, "Corrected"), (Mode::Published, "As published in 2003")];
    let steps =
        [(TimeStep::Automatic, "Automatic"), (TimeStep::Year, "A year"), (TimeStep::Month, "A month")];
    let set_seed = |it: &mut Settings, seed: Option<f64>| {
        seed.filter(|seed| seed.fract() == 0.0).map(|seed| it.seed = seed as u32).is_some()
    };
    let set_workers =
        |count: Option<f64>| match count.filter(|count| (1.0..=MOST_WORKERS as f64).contains(count)) {
            Some(count) => {
                browser::remember("workers", &count.round().to_string());
                Ok(())
            }
            None => Err(format!("Not applied: give a value from 1 to {MOST_WORKERS}.")),
        };
    let fields = vec![
        choice("Mode", "The corrected mode mends known biases of the published method.", &modes, |it| {
            &mut it.mode
        }),
        choice(
            "Time step",
            "Automatic is a year, unless the stock changes too quickly for that.",
            &steps,
            |it| &mut it.step,
        ),
        number(
            Allowed { label: "Widen the interviews", ..Allowed::WIDENING },
            "times",
            "Above 1, the interviews count as less certain.",
            |it| &mut it.widen_interviews,
        ),
        flag("Trust longer experience more", |it| &mut it.weigh_by_experience),
        number(
            Allowed::UNREPORTED,
            "% of all catch",
            "Taken by fishers whom no record counts and no control reaches.",
            |it| &mut it.unreported,
        ),
        number(Allowed::NOISE, PERCENT, "The typical size of a good or bad year. 0 for none.", |it| {
            &mut it.noise
        }),
        whole(Allowed::YEARS, "", |it| &mut it.years),
        whole(Allowed::DRAWS, "More draws give steadier numbers, and take longer.", |it| &mut it.draws),
        numeric(
            Allowed::SEED,
            "",
            "The same seed gives the same numbers.",
            Some(untrack(settings).seed.into()),
            set_seed,
        ),
        number_field(
            "Workers on this device",
            "",
            "Changes the speed, never the numbers.",
            Some(worker_count() as f64),
            set_workers,
        ),
    ];
    group("grid", fields)
}
