//! Food webs: Ecopath's balance, and the same web through time (Ecosim) and on a map (Ecospace).
//!
//! After Staples (2023, section 4.2.3.2), with the equations of Rpath (Lucey, Gaichas and Aydin 2020).

mod charts;
mod dynamics;
mod ecopath;
pub mod ecosim;
pub mod ecospace;
mod policy;
mod tables;
#[cfg(test)]
mod tests;
mod web;

pub use dynamics::scenario::{EFFORT, PRODUCTION, read_efforts, write_efforts};

use super::Method;

const FAMILY: &str = "Ecosystem";

pub const METHODS: &[&Method] = &[&ecopath::METHOD, &ecosim::METHOD, &policy::METHOD, &ecospace::METHOD];
