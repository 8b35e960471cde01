//! Tests of the scenarios and of all four methods, and helpers for the tests of each.

use proptest::prelude::*;
use serde_json::Value;

use super::season::history::SEASONS;
use super::{METHODS, scenarios, season};
use crate::methods::Outcome;
use crate::methods::tests::{run, warnings};
use crate::numerics::summary::{mean, standard_deviation};
use crate::testing::{assert_near, seeded};

/// A table's rows as JSON, kept to those that have these values.
pub fn rows(outcome: &Outcome, key: &str, having: &[(&str, Value)]) -> Vec<Value> {
    let table = outcome.report.tables.iter().find(|table| table.key == key).unwrap().to_json();
    let has = |row: &&Value| having.iter().all(|(key, value)| row[key] == *value);
    table.as_array().unwrap().iter().filter(has).cloned().collect()
}

#[track_caller]
pub fn assert_row(row: &Value, keys: &[&str], expected: &[f64], tolerance: f64) {
    assert_eq!(keys.len(), expected.len());
    keys.iter()
        .zip(expected)
        .for_each(|(key, value)| assert_near(row[key].as_f64().unwrap(), *value, tolerance));
}

#[test]
fn simulated_scenarios_have_the_spread_of_the_observed_and_never_fall() {
    let seasons =
        "year,total,catch_day1,catch_day2\n2001,1,90,280\n2002,2,100,310\n2003,3,110,310\n2004,,5,\n";
    let outcome = run(&scenarios::METHOD, &[seasons], &[("simulated", "300")]).unwrap();
    let simulated = rows(&outcome, "scenarios", &[("origin", "simulated".into())]);
    let catch = |row: &Value, day: &str| row[day].as_f64().unwrap();
    let firsts: Vec<f64> = simulated.iter().map(|row| catch(row, "catch_day1")).collect();
    let gains: Vec<f64> =
        simulated.iter().map(|row| catch(row, "catch_day2") - catch(row, "catch_day1")).collect();
    // Both have a spread of 10, so three standard errors are 1.7 for a mean and 1.2 for a spread.
    for (values, centre) in [(firsts, 100.0), (gains, 200.0)] {
        assert_near(mean(&values), centre, 1.7);
        assert_near(standard_deviation(&values), 10.0, 1.2);
    }
    let seen = &rows(&outcome, "scenarios", &[("origin", "seen in 2002".into())])[0];
    assert_eq!(
        (simulated.len(), catch(seen, "catch_day2"), seen.get("grade_day_3")),
        (300, 310.0, Some(&Value::Null))
    );
    assert!(!outcome.handout.unwrap().to_handout().contains("simulated"));
    let outcome = run(&scenarios::METHOD, &[SEASONS.template], &[("simulated", "300")]).unwrap();
    assert!(
        rows(&outcome, "scenarios", &[])
            .iter()
            .all(|row| catch(row, "catch_week2") >= catch(row, "catch_week1"))
    );
}

#[test]
fn a_catch_by_period_is_a_sum_and_a_catch_per_trip_is_not() {
    let warned = |name: &str| {
        let seasons = format!("year,total,{name}1,{name}2\n2001,1,90,80\n2002,2,100,310\n2003,3,110,310\n");
        warnings(&run(&scenarios::METHOD, &[&seasons], &[]).unwrap()).contains("The catch falls during 2001")
    };
    assert!(warned("catch_period") && !warned("catch_pertrip_week"));
}

#[test]
fn too_many_bounds_are_blamed_on_the_bounds() {
    let refusal = run(&season::METHOD, &[SEASONS.template], &[("bounds", "1:2:3:4:5:6:7:8")]).unwrap_err();
    assert!(refusal.to_string().contains("at most 7 totals"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn spoilt_tables_give_an_error_or_a_sound_result(
        method in 0..METHODS.len(),
        kept in 1..40usize,
        choices in 0..1000usize,
        spoilt in prop::collection::vec((0..4usize, 1..34usize, 0..7usize, 0..9usize, any::<bool>()), 0..4),
    ) {
        let method = METHODS[method];
        let spoil = |(table, need): (usize, &crate::methods::TableNeed)| {
            let lines = need.template.lines().take(if table == 0 { 1 + kept } else { 99 });
            let mut cells: Vec<Vec<&str>> = lines.map(|line| line.split(',').collect()).collect();
            for (_, row, column, text, is_whole_column) in spoilt.iter().filter(|it| it.0 % method.tables.len() == table) {
                let (count, text) = (cells.len(), ["", "0", "-3", "1e300", "1e12", "1e-9", "A", "7", "Earn from sales"][*text]);
                for line in if *is_whole_column { &mut cells[1..] } else { &mut cells[1 + row % (count - 1)..][..1] } {
                    let width = line.len();
                    line[column % width] = text;
                }
            }
            cells.iter().map(|line| line.join(",") + "\n").collect::<String>()
        };
        let tables: Vec<String> = method.tables.iter().enumerate().map(spoil).collect();
        let settings = method.settings.iter().enumerate().filter_map(|(at, it)| match it.kind {
            crate::methods::Kind::Choice(all) => Some((it.key, all[choices / (at + 1) % all.len()])),
            _ => None,
        });
        // `run` itself fails on a panic, a NaN or an infinity.
        if let Ok(outcome) = run(method, &tables.iter().map(String::as_str).collect::<Vec<_>>(), &settings.collect::<Vec<_>>()) {
            prop_assert!(!outcome.report.to_string().contains("inf"));
        }
    }
}
