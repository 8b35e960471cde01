use super::population::Biology;
use super::*;
use crate::methods::tests::{estimate, run};
use crate::testing::assert_near;

const TEMPLATES: [&str; 2] = [METHOD.tables[0].template, METHOD.tables[1].template];
const SIMULATED: [(&str, &str); 4] = [("m", "0.15"), ("maturity", "5"), ("k", "0.2"), ("draws", "10000")];

fn fit(tables: &[&str], settings: &[(&str, &str)]) -> Outcome {
    run(&METHOD, tables, &[&SIMULATED, settings].concat()).unwrap()
}

fn column(outcome: &Outcome, table: &str, key: &str) -> Vec<f64> {
    let rows = outcome.report.tables.iter().find(|it| it.key == table).unwrap().to_json();
    rows.as_array().unwrap().iter().map(|row| row[key].as_f64().unwrap()).collect()
}

#[test]
fn a_steady_harvest_leads_to_the_closed_form_equilibrium() {
    let biology = Biology { maturity: 3, weights: vec![1.0; 6], steepness: 0.75, recruitment_sd: 0.0 };
    let survival = (-0.2f64).exp();
    // With equal weights, biomass a recruit is a geometric sum.
    let expected = |harvest: f64| (3.0 * (1.0 - survival) / (1.0 - survival * (1.0 - harvest)) - 0.25) / 2.75;
    for harvest in [0.0, 0.2] {
        let mut population = biology.unfished(0.2, &[]);
        (0..300).for_each(|_| population.next_year(1.0 - harvest, 0.0));
        assert_near(population.state(), expected(harvest), 1e-9);
        assert_near(biology.equilibrium(0.2, harvest), expected(harvest), 1e-12);
    }
    let best = evenly_spaced(0.0, 1.0, 2001).into_iter().map(|it| it * expected(it)).fold(0.0, f64::max);
    assert_near(biology.best_yield(0.2).0, best, 1e-6);
}

#[test]
fn without_catches_to_speak_of_the_size_is_the_index_over_its_bias_factors() {
    let series = "year,catch,index,cv\n2001,0.001,500,0.1\n2002,0,,\n2003,0,,\n";
    let bias = "index,median,cv\nindex,0.25,0.3\nindex,2,0.2\n";
    let settings = [("hypotheses", "catch-removal"), ("recruitment_sd", "0"), ("unfished", "10:100000")];
    let found = estimate(&fit(&[series, bias], &settings), "k");
    // Lognormal; a prior even on the natural scale moves its median up by the variance.
    let variance = (1.01f64 * 1.09 * 1.04 * 1.25).ln();
    assert_near(found.value.ln(), 1000f64.ln() + variance, 0.04);
    assert_near((found.high / found.low).ln(), 3.92 * variance.sqrt(), 0.15);
}

#[test]
fn a_survey_changes_its_unit_with_the_catches() {
    let series = "year,catch,index,cv\n2001,0.001,500,0.1\n2002,0,,\n2003,0,,\n";
    let settings = [
        ("hypotheses", "catch-removal"),
        ("recruitment_sd", "0"),
        ("unfished", "10000:100000000"),
        ("catch_scale", "1000"),
    ];
    let found = estimate(&fit(&[series, "index,median,cv\nindex,0.25,0.3\nindex,2,0.2\n"], &settings), "k");
    assert_near(found.value.ln(), 1e6f64.ln() + (1.01f64 * 1.09 * 1.04 * 1.25).ln(), 0.04);
}

#[test]
fn the_simulated_stock_is_recovered_and_risk_rises_with_the_quota() {
    let outcome = fit(&TEMPLATES, &[]);
    let found = estimate(&outcome, "k");
    assert!(found.low < 20_000.0 && 20_000.0 < found.high && outcome.source.is_some(), "{}", outcome.report);
    assert_near(column(&outcome, "hypotheses", "probability").iter().sum(), 1.0, 1e-9);
    assert!(column(&outcome, "decisions", "risk").is_sorted_by(|a, b| a < b));
}

#[test]
fn a_lasting_drop_that_no_catch_explains_is_put_down_to_emigration() {
    let rows: String =
        (0..8).map(|it| format!("{},10,{},0.1\n", 2000 + it, if it < 4 { 9000 } else { 3000 })).collect();
    let tables = [&format!("year,catch,index,cv\n{rows}"), "index,median,cv\nindex,1,0.2\n"];
    let outcome = fit(&tables, &[("unfished", "1000:100000"), ("recruitment_sd", "0.2")]);
    assert!(column(&outcome, "hypotheses", "probability")[3] > 0.9, "{}", outcome.report);
}

#[test]
fn what_cannot_be_told_is_said_first_and_is_no_source() {
    let flat: String = (2000..2008).map(|year| format!("{year},100,1\n")).collect();
    let one = ("hypotheses", "catch-removal");
    for (outcome, verdict) in [
        (fit(&[&format!("year,catch,index\n{flat}")], &[one]), "These data cannot tell the stock's size"),
        (fit(&TEMPLATES, &[one, ("unfished", "1:2")]), "No stock that the priors allow"),
        (
            fit(&[&TEMPLATES[0].replace("0.25", "0.01")], &[one, ("draws", "1000")]),
            "This fit did not converge",
        ),
    ] {
        assert!(
            outcome.report.summary[0].starts_with(verdict) && outcome.source.is_none(),
            "{}",
            outcome.report
        );
    }
}

#[test]
fn the_fishers_can_give_the_size_that_a_flat_index_cannot() {
    let flat = "year,catch,index\n2001,1,1\n2002,1,1\n2003,1,1\n";
    let settings = [&SIMULATED[..], &[("hypotheses", "catch-removal")]].concat();
    let outcome = crate::methods::priors::run_with_fishers(&METHOD, &[flat], &settings, [0.9, 0.3, 5000.0]);
    assert_near(estimate(&outcome, "k").value, 5000.0, 150.0);
}

#[test]
fn a_bad_bias_factor_is_named() {
    let error = run(&METHOD, &[TEMPLATES[0], "index,median,cv\ntrawl,0,0.2\n"], &SIMULATED).unwrap_err();
    assert!(error.to_string().starts_with("row 2, column \"median\""), "{error}");
}
