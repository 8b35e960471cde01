use std::fs::read_to_string;

use super::METHOD;
use crate::methods::Outcome;
use crate::methods::tests::{estimate, run, warnings};
use crate::numerics::random::{normal, stream};
use crate::testing::{assert_near, reference};

const QUICK: (&str, &str) = ("bootstraps", "0");
const UNFISHED: (&str, &str) = ("start", "1");

fn fit(csv: &str, settings: &[(&str, &str)]) -> Outcome {
    run(&METHOD, &[csv], settings).unwrap()
}

#[track_caller]
fn assert_estimates(outcome: &Outcome, expected: &[(&str, f64)], tolerance: f64) {
    expected
        .iter()
        .for_each(|(key, value)| assert_near(estimate(outcome, key).value / value, 1.0, tolerance));
}

/// Each year's `[year, stock, trap catch, trap effort, line catch, line effort]` with r 0.5, K 1,000 and
/// catchabilities 0.002 and 0.001; and the state after them.
fn simulated(start: f64, noise: f64, seed: u64) -> (Vec<[f64; 6]>, f64) {
    let (mut stock, mut stream) = (1000.0 * start, stream(seed, "", 0));
    let year = |index: i32| {
        let trap = 20.0 + 130.0 * (f64::from(index) / 8.0).sin().powi(2);
        let line = 40.0 + 2.0 * f64::from(index);
        let [by_trap, by_line] =
            [0.002 * trap, 0.001 * line].map(|it| it * (noise * normal(&mut stream)).exp());
        let each = stock * (1.0 - (-by_trap - by_line).exp()) / (by_trap + by_line);
        let row = [f64::from(1990 + index), stock, by_trap * each, trap, by_line * each, line];
        stock += 0.5 * stock * (1.0 - stock / 1000.0) - row[2] - row[4];
        row
    };
    ((0..30).map(year).collect(), stock / 1000.0)
}

fn csv(header: &str, rows: &[[f64; 6]], line: impl Fn(&[f64; 6]) -> String) -> String {
    rows.iter().fold(format!("{header}\n"), |text, row| text + &line(row) + "\n")
}

fn by_gear(rows: &[[f64; 6]]) -> String {
    csv("year,catch_trap,effort_trap,catch_line,effort_line", rows, |it| {
        format!("{},{},{},{},{}", it[0], it[2], it[3], it[4], it[5])
    })
}

#[test]
fn the_reference_fits_are_matched() {
    // MSY's intervals are from 4,000 bootstraps with SciPy 1.17's `least_squares`.
    for (case, low, high) in [("schaefer-ml-albacore", 14.08, 21.29), ("schaefer-ml-hake", 243.1, 279.9)] {
        let Some(folder) = reference(case) else { return };
        let known: serde_json::Value =
            serde_json::from_str(&read_to_string(folder.join("expected.json")).unwrap()).unwrap();
        let keys = [("r", "r"), ("k", "K"), ("msy", "MSY"), ("b_now", "depletion_after_last_catch")];
        let outcome =
            fit(&read_to_string(folder.join("data.csv")).unwrap(), &[UNFISHED, ("bootstraps", "4000")]);
        assert_estimates(
            &outcome,
            &keys.map(|(own, theirs)| (own, known["values"][theirs].as_f64().unwrap())),
            1e-3,
        );
        let msy = estimate(&outcome, "msy");
        assert_near(msy.low / low, 1.0, 0.04);
        assert_near(msy.high / high, 1.0, 0.01);
        assert_eq!(warnings(&outcome).contains("one-way trip"), case.ends_with("albacore"));
    }
}

#[test]
fn the_other_public_series_fit_from_default_starts() {
    for name in ["pink-ling", "rock-lobster", "yellowfin"] {
        let Some(path) = reference(&format!("more-data/schaefer-ml-{name}.csv")) else { return };
        let outcome = fit(&read_to_string(path).unwrap(), &[("bootstraps", "100")]);
        assert!(
            outcome.source.is_some() && !warnings(&outcome).contains("failed"),
            "{name}: {}",
            outcome.report
        );
    }
}

#[test]
fn exact_data_give_back_their_parameters_with_any_errors_and_layout() {
    let (rows, b_now) = simulated(0.7, 0.0, 0);
    let long = csv("Année,gear,catch,effort", &rows, |it| {
        format!("{0},Trap,{1},{2}\n{0},line,{3},{4}", it[0], it[2], it[3], it[4], it[5])
    });
    let truth =
        [("r", 0.5), ("k", 1000.0), ("start", 0.7), ("b_now", b_now), ("q_trap", 0.002), ("q_line", 0.001)];
    for (table, error) in [(by_gear(&rows), "lognormal"), (by_gear(&rows), "normal"), (long, "poisson")] {
        assert_estimates(&fit(&table, &[QUICK, ("error", error)]), &truth, 1e-4);
    }
}

