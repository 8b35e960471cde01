//! Discrete Bayesian networks (Hoggarth et al. 2006, section 14.3.2).

mod basis;
mod edit;
mod graph;
mod influence;
pub mod layout;
mod learn;
mod links;
mod report;
mod table;
#[cfg(test)]
mod tests;

pub use graph::{Judgement, Network, NetworkError};
pub use learn::Learned;
pub use table::{items, joined, numbers, numbers_text};

use super::{FAMILY, SITES};
use crate::methods::intervals::finished;
use crate::methods::{Column, Given, Kind, Method, MethodError, Setting, TableNeed, Work};

pub const PRIOR_SITES: Setting = Setting::new(
    "prior_sites",
    "Imaginary sites in each row",
    Kind::Number(0.0, 1000.0),
    "Spread evenly over the states where there is no judgement, so that a few sites cannot make a chance 0% or 100%.",
)
.default("1");

pub const METHOD: Method = Method {
    key: "network",
    title: "Bayesian network",
    family: FAMILY,
    purpose: "Tells what leads to scored outcomes, such as compliance, and answers \"what if\". Draw the network here, or give it as a table.",
    tables: &[
        TableNeed {
            key: "network",
            label: "Network",
            help: "A row a node, and more rows for its judgements. Drawing makes this table. The template is made up.",
            optional: false,
            columns: &[
                Column::needed(&["node"], "Its name, and that of its column among the sites."),
                Column::optional(&["states"], "Such as low; high. Left empty, they come from the sites."),
                Column::optional(&["parents"], "The nodes that cause it, with semicolons between."),
                Column::optional(&["cuts"], "Where a measurement passes to the next state, such as 5; 20."),
                Column::optional(&["given"], "The parents' states for this row's judgement, in their order."),
                Column::optional(&["chances"], "The judged chance of each state, such as 70; 30."),
                Column::optional(
                    &["weight"],
                    "How many sites the judgement is worth. Left empty, data do not change it.",
                ),
                Column::optional(&["x"], "Its place in the drawing, in pixels from the left."),
                Column::optional(&["y"], "And from the top."),
            ],
            template: include_str!("network.csv"),
        },
        TableNeed { optional: true, ..SITES },
    ],
    settings: &[
        Setting::new(
            "evidence",
            "Evidence",
            Kind::Text,
            "What is known, such as control=strong; equity=high.",
        )
        .example("management=co-management"),
        Setting::new(
            "outcomes",
            "Outcomes",
            Kind::Text,
            "Nodes, with semicolons between. Left empty, those that cause no other.",
        ),
        PRIOR_SITES,
    ],
    plan,
};

fn plan(given: &Given) -> Result<Box<dyn Work>, MethodError> {
    let sites = given.request.tables.get("sites");
    let mut network = Network::read(given.table("network")?, sites)?;
    if network.nodes.is_empty() {
        return Err(NetworkError::Empty.into());
    }
    network.enter(given.text("evidence"), given.text("outcomes"))?;
    let learned = Learned::of(&network, sites, given.number(PRIOR_SITES.key)?)?;
    Ok(finished(report::report(&network, &learned, sites.is_some())?))
}
