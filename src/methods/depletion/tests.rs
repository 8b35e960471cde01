use std::fs::read_to_string;

use serde_json::Value;

use super::METHOD;
use crate::methods::Outcome;
use crate::methods::tests::{estimate, run, warnings};
use crate::numerics::summary::{mean, median};
use crate::testing::{assert_near, reference};

const FEW: (&str, &str) = ("bootstraps", "50");

fn case(name: &str) -> Option<(String, Value)> {
    let folder = reference(name)?;
    let known: Value = serde_json::from_str(&read_to_string(folder.join("expected.json")).unwrap()).unwrap();
    Some((read_to_string(folder.join("data.csv")).unwrap(), known["values"].clone()))
}

fn assert_matches(outcome: &Outcome, known: &Value) {
    let lines = outcome.report.tables.iter().find(|table| table.key == "regressions").unwrap().to_json();
    for (own, theirs) in [("n0", "N0"), ("q", "q")] {
        assert_near(estimate(outcome, own).value / known["poisson_ml"][theirs].as_f64().unwrap(), 1.0, 1e-3);
        for (row, line) in ["leslie", "leslie_ricker", "delury"].into_iter().enumerate() {
            assert_near(lines[row][own].as_f64().unwrap() / known[line][theirs].as_f64().unwrap(), 1.0, 1e-6);
        }
    }
}

#[test]
fn the_bass_experiment_is_matched_with_intervals_widened_by_its_dispersion() {
    let Some((csv, known)) = case("depletion-smallmouth-bass") else { return };
    let outcome = run(&METHOD, &[&csv], &[]).unwrap();
    assert_matches(&outcome, &known);
    let (q, ml) = (estimate(&outcome, "q"), &known["poisson_ml"]);
    let error = ml["se_log_q"].as_f64().unwrap() * ml["pearson_dispersion"].as_f64().unwrap().sqrt();
    assert_near((q.high - q.low) / q.value / (2.0 * 1.96 * error), 1.0, 0.2);
}

#[test]
fn the_snappers_are_matched_and_the_one_that_was_not_depleted_gets_a_sentence() {
    let Some((csv, known)) = case("depletion-pathfinder") else { return };
    let fit = |species| run(&METHOD, &[&csv], &[FEW, ("species", species)]).unwrap();
    for species in ["Pristipomoides zonatus", "Etelis carbunculus"] {
        assert_matches(&fit(species), &known[species]);
    }
    assert_matches(&fit(""), &known["all three species summed"]);
    assert!(warnings(&fit("")).contains("cannot tell the stock of Pristipomoides auricilla"));
    let rising = fit("Pristipomoides auricilla").report;
    assert!(rising.estimates.is_empty() && rising.summary[0].contains("no depletion is seen"));
}

#[test]
fn the_other_public_experiments_fit() {
    for (name, caught) in [("blue-crab", 283_940.0), ("darter", 666.0)] {
        let Some(path) = reference(&format!("more-data/depletion-{name}.csv")) else { return };
        let n0 = estimate(&run(&METHOD, &[&read_to_string(path).unwrap()], &[FEW]).unwrap(), "n0");
        assert!(caught < n0.value && n0.value < 2.0 * caught, "{name}: {n0:?}");
    }
}

/// 2,000 fish with catchability 0.01, with no fishing on the 4th and 5th, and the rows in reverse.
fn exact(mortality: f64) -> String {
    let (mut stock, mut rows) = (2000.0, String::new());
    for day in 1..=10 {
        let effort = if (4..=5).contains(&day) { 0.0 } else { 8.0 + f64::from(day % 3) };
        let catch = stock * (-mortality / 2.0).exp() * (1.0 - (-0.01 * effort).exp());
        if effort > 0.0 {
            rows.insert_str(0, &format!("2024-03-{day:02},{catch},{effort},{}\n", stock / 50.0));
        }
        stock = stock * (-mortality).exp() - catch * (-mortality / 2.0).exp();
    }
    format!("date,catch,effort,census\n{rows}2024-03-11,,,{}\n", stock / 50.0)
}

#[test]
fn exact_data_give_back_their_parameters_with_and_without_mortality() {
    for mortality in [0.0, 0.03] {
        let outcome =
            run(&METHOD, &[&exact(mortality)], &[FEW, ("mortality", &mortality.to_string())]).unwrap();
        assert_near(estimate(&outcome, "n0").value, 2000.0, 0.02);
        assert_near(estimate(&outcome, "q").value, 0.01, 1e-7);
        assert!(outcome.source.is_none());
    }
}

#[test]
fn scaled_up_it_tells_todays_stock_and_leaves_the_state_open() {
    let settings =
        [("experiment_area", "2"), ("fishery_area", "100"), ("mean_weight", "0.5"), ("bootstraps", "400")];
    let source = run(&METHOD, &[&exact(0.0)], &settings).unwrap().source.unwrap();
    assert_eq!(source.parameters, ["b_now", "b_inf", "q"]);
    source.points().for_each(|point| assert_near(point[0] * point[1], 2000.0 * 50.0 * 0.5, 1.0));
    assert_near(median(source.column("q").unwrap()), 0.01 / 50.0, 1e-8);
    assert_near(mean(&source.column("b_now").unwrap().collect::<Vec<_>>()), 0.5, 0.05);
}

#[test]
fn faults_are_named_with_their_rows() {
    let message =
        |rows: &str| run(&METHOD, &[&format!("period,catch,effort\n{rows}")], &[]).unwrap_err().to_string();
    assert!(message("1,9,1\n1,8,1\n").starts_with("row 3, column \"period\": this period is also in row 2"));
    assert!(message("1,9,1\n2,-8,1\n").starts_with("row 3, column \"catch\": -8 is negative"));
    assert!(message("1,9,1\n2,1e300,1\n").contains("is too large to be right"));
    assert!(message("1,9,1\n2,8,0\n").contains("a catch but no effort"));
    assert!(message("1,9,1\n2,,1\n3,4,1\n").contains("row 3, column \"catch\": the value is missing"));
}
