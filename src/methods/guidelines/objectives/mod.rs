//! A hierarchy of objectives, weighted in three ways (Pestal 2004, section 2.2).

mod figures;
mod hierarchy;
mod report;
#[cfg(test)]
mod tests;
mod weights;

pub use self::hierarchy::{Hierarchy, Panel, Scope};
pub use self::weights::{SWING_POINTS, Way, answers};
use super::FAMILY;
use crate::methods::intervals::finished;
use crate::methods::{Column, Given, Method, MethodError, TableNeed, Work};
use crate::report::Check;

pub const OBJECTIVES: TableNeed = TableNeed {
    key: "objectives",
    label: "Objectives",
    help: "One row an objective. They can be added and weighted below.",
    optional: false,
    columns: &[
        Column::needed(&["objective"], "Its name"),
        Column::optional(&["parent"], "The objective that it is part of"),
        Column::optional(&["attribute"], "What is measured to judge it"),
        Column::optional(&["list_rank"], "Among those with the same parent; 1 matters most"),
        Column::optional(&["swing_rank"], "The order in which they would be raised from worst to best"),
        Column::optional(&[SWING_POINTS], "What each such change is worth; in place of the ranks"),
        Column::optional(&["height"], "Its box's height, 0 to 100"),
        Column::optional(&["swing_rank_across"], "Among all of its level"),
        Column::optional(&["height_across"], "Among all of its level"),
    ],
    template: include_str!("../templates/objectives.csv"),
};
pub const RANGES: TableNeed = TableNeed {
    key: "ranges",
    label: "Indifference ranges",
    help: "For an objective's attribute, the ranges within which nothing would be done differently. The best comes first.",
    optional: true,
    columns: &[
        Column::needed(&["objective"], "Its name"),
        Column::optional(&["low"], "Empty for no limit"),
        Column::optional(&["high"], "Empty for no limit"),
        Column::needed(&["grade"], "In the manager's words, such as acceptable"),
        Column::optional(&["height"], "The priority of reaching this range from the next worse, 0 to 100"),
    ],
    template: include_str!("../templates/ranges.csv"),
};

pub const METHOD: Method = Method {
    key: "objectives",
    title: "Objectives and their weights",
    family: FAMILY,
    purpose: "Sets out what management is for, weights the objectives in three ways, and shows where the ways disagree.",
    tables: &[OBJECTIVES, RANGES],
    settings: &[],
    plan,
};

/// A panel with its weights by each way that was completed.
struct Weighed {
    panel: Panel,
    weights: [Option<Vec<f64>>; 3],
}

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let (hierarchy, mut weighed, mut checks) = (Hierarchy::read(given)?, Vec::new(), Vec::new());
    for panel in hierarchy.panels() {
        let table = given.table(if panel.scope == Scope::Ranges { RANGES.key } else { OBJECTIVES.key })?;
        let mut weights = [None, None, None];
        for way in Way::ALL {
            let Some(column) = way.column(panel.scope) else { continue };
            weights[way as usize] = way.weights(table, &panel)?;
            if weights[way as usize].is_none()
                && answers(table, column, &panel.rows)?.iter().any(Option::is_some)
            {
                checks.push(Check::warning(format!(
                    "{}: \"{}\" is unfinished, and is left out.",
                    way.name(),
                    panel.title
                )));
            }
        }
        if panel.scope == Scope::Within {
            let points = answers(table, SWING_POINTS, &panel.rows)?;
            if points.contains(&None) && points.iter().any(Option::is_some) {
                let text = format!("The points for \"{}\" are unfinished, and are left out.", panel.title);
                checks.push(Check::warning(text));
            }
        }
        weighed.push(Weighed { panel, weights });
    }
    Ok(finished(report::of(&hierarchy, &weighed, checks)))
}
