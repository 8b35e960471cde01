use rand::Rng;
use rand_distr::Binomial;

use super::METHOD;
use super::abundance::Abundance;
use crate::methods::Outcome;
use crate::methods::tests::{estimate, run, warnings};
use crate::numerics::random::{normal, shuffle, stream};
use crate::numerics::summary::median;
use crate::testing::{assert_near, reference};

const AREAS: [(&str, &str); 2] = [("experiment_area", "2"), ("fishery_area", "100")];
const EFFORTS: [f64; 10] = [30.0, 22.0, 35.0, 28.0, 24.0, 31.0, 36.0, 26.0, 30.0, 27.0];

/// An experiment on species in random order, and each one's numbers and catchability.
fn simulate(
    abundance: Abundance,
    count: usize,
    total: f64,
    seed: u64,
    is_noisy: bool,
) -> (String, Vec<(f64, f64)>) {
    let (mut stream, mut shares) = (stream(seed, "community", 0), abundance.shares(count));
    shuffle(&mut shares, &mut stream);
    let truth: Vec<(f64, f64)> =
        shares.iter().map(|share| (total * share, 0.004 * (0.35 * normal(&mut stream)).exp())).collect();
    let mut csv = String::from("period,species,catch,effort\n");
    for (species, (n0, q)) in truth.iter().enumerate() {
        let mut left = *n0;
        for (period, effort) in EFFORTS.iter().enumerate() {
            let share = 1.0 - (-q * effort).exp();
            let caught = stream.sample(Binomial::new(left.round() as u64, share).unwrap()) as f64;
            let caught = if is_noisy { caught } else { left * share };
            csv += &format!("{period},s{species},{caught:.6},{effort}\n");
            left -= caught;
        }
    }
    (csv, truth)
}

fn column(outcome: &Outcome, table: usize, key: &str) -> Vec<f64> {
    let rows = outcome.report.tables[table].to_json();
    rows.as_array().unwrap().iter().map(|row| row[key].as_f64().unwrap()).collect()
}

#[test]
fn abundances_follow_their_equations() {
    let expected = [[11.0 / 18.0, 5.0 / 18.0, 2.0 / 18.0], [4.0 / 7.0, 2.0 / 7.0, 1.0 / 7.0]];
    for (abundance, expected) in [Abundance::BrokenStick, Abundance::Geometric(0.5)].iter().zip(expected) {
        abundance.shares(3).iter().zip(expected).for_each(|(found, share)| assert_near(*found, share, 1e-15));
    }
}

#[test]
fn catches_without_noise_give_back_the_model_and_every_parameter() {
    for (abundance, count) in [(Abundance::BrokenStick, 16), (Abundance::Geometric(0.6), 7)] {
        let (csv, truth) = simulate(abundance, count, 1e8, 1, false);
        let outcome = run(&METHOD, &[&csv], &[("bootstraps", "0")]).unwrap();
        assert_eq!(outcome.report.tables[1].rows[0][0], abundance.name().into());
        for ((n0, q), truth) in column(&outcome, 0, "n0").iter().zip(column(&outcome, 0, "q")).zip(truth) {
            assert_near(n0 / truth.0, 1.0, 1e-3);
            assert_near(q / truth.1, 1.0, 1e-3);
        }
    }
}

/// Over simulated experiments: the medians of the total and of q over their truths, and the shares of intervals that hold each.
fn recovery(abundance: Abundance, experiments: u32, settings: &[(&str, &str)]) -> [f64; 4] {
    let (mut totals, mut ratios, mut totals_held, mut held) = (Vec::new(), Vec::new(), 0.0, 0.0);
    for seed in 0..experiments {
        let (csv, truth) = simulate(abundance, 6, 4000.0, seed.into(), true);
        let outcome = run(&METHOD, &[&csv], settings).unwrap();
        let total = estimate(&outcome, "n_total");
        totals.push(total.value / 4000.0);
        totals_held += f64::from((total.low..=total.high).contains(&4000.0));
        let [q, low, high] = ["q", "q_low", "q_high"].map(|key| column(&outcome, 0, key));
        ratios.extend((0..6).map(|at| q[at] / truth[at].1));
        held += (0..6).filter(|at| (low[*at]..=high[*at]).contains(&truth[*at].1)).count() as f64;
    }
    let count = f64::from(experiments);
    [median(totals), median(ratios), totals_held / count, held / (6.0 * count)]
}

#[test]
fn simulated_communities_are_recovered_within_their_intervals() {
    for abundance in [Abundance::BrokenStick, Abundance::Geometric(0.65)] {
        let [total, q, _, held] =
            recovery(abundance, 20, &[("abundance", abundance.name()), ("bootstraps", "100")]);
        assert_near(total, 1.0, 0.05);
        assert_near(q, 1.0, 0.07);
        assert!(held >= 0.85, "{held} of the intervals hold the true catchability");
    }
}

