//! Stored results that an earlier release may have got wrong, and that must be run again before they are used.

use super::MethodRun;
use crate::project::Project;
use crate::tables::Table;
use crate::tables::units::{centimetres_in, grams_in};

fn sizes(table: &Table, size_of: fn(&str) -> Option<f64>) -> Vec<f64> {
    (0..table.headers().len()).filter_map(|column| size_of(table.unit(column)?.split('/').next()?)).collect()
}

pub fn may_be_wrong(run: &MethodRun, project: &Project) -> bool {
    if run.result.as_ref().is_none_or(|it| it.version != "0.1.0") {
        return false;
    }
    let tables = run.datasets(project).unwrap_or_default();
    let any_table = |holds: fn(&Table) -> bool| tables.iter().any(|(_, it)| holds(&it.table));
    let had_units_ignored = |table: &Table| {
        let all = [sizes(table, centimetres_in), sizes(table, grams_in)].concat();
        all.iter().any(|size| ![0.1, 1.0, 100.0, 1000.0].contains(size))
    };
    let had_units_added_up = |table: &Table| sizes(table, grams_in).windows(2).any(|pair| pair[0] != pair[1]);
    // The catches were scaled, but not the surveys of biomass.
    let had_survey_unscaled = run.tables.contains_key("bias")
        && run.settings.get("catch_scale").is_some_and(|it| !["", "1"].contains(&it.trim()));
    match run.method.as_str() {
        "life-history" => any_table(had_units_ignored),
        _ => had_survey_unscaled || any_table(had_units_added_up),
    }
}
