//! A report on the screen, below whatever opens it: figures, then numbers, then diagnostics.

use leptos::prelude::*;

use super::{Paging, Tone, banner, figures, group, live, nothing, paragraph, save_buttons, section};
use crate::report::numbers::readable;
use crate::report::{Entry, Level, Report, ResultTable};

pub fn sentences(report: &Report) -> Vec<AnyView> {
    report
        .summary
        .iter()
        .enumerate()
        .map(|(index, it)| paragraph(if index == 0 { "headline" } else { "" }, it))
        .collect()
}

pub fn warnings(report: &Report) -> AnyView {
    group(
        "stack tight",
        report.further_warnings().map(|text| banner(Tone::Warning, text, Vec::new())).collect(),
    )
}

pub fn report_body(report: &Report) -> AnyView {
    let notes: Vec<_> =
        report.checks_at(Level::Note).map(|note| view! { <li>{note.to_owned()}</li> }).collect();
    view! {
        {figures(0, report.figures.clone())}
        {estimates(report)}
        {(!report.diagnostics.is_empty()).then(|| view! { <h2>"Behind the result"</h2> {figures(report.figures.len(), report.diagnostics.clone())} })}
        {report.tables.iter().cloned().enumerate().map(folded_table).collect_view()}
        {(!notes.is_empty()).then(|| section("Notes", vec![view! { <ul class="notes">{notes}</ul> }.into_any()]))}
    }
    .into_any()
}

fn estimates(report: &Report) -> AnyView {
    if report.estimates.is_empty() {
        return nothing();
    }
    let tile = |estimate: &crate::report::Estimate| {
        let interval = estimate.interval;
        let range = (interval.low < interval.high)
            .then(|| format!("{} to {}", readable(interval.low), readable(interval.high)));
        view! {
            <div class="tile">
                <dt>{estimate.label.clone()}</dt>
                <dd><strong>{readable(interval.value)}</strong> " " {estimate.unit.clone()}</dd>
                <dd class="quiet">{range}</dd>
            </div>
        }
    };
    section(
        report.estimates_title(),
        vec![view! { <dl class="tiles">{report.estimates.iter().map(tile).collect_view()}</dl> }.into_any()],
    )
}

/// A report's first table is open if it is short: it is then most of what the report has to say.
fn folded_table((position, table): (usize, ResultTable)) -> AnyView {
    let (title, is_open) = (table.title.clone(), position == 0 && table.rows.len() <= 20);
    view! { <details class="panel" open=is_open><summary>{title}</summary> {result_table(table)}</details> }
        .into_any()
}

/// Long enough to be squeezed to a word a line by the numbers beside it.
fn is_wordy(entry: &Entry) -> bool {
    matches!(entry, Entry::Text(text) if text.len() > 24)
}

pub fn result_table(table: ResultTable) -> AnyView {
    let (table, paging) = (StoredValue::new(table), Paging::new());
    let rows = move || {
        let table = table.read_value();
        let classes: Vec<&str> = (0..table.columns.len())
            .map(|column| match table.is_numeric(column) {
                true => "number",
                false if table.rows.iter().any(|row| row.get(column).is_some_and(is_wordy)) => "wordy",
                false => "",
            })
            .collect();
        let header = table
            .columns
            .iter()
            .zip(&classes)
            .map(|((_, label), class)| view! { <th scope="col" class=*class>{label.clone()}</th> });
        let cell =
            |(entry, class): (&Entry, &&'static str)| view! { <td class=*class>{entry.to_string()}</td> };
        let body = table
            .rows
            .iter()
            .take(paging.shown())
            .map(|row| view! { <tr>{row.iter().zip(&classes).map(cell).collect_view()}</tr> });
        view! {
            <div class="scroller" tabindex="0" role="group" aria-label=table.title.clone()>
                <table><thead><tr>{header.collect_view()}</tr></thead><tbody>{body.collect_view()}</tbody></table>
            </div>
            {paging.more_button(table.rows.len())}
        }
        .into_any()
    };
    let save = save_buttons("", move || Ok(table.with_value(|table| (table.key.clone(), table.to_table()))));
    group("stack tight", vec![live(rows), save])
}
