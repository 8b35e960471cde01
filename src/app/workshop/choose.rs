//! Step 5: the saved options beside "as today", a show of hands, and what was agreed.

use std::rc::Rc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{Hall, markup};
use crate::app::state::{app, t, t_with};
use crate::app::widgets::{
    button, field, group, icon, icon_button, link_button, live, paragraph, text_input,
};
use crate::app::{browser, dialog};
use crate::decision::plan::Plan;
use crate::project::management::{Agreement, Meeting};
use crate::report::html::list;

fn meeting() -> Meeting {
    app().only()
}

fn edit(change: impl FnOnce(&mut Meeting)) {
    app().edit_only(change);
}

pub fn screen(hall: Hall) -> AnyView {
    let plans = Memo::new(|_| meeting().proposals().iter().map(|proposal| proposal.plan).collect::<Vec<_>>());
    let agreed = Memo::new(move |_| meeting().agreed.map(|agreed| hall.tell(|it| it.agreed(&agreed))));
    let is_choosing = RwSignal::new(agreed.get().is_none());
    live(move || match agreed.get().filter(|_| !is_choosing.get()) {
        Some((rules, plan)) => untrack(|| agreement(hall, &rules, plan, is_choosing)),
        None => {
            let mut columns: Vec<AnyView> = plans
                .get()
                .into_iter()
                .enumerate()
                .map(|(position, plan)| untrack(|| option(hall, position, plan, is_choosing)))
                .collect();
            if columns.len() == 1 {
                columns.push(group(
                    "panel stack",
                    vec![
                        paragraph("lead", t("choose-none")),
                        link_button("", t("workshop-what-if"), "#/workshop/4"),
                    ],
                ));
            }
            group(
                "choose-step",
                vec![group("options", columns), paragraph("quiet small", hall.tell(|it| it.whose()))],
            )
        }
    })
}

fn rule_list(rules: &[String]) -> String {
    list("rules", rules.iter().map(String::as_str))
}

fn option(hall: Hall, position: usize, plan: Plan, is_choosing: RwSignal<bool>) -> AnyView {
    let (prospect, verdict) = hall.workshop().judge(&plan);
    let pictures = hall.tell(|it| {
        let verdict = if position > 0 { it.verdict(verdict, "choose-verdict") } else { String::new() };
        [it.year(&prospect, 1), it.year(&prospect, 10), it.risk(&prospect, "choose-risk"), verdict].concat()
    });
    let letter = char::from(b'A' + position as u8).to_string();
    let name = format!("{} {letter}", t("choose-option"));
    let hands = Memo::new(move |_| meeting().proposals().get(position).map_or(0, |proposal| proposal.hands));
    let count = move |hands: u32| {
        edit(|meeting| meeting.hands_mut(position).into_iter().for_each(|count| *count = hands))
    };
    let remove = move || {
        spawn_local(async move {
            if hands.get_untracked() == 0 || dialog::confirm(t("choose-remove-question"), t("delete")).await {
                edit(|meeting| meeting.options.retain(|option| option.plan != plan));
            }
        })
    };
    let agree = move |_| {
        edit(|meeting| {
            // Monitoring and the review date outlast a change of mind.
            let earlier = meeting.agreed.take().map(|it| (it.monitoring, it.review_date)).unwrap_or_default();
            meeting.agreed = Some(Agreement {
                plan,
                effort_then: hall.workshop().findings.effort_today,
                usual_effort_then: hall.tell(|it| it.usual_effort()),
                date: browser::today(),
                monitoring: earlier.0,
                review_date: earlier.1,
            });
        });
        is_choosing.set(false);
    };
    let typed = move |event| {
        count(
            event_target_value(&event)
                .chars()
                .filter(char::is_ascii_digit)
                .take(4)
                .collect::<String>()
                .parse()
                .unwrap_or(0),
        )
    };
    view! {
        <section class="panel option" aria-label=name.clone()>
            <div class="row unwrapped option-head">
                <h2>{letter}</h2>
                {markup("grow", rule_list(&hall.tell(|it| it.rules(&plan))))}
            </div>
            {markup("option-pictures", pictures)}
            <div class="row unwrapped counter">
                {icon("hand")}
                <input type="text" inputmode="numeric" aria-label=format!("{}: {name}", t("choose-hands")) prop:value=move || hands.get().to_string() on:input=typed />
                {icon_button("plus", t_with("choose-add-hand", &[("name", &name)]), move || count(hands.get_untracked().saturating_add(1)))}
            </div>
            <div class="row unwrapped">
                <button class="grow" on:click=agree>{t("choose-agree")}</button>
                {(position > 0).then(|| icon_button("bin", t_with("delete-named", &[("name", &name)]), remove))}
            </div>
        </section>
    }
    .into_any()
}

fn agreement(hall: Hall, rules: &[String], plan: Plan, is_choosing: RwSignal<bool>) -> AnyView {
    let text = |read: fn(Agreement) -> String| {
        Signal::derive(move || meeting().agreed.map(read).unwrap_or_default())
    };
    let set = |place: fn(&mut Agreement) -> &mut String, text: String| {
        edit(|meeting| meeting.agreed.iter_mut().for_each(|it| place(it).clone_from(&text)))
    };
    let monitoring = view! {
        <textarea rows="3" dir="auto" aria-label=t("agreed-monitoring") prop:value=text(|it| it.monitoring) on:input=move |event| set(|it| &mut it.monitoring, event_target_value(&event)) />
    };
    let review = text_input(
        &t("agreed-review"),
        "date",
        text(|it| it.review_date),
        Vec::new(),
        Rc::new(move |date| set(|it| &mut it.review_date, date)),
    );
    let terms = vec![
        field(&t("agreed-monitoring"), &t("agreed-monitoring-help"), monitoring.into_any()),
        field(&t("agreed-review"), "", review),
        group("row", vec![button("", t("choose-again"), move || is_choosing.set(true))]),
    ];
    let (prospect, _) = hall.workshop().judge(&plan);
    view! {
        <div class="agreed-step">
            <section class="panel stack tight">
                <h2>{t("agreed-title")}</h2>
                {markup("", rule_list(rules))}
                {markup("scroller", hall.tell(|it| it.timeline(&prospect, &[1, 3, 10], true)))}
            </section>
            {group("stack", terms)}
        </div>
    }
    .into_any()
}
