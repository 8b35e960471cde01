//! The assessment methods. Each declares its tables and settings; its form, command, worker job and
//! export all come from that declaration, so a new method is one folder and one line in a list.

mod age_structured;
mod aggregate;
mod biology;
mod bootstrap;
mod catch_only;
mod cells;
mod columns;
mod community;
mod comparison;
#[cfg(test)]
mod damage_tests;
mod declaration;
mod depletion;
pub mod ecosystem;
mod empirical;
mod frequency;
mod glm;
mod guard;
pub mod guidelines;
mod history;
mod intervals;
mod length;
mod life_history;
mod multispecies;
mod observed;
mod priors;
mod procedures;
mod production;
mod request;
pub mod sites;
mod state_space;
mod stocks;
#[cfg(test)]
pub mod tests;
mod work;

pub use declaration::{Column, Kind, Method, Setting, TableNeed};
pub use request::{Assessed, Given, MethodError, Request};
pub use work::{Finished, Outcome, Work, run_to_end};

const SINGLE_STOCK: &[&Method] = &[
    &production::METHOD,
    &state_space::METHOD,
    &catch_only::METHOD,
    &age_structured::METHOD,
    &production::retrospective::METHOD,
    &depletion::METHOD,
    &glm::catch_rate::METHOD,
    &glm::METHOD,
    &length::lbspr::METHOD,
    &length::elefan::METHOD,
    &length::growth::METHOD,
    &length::mortality::natural::METHOD,
    &length::mortality::catch_curve::BY_LENGTH,
    &length::mortality::catch_curve::BY_AGE,
    &length::mortality::mean_length::METHOD,
    &length::cohort::length::METHOD,
    &length::cohort::age::METHOD,
    &length::per_recruit::METHOD,
    &length::per_recruit::potential::METHOD,
    &empirical::area::METHOD,
    &empirical::fishers::METHOD,
    &frequency::METHOD,
];

const GROUPS: &[&[&Method]] = &[
    SINGLE_STOCK,
    procedures::METHODS,
    comparison::METHODS,
    guidelines::METHODS,
    &[&multispecies::METHOD, &life_history::METHOD],
    aggregate::METHODS,
    community::METHODS,
    ecosystem::METHODS,
    sites::METHODS,
];

/// In the order that they are listed for the user.
pub fn all() -> impl Iterator<Item = &'static Method> {
    GROUPS.iter().flat_map(|group| group.iter().copied())
}

/// Each heading with its methods, in the same order.
pub fn families() -> Vec<(&'static str, Vec<&'static Method>)> {
    let mut families: Vec<(&str, Vec<&Method>)> = Vec::new();
    for method in all() {
        match families.iter_mut().find(|family| family.0 == method.family) {
            Some(family) => family.1.push(method),
            None => families.push((method.family, vec![method])),
        }
    }
    families
}

pub fn find(key: &str) -> Option<&'static Method> {
    all().find(|method| method.key == key)
}
