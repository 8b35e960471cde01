use super::{SITES, area, fishers};
use crate::methods::tests::{estimate, run, warnings};
use crate::testing::assert_near;

#[test]
fn a_published_line_has_its_prediction_interval() {
    let found = estimate(
        &run(&area::METHOD, &[], &[("water", "asian-floodplain"), ("area", "1000")]).unwrap(),
        "yield",
    );
    // 2.086 + 0.996 × 6.9078, and t(11) = 2.201 times the root of 0.531 × 14/13 + (0.083 × 2.5978)².
    assert_near(found.value.ln(), 8.9661, 1e-4);
    assert_near((found.high / found.value).ln(), 1.7307, 1e-3);
    let bare = run(&area::METHOD, &[], &[("water", "asian-lagoon"), ("area", "1")]).unwrap();
    assert_near(estimate(&bare, "yield").high, 2.016f64.exp(), 1e-9);
    assert!(warnings(&bare).contains("no interval"));
}

#[test]
fn own_sites_are_converted_and_fitted() {
    let csv = "area (ha),catch (kg)\n100,3000\n400,6000\n900,9000\n1600,0\n";
    let outcome = run(&area::METHOD, &[csv], &[("area", "25")]).unwrap();
    assert_near(estimate(&outcome, "yield").value, 15.0, 1e-9);
    assert!(warnings(&outcome).contains("left out: 5") && warnings(&outcome).contains("extrapolated"));
}

#[test]
fn a_yield_for_each_hectare_is_not_taken_for_a_catch() {
    let found = |headings: &str| {
        run(&area::METHOD, &[&format!("{headings}\n100,3000\n400,6000\n900,9000\n")], &[("area", "25")])
    };
    for headings in ["area (ha),catch (kg/ha)", "area (ha),catch (kg ha-1 yr-1)"] {
        assert!(found(headings).unwrap_err().to_string().contains("each unit of area"));
    }
    assert_near(estimate(&found("area (hectares),catch (kg per year)").unwrap(), "yield").value, 15.0, 1e-9);
    assert_near(estimate(&found("area (ha),catch (kg x 1000)").unwrap(), "yield").value, 15_000.0, 1e-6);
}

#[test]
fn equation_4_is_recovered_from_its_own_values() {
    let (a, b, c) = (0.7, -0.29, 0.1);
    let densities = [1.0, 3.0, 7.0, 12.0, 20.0, 45.0];
    let logs = densities.map(|i: f64| i.sqrt() * (a + b * i.sqrt()).exp() + c);
    let curve = fishers::Curve::fit(&densities, &logs).unwrap();
    assert_near(curve.density, 1.0 / (b * b), 1e-4);
    assert_near(curve.floor, c, 1e-5);
    let simulated =
        estimate(&run(&fishers::METHOD, &[SITES.template], &[("area", "1")]).unwrap(), "fishers_at_max");
    assert_near(simulated.value, 12.0, 1.5);
}

#[test]
fn published_peaks_scale_with_area_and_rising_yields_give_none() {
    let river = run(&fishers::METHOD, &[], &[("water", "floodplain-river"), ("area", "10")]).unwrap();
    assert_eq!(
        (estimate(&river, "max_yield").value, estimate(&river, "fishers_at_max").high),
        (132.0, 170.0)
    );
    let rising = "fishers,area,catch\n1,1,1\n2,1,2\n3,1,3\n4,1,4\n5,1,5\n6,1,6\n";
    assert!(run(&fishers::METHOD, &[rising], &[("area", "1")]).unwrap().report.estimates.is_empty());
}
