use super::*;

#[test]
fn numbers_are_read_as_people_write_them() {
    for (text, value) in [
        ("12.212,12", 12212.12),
        ("12,212.12", 12212.12),
        ("12 212,12", 12212.12),
        ("12\u{202f}212,12", 12212.12),
        ("12'212.12", 12212.12),
        ("١٢٫٥", 12.5),
        ("١٬٢٥٠", 1250.0),
        ("١٫٢٥٠", 1.25),
        ("۱۲.۵", 12.5),
        ("１２．５", 12.5),
        ("\u{200f}\u{2212}3,5 ", -3.5),
        ("0,250", 0.25),
        ("12,5", 12.5),
        ("1250.000", 1250.0),
        ("1,250,000", 1_250_000.0),
        ("1.250.000", 1_250_000.0),
        ("12,34,567.5", 1_234_567.5),
        ("1 250", 1250.0),
        ("1,250E+03", 1250.0),
        ("1.29E-07", 1.29e-7),
        (",5", 0.5),
        ("+2.", 2.0),
        ("007", 7.0),
    ] {
        for mark in [None, Some(DecimalMark::Point), Some(DecimalMark::Comma)] {
            assert_eq!(read_number(text, mark), Ok(value), "{text}");
        }
    }
}

#[test]
fn one_mark_before_three_digits_is_a_question_until_the_mark_is_known() {
    for (text, with_point, with_comma) in [("1,250", 1250.0, 1.25), ("-999.001", -999.001, -999_001.0)] {
        assert_eq!(
            read_number(text, None),
            Err(NumberError::Ambiguous { text: text.into(), with_point, with_comma })
        );
        assert_eq!(read_number(text, Some(DecimalMark::Point)), Ok(with_point));
        assert_eq!(read_number(text, Some(DecimalMark::Comma)), Ok(with_comma));
    }
}

#[test]
fn what_is_no_number_is_refused_with_its_text() {
    assert_eq!(read_number(" \u{a0}", None), Err(NumberError::Empty));
    let texts = "123.123.12|1,2,3|1 2 0 3|1.2,3|1,000 000.5|12 5|1e999|inf|NaN|--1|-|.|,|e5|1e|1-2|12 kg|5%|1/2|0x10|1,-5|1_000|1d5";
    for text in texts.split('|') {
        assert_eq!(read_number(text, None), Err(NumberError::Unreadable { text: text.into() }));
    }
}

#[test]
fn other_cells_and_the_delimiter_settle_the_mark() {
    assert_cleaned(&[
        ("year,catch\n2001,1.250\n", "year,catch\n2001,1.25\n"),
        ("year;catch\n2001;1,250\n2002;3,5\n", "year,catch\n2001,1.25\n2002,3.5\n"),
        ("year;catch\n2001;1.250\n2002;3,5\n", "year,catch\n2001,1250\n2002,3.5\n"),
        ("catch,index\n\"1,250\",0.8\n980,1.1\n", "catch,index\n1250,0.8\n980,1.1\n"),
        ("catch\tindex\n1,250\t0,8\n", "catch,index\n1.25,0.8\n"),
        ("a;b\n1;1,250\n2;2,375\n3;1,875\n", "a,b\n1,1.25\n2,2.375\n3,1.875\n"),
        ("a;b\n1.250;1,250\n0.5;0,5\n", "a,b\n1.25,1.25\n0.5,0.5\n"),
    ]);
    let table = read("catch,index\n\"1,250\",0.8\n");
    assert_eq!(
        warnings(&table),
        ["Column \"catch\": \"1,250\" in row 2 is read as 1250, and others like it likewise."]
    );
}

#[test]
fn a_long_column_of_three_decimals_needs_no_question_unless_it_was_pasted() {
    let table = read(format!("r\n{}", "1.250\n".repeat(8)));
    assert_eq!((values(&table, "r")[0], table.warnings().len()), (Some(1.25), 1));
    for text in [format!("r\n{}980\n", "1.250\n".repeat(8)), format!("n\tr\n{}", "1\t1.250\n".repeat(8))] {
        assert!(matches!(try_read(text), Err(TableError::AmbiguousNumber { .. })));
    }
}

#[test]
fn with_nothing_to_settle_it_the_table_asks() {
    for text in [
        "catch\n1,250\n",
        "year,catch\n2001,\"1,250\"\n",
        "year;catch\n2001;1,250\n2002;980\n",
        "catch\n1,250\n1.5\n2,5\n",
    ] {
        let place = Place { row: 2, column: "catch".into() };
        let question =
            TableError::AmbiguousNumber { place, text: "1,250".into(), with_point: 1250.0, with_comma: 1.25 };
        assert_eq!(try_read(text), Err(question));
        for (mark, value) in [(DecimalMark::Point, 1250.0), (DecimalMark::Comma, 1.25)] {
            let table = read_with(text, ReadOptions { decimal: Some(mark), ..Default::default() });
            assert_eq!(values(&table, "catch")[0], Some(value));
        }
    }
}

