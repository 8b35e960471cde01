use serde_json::Value;

use super::{catch_ratios, indicator_species, key_species, trophic_curve};
use crate::methods::tests::{estimate, run, warnings};
use crate::methods::{Method, Outcome};
use crate::testing::assert_near;

fn column(outcome: &Outcome, table: &str, key: &str) -> Vec<Value> {
    let rows = outcome.report.tables.iter().find(|it| it.key == table).unwrap().to_json();
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

fn number(outcome: &Outcome, table: &str, key: &str, row: usize) -> f64 {
    column(outcome, table, key)[row].as_f64().unwrap()
}

fn refusal(method: &Method, csv: &str, settings: &[(&str, &str)]) -> String {
    run(method, &[csv], settings).unwrap_err().to_string()
}

#[test]
fn the_three_ratios_have_their_worked_values_in_any_unit() {
    let plain = "year,catch_t,primary_production,chlorophyll\n2001,27000,146,2\n2000,9000,146,2\n";
    let mixed = "Year,Trap catch (kg),Line catch (t),NPP (mg C/m2/day),Chl a\n2001,7000000,20000,400,2\n";
    for csv in [plain, mixed] {
        let outcome = run(&catch_ratios::METHOD, &[csv], &[("area", "18000")]).unwrap();
        // 1.5 g of fish a m² hold a ninth of that in carbon.
        for (key, value) in [
            ("ryther", 1.5),
            ("fogarty", 1500.0 / 9.0 / 146.0),
            ("chlorophyll_ratio", 0.75),
            ("threshold_catch", 18_000.0),
        ] {
            assert_near(estimate(&outcome, key).value, value, 1e-9);
        }
        assert!(outcome.report.summary[0].contains("disagree") && warnings(&outcome).is_empty());
    }
}

#[test]
fn catches_that_are_not_weights_are_refused_and_small_waters_warned_of() {
    for heading in ["catch (baskets)", "catch (t/km2)", "catch (t/ha)", "catch (kg/trip)", "catch (lb/day)"] {
        assert!(
            refusal(&catch_ratios::METHOD, &format!("year,{heading}\n2000,5\n"), &[("area", "5")])
                .contains("catch_t")
        );
    }
    let reef = run(&catch_ratios::METHOD, &["year,catch\n2000,50\n2001,\n"], &[("area", "10")]).unwrap();
    assert!(["no unit", "whole seas", "2001"].iter().all(|it| warnings(&reef).contains(it)));
}

#[test]
fn a_yearly_catch_is_read_and_a_monthly_production_refused() {
    let area = [("area", "4")];
    let outcome = run(&catch_ratios::METHOD, &["year,catch (kg/yr)\n2000,2000\n"], &area).unwrap();
    assert_near(estimate(&outcome, "ryther").value, 0.5, 1e-12);
    let monthly = "year,catch_t,NPP (g C/m2/month)\n2000,2,15\n";
    assert!(refusal(&catch_ratios::METHOD, monthly, &area).contains("for a year or a day"));
}

#[test]
fn a_log_logistic_curve_gives_its_own_inflection() {
    let (power, middle) = (16.0, 3.4);
    let below = |tenth: i32| {
        if tenth > 24 { 1.0 / (1.0 + (middle * 10.0 / f64::from(tenth)).powf(power)) } else { 0.0 }
    };
    let rows: String =
        (25..=60).map(|it| format!("{},{:.9}\n", f64::from(it) / 10.0, below(it) - below(it - 1))).collect();
    let outcome =
        run(&trophic_curve::METHOD, &[&format!("trophic_level,biomass\n1,5000\n{rows}")], &[]).unwrap();
    let level = middle * ((power - 1.0) / (power + 1.0)).powf(power.recip());
    assert_near(estimate(&outcome, "level_at_inflection").value, level, 0.002);
    assert_near(estimate(&outcome, "share_at_inflection").value, (power - 1.0) / (2.0 * power), 0.002);
    assert_near(estimate(&outcome, "steepness").value, (power * power - 1.0) / (4.0 * power * level), 0.002);
}

#[test]
fn the_curves_of_the_template_equal_scipys() {
    let outcome = run(&trophic_curve::METHOD, &[trophic_curve::METHOD.tables[0].template], &[]).unwrap();
    for (row, marks) in
        [[1.1689, 3.4104, 0.5271], [1.1916, 3.2928, 0.5156], [1.1755, 3.2053, 0.5366]].iter().enumerate()
    {
        for (key, mark) in ["steepness", "level_at_inflection", "share_at_inflection"].into_iter().zip(marks)
        {
            assert_near(number(&outcome, "years", key, row), *mark, 0.001);
        }
    }
    let lumpy = run(&trophic_curve::METHOD, &["tl,biomass\n2.5,1\n3,90\n3.5,1\n4,1\n4.5,1\n"], &[]).unwrap();
    assert!(lumpy.report.summary[0].contains("do not rely"));
}

#[test]
fn species_are_chosen_as_in_table_1_of_staples() {
    let csv = "Species,Inherent vulnerability,Current risk,Management importance\nA,4,4,5\nB,4,3,5\nC,3,2,3\nD,3,2,2\nE,3,3,4\nF,2,2,2\n";
    let outcome = run(&indicator_species::METHOD, &[csv], &[]).unwrap();
    assert_eq!(column(&outcome, "species", "species"), ["A", "B", "E", "C", "D", "F"]);
    assert_eq!(column(&outcome, "species", "score"), [80.0, 60.0, 36.0, 18.0, 12.0, 8.0]);
    assert_eq!(column(&outcome, "species", "chosen")[4..], ["for its score", "for its risk group"]);
}

#[test]
fn states_are_judged_and_one_risk_group_is_warned_of() {
    let csv = |shark| {
        format!(
            "species,risk group,B/K (%)\nShark,High risk,{shark}\nCrab,low,45\nSquid,Low,20\nBream,medium,\n"
        )
    };
    let hardy = run(&indicator_species::METHOD, &[&csv("")], &[]).unwrap();
    assert!(hardy.report.summary[0].contains("one risk group, low"));
    let wider = run(&indicator_species::METHOD, &[&csv("9")], &[]).unwrap();
    assert_eq!(column(&wider, "species", "status"), ["below", "not assessed", "above", "above"]);
    assert_eq!(warnings(&wider), "No species of medium risk has been assessed.");
    assert!(
        refusal(&indicator_species::METHOD, "species,vulnerability,b_now\nRay,4,35\n", &[]).contains("row 2")
    );
    assert!(
        refusal(&indicator_species::METHOD, "species,vulnerability\nRay,4\nRAY ,3\n", &[])
            .contains("also in row 2")
    );
}

/// The expected values are from numerical integration over age, with SciPy.
#[test]
fn the_weakest_species_sets_the_limit_and_pays_for_more_effort() {
    let template = key_species::METHOD.tables[0].template;
    let outcome = run(&key_species::METHOD, &[template], &[("effort", "4000")]).unwrap();
    assert_near(estimate(&outcome, "effort_limit").value, 2686.83, 0.05);
    for (key, value) in [("yield_share", 0.89771), ("spawners", 0.13912), ("yield", 14.66429)] {
        assert_near(number(&outcome, "costs", key, 4), value, 1e-4);
    }
    assert!(outcome.report.summary[1].contains("Below the spawning limit: Simulated grouper"));
    let careful = run(&key_species::METHOD, &[template], &[("limit", "0.4")]).unwrap();
    assert_near(number(&careful, "species", "best_f", 0), 0.108_788, 1e-5);
}

#[test]
fn the_rules_of_thumb_hold() {
    let csv = "species,linf,k,m,lc,lm\nLarge,100,0.2,0.4,65,\nHalf,100,0.2,0.4,50,\nLate,100,0.2,0.4,65,50\nSmall,100,0.2,0.4,30,\n";
    let ratios = |fishery| {
        let outcome = run(&key_species::METHOD, &[csv], &[("fishery", fishery)]).unwrap();
        assert!(outcome.report.estimates.is_empty());
        [0, 1, 2, 3].map(|row| number(&outcome, "species", "best_f_over_m", row))
    };
    assert_eq!(ratios("settled")[..3], [1.0, 1.0, 2.0]);
    // From SciPy, as above. The chapter puts the second at about 1.
    assert_near(ratios("settled")[3], 0.57, 0.005);
    assert_near(ratios("new")[2], 1.08, 0.005);
}

#[test]
fn catchability_follows_from_todays_f_and_relative_values() {
    let csv = "species,linf,k,m,lc,f,relative_q\nBig,90,0.2,0.4,50,0.2,1\nKeen,40,0.3,0.6,25,,4\n";
    // Keen dies at 0.8 today, and its best F is its M.
    let outcome = run(&key_species::METHOD, &[csv], &[]).unwrap();
    assert_near(estimate(&outcome, "effort_limit").value, 0.75, 1e-9);
    assert_eq!(column(&outcome, "rules", "key")[1], "most catchable");
    let days = run(&key_species::METHOD, &[csv], &[("effort", "800")]).unwrap();
    assert_near(estimate(&days, "effort_limit").value, 600.0, 1e-6);
    assert!(refusal(&key_species::METHOD, csv, &[("priority", "Cod")]).contains("Big and Keen"));
}

#[test]
fn any_number_in_any_column_gives_a_result_or_an_error() {
    for method in super::METHODS {
        let examples = method.settings.iter().filter(|it| !it.example.is_empty());
        let settings: Vec<_> = examples.map(|it| (it.key, it.example)).collect();
        let rows: Vec<Vec<&str>> =
            method.tables[0].template.lines().take(15).map(|it| it.split(',').collect()).collect();
        for (at, value) in
            (0..rows[0].len()).flat_map(|at| ["", "0", "-1", "1e300", "1e-300", "5"].map(|it| (at, it)))
        {
            let mut rows = rows.clone();
            rows[1][at] = value;
            let csv: String = rows.iter().map(|row| row.join(",") + "\n").collect();
            // `run` itself refuses a result that holds NaN or infinity.
            if let Ok(outcome) = run(method, &[&csv], &settings) {
                assert!(!outcome.report.summary[0].is_empty() && !outcome.report.tables.is_empty());
            }
        }
    }
}
