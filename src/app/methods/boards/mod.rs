//! Hand-made panels below a method's form, for what is better dragged or drawn than typed. They edit the run's
//! own tables and settings, so the command can do all that they do.

mod ecosystem;
mod guidelines;
mod network;

use leptos::prelude::*;

use super::run::Open;
use crate::app::widgets::nothing;
use crate::methods::sites::network::METHOD;
use crate::methods::{Method, TableNeed};

/// Whether the method's board makes this table, so that none need be imported.
pub fn draws(method: &Method, need: &TableNeed) -> bool {
    (method.key, need.key) == (METHOD.key, "network")
}

pub fn board(method: &str, open: Open) -> AnyView {
    [guidelines::board, ecosystem::board, network::board]
        .into_iter()
        .find_map(|board| board(method, open))
        .unwrap_or_else(nothing)
}