#[test]
fn an_answer_does_not_overrule_a_column_of_plain_decimals() {
    let table = read_with(
        "x\n1.250\n0.95\n",
        ReadOptions { decimal: Some(DecimalMark::Comma), ..Default::default() },
    );
    assert_eq!(values(&table, "x"), [Some(1.25), Some(0.95)]);
}

#[test]
fn a_broken_number_is_refused_with_row_column_and_text() {
    let table = read("year,catch\n2001,123.123.12\n");
    let message = "row 2, column \"catch\": \"123.123.12\" is not a number";
    assert_eq!(table.number(0, 1).unwrap_err().to_string(), message);
    assert_eq!(table.check_numbers().unwrap_err().to_string(), message);
    assert_eq!(read("area,catch\n27.4.1,1\n27.4.2,2\n27.4.3,3\n").check_numbers(), Ok(()));
}

#[test]
fn zero_and_missing_stay_distinct() {
    for text in ["year,index\n1,1.2\n2,0\n3,\n4,NA\n5,0.8\n", "index\n1.2\n0\n\nNA\n0.8\n\n"] {
        assert_eq!(values(&read(text), "index"), [Some(1.2), Some(0.0), None, None, Some(0.8)]);
    }
}

#[test]
fn sentinels_and_dashes_are_missing_with_a_warning() {
    let text = "length\n18\n-999\n22\n-\n-999.0\n";
    let table = read(text);
    assert_eq!(values(&table, "length"), [Some(18.0), None, Some(22.0), None, None]);
    let expected = [
        "Column \"length\": \"-\" is taken as missing in row 5.",
        "Column \"length\": \"-999\" is taken as missing in rows 3 and 6.",
    ];
    assert_eq!(warnings(&table), expected);
    let kept = read_with(text, ReadOptions { keep_sentinels: true, ..Default::default() });
    assert_eq!(values(&kept, "length")[1], Some(-999.0));
    assert_eq!(values(&read("lp\n-998.2\n-999\n"), "lp"), [Some(-998.2), Some(-999.0)]);
}

#[test]
fn a_sentinel_with_three_decimals_is_missing_unless_it_is_thousands() {
    let table = read("year,anomaly\n2001,0.125\n2002,-999.000\n2003,-1.250\n");
    assert_eq!(values(&table, "anomaly"), [Some(0.125), None, Some(-1.25)]);
    assert_eq!(warnings(&table), ["Column \"anomaly\": \"-999\" is taken as missing in row 3."]);
    let table = read("year;profit\n2001;3,5\n2002;-999.000\n");
    assert_eq!(values(&table, "profit"), [Some(3.5), Some(-999_000.0)]);
    assert!(warnings(&table).iter().all(|warning| !warning.contains("missing")));
}

#[test]
fn dates_are_settled_by_their_column_or_asked_about() {
    assert_cleaned(&[
        ("date,n\n01/02/2024,1\n13/02/2024,2\n", "date,n\n2024-02-01,1\n2024-02-13,2\n"),
        ("date,n\n1/2/2024,1\n2/13/2024,2\n", "date,n\n2024-01-02,1\n2024-02-13,2\n"),
        (
            "date;n\n01.02.2024;1\n3 févr. 2024;2\n2024/2/29;3\n",
            "date,n\n2024-02-01,1\n2024-02-03,2\n2024-02-29,3\n",
        ),
    ]);
    let text = "date,n\n01/02/2024,1\n2023-02-29,2\n2024-03-04T10:00:00Z,3\n";
    assert!(matches!(read(text).date(0, 0), Err(TableError::AmbiguousDate { .. })));
    let table =
        read_with(text, ReadOptions { date_order: Some(DateOrder::MonthFirst), ..Default::default() });
    assert_eq!(table.date(0, 0), Ok(Some(Date { year: 2024, month: 1, day: 2 })));
    assert_eq!(read("date\n36964\n").date(0, 0), Ok(Some(Date { year: 2001, month: 3, day: 14 })));
    assert!(matches!(table.date(1, 0), Err(TableError::NotADate { .. })));
    assert_eq!(table.date(2, 0), Ok(Some(Date { year: 2024, month: 3, day: 4 })));
}
