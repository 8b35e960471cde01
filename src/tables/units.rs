//! The sizes of the units that headings name. Each is `None` for a word that is no such unit.

use super::fold;

const POUND: f64 = 453.592_37;

fn size(unit: &str, sizes: &[(&str, f64)]) -> Option<f64> {
    let unit = fold(&unit.replace('²', "2"));
    let is_it = |name: &str| [Some(&*unit), unit.strip_suffix('s')].contains(&Some(name));
    sizes.iter().find(|(names, _)| names.split(' ').any(is_it)).map(|it| it.1)
}

pub fn grams_in(unit: &str) -> Option<f64> {
    let sizes = [
        ("g gram gramme", 1.0),
        ("kg kilo kilogram kilogramme", 1e3),
        ("t mt ton tonne", 1e6),
        ("kt 1000t 000t", 1e9),
        ("lb pound", POUND),
        ("oz ounce", POUND / 16.0),
    ];
    size(unit, &sizes)
}

pub fn centimetres_in(unit: &str) -> Option<f64> {
    size(unit, &[("mm", 0.1), ("cm", 1.0), ("m", 100.0), ("in inch inches", 2.54)])
}

pub fn square_kilometres_in(unit: &str) -> Option<f64> {
    let sizes = [
        ("km km2 sqkm", 1.0),
        ("ha hectare", 0.01),
        ("m2 sqm", 1e-6),
        ("ac acre", 0.004_046_856_422_4),
        ("mi2 sqmi", 2.589_988_110_336),
    ];
    size(unit, &sizes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn units_are_known_in_the_plural_and_only_for_their_own_kind() {
        assert_eq!([grams_in("Tonnes"), grams_in("kgs"), grams_in("cm")], [Some(1e6), Some(1e3), None]);
        assert_eq!([centimetres_in("inches"), centimetres_in("kg")], [Some(2.54), None]);
        let area = |unit| square_kilometres_in(unit).unwrap();
        assert_near(area("mi²") / area("acres"), 640.0, 1e-9);
        assert_near(area("ha") / area("m²"), 10_000.0, 1e-9);
    }
}
