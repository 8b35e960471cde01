//! Which few species to assess, and what they say of the rest (Staples 2023, section 5.2.2).

use super::{LIMIT, MANY_SPECIES, SPECIES, species_names};
use crate::methods::cells::{bounded, some_of};
use crate::methods::intervals::{finished, opening, say_first};
use crate::methods::{Column, Given, Kind, Method, MethodError, Setting, TableNeed, Work};
use crate::report::numbers::{listed, percent};
use crate::report::{Axis, Check, Colour, Entry, Estimate, Figure, Report, ResultTable, Shape};
use crate::tables::{Table, fold};

const VULNERABILITY: Column = Column::needed(
    &["vulnerability", "inherent_vulnerability", "risk_group", "risk_grouping"],
    "From 1 to 5; or low, medium or high",
);
const RISK: Column = Column::optional(&["risk", "current_risk"], "The risk to the stock today, 1 to 5");
const IMPORTANCE: Column =
    Column::optional(&["importance", "management_importance"], "To management, 1 to 5");
const STATE: Column = Column::optional(
    &["b_now", "b_over_k", "b/k", "b/b0", "state"],
    "Biomass as a share of unfished, if assessed",
);
const GROUP: Column =
    Column::optional(&["risk_group", "risk_grouping"], "If it is not to follow from the vulnerability");
const GROUPS: [&str; 3] = ["low", "medium", "high"];
const MOST_SPECIES: usize = 500;
const MOST_BARS: usize = 24;

pub const METHOD: Method = Method {
    key: "indicator-species",
    title: "Indicator species",
    family: MANY_SPECIES,
    purpose: "Chooses which few species to assess, and tells whether those assessed speak for the whole fishery.",
    tables: &[TableNeed {
        key: "scores",
        label: "Scores of the species",
        help: "One row a species. Risk and importance are needed to choose among them.",
        optional: false,
        columns: &[VULNERABILITY, SPECIES, RISK, IMPORTANCE, STATE, GROUP],
        template: "species,vulnerability,risk,importance,b_now\nSimulated grouper,5,4,4,0.14\nSimulated shark,5,5,2,\n\
                   Simulated snapper,4,4,5,0.18\nSimulated emperor,3,3,5,0.31\nSimulated parrotfish,3,3,3,\n\
                   Simulated goatfish,3,2,2,\nSimulated rabbitfish,2,2,4,0.52\nSimulated sardine,1,1,3,0.66\n",
    }],
    settings: &[
        Setting::new(
            "count",
            "Species to choose",
            Kind::Whole(1, MOST_SPECIES),
            "Those with the highest scores. One more is added for each risk group that they miss.",
        )
        .default("5"),
        LIMIT,
    ],
    plan,
};

struct Species {
    name: String,
    /// A position in `GROUPS`.
    group: usize,
    /// Vulnerability times risk times importance (Newman et al. 2018).
    score: Option<f64>,
    state: Option<f64>,
    /// Why it was chosen; empty if it was not.
    chosen: &'static str,
}

/// Low, medium and high count as 1, 3 and 5.
fn grade(table: &Table, row: usize, column: Column) -> Result<Option<f64>, MethodError> {
    let word = fold(column.find(table).map_or("", |at| table.text(row, at)));
    match GROUPS.iter().position(|it| *it == word.trim_end_matches("risk")) {
        Some(at) => Ok(Some(1.0 + 2.0 * at as f64)),
        None => bounded(table, row, &column, 1.0, 5.0),
    }
}

fn read(table: &Table) -> Result<Vec<Species>, MethodError> {
    let is_percent = STATE.find(table).is_some_and(|it| table.unit(it) == Some("%"));
    let whole = if is_percent { 100.0 } else { 1.0 };
    let species = |(row, name): (usize, String)| -> Result<Species, MethodError> {
        let vulnerability = grade(table, row, VULNERABILITY)?.unwrap_or_default();
        let needed = |column| grade(table, row, Column { optional: false, ..column });
        let group = grade(table, row, GROUP)?.unwrap_or(vulnerability);
        Ok(Species {
            name,
            group: usize::from(group >= 2.5) + usize::from(group >= 3.5),
            score: needed(RISK)?.zip(needed(IMPORTANCE)?).map(|it| vulnerability * it.0 * it.1),
            state: bounded(table, row, &STATE, 0.0, 1.5 * whole)?.map(|it| it / whole),
            chosen: "",
        })
    };
    // By falling score, then by falling risk group; equals keep the table's order.
    let mut all: Vec<Species> = Vec::new();
    for next in species_names(table, MOST_SPECIES)?.into_iter().enumerate().map(species) {
        let next = next?;
        all.insert(all.partition_point(|it| (it.score, it.group) >= (next.score, next.group)), next);
    }
    Ok(all)
}

fn names(all: &[Species], wanted: &dyn Fn(&Species) -> bool) -> Vec<String> {
    all.iter().filter(|it| wanted(it)).map(|it| it.name.clone()).collect()
}

fn choose(all: &mut [Species], count: usize, report: &mut Report) {
    all.iter_mut().take(count).for_each(|it| it.chosen = "for its score");
    for group in 0..GROUPS.len() {
        if let Some(best) = all.iter_mut().find(|it| it.group == group).filter(|it| it.chosen.is_empty()) {
            best.chosen = "for its risk group";
        }
    }
    report
        .summary
        .push(format!("The species to watch are {}.", some_of(&names(all, &|it| !it.chosen.is_empty()))));
    let waiting = names(all, &|it| !it.chosen.is_empty() && it.state.is_none());
    report
        .summary
        .extend((!waiting.is_empty()).then(|| format!("Still to be assessed: {}.", some_of(&waiting))));
    let tied = names(all, &|it| it.chosen.is_empty() && it.score == all[count.min(all.len()) - 1].score);
    if !tied.is_empty() {
        report.checks.push(Check::note(format!(
            "Left out, though level with the last one chosen: {}.",
            some_of(&tied)
        )));
    }
    let description = "Vulnerability times risk times importance. A star marks each species chosen.";
    report.figures.push(bars(all, "Scores", description, Axis::new("Combined score"), &|it| it.score));
}

