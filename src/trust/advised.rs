//! Hands simulated answers and records to the app's own methods and assessment.

use super::records::Record;
use crate::interview::fishery::Item;
use crate::interview::{Fishery, Interview};
use crate::methods::{self, Request, run_to_end};
use crate::project::assess::Inputs;
use crate::project::assess::fits::Fit;
use crate::project::settings::Settings;
use crate::tables::{Cell, Table};

const DRAWS: usize = 500;
/// The fewest that the app takes without a warning.
const BOOTSTRAPS: f64 = 200.0;

/// `None` where the method says that the data cannot tell.
pub fn fitted(record: &Record, seed: u32) -> Option<Fit> {
    let method = methods::find(record.method)?;
    let rows = record.rows.iter().map(|row| row.map(Cell::Number).into()).collect();
    let table = Table::new(record.headers.map(String::from).into(), rows);
    let settings = record.settings.iter().chain(&[("bootstraps", BOOTSTRAPS)]);
    let request = Request {
        tables: [(method.tables[0].key.into(), table)].into(),
        settings: settings.map(|(key, value)| ((*key).into(), format!("{value:.9}"))).collect(),
        seed,
        ..Request::default()
    };
    let source = run_to_end(&*method.start(&request).ok()?, || ()).source?;
    Some(Fit { source, gears: [].into(), tables: Vec::new(), took_interviews: false, warnings: Vec::new() })
}

/// With fewer draws than the settings ask for.
pub fn inputs(effort: f64, interviews: &[Interview], fit: Option<&Fit>, settings: Settings) -> Inputs {
    Inputs {
        fishery: Fishery { gears: vec![Item::new("net", "Net").with_amount(effort)], ..Fishery::default() },
        settings: Settings { draws: DRAWS, ..settings },
        interviews: interviews.to_vec(),
        in_conflict: Vec::new(),
        repeats: Vec::new(),
        of_other_rounds: 0,
        set_up_in_conflict: false,
        fits: fit.into_iter().cloned().collect(),
        left_out: Vec::new(),
    }
}