#[test]
#[ignore = "slow; prints the figures of docs/methods/multispecies-depletion.md"]
fn multispecies_coverage() {
    for abundance in [Abundance::BrokenStick, Abundance::Geometric(0.65)] {
        let [total, _, totals_held, held] =
            recovery(abundance, 100, &[("abundance", "best"), ("bootstraps", "200")]);
        println!(
            "{}: median total {total:.2}, totals held {totals_held:.2}, q held {held:.2}",
            abundance.name()
        );
        assert_near(total, 1.0, 0.05);
    }
}

#[test]
fn the_source_is_scaled_to_the_whole_fishery() {
    let settings = [AREAS[0], AREAS[1], ("bootstraps", "100")];
    let outcome = run(&METHOD, &[METHOD.tables[0].template], &settings).unwrap();
    let middle = |name| median(outcome.source.as_ref().unwrap().column(name).unwrap());
    // The template was simulated with 1,470 rabbitfish at a catchability of 0.0052.
    assert_near(middle("n_now[Simulated rabbitfish]") / (1470.0 * 50.0), 1.0, 0.1);
    assert_near(middle("q[Simulated rabbitfish]") / (0.0052 / 50.0), 1.0, 0.15);
    assert_eq!(run(&METHOD, &[METHOD.tables[0].template], &settings[2..]).unwrap().source, None);
}

#[test]
fn pathfinder_reef_agrees_with_single_fits_and_names_the_species_that_cannot_tell() {
    let Some(case) = reference("depletion-pathfinder") else { return };
    let csv = std::fs::read_to_string(case.join("data.csv")).unwrap();
    let outcome = run(&METHOD, &[&csv], &[("bootstraps", "200")]).unwrap();
    // The single-species profile intervals, from R.
    let n0 = column(&outcome, 0, "n0");
    assert!((956.0..1235.0).contains(&n0[0]) && (449.0..1025.0).contains(&n0[2]), "{n0:?}");
    assert!(warnings(&outcome).contains("does not clearly fall for Pristipomoides auricilla."));
}

#[test]
fn steady_catch_rates_give_a_sentence_and_no_number() {
    let rows: String = (1..9).map(|day| format!("{day},a,{},10\n{day},b,7,10\n", 20 + day % 2)).collect();
    let outcome = run(&METHOD, &[&format!("day,species,catch,effort\n{rows}")], &AREAS).unwrap();
    assert!(outcome.report.summary[0].starts_with("These data cannot tell"));
    assert!(outcome.report.estimates.is_empty() && outcome.source.is_none());
}

#[test]
fn dates_out_of_order_and_absent_rows_read_like_a_tidy_table() {
    let tidy = "period,species,catch,effort\n1,a,90,5\n1,b,1,5\n2,a,40,5\n2,b,0,5\n3,a,15,4\n3,b,0,4";
    let messy = "Date,Species,Catch,Effort\n2024-02-01,a,15,4\n2024-01-09,A,90,5\n2024-01-09,b,1,\n\
                 2024-01-31,a,40,5\n2024-01-31,c,0,5";
    let [tidy, messy] = [tidy, messy].map(|csv| run(&METHOD, &[csv], &[("bootstraps", "50")]).unwrap());
    assert_eq!(tidy.report.tables, messy.report.tables);
}

#[test]
fn faults_are_named_with_their_place_and_cause() {
    let many: String = (0..63).map(|row| format!("{},s{},3,5\n", row % 3, row / 3)).collect();
    let cases = [
        ("1,a,9,5\n1,a,3,5", "row 3, column \"species\": this species already has"),
        ("1,a,9,5\n1,b,3,6", "row 3, column \"effort\": another row"),
        ("1,a,9,5\n2,a,-3,5", "row 3, column \"catch\": -3 is not"),
        ("1,a,9,5\n2,a,,5", "row 3, column \"catch\": the catch is missing"),
        ("1,a,9,5\n2,a,3,0", "row 3, column \"effort\": there is a catch but no effort"),
        ("1,a,9,5\n2,b,3,5", "at least 3 periods"),
        ("1,a,9,5\n2,a,3,5\n3,a,1,5", "at least two species"),
        (&many, "more than 20 species"),
    ];
    for (rows, expected) in cases {
        let error = run(&METHOD, &[&format!("period,species,catch,effort\n{rows}")], &[]).unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn sparse_and_extreme_tables_never_give_nan() {
    for seed in 0..60 {
        let mut stream = stream(seed, "odd tables", 0);
        let mut csv = String::from("period,species,catch,effort\n");
        let size = 10f64.powi(stream.random_range(0..9));
        for period in 0..stream.random_range(3..7) {
            let effort = (3.0 * normal(&mut stream)).exp();
            for species in 0..2 + seed % 3 {
                let catch = (size * normal(&mut stream).max(0.0) / 9f64.powi(period)).round();
                csv += &format!("{period},s{species},{catch},{effort:.8}\n");
            }
        }
        let outcome = run(&METHOD, &[&csv], &[("bootstraps", "25"), AREAS[0], AREAS[1]]);
        let values = outcome.ok().and_then(|it| it.source).map(|it| it.values).unwrap_or_default();
        assert!(values.iter().all(|value| *value > 0.0), "{csv}");
    }
}
