//! Expected values are from rpart 4.1.19, grown in full, unless a test says otherwise.

use serde_json::{Value, json};

use super::{ACTIONS, METHOD, SCENARIOS, SEASONS};
use crate::methods::Outcome;
use crate::methods::guidelines::tests::{assert_row, rows};
use crate::methods::tests::{run, warnings};
use crate::testing::reference;

fn atnarko(file: &str) -> Option<String> {
    Some(std::fs::read_to_string(reference("tree-atnarko-chinook")?.join(file)).unwrap())
}

fn cuts(outcome: &Outcome, week: &Value) -> Vec<f64> {
    rows(outcome, "trees", &[("week", week.clone())]).iter().filter_map(|node| node["cut"].as_f64()).collect()
}

#[track_caller]
fn assert_same_tree(outcome: &Outcome, week: &Value, expected: &Value) {
    let wanted: Vec<f64> = serde_json::from_value(expected["cuts"].clone()).unwrap();
    assert_eq!(crate::numerics::summary::sorted(cuts(outcome, week)), wanted);
    let leaves = rows(outcome, "trees", &[("week", week.clone()), ("cut", Value::Null)]);
    assert_eq!(
        leaves.iter().map(|it| it["grade"].clone()).collect::<Value>(),
        expected["classes_low_to_high"]
    );
    let counts = leaves.iter().map(|it| json!([it["n_A"], it["n_B"], it["n_C"], it["n_D"]]));
    assert_eq!(counts.collect::<Value>(), expected["leaf_counts_ABCD"]);
}

#[test]
fn the_atnarko_trees_have_the_splits_of_rpart_at_every_size() {
    let Some((data, expected)) = atnarko("data.csv").zip(atnarko("expected.json")) else { return };
    let expected = &serde_json::from_str::<Value>(&expected).unwrap()["values"];
    let by_default = run(&METHOD, &[&data], &[]).unwrap();
    for tree in expected["main_trees"].as_array().unwrap() {
        assert_same_tree(&by_default, &tree["status_week"], tree);
    }
    for tree in expected["all_trees"].as_array().unwrap() {
        let (week, [prior, loss]) =
            (&tree["status_week"], ["prior", "loss"].map(|it| (it, tree[it].as_str().unwrap())));
        let sizes = tree["pruning_sequence"].as_array().unwrap();
        for (at, size) in sizes.iter().enumerate() {
            let splits = size["n_splits"].to_string();
            let outcome =
                run(&METHOD, &[&data], &[prior, loss, ("splits", &splits), ("folds", "2")]).unwrap();
            assert_same_tree(&outcome, week, size);
            assert_eq!(cuts(&outcome, week)[0], tree["root_split"].as_f64().unwrap());
            let chosen = &rows(&outcome, "pruning", &[("week", week.clone()), ("chosen", "yes".into())])[0];
            // rpart only estimates a penalty. Exactly, it is the risk saved by each split of the next tree.
            let number = |size: &Value, key: &str| size[key].as_f64().unwrap();
            let saving = |next| {
                let change = |key| number(size, key) - number(next, key);
                -change("relative_risk") / change("n_splits")
            };
            let exact = [number(size, "relative_risk"), sizes.get(at + 1).map_or(0.0, saving)];
            assert_row(chosen, &["relative_risk", "cp"], &exact, 1e-6);
        }
    }
}

#[test]
fn the_atnarko_benchmarks_round_as_in_table_8() {
    let Some(data) = atnarko("data.csv") else { return };
    let outcome = run(&METHOD, &[&data], &[]).unwrap();
    let row = &rows(&outcome, "status", &[("week", 24.into())])[0];
    assert_eq!(
        ["indicator", "status_A", "status_B", "status_C", "status_D"].map(|key| row[key].as_str().unwrap()),
        ["week 23", "over 860", "over 480, up to 860", "over 250, up to 480", "250 or less"]
    );
    assert!(warnings(&outcome).contains("For week 23, no scenario was graded D"));
    let overfitted = run(&METHOD, &[&data], &[("prior", "observed"), ("splits", "5")]).unwrap();
    assert!(warnings(&overfitted).contains("goes up and down"));
}

