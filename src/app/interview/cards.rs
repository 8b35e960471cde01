//! The cards: choosing between two, checking their order, and scoring the gaps.

use leptos::prelude::*;

use super::Sheet;
use super::question::{answer_button, choices, withheld_tag};
use crate::app::state::{t, t_count, t_with, words};
use crate::app::widgets::{button, group, icon, icons, live, nothing, paragraph};
use crate::app::{browser, dialog};
use crate::interview::cards::Card;
use crate::interview::implied::Today;
use crate::interview::question::{Field, Question};
use crate::interview::ranking::{Comparison, Ranking};

/// A card's fish and boats, with `amounts` in words.
pub fn picture(card: Card, amounts: String) -> AnyView {
    view! {
        <span class="card">
            <span class="card-head"><b>{card.to_string()}</b> {(card == Card::TODAY).then(|| view! { <span class="tag">{t("card-today")}</span> })}</span>
            <span class="pictures">
                <span class="fishes">{icons("fish", card.fish().into())}</span>
                <span class="boats">{icons("boat", card.boats().into())}</span>
            </span>
            <span class="amounts" dir="auto">{amounts}</span>
        </span>
    }
    .into_any()
}

fn own_picture(sheet: Sheet, card: Card) -> AnyView {
    picture(card, words().card(card, sheet.interview.with_untracked(|it| Today::of(it, &sheet.fishery()))))
}

pub fn compare(sheet: Sheet) -> AnyView {
    let made = Memo::new(move |_| sheet.interview.with(|it| (it.comparisons.clone(), it.order.is_some())));
    let choose = move |better, worse| {
        sheet.update(|it| {
            it.comparisons.push(Comparison { better, worse });
            it.answers.entry(Question::Cards.key().into()).and_modify(|answer| answer.withheld = None);
            if it.card_order().is_some() {
                it.go_on(&sheet.fishery());
            }
        });
        browser::focus(".pair button");
    };
    let undo = move || sheet.update(|it| _ = it.comparisons.pop());
    let start_again = move || {
        leptos::task::spawn_local(async move {
            if dialog::confirm(t("cards-again-question"), t("cards-again")).await {
                sheet.update(|it| (it.comparisons, it.order) = (Vec::new(), None));
            }
        })
    };
    let pair = move || {
        let (comparisons, is_ordered_by_hand) = made.get();
        let ranking = Ranking::after(&comparisons);
        let undo = if comparisons.is_empty() || is_ordered_by_hand {
            nothing()
        } else {
            button("", t("undo"), undo)
        };
        let Some((first, second)) = ranking.next_pair().filter(|_| !is_ordered_by_hand) else {
            return group(
                "stack",
                vec![
                    paragraph("lead", t("cards-done")),
                    group("row", vec![undo, button("", t("cards-again"), start_again)]),
                ],
            );
        };
        // Alternating sides keeps a habit of tapping one side from always meaning more catch.
        let sides = if comparisons.len() % 2 == 0 {
            [(first, second), (second, first)]
        } else {
            [(second, first), (first, second)]
        };
        let side = |(card, other): (Card, Card)| {
            answer_button(card.to_string(), false.into(), own_picture(sheet, card), move || {
                choose(card, other)
            })
        };
        let left = (ranking.possible_orders() as f64).log2().ceil() as usize;
        group(
            "stack",
            vec![
                group("pair", sides.map(side).into()),
                group("row spread", vec![paragraph("quiet", t_count("cards-left", left)), undo]),
            ],
        )
    };
    group("stack", vec![live(pair), withheld_tag(sheet, &Question::Cards.into())])
}

/// One row of a list that can be reordered; `swap` is given the row to change places with.
fn movable(
    name: String,
    position: usize,
    count: usize,
    content: AnyView,
    swap: impl Fn(usize) + Copy + 'static,
) -> AnyView {
    let mover = |picture: &'static str, label: String, to: Option<usize>| {
        let moved = move |_| {
            to.into_iter().for_each(swap);
            // The list is drawn anew; the focus follows the row, for those who use a keyboard.
            browser::focus(format!(".ranked li:nth-child({}) button.{picture}:enabled", to.unwrap_or(0) + 1));
        };
        view! { <button type="button" class=picture aria-label=label disabled=to.is_none() on:click=moved>{icon(picture)}</button> }
    };
    view! {
        <li>
            <span class="rank">{position + 1}</span>
            <div class="grow">{content}</div>
            {mover("up", t_with("move-up", &[("name", &name)]), position.checked_sub(1))}
            {mover("down", t_with("move-down", &[("name", &name)]), Some(position + 1).filter(|below| *below < count))}
        </li>
    }
    .into_any()
}

pub fn order(sheet: Sheet) -> AnyView {
    let order = Memo::new(move |_| sheet.interview.with(|it| it.card_order()));
    live(move || {
        let Some(order) = order.get() else { return nothing() };
        let row = |(position, card): (usize, Card)| {
            let overruled = order
                .overruled_at(position)
                .map(|lower| paragraph("hint", t_with("order-overruled", &[("letter", &lower.to_string())])));
            let content = group("", std::iter::once(own_picture(sheet, card)).chain(overruled).collect());
            movable(
                t_with("card-name", &[("letter", &card.to_string())]),
                position,
                order.0.len(),
                content,
                move |other| {
                    let mut moved = order;
                    moved.0.swap(position, other);
                    sheet.update(|it| it.order = Some(moved));
                },
            )
        };
        view! { <ol class="ranked">{order.0.into_iter().enumerate().map(row).collect_view()}</ol> }.into_any()
    })
}

pub fn gap(sheet: Sheet, better: Card, worse: Card) -> AnyView {
    let field = Field::gap(better, worse);
    view! {
        <div class="pair shown">
            <div class="preferred">{own_picture(sheet, better)} {icon("tick")}</div>
            <div>{own_picture(sheet, worse)}</div>
        </div>
        {choices(sheet, field.clone())}
        {withheld_tag(sheet, &field)}
    }
    .into_any()
}

pub fn category_list(sheet: Sheet) -> AnyView {
    let order = Memo::new(move |_| {
        sheet
            .interview
            .with(|it| it.category_order(&sheet.fishery()).into_iter().cloned().collect::<Vec<_>>())
    });
    live(move || {
        let categories = order.get();
        let count = categories.len();
        let row = |(position, category): (usize, crate::interview::fishery::Item)| {
            movable(category.name.clone(), position, count, paragraph("lead", category.name), move |other| {
                keep_categories(sheet, (position, other))
            })
        };
        view! { <ol class="ranked">{categories.into_iter().enumerate().map(row).collect_view()}</ol> }
            .into_any()
    })
}

/// Stores the categories' order as it is shown, with two positions swapped.
pub fn keep_categories(sheet: Sheet, swapped: (usize, usize)) {
    let fishery = sheet.fishery();
    let mut ids: Vec<&str> = sheet
        .interview
        .with_untracked(|it| it.category_order(&fishery))
        .iter()
        .map(|it| it.id.as_str())
        .collect();
    ids.swap(swapped.0, swapped.1);
    sheet.set(&Question::CategoryOrder.into(), ids.join(" "));
}

pub fn category_order(sheet: Sheet) -> AnyView {
    let keep = move || {
        keep_categories(sheet, (0, 0));
        sheet.go_on();
    };
    group(
        "stack",
        vec![category_list(sheet), group("row", vec![button("primary", t("category-order-keep"), keep)])],
    )
}
