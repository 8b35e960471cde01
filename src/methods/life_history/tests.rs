use super::*;
use crate::methods::Outcome;
use crate::methods::biology::{Growth, pauly_mortality};
use crate::numerics::summary::{mean, standard_deviation};
use crate::testing::assert_near;

fn run(tables: &[&str], settings: &[(&str, &str)]) -> Result<Outcome, String> {
    let settings = [&[("draws", "5000")], settings].concat();
    crate::methods::tests::run(&METHOD, tables, &settings).map_err(|error| error.to_string())
}

/// The mean and standard deviation of a parameter's logarithm.
fn logs(outcome: &Outcome, parameter: &str) -> (f64, f64) {
    let logs: Vec<f64> = outcome.source.as_ref().unwrap().column(parameter).unwrap().map(f64::ln).collect();
    (mean(&logs), standard_deviation(&logs))
}

#[test]
fn the_equations_match_their_other_forms() {
    let growth = Growth { linf: 50.0, k: 0.3 };
    // Pauly's own form is in common logarithms, with constants rounded on their own.
    let log = -0.0066 - 0.279 * 50f64.log10() + 0.6543 * 0.3f64.log10() + 0.4634 * 25f64.log10();
    assert_near(pauly_mortality(growth, 25.0) / 10f64.powf(log), 1.0, 2e-3);
    assert_near(growth.age_at(25.0), 2f64.ln() / 0.3, 1e-12);
    assert_near(growth.length_at(4f64.ln() / 0.3), 37.5, 1e-12);
}

#[test]
fn one_estimate_gives_a_wide_prior_round_the_closed_forms() {
    let outcome = run(&["species,Linf (mm),K,a,b,lr\nSnapper,500,0.3,0.02,2.9,10"], &[]).unwrap();
    let (k, m, weight) = ["k", "m", "w_inf"].map(|it| logs(&outcome, &format!("{it}[Snapper]"))).into();
    assert_near(k.0, 0.3f64.ln(), 0.015);
    assert_near(k.1, 0.3, 0.01);
    assert_near(weight.0, (0.02 * 50f64.powf(2.9) / 1000.0).ln(), 0.02);
    // ln M = -0.0152 - 1.0915 - 0.7878 + 1.5260; its variance is Pauly's 0.318 and growth's 0.049.
    assert_near(m.0, -0.3685, 0.03);
    assert_near(m.1, 0.367f64.sqrt(), 0.02);
    assert_near(logs(&outcome, "a0[Snapper]").0, (-0.8f64.ln() / 0.3).ln(), 0.015);
}

#[test]
fn a_published_mortality_replaces_paulys_and_a_sample_gives_the_length_at_recruitment() {
    let estimates = "species,linf,k,m,lr\nSnapper,50,0.3,,30\nsnapper,,,2,";
    let outcome =
        run(&[estimates, "species,length,n\nSNAPPER,30,90\nSnapper,5,4\nSnapper,10,6"], &[]).unwrap();
    assert_near(logs(&outcome, "m[Snapper]").0, 2f64.ln(), 0.015);
    assert_near(logs(&outcome, "a0[Snapper]").0, (-0.8f64.ln() / 0.3).ln(), 0.015);
    let source = outcome.source.unwrap();
    assert!(source.column("w_inf[Snapper]").is_none());
    assert!(source.column("w_exp[Snapper]").unwrap().all(|b| (2.5..3.5).contains(&b)));
}

/// Twelve species of one genus, with L∞ = 0.9 Lmax and K = 10 / Lmax, and one more row.
fn genus_with(row: &str) -> String {
    let species = |index: i32| {
        let lmax = 10.0 * 1.35f64.powi(index);
        format!("Lutjanus {index},{:.4},{:.6},{lmax:.4},\n", 0.9 * lmax, 10.0 / lmax)
    };
    format!("species,linf,k,lmax,lr\n{}{row}", (0..12).map(species).collect::<String>())
}

#[test]
fn a_species_with_no_estimates_is_predicted_from_its_size_or_else_pooled() {
    let predicted = run(&[&genus_with("Lutjanus x,,,125,5")], &[]).unwrap();
    assert_near(logs(&predicted, "k[Lutjanus x]").0, 0.08f64.ln(), 0.015);
    assert_near(logs(&predicted, "k[Lutjanus x]").1, 0.3, 0.01);
    assert_eq!(predicted.source.unwrap().parameters.len(), 4);
    let pooled = run(&[&genus_with("Lutjanus x,,,,5")], &[]).unwrap();
    assert_near(logs(&pooled, "k[Lutjanus x]").0, -5.5 * 1.35f64.ln(), 0.06);
}

#[test]
fn borrowed_smoothing_keeps_the_species_own_centre_and_can_be_widened() {
    let table = genus_with("Lutjanus x,40,0.9,,5");
    let k = |settings| logs(&run(&[&table], settings).unwrap(), "k[Lutjanus x]");
    let (borrowed, widened) = (k(&[]), k(&[("widen", "2")]));
    assert_near(borrowed.0, 0.9f64.ln(), 0.04);
    assert!(borrowed.1 > 0.4, "the genus varies more than one estimate's 0.3: {}", borrowed.1);
    assert_near(widened.1, 2.0 * borrowed.1, 1e-9);
    assert!(k(&[("few", "pool")]).0 < -1.3);
}

#[test]
fn faults_are_named_with_their_place_and_cause() {
    let cases = [
        ("A,50,,,,10", "row 2, column \"k\": an asymptotic length needs"),
        ("A,50,-0.3,,,10", "row 2, column \"k\": -0.3 is not from"),
        ("A,50,0.3,0.00001,3,10", "Are the units cm and grams?"),
        ("A,50,0.3,,,120", "A would recruit at 120 cm"),
        ("A,50,0.3,,,", "no species has a length at recruitment"),
        ("A,50,0.3,,,10\nB,,,0.01,3,10", "nothing tells how B grows"),
    ];
    for (rows, expected) in cases {
        let error = run(&[&format!("species,linf,k,a,b,lr\n{rows}")], &[]).unwrap_err();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn the_templates_run() {
    let outcome = run(&METHOD.tables.iter().map(|need| need.template).collect::<Vec<_>>(), &[]).unwrap();
    let source = outcome.source.unwrap();
    assert_eq!(source.parameters.len(), 30);
    assert!(source.values.iter().all(|value| value.is_finite() && *value > 0.0));
}