#[test]
fn missing_values_take_the_surrogates_of_rpart() {
    let blank = |(row, line): (usize, &str)| {
        let mut cells: Vec<&str> = line.split(',').collect();
        cells[3] = if row % 5 == 3 { "" } else { cells[3] };
        cells.join(",") + "\n"
    };
    let csv: String = SCENARIOS.template.lines().enumerate().map(blank).collect();
    let outcome =
        run(&METHOD, &[&csv], &[("prior", "observed"), ("predictors", "all"), ("pruning", "none")]).unwrap();
    assert_eq!(cuts(&outcome, &4.into()), [252.5, 78.0, 497.5, 182.5, 111.0]);
    let found = rows(&outcome, "surrogates", &[("week", 4.into()), ("cut", 252.5.into())]);
    assert_row(
        &found[0],
        &["surrogate_week", "surrogate_cut", "agreement"],
        &[2.0, 163.5, 0.961538462],
        1e-9,
    );
    assert_row(&found[1], &["surrogate_week", "surrogate_cut", "agreement"], &[1.0, 99.0, 0.923076923], 1e-9);
    assert_row(
        &rows(&outcome, "trees", &[("week", 4.into())])[1],
        &["n_B", "n_C", "n_D"],
        &[0.0, 5.0, 5.0],
        0.0,
    );
}

#[test]
fn leaving_each_scenario_out_gives_the_risks_of_rpart() {
    let settings = [("prior", "observed"), ("folds", "32"), ("pruning", "cross-validation")];
    // When left out, 173 would lie exactly on a cut, where rpart goes high and Pestal's tables go low.
    let csv = SCENARIOS.template.replace(",173,", ",172.8,");
    let sizes = rows(&run(&METHOD, &[&csv], &settings).unwrap(), "pruning", &[("week", 3.into())]);
    let expected = [
        [0.0, 1.0, 0.155902391],
        [1.0, 1.111111111, 0.152145155],
        [2.0, 0.777777778, 0.155902391],
        [3.0, 0.388888889, 0.129918659],
        [7.0, 0.555555556, 0.145667896],
    ];
    assert_eq!(sizes.len(), expected.len());
    for (size, expected) in sizes.iter().zip(expected) {
        assert_row(size, &["splits", "cv_risk", "cv_error"], &expected, 1e-8);
    }
    assert_eq!(sizes[3]["chosen"], "yes");
}

#[test]
fn a_table_of_losses_does_what_the_setting_does() {
    let losses = "grade,D,C,B,A\nA,4,2,1,0\nC,1,0,6,12\nB,2,1,0,6\nD,0,6,12,24\n";
    let pruning = |outcome: Outcome| rows(&outcome, "pruning", &[]);
    let by_table = pruning(
        run(&METHOD, &[SCENARIOS.template, ACTIONS.template, SEASONS.template, losses], &[]).unwrap(),
    );
    assert_eq!(by_table, pruning(run(&METHOD, &[SCENARIOS.template], &[("loss", "asymmetric")]).unwrap()));
    assert_ne!(by_table, pruning(run(&METHOD, &[SCENARIOS.template], &[]).unwrap()));
}

#[test]
fn the_handout_has_both_tables_for_grades_of_any_name() {
    let scenarios = "indicator_month1,grade_month2\n1.0,Poor\n1.2,poor-\n2.0,good\n2.6,Good+\n3,\n";
    let actions = "grade,action,action_month2\ngood,Fish,Fish <two> days\npoor,Rest,\n";
    let outcome = run(&METHOD, &[scenarios, actions], &[("grades", "good, poor")]).unwrap();
    let page = outcome.handout.unwrap().to_handout();
    for text in [
        "<td>month 1</td><td>over 1.6</td><td>1.6 or less</td>",
        "Fish &lt;two&gt; days",
        "poor</td><td>Rest",
    ] {
        assert!(page.contains(text), "{text}");
    }
    assert!(
        run(&METHOD, &[scenarios], &[])
            .unwrap_err()
            .to_string()
            .starts_with("row 2, column \"grade_month2\"")
    );
}

#[test]
fn the_total_expected_at_a_benchmark_is_its_projection() {
    let scenarios = "catch_week1,grade_week2\n70,B\n88,A\n";
    let tables = [scenarios, "grade,action\nA,Fish\n", SEASONS.template];
    let outcome = run(&METHOD, &tables, &[("projection", "regression")]).unwrap();
    // At a catch of 79, statsmodels predicts 4,834.
    assert_eq!(rows(&outcome, "actions", &[])[0]["expected"], "4,800");
}

#[test]
fn scenarios_by_day_with_seasons_by_week_get_a_warning() {
    let warned = |period: &str| {
        let scenarios = format!("catch_{period}1,grade_{period}2\n70,B\n88,A\n");
        let outcome = run(&METHOD, &[&scenarios, ACTIONS.template, SEASONS.template], &[]).unwrap();
        warnings(&outcome).contains("matched by their numbers")
    };
    assert!(warned("day") && !warned("week"));
}
