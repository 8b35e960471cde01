use super::equations::{PerRecruit, Stock};
use super::potential;
use crate::methods::tests::{estimate, run};
use crate::testing::assert_near;

/// The full calculation under the invariants, as shares of the short formulas, at this length at first capture.
fn against_short_formulas(k: f64, capture: f64) -> (f64, f64) {
    let stock = Stock { fish: PerRecruit { k, m: 1.5 * k, capture }, maturity: 0.67, steepness: 1.0 };
    let short = (0.2 * k * (1.0 - (0.67 - capture).ln()), 0.6 * k / (0.67 - capture));
    (stock.greatest_yield() / short.0, stock.fmax().unwrap() / short.1)
}

#[test]
fn equations_7_and_3_2_are_recovered() {
    for k in [0.1, 0.5, 2.0] {
        for capture in [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6] {
            let (share, fmax) = against_short_formulas(k, capture);
            assert_near(share, 1.0, 0.04);
            // Eq. 3.2 puts the pole at 0.67 for 2/3, and falls behind as it nears it.
            assert_near(fmax, 1.0, if capture <= 0.4 { 0.03 } else { 0.16 });
        }
    }
}

#[test]
fn yield_and_spawning_equal_sums_over_ages() {
    for capture in [0.3, 0.8] {
        let stock = Stock { fish: PerRecruit { k: 0.4, m: 0.6, capture }, maturity: 0.67, steepness: 0.7 };
        // Biomass above a length, for each fish born.
        let biomass = |f: f64, least: f64| {
            let mut alive = 1.0;
            let step = |index: u32| {
                let length = 1.0 - (-0.4 * f64::from(index) / 5000.0).exp();
                alive *= 1.0 - (0.6 + if length >= capture { f } else { 0.0 }) / 5000.0;
                if length >= least { alive * length.powi(3) } else { 0.0 }
            };
            (0..150_000).map(step).sum::<f64>()
        };
        let spr = biomass(0.5, 0.67) / biomass(0.0, 0.67);
        let recruits = (0..500).fold(1.0, |r: f64, _| 4.0 * 0.7 * r * spr / (0.3 + 2.5 * r * spr));
        assert_near(stock.spr(0.5), spr, 3e-4);
        assert_near(
            stock.yield_share(0.5),
            recruits * 0.5 * biomass(0.5, capture) / biomass(0.0, capture),
            3e-4,
        );
    }
}

#[test]
fn status_is_the_same_from_total_mortality_or_from_a_survey() {
    let status = |today: &[(&str, &str)]| {
        let life = [("linf", "100"), ("k", "0.4"), ("lc", "30"), ("steepness", "1:1")];
        run(&potential::METHOD, &[], &[&life[..], today].concat()).map(|it| estimate(&it, "f_fmsy").value)
    };
    let by_equation = 0.9 / (0.6 * 0.4 / 0.37);
    assert_near(status(&[("z", "1.5")]).unwrap(), by_equation, 0.02);
    assert_near(status(&[("catch", "90"), ("biomass", "100")]).unwrap(), by_equation, 0.02);
    assert!(status(&[("z", "1.5"), ("f", "1")]).unwrap_err().to_string().contains("only one"));
}

#[test]
fn an_impossible_total_mortality_is_said_before_any_room_for_more_fishing() {
    // M is 1.5 K, or 0.6.
    let settings = [("linf", "100"), ("k", "0.4"), ("lc", "30"), ("z", "0.3")];
    let outcome = run(&potential::METHOD, &[], &settings).unwrap();
    assert!(outcome.report.summary[0].contains("one of them is wrong"), "{}", outcome.report);
}