#[test]
fn an_index_joins_by_year_with_gaps_and_rows_out_of_order() {
    let (mut rows, _) = simulated(1.0, 0.0, 0);
    let catches = csv("year,catch", &rows, |it| format!("{},{}", it[0], it[2] + it[4]));
    let last = rows[29];
    rows.retain(|row| row[0] % 3.0 != 0.0);
    rows.reverse();
    let census =
        csv("year,divers", &rows, |it| format!("{},{}", it[0], it[1] / 7.0)) + "1980,5\n1992,0\n1995,NA\n";
    let outcome = run(&METHOD, &[&catches, &census], &[QUICK, UNFISHED]).unwrap();
    assert_estimates(
        &outcome,
        &[("r", 0.5), ("k", 1000.0), ("fishing", 0.002 * last[3] + 0.001 * last[5])],
        1e-4,
    );
    let said = warnings(&outcome);
    assert!(
        said.contains("1980 lies outside") && said.contains("is zero at 1992") && !said.contains("1995"),
        "{said}"
    );
}

#[test]
fn a_change_of_unit_changes_only_the_stock() {
    let table = by_gear(&simulated(1.0, 0.15, 1).0);
    for error in ["lognormal", "poisson"] {
        let [plain, scaled] =
            ["1", "1000"].map(|scale| fit(&table, &[QUICK, ("error", error), ("catch_scale", scale)]));
        let expected = [("k", 1000.0), ("r", 1.0), ("b_now", 1.0), ("q_trap", 1.0)];
        assert_estimates(
            &scaled,
            &expected.map(|(key, times)| (key, times * estimate(&plain, key).value)),
            1e-5,
        );
    }
}

#[test]
fn intervals_hold_the_truth_about_as_often_as_they_say() {
    let holds = |seed: &u64| {
        let msy = estimate(
            &fit(&by_gear(&simulated(1.0, 0.15, *seed).0), &[UNFISHED, ("bootstraps", "100")]),
            "msy",
        );
        msy.low < 125.0 && 125.0 < msy.high
    };
    assert!((0..30).filter(holds).count() >= 25);
}

#[test]
fn a_stock_that_overshoots_is_unfished_as_a_source() {
    let (mut stock, mut table) = (1000.0, "year,catch,index\n".to_owned());
    for (year, share) in (2000..).zip([[0.35; 8], [0.15; 8]].concat().into_iter().chain([0.0])) {
        table += &format!("{year},{},{}\n", share * stock, stock / 100.0);
        stock += 1.3 * stock * (1.0 - stock / 1000.0) - share * stock;
    }
    let outcome = fit(&table, &[UNFISHED, ("bootstraps", "50")]);
    // From the equilibrium P = 1 - 0.15 / 1.3, a year's rest gives 1.15 P.
    assert_near(estimate(&outcome, "b_now").value, 1.0173, 0.002);
    assert!(outcome.source.unwrap().column("b_now").unwrap().all(|state| state == 1.0));
}

#[test]
fn flat_or_short_data_give_a_sentence_and_no_number() {
    let flat: String = (2000..2008).map(|year| format!("{year},100,1\n")).collect();
    for rows in [flat.as_str(), "2000,100,3\n2001,150,2\n2002,90,1\n"] {
        for settings in [&[][..], &[UNFISHED]] {
            let outcome = fit(&format!("year,catch,index\n{rows}"), settings);
            assert!(outcome.report.summary[0].starts_with("These data cannot tell the stock's size"));
            assert!(outcome.report.estimates.is_empty() && outcome.source.is_none());
        }
    }
}

#[test]
fn faults_in_a_series_are_named_with_their_rows() {
    let message = |csv: &str| run(&METHOD, &[csv], &[]).unwrap_err().to_string();
    let faults = message("year,catch,index\n2000,5,1\n2000,6,1\n2001,-2,1\n2003,4,1\n");
    for fault in ["2000 is in row 2 and again in row 3", "row 4 is negative", "2002 is missing"] {
        assert!(faults.contains(fault), "{faults}");
    }
    assert!(message("year,gear,catch,effort\n").contains("no rows"));
    assert!(message("year,catch_trap_kg,catch_line_t,index\n2000,5,1,1\n").contains("different units"));
    assert!(message("year,catch\n2000,5\n2001,6\n").contains("add a column of effort"));
    assert!(message("year,catch_a,catch_b,effort_c\n2000,5,1,1\n").contains("\"effort_c\" has no catch"));
}
