use proptest::prelude::*;

use super::*;
use crate::methods::length::mortality::mean_length::METHOD;
use crate::methods::tests::{estimate, run, warnings};
use crate::methods::{Outcome, all};
use crate::tables::{ReadOptions, read_table};
use crate::testing::{assert_near, reference, seeded};

fn read(csv: &str) -> Result<Frequencies, MethodError> {
    let mut read = Records::read(&read_table(csv.as_bytes(), &ReadOptions::default())?, LENGTH, "")?;
    let classes = Classes::suiting(&mut read, None)?;
    Frequencies::tally(read, classes)
}

fn shown(csv: &str) -> String {
    let data = read(csv).unwrap_or_else(|error| panic!("{csv}: {error}"));
    let samples: Vec<String> =
        data.samples.iter().map(|it| format!("{} {:?}", it.when.label(), it.counts)).collect();
    format!("{}+{} {}", data.classes.start, data.classes.width, samples.join(" "))
}

fn mortality(csv: &str, settings: &[(&str, &str)]) -> Result<Outcome, MethodError> {
    run(&METHOD, &[csv], &[&[("linf", "30"), ("k", "0.5")], settings].concat())
}

#[test]
fn every_layout_gives_the_same_frequencies() {
    for csv in [
        "year,length_mid,count\n2020,11,1\n2020,13,2\n2020,15,1\n2021,11,2\n2021,15,1\n",
        "Année;Taille (cm);Effectif\n2021;15;1\n2020;11;1\n2020;13;2\n2020;15;1\n2021;11;2\n",
        "Length,X2020,X2021,Total\n11,1,2,3\n13,2,NA,2\n15,1,1,2\n",
        "Length (yellowfin),2020,2021\n11,1,2\n13,2,0\n15,1,1\n",
        "LMid,2021,2020\n11,2,1\n13,0,2\n15,1,1\n",
        "length_low,2020,2021\n10,1,2\n12,2,0\n14,1,1\n",
        "class,2020,2021\n10-12,1,2\n12-14,2,0\n14+,1,1\n",
        "year,11,13,15\n2020,1,2,1\n2021,2,0,1\n",
        "year,length,weight\n2020,11,9\n2020,13,20\n2021,11,9\n2020,13,21\n2020,15,30\n2021,11,8\n2021,15,31\n",
        "X2020,X2021\n11,11\n13,15\n13,11\n15,NA\n",
    ] {
        assert_eq!(shown(csv), "10+2 2020 [1.0, 2.0, 1.0] 2021 [2.0, 0.0, 1.0]", "{csv}");
    }
}

#[test]
fn a_grid_of_classes_suits_though_no_heading_says_length() {
    let suits = |csv: &str| LENGTHS.suits(&read_table(csv.as_bytes(), &ReadOptions::default()).unwrap());
    assert!(suits("year,11,13,15\n2020,1,2,1\n2021,2,0,1\n"));
    assert!(suits("class,2020,2021\n10-12,1,2\n12-14,2,0\n14+,1,1\n"));
    assert!(!suits("age,2020,2021\n1,1,2\n2,2,0\n3,1,1\n"));
    assert!(!suits("year,catch,effort\n2020,1,2\n2021,2,3\n2022,2,1\n"));
}

#[test]
fn months_are_read_from_rows_and_from_headings() {
    let in_columns = |headings: &str| format!("length,{headings}\n11,1,2\n13,2,0\n15,1,1\n");
    for csv in [
        in_columns("2020-03,2020-11"),
        in_columns("Mar-20,Nov-20"),
        in_columns("mars 2020,11/2020"),
        "year,length,March,November\n2020,11,1,2\n2020,13,2,0\n2020,15,1,1\n".into(),
        "year,month,11,13,15\n2020,nov,2,0,1\n2020,03,1,2,1\n".into(),
    ] {
        assert_eq!(shown(&csv), "10+2 2020-03 [1.0, 2.0, 1.0] 2020-11 [2.0, 0.0, 1.0]", "{csv}");
    }
    assert!(shown(&in_columns("03/04/2020,25/11/2020")).starts_with("10+2 2020-04-03"));
    assert!(shown(&in_columns("03/04/2020,11/25/2020")).starts_with("10+2 2020-03-04"));
    assert!(
        read(&in_columns("03/04/2020,05/11/2020"))
            .unwrap_err()
            .to_string()
            .contains("day or the month first")
    );
}

#[test]
fn an_empty_sample_is_named_and_skipped() {
    let outcome = mortality("length,May,June,July\n10,5,0,4\n12,3,0,2\n14,1,0,1\n", &[]).unwrap();
    assert!(warnings(&outcome).contains("no fish: June"));
    assert_near(
        estimate(&outcome, "mean_length").value,
        (9.0 * 10.0 + 5.0 * 12.0 + 2.0 * 14.0) / 16.0,
        1e-12,
    );
}

#[test]
fn a_blank_column_of_species_is_as_none() {
    let outcome = mortality("length,count,species\n10,5,\n12,3,\n14,2,\n", &[("species", "Hind")]).unwrap();
    assert_near(estimate(&outcome, "mean_length").value, 11.4, 1e-12);
}

