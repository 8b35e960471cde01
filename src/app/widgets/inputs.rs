//! Form controls. Each shows a signal and reports changes; none keeps a value that is not also reported.

use std::rc::Rc;

use leptos::prelude::*;

use super::{button, group, live, nothing, paragraph};
use crate::app::state::{t_with, words};
use crate::interview::answer::{Answer, BadNumber};
use crate::tables::{DecimalMark, NumberError};

/// An option's value and its label.
pub type Choice = (String, String);

/// A control with its label above and its help below. The control carries the label for screen readers.
pub fn field(label: &str, help: &str, control: AnyView) -> AnyView {
    view! {
        <div class="field">
            <span class="label" dir="auto" aria-hidden="true">{label.to_owned()}</span>
            {control}
            {(!help.is_empty()).then(|| paragraph("help", help))}
        </div>
    }
    .into_any()
}

/// `kind` is the input's type. Suggestions are offered, not enforced.
pub fn text_input(
    label: &str,
    kind: &'static str,
    text: Signal<String>,
    suggestions: Vec<String>,
    change: Rc<dyn Fn(String)>,
) -> AnyView {
    let list = (!suggestions.is_empty()).then(crate::project::ids::new_id);
    let options =
        suggestions.into_iter().map(|suggestion| view! { <option value=suggestion /> }).collect_view();
    view! {
        <input type=kind dir="auto" autocomplete="off" aria-label=label.to_owned() list=list.clone() prop:value=text
            on:input=move |event| change(event_target_value(&event)) />
        {list.map(|list| view! { <datalist id=list>{options}</datalist> })}
    }
    .into_any()
}

pub fn text_field(
    label: &str,
    help: &str,
    text: Signal<String>,
    change: impl Fn(String) + 'static,
) -> AnyView {
    field(label, help, text_input(label, "text", text, Vec::new(), Rc::new(change)))
}

/// A number, typed as text because `type="number"` discards what it cannot parse. `beside` holds its unit.
pub fn number_input(
    label: &str,
    answer: Signal<Answer>,
    beside: AnyView,
    change: UnsyncCallback<Answer>,
) -> AnyView {
    let reading = Memo::new(move |_| answer.with(Answer::number).err());
    let typed = move |event| {
        let mut new = answer.get_untracked();
        new.retype(event_target_value(&event));
        change.run(new);
    };
    let fault = move || match reading.get() {
        // Once settled, what an ambiguous number was taken to mean stays in view.
        None | Some(BadNumber::UnknownUnit) => {
            match answer.with(|it| it.mark.and(it.number().ok().flatten())) {
                Some(value) => paragraph("quiet", format!("= {}", words().exact(value))),
                None => nothing(),
            }
        }
        Some(BadNumber::NotRead(NumberError::Ambiguous { text, with_point, with_comma })) => {
            let meaning = |(mark, value)| {
                button("", words().exact(value), move || {
                    change.run(Answer { mark: Some(mark), ..answer.get_untracked() })
                })
            };
            let meanings = [(DecimalMark::Point, with_point), (DecimalMark::Comma, with_comma)].map(meaning);
            group(
                "row",
                std::iter::once(paragraph("fault", t_with("number-ambiguous", &[("text", &text)])))
                    .chain(meanings)
                    .collect(),
            )
        }
        Some(BadNumber::NotRead(_)) => {
            paragraph("fault", t_with("number-unreadable", &[("text", &answer.get().text)]))
        }
        Some(BadNumber::Negative { text } | BadNumber::Absurd { text }) => {
            paragraph("fault", t_with("number-out-of-range", &[("text", &text)]))
        }
    };
    view! {
        <div class="amount">
            <input type="text" inputmode="decimal" dir="ltr" autocomplete="off" aria-label=label.to_owned()
                aria-invalid=move || reading.with(Option::is_some).to_string()
                prop:value=move || answer.with(|answer| answer.text.clone()) on:input=typed />
            {beside}
        </div>
        <div aria-live="polite">{live(fault)}</div>
    }
    .into_any()
}

/// A number that only counts once `change` accepts it; `change` gets `None` for a blank, and returns why it refuses.
///
/// Each keystroke applies, so a refusal goes back to the number from before the typing: 150 must not leave 15.
pub fn number_field(
    label: &str,
    unit: &str,
    help: &str,
    initial: Option<f64>,
    change: impl Fn(Option<f64>) -> Result<(), String> + 'static,
) -> AnyView {
    let (answer, refusal) =
        (RwSignal::new(initial.map(Answer::of_number).unwrap_or_default()), RwSignal::new(None));
    let (settled, applied) = (StoredValue::new(initial), StoredValue::new(initial));
    let typed = UnsyncCallback::new(move |new: Answer| {
        let number = new.number().ok();
        let why = number.and_then(|number| change(number).err());
        match number.filter(|_| why.is_none()) {
            Some(number) => applied.set_value(number),
            None if applied.get_value() == settled.get_value() => {}
            None => change(settled.get_value()).iter().for_each(|()| applied.set_value(settled.get_value())),
        }
        refusal.set(why);
        answer.set(new);
    });
    let input = number_input(label, answer.into(), paragraph("unit", unit), typed);
    let refused = live(move || refusal.get().map_or_else(nothing, |why: String| paragraph("fault", why)));
    let settle = move |_| settled.try_update_value(|it| *it = applied.get_value()).unwrap_or_default();
    field(label, help, view! { <div on:focusout=settle>{input} {refused}</div> }.into_any())
}

pub fn select(
    label: Signal<String>,
    options: Vec<Choice>,
    chosen: Signal<String>,
    change: impl Fn(String) + 'static,
) -> AnyView {
    fn erased(
        label: Signal<String>,
        options: Vec<Choice>,
        chosen: Signal<String>,
        change: Box<dyn Fn(String)>,
    ) -> AnyView {
        let option = |(value, text): Choice| view! { <option value=value.clone() prop:selected=move || chosen.get() == value>{text}</option> };
        let options = options.into_iter().map(option).collect_view();
        view! { <select aria-label=label on:change=move |event| change(event_target_value(&event))>{options}</select> }.into_any()
    }
    erased(label, options, chosen, Box::new(change))
}

/// A labelled choice among typed values.
pub fn choice_field<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &str,
    help: &str,
    options: &[(T, impl AsRef<str>)],
    chosen: impl Fn() -> T + Send + Sync + 'static,
    change: impl Fn(T) + 'static,
) -> AnyView {
    let values = StoredValue::new(options.iter().map(|(value, _)| *value).collect::<Vec<T>>());
    let choices = options
        .iter()
        .enumerate()
        .map(|(index, (_, text))| (index.to_string(), text.as_ref().to_owned()))
        .collect();
    let position = Signal::derive(move || {
        values.read_value().iter().position(|value| *value == chosen()).unwrap_or(0).to_string()
    });
    let control = select(label.to_owned().into(), choices, position, move |index| {
        let value = index.parse().ok().and_then(|index: usize| values.read_value().get(index).copied());
        value.into_iter().for_each(&change);
    });
    field(label, help, control)
}

pub fn switch(label: &str, is_on: Signal<bool>, change: impl Fn(bool) + 'static) -> AnyView {
    view! {
        <label class="switch">
            <input type="checkbox" prop:checked=is_on on:change=move |event| change(event_target_checked(&event)) />
            <span dir="auto">{label.to_owned()}</span>
        </label>
    }
    .into_any()
}
