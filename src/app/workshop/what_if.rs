//! Step 4: sliders for the controls, and the years ahead in pictures.

use leptos::prelude::*;

use super::{Hall, markup};
use crate::app::state::{app, t, t_count};
use crate::app::widgets::{button, group, icon, live, paragraph};
use crate::decision::plan::Plan;
use crate::project::management::{MOST_OPTIONS, Meeting, Proposal};
use crate::report::numbers::rounded;

const YEARS_SHOWN: [usize; 5] = [1, 2, 3, 5, 10];
/// The quota's slider runs in percent of today's catch; at its top there is no quota.
const NO_QUOTA: f64 = 155.0;

type Setter = Box<dyn Fn(&mut Plan, f64)>;

struct Slider {
    picture: &'static str,
    label: &'static str,
    /// Least, most and step.
    range: (f64, f64, f64),
    position: Box<dyn Fn(&Plan) -> f64 + Send + Sync>,
    set: Setter,
    in_words: Box<dyn Fn(&Plan) -> String + Send + Sync>,
}

fn sliders(hall: Hall) -> [Slider; 4] {
    let catch_today = hall.workshop().findings.futures.catch_today();
    [
        Slider {
            picture: "boat",
            label: "what-if-effort",
            range: (0.0, 200.0, 5.0),
            position: Box::new(|plan| 100.0 * plan.effort),
            set: Box::new(|plan, percent| plan.effort = percent / 100.0),
            in_words: Box::new(move |plan| hall.tell(|it| it.effort_rule(plan, it.usual_effort()))),
        },
        Slider {
            picture: "basket",
            label: "what-if-quota",
            range: (10.0, NO_QUOTA, 5.0),
            position: Box::new(move |plan| plan.quota.map_or(NO_QUOTA, |quota| 100.0 * quota / catch_today)),
            set: Box::new(move |plan, percent| {
                plan.quota = (percent < NO_QUOTA).then(|| rounded(catch_today * percent / 100.0, 2))
            }),
            in_words: Box::new(move |plan| {
                plan.quota.map_or_else(|| t("what-if-no-quota"), |quota| hall.tell(|it| it.quota_rule(quota)))
            }),
        },
        Slider {
            picture: "full-sea",
            label: "what-if-closed",
            range: (0.0, 90.0, 5.0),
            position: Box::new(|plan| 100.0 * plan.closed),
            set: Box::new(|plan, percent| plan.closed = percent / 100.0),
            in_words: Box::new(move |plan| {
                if plan.closed > 0.0 {
                    hall.tell(|it| it.closed_rule(plan.closed))
                } else {
                    t("what-if-all-open")
                }
            }),
        },
        Slider {
            picture: "moon",
            label: "what-if-phase",
            range: (1.0, 10.0, 1.0),
            position: Box::new(|plan| plan.years_to_phase_in.into()),
            set: Box::new(|plan, years| plan.years_to_phase_in = years as u32),
            in_words: Box::new(|plan| {
                if plan.years_to_phase_in > 1 {
                    t_count("plan-phased", plan.years_to_phase_in as usize)
                } else {
                    t("what-if-at-once")
                }
            }),
        },
    ]
}

fn slider(Slider { picture, label, range, position, set, in_words }: Slider) -> AnyView {
    let plan = app().plan;
    let text = Memo::new(move |_| in_words(&plan.get()));
    let moved = move |event| {
        event_target_value(&event).parse().into_iter().for_each(|value| plan.update(|plan| set(plan, value)))
    };
    view! {
        <label class="slider">
            <span class="row unwrapped">{icon(picture)} <span dir="auto">{text}</span></span>
            <input type="range" dir="ltr" min=range.0 max=range.1 step=range.2 aria-label=t(label) aria-valuetext=text
                prop:value=move || position(&plan.get()) on:input=moved />
        </label>
    }
    .into_any()
}

pub fn screen(hall: Hall) -> AnyView {
    let plan = app().plan;
    let outlook = move || {
        let (prospect, verdict) = hall.workshop().judge(&plan.get());
        hall.tell(|it| {
            let verdicts = it.risk(&prospect, "plan-risk") + &it.verdict(verdict, "plan-verdict");
            let parts = vec![
                markup("scroller", it.timeline(&prospect, &YEARS_SHOWN, true)),
                paragraph("lead", it.lean_years(&prospect)),
                markup("verdicts", verdicts),
            ];
            group("panel outlook", parts)
        })
    };
    let starts = vec![
        button("", t("plan-as-today"), move || plan.set(Plan::AS_TODAY)),
        button("", t("report-advice"), move || plan.set(hall.workshop().findings.advised)),
    ];
    let controls = sliders(hall).map(slider).into_iter().chain([group("row", starts), saving()]).collect();
    group("what-if-step", vec![group("controls", controls), live(outlook)])
}

fn saving() -> AnyView {
    let plan = app().plan;
    let obstacle = Memo::new(move |_| {
        let meeting: Meeting = app().only();
        match meeting.proposals().iter().any(|proposal| proposal.plan == plan.get()) {
            true => Some("what-if-saved"),
            false => (meeting.options.len() >= MOST_OPTIONS).then_some("what-if-full"),
        }
    });
    let save = move |_| {
        app().edit_only(|it: &mut Meeting| it.options.push(Proposal { plan: plan.get_untracked(), hands: 0 }))
    };
    view! { <button class="primary" disabled=move || obstacle.get().is_some() on:click=save>{move || t(obstacle.get().unwrap_or("what-if-save"))}</button> }.into_any()
}