/// The first species that have a value, from the top down, coloured by risk group.
fn bars(
    all: &[Species],
    title: &str,
    description: &str,
    x: Axis,
    value: &dyn Fn(&Species) -> Option<f64>,
) -> Figure {
    let mut shown: Vec<(&Species, f64)> = all.iter().filter_map(|it| Some((it, value(it)?))).collect();
    let rest = if shown.len() > MOST_BARS { " The table has the rest." } else { "" };
    shown.truncate(MOST_BARS);
    shown.reverse();
    let label =
        |it: &(&Species, f64)| format!("{}{}", if it.0.chosen.is_empty() { "" } else { "* " }, it.0.name);
    let mut figure =
        Figure::new(title, [description, rest].concat(), x, Axis::new("").named(shown.iter().map(label)));
    figure.is_large = shown.len() > 10;
    for (group, colour) in [(2, Colour::Red), (1, Colour::Grey), (0, Colour::Blue)] {
        let mut own =
            shown.iter().enumerate().filter(|it| it.1.0.group == group).map(|(row, it)| (row, it.1));
        figure =
            figure.with(["Low risk", "Medium risk", "High risk"][group], colour, Shape::lying_bars(&mut own));
    }
    figure
}

fn judge(all: &[Species], limit: f64, report: &mut Report) {
    let is_below = |it: &Species| it.state.is_some_and(|state| state < limit);
    let (assessed, below) = (names(all, &|it| it.state.is_some()), names(all, &is_below));
    let (count, line) = (assessed.len(), format!("the limit of {} of unfished", percent(limit)));
    let sentence = match below.len() {
        0 => format!("No assessed species is below {line}; {count} of {} were assessed.", all.len()),
        low => format!(
            "The fishery cannot be called sustainable, with {low} of {count} assessed species below {line}: {}.",
            some_of(&below)
        ),
    };
    report.summary.insert(0, sentence);
    report.estimates.push(Estimate::plain("assessed", "Species assessed", "", count as f64));
    report.estimates.push(Estimate::plain("below_limit", "Species below the limit", "", below.len() as f64));
    let x = Axis::new("Biomass, as a share of unfished").percent();
    let figure = bars(
        all,
        "State of the assessed species",
        "Each should reach past the limit. A star marks a chosen species.",
        x,
        &|it| it.state,
    );
    report.figures.insert(0, figure.with("Limit", Colour::Black, Shape::VerticalRule(limit)));
    let (mut rows, mut seen, mut unseen) = (Vec::new(), Vec::new(), Vec::new());
    for (group, name) in GROUPS.into_iter().enumerate().rev() {
        let tally =
            |test: &dyn Fn(&Species) -> bool| names(all, &|it| it.group == group && test(it)).len() as i32;
        let counts = [tally(&|_| true), tally(&|it| it.state.is_some()), tally(&is_below)];
        if counts[1] > 0 {
            seen.push(name)
        } else {
            unseen.push(name)
        }
        rows.push([name.into()].into_iter().chain(counts.map(Entry::Whole)).collect());
    }
    let columns = [
        ("risk_group", "Risk group"),
        ("species", "Species"),
        ("assessed", "Assessed"),
        ("below_limit", "Below the limit"),
    ];
    report.tables.push(ResultTable::new("groups", "By risk group", &columns, rows));
    match seen[..] {
        [only] => say_first(
            report,
            format!(
                "All the assessed species are from one risk group, {only}, so they do not speak for the fishery. Assess \
                 species of {} risk too.",
                listed(&unseen)
            ),
        ),
        [_, _] => {
            report.checks.push(Check::warning(format!("No species of {} risk has been assessed.", unseen[0])))
        }
        _ => {}
    }
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (mut all, limit) = (read(given.table("scores")?)?, given.number(LIMIT.key)?);
    let mut report = Report { summary: Vec::new(), ..opening(METHOD.title, String::new()) };
    match all[0].score {
        Some(_) => choose(&mut all, given.whole("count")?, &mut report),
        None => {
            report.checks.push(Check::note("To have species chosen, add the columns risk and importance."))
        }
    }
    if all.iter().any(|it| it.state.is_some()) {
        judge(&all, limit, &mut report);
    } else if all[0].score.is_none() {
        return Err(MethodError::Unsuitable(
            "add the columns risk and importance to choose species, or b_now to judge their state".into(),
        ));
    }
    let row = |it: &Species| {
        let status = it.state.map_or("not assessed", |state| if state < limit { "below" } else { "above" });
        let chosen = if it.chosen.is_empty() { "no" } else { it.chosen };
        vec![
            it.name.as_str().into(),
            GROUPS[it.group].into(),
            it.score.into(),
            chosen.into(),
            it.state.into(),
            status.into(),
        ]
    };
    let columns = [
        ("species", "Species"),
        ("risk_group", "Risk group"),
        ("score", "Score"),
        ("chosen", "Chosen"),
        ("b_now", "Share of unfished"),
        ("status", "Against the limit"),
    ];
    report
        .tables
        .insert(0, ResultTable::new("species", "Each species", &columns, all.iter().map(row).collect()));
    report.checks.push(Check::note(
        "Scores and states are taken as given. A state near the limit may lie on either side of it.",
    ));
    Ok(finished(report))
}