#[test]
fn long_fish_warn_and_millimetres_are_asked_about() {
    assert!(
        warnings(&mortality("length\n18\n22\n41\n", &[]).unwrap())
            .contains("longer than the asymptotic length")
    );
    let in_mm = "length,count\n180,9\n185,6\n190,4\n195,1\n";
    assert!(mortality(in_mm, &[]).unwrap_err().to_string().contains("Are the units the same?"));
    let z = |outcome: Result<Outcome, _>| estimate(&outcome.unwrap(), "z").value;
    let in_halves = z(mortality("length,count\n18,9\n18.5,6\n19,4\n19.5,1\n", &[]));
    assert_near(in_halves, 0.5 * (30.0 - 18.425) / (18.425 - 17.75), 1e-9);
    assert_near(z(mortality(in_mm, &[("table_unit", "mm")])), in_halves, 1e-9);
}

#[test]
fn grouping_keeps_the_mean_of_lengths_measured_to_the_nearest_unit() {
    let csv: String = (10..30).map(|length| format!("{length}\n{length}\n")).collect();
    let mean = |settings: &[_]| {
        estimate(&mortality(&format!("length\n{csv}"), settings).unwrap(), "mean_length").value
    };
    assert_near(mean(&[("bin_width", "2")]), 19.5, 1e-9);
    assert_near(mean(&[("bin_width", "2"), ("lengths_are", "lower")]), 20.0, 1e-9);
}

#[test]
fn faults_are_named_with_their_rows() {
    let outcome = mortality("length,sex\n18,f\n-999,m\n19,f\n0,m\n20,f\n", &[]).unwrap();
    assert!(warnings(&outcome).contains("no length: 3 and 5"));
    for (csv, said) in [
        ("length,count\n10,4\n12,-3\n14,1\n", "row 3, column \"count\": -3 is below zero"),
        ("length,month\n10,4\n12,13\n", "row 3, column \"month\": \"13\" is not a month"),
        ("species,length\nhind,10\nconey,12\n", "coney and hind"),
        ("year,catch\n2001,10\n2002,12\n2003,9\n", "no column \"length\""),
        (
            "year,length,nos\n1,10,5\n1,12,9\n1,14,4\n1,16,1\n2,10,6\n2,12,8\n2,14,3\n2,16,2\n",
            "head that column",
        ),
        ("length,count\n10,0\n12,0\n", "no fish"),
    ] {
        let message = mortality(csv, &[]).unwrap_err().to_string();
        assert!(message.contains(said), "{message}");
    }
    let mistyped = mortality("length,2020,2021,2O22\n10,5,4,4\n12,3,2,2\n14,1,1,1\n", &[]).unwrap();
    assert!(warnings(&mistyped).contains("not used: \"2O22\""));
    let uneven = mortality("length,count\n10,9\n11,8\n12,7\n15,9\n18,4\n21,2\n", &[]).unwrap();
    assert!(warnings(&uneven).contains("not evenly spaced"));
}

#[test]
fn files_as_their_authors_saved_them_are_read_whole() {
    for (name, samples, width, first_total) in [
        ("freqGad.csv", 4, 10.0, None),
        ("freqNeph.csv", 15, 1.0, None),
        ("Montserrat2-LittleBay-Red hind_LengthData.csv", 1, 1.0, Some(108.0)),
        ("Philippines-CTIG-Lutjanus_fulviflamma_LengthData.csv", 1, 1.0, Some(55.0)),
    ] {
        let Some(path) = reference(&format!("as-found/{name}")) else { return };
        let text = std::fs::read_to_string(path).unwrap();
        let data = read(&text).unwrap();
        let second_column =
            text.lines().skip(1).filter_map(|line| line.split(',').nth(1)?.parse::<f64>().ok());
        assert_eq!((data.samples.len(), data.classes.width), (samples, width), "{name}");
        assert_near(data.samples[0].total(), first_total.unwrap_or_else(|| second_column.sum()), 1e-3);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    /// `run` fails on any NaN or infinity.
    #[test]
    fn any_small_table_gives_a_result_or_a_refusal(
        rows in prop::collection::vec((0..3, 1..13, 0..24, prop::sample::select(vec![0.0, 1e-6, 1.0, 7.0, 300.0, 1e9])), 1..25),
        width in prop::sample::select(vec![0.5, 2.0, 3.3]),
    ) {
        let line = |(year, month, class, count): &(i32, i32, i32, f64)| {
            format!("{},{month},{},{},{count}\n", 2020 + year, f64::from(*class) * width, class / 3)
        };
        let csv = format!("year,month,length,age,count\n{}", rows.iter().map(line).collect::<String>());
        let reads_fish = |it: &&crate::methods::Method| it.tables.iter().any(|need| ["lengths", "ages", "aged"].contains(&need.key));
        for method in all().filter(|it| it.family == METHOD.family).filter(reads_fish) {
            let value = |it: &crate::methods::Setting| match it.key {
                "bootstraps" => (it.key, "3"),
                "k" if method.key == "elefan" => (it.key, "2:2"),
                _ => (it.key, it.example),
            };
            let _ = run(method, &[&csv], &method.settings.iter().map(value).collect::<Vec<_>>());
        }
    }
}
