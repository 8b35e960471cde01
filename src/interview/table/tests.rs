use std::collections::BTreeSet;

use super::xlsform::{form_name, offer_name};
use super::*;
use crate::interview::Fishery;
use crate::interview::answer::{Answer, Withheld};
use crate::interview::cards::REPORT_ORDER;
use crate::interview::discount::{Savings, Wait};
use crate::interview::fishery::Item;
use crate::interview::question::Question::*;
use crate::interview::question::{Field, Question};
use crate::interview::words::Wording;
use crate::tables::{DecimalMark, ReadOptions, read_table};

fn fishery() -> Fishery {
    Fishery {
        catch_unit: "octopus".into(),
        gears: vec![Item::new("g1", "Basket trap"), Item::new("g-2", "Hook/line")],
        local_units: vec![Item::new("u1", "baskets").with_amount(12.0)],
        categories: vec![Item::new("c1", "Snappers"), Item::new("c2", "Rabbit fish")],
        sites: vec!["Pointe Sèche".into()],
        ..Fishery::default()
    }
}

fn table(text: &str) -> Table {
    read_table(text.as_bytes(), &ReadOptions::default()).unwrap()
}

fn try_read(text: &str) -> Result<(Vec<Interview>, Vec<String>), InterviewTableError> {
    let (table, fishery) = (table(text), fishery());
    let rows = InterviewRows::new(&table, Some(&fishery))?;
    let mut warnings = rows.warnings.clone();
    let interviews = (0..rows.len()).map(|row| rows.read(row, &Interview::default(), &mut warnings));
    Ok((interviews.collect::<Result<_, _>>()?, warnings))
}

/// One of every kind of answer that an interview can hold.
fn awkward() -> Interview {
    let (fishery, order) = (fishery(), REPORT_ORDER.parse().unwrap());
    let savings = [Wait::Rejects, Wait::CannotChoose].into();
    let mut it = Interview {
        code: "007".into(),
        order: Some(order),
        savings,
        listed_as: Some("12e4".into()),
        ..Default::default()
    };
    it.confirmed.extend(["outlier/cpue_now".into(), "not-a-repeat".into()]);
    let texts = [
        (Consent, "yes"),
        (Name, "=SUM(A1)"),
        (Date, "2024-02-01"),
        (MainGear, "g1"),
        (OtherGears, "g-2"),
        (Trend, "same"),
        (Sets, "12,5"),
        (Household, "many"),
        (MostSets, "-3"),
        (LeastCatch, "0"),
        (CategoryOrder, "c2 c1"),
        (YearsFishing, "1.250"),
    ];
    texts.into_iter().for_each(|(question, text)| it.set(question, text));
    *it.answer_mut(CatchRate) =
        Answer { unit: Some("u1".into()), note: "Said so twice; \"sure\"".into(), ..Answer::typed("1,5") };
    *it.answer_mut(Recovery) = Answer { unit: Some("month".into()), ..Answer::typed("7") };
    *it.answer_mut(UnfishedHigh) = Answer { mark: Some(DecimalMark::Comma), ..Answer::typed("1.250") };
    *it.answer_mut(UnfishedLow) = Answer { withheld: Some(Withheld::DoesNotKnow), ..Answer::typed("40") };
    it.answer_mut(BankInterest).withheld = Some(Withheld::Skipped);
    it.answer_mut(Cards).note = "Tired".into();
    it.set(Field { subject: Some("c2".into()), ..CategoryCatch.for_gear(Some("g-2")) }, "4");
    it.set(Field::category_gap(&fishery.categories[1], &fishery.categories[0]), "3");
    order.neighbours().skip(1).for_each(|(better, worse)| it.set(Field::gap(better, worse), "2"));
    it.answer_mut(Gap.about("AN")).withheld = Some(Withheld::DoesNotKnow);
    it
}

#[test]
fn every_kind_of_answer_comes_back_as_it_was_given() {
    let csv = write_interviews(&[&awkward()], &fishery(), true).to_csv();
    assert_eq!(try_read(&csv).unwrap(), (vec![awkward()], vec![]));
}

#[test]
fn an_export_has_numbers_in_the_usual_unit_and_no_names_unless_asked() {
    let exported = write_interviews(&[&awkward()], &fishery(), false);
    let cell = |name| exported.text(0, exported.column(&[name]).unwrap());
    let names = [
        "cpue_now",
        "cpue_now:typed",
        "unfished_high",
        "unfished_low",
        "delay_months",
        "main_gear",
        "category_catch@g-2/Rabbit fish",
    ];
    assert_eq!(names.map(cell), ["18", "1,5 [baskets]", "1250", "", "12", "Basket trap", "4"]);
    assert!(["SUM", "sure", "Tired", "12e4"].iter().all(|private| !exported.to_csv().contains(private)));
    let (without_fishery, _) = read_interviews(&table(&exported.to_csv())).unwrap();
    assert_eq!(without_fishery[0].number(CatchRate, &Fishery::default()), Ok(Some(18.0)));
}

#[test]
fn an_edited_cell_wins_over_what_was_typed_and_an_empty_one_clears_it() {
    let (fishery, mut edited) =
        (fishery(), table(&write_interviews(&[&awkward()], &fishery(), true).to_csv()));
    for (name, text) in
        [("cpue_now", "20"), ("unfished_low", "30"), ("sets", ""), ("delay_months", ""), ("date", "1/2/2024")]
    {
        edited.set_cell(0, edited.column(&[name]).unwrap(), text);
    }
    let it =
        InterviewRows::new(&edited, Some(&fishery)).unwrap().read(0, &awkward(), &mut Vec::new()).unwrap();
    let numbers = [CatchRate, UnfishedLow, Sets].map(|question| it.number(question, &fishery).unwrap());
    assert_eq!(
        (numbers, it.delay_months(&fishery), it.text(Date)),
        ([Some(20.0), Some(30.0), None], None, Some("2024-02-01"))
    );
    assert_eq!(it.answer(CatchRate).unwrap().note, awkward().answer(CatchRate).unwrap().note);
}

#[test]
fn a_table_made_by_hand_is_read_generously() {
    let text = "ID;CPUE now (kg);Recovery years;recovery_years:unit;Main gear;Trend;Consent;Household;Boat\n\
        F1;12,5;18;Months;basket TRAP;Declining;Oui;DK;Amina\n";
    let (interviews, warnings) = try_read(text).unwrap();
    let it = &interviews[0];
    assert_eq!(
        [CatchRate, Recovery].map(|question| it.number(question, &fishery()).unwrap()),
        [Some(12.5), Some(1.5)]
    );
    assert_eq!(
        [MainGear, Trend, Consent].map(|question| it.text(question).unwrap()),
        ["g1", "declining", "yes"]
    );
    assert_eq!(it.answer(Household).unwrap().withheld, Some(Withheld::DoesNotKnow));
    assert!(
        matches!(&warnings[..], [unread, unit] if unread.ends_with("\"Boat\".") && unit.contains("\"kg\""))
    );
}

#[test]
fn a_unit_in_a_header_holds_for_its_column() {
    let (interviews, _) =
        try_read("id,cpue_now (baskets/day),delay_months (years),recovery_years\nF1,2,1.5,3\n").unwrap();
    let numbers =
        [CatchRate, Delay, Recovery].map(|question| interviews[0].number(question, &fishery()).unwrap());
    assert_eq!(numbers, [Some(24.0), Some(18.0), Some(3.0)]);
}

#[test]
fn a_unit_in_a_header_that_cannot_be_converted_is_named() {
    let text =
        "id,cpue_now (sacks),unfished_low (octopus),usual_effort (days),recovery_years\nF1,2,30,20,3\n";
    assert_eq!(
        try_read(text).unwrap().1,
        ["Column \"cpue_now (sacks)\": the unit \"sacks\" is not known, so it is read as octopus."]
    );
}

#[test]
fn faults_are_named_with_their_row_and_column() {
    let ranked = format!("id,cpue_now,ranking,gaps\nF1,1,{REPORT_ORDER},1 2 3\n");
    for (text, message) in [
        ("id,cpue_now\nF1,1\nF1,2\n", "the id \"F1\" is in row 2 and again in row 3"),
        ("id,cpue_now\nF1,1\n,2\n", "row 3, column \"id\": the value is missing"),
        ("id,cpue_now\nF1,1\nF2,lots\n", "row 3, column \"cpue_now\": \"lots\" is not a number"),
        (
            "id,cpue_now,main_gear\nF1,1,Net\n",
            "row 2, column \"main_gear\": \"Net\" is not among those in the project's set-up",
        ),
        ("id,cpue_now,trend\nF1,1,wobbly\n", "\"wobbly\" is not one of declining, same, increasing"),
        ("id,cpue_now,cpue_now:unit\nF1,1,sacks\n", "\"sacks\" is not a unit"),
        ("id,cpue_now,ranking\nF1,1,AAB\n", "row 2, column \"ranking\": card A is there twice"),
        (&ranked, "row 2, column \"gaps\": \"1 2 3\" is not 16 scores"),
        ("id,cpue_now,cpue_now\nF1,1,2\n", "hold the same answer"),
        ("id,catch\nF1,1\n", "there is no column \"cpue_now\""),
        ("Do you agree?;How many kg?;_uuid\nYes;5;a1\n", "XML values and headers"),
    ] {
        let error = try_read(text).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

fn column(table: &Table, name: &str) -> Vec<String> {
    let column = table.headers().iter().position(|header| header == name).unwrap();
    (0..table.len()).map(|row| table.text(row, column).into()).collect()
}

#[test]
fn the_form_asks_what_the_app_asks_in_the_same_order() {
    let (fishery, mut interview) = (fishery(), Interview::default());
    [(Consent, "yes"), (MainGear, "g1"), (OtherGears, "g-2")]
        .into_iter()
        .for_each(|(question, text)| interview.set(question, text));
    let name = |field: Field| match field.question {
        Delay => offer_name(24),
        Cards => "ranking".into(),
        _ => form_name(&field),
    };
    let asked: Vec<String> =
        interview.steps(&fishery).iter().flat_map(|step| step.fields()).map(name).collect();
    let mut names = column(&XlsForm::new(&fishery, &Wording::default()).survey, "name");
    names.retain(|name| !name.is_empty());
    assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len());
    names.retain(|name| asked.contains(name));
    assert_eq!(names, asked);
}

#[test]
fn the_form_speaks_every_language_in_the_fisherys_own_words() {
    let texts = [("own/q-cpue_now".to_owned(), "{catch} ngapi ${x}?".to_owned())].into();
    let wording =
        Wording { texts, own_name: "Kipemba".into(), own_fallback: "sw".into(), ..Wording::default() };
    let XlsForm { survey, first_language, .. } = XlsForm::new(&fishery(), &wording);
    let (kinds, names) = (column(&survey, "type"), column(&survey, "name"));
    let at = names.iter().position(|name| name == "cpue_now").unwrap();
    assert_eq!(
        (first_language.as_str(), &*column(&survey, "label::Kipemba (mis)")[at]),
        ("Kipemba (mis)", "octopus ngapi $ {x}?")
    );
    let labels: Vec<_> = survey
        .headers()
        .iter()
        .filter(|it| it.starts_with("label::"))
        .map(|it| column(&survey, it))
        .collect();
    assert_eq!(labels.len(), 7);
    for labels in labels {
        assert!(labels[at].contains("octopus"), "{}", labels[at]);
        let is_shown = |kind: &String| !kind.ends_with("_group") && kind != "calculate";
        assert!(
            kinds
                .iter()
                .zip(&labels)
                .all(|(kind, label)| !is_shown(kind) || !label.is_empty() && !label.contains("{$"))
        );
    }
}

/// An export of the real form: every field under its groups, joined as the server joins them.
fn submissions(joint: &str, delimiter: &str, rows: &[&[(&str, &str)]], metadata: &[&str]) -> String {
    let survey = XlsForm::new(&fishery(), &Wording::default()).survey;
    let (mut groups, mut headers) = (Vec::new(), Vec::new());
    for (kind, name) in column(&survey, "type").into_iter().zip(column(&survey, "name")) {
        match kind.as_str() {
            "begin_group" => groups.push(name),
            "end_group" => drop(groups.pop()),
            _ => headers.push([&groups[..], &[name]].concat().join(joint)),
        }
    }
    headers.extend(metadata.iter().map(|name| (*name).into()));
    let line = |answers: &&[(&str, &str)]| {
        let is_for =
            |header: &String, name: &str| header == name || header.ends_with(&format!("{joint}{name}"));
        assert!(answers.iter().all(|(name, _)| headers.iter().any(|header| is_for(header, name))));
        let cell =
            |header| answers.iter().find(|(name, _)| is_for(header, name)).map_or("", |(_, text)| text);
        headers.iter().map(cell).collect::<Vec<_>>().join(delimiter)
    };
    std::iter::once(headers.join(delimiter)).chain(rows.iter().map(line)).collect::<Vec<_>>().join("\n")
}

#[test]
fn exports_from_central_and_kobo_give_the_same_interview() {
    #[rustfmt::skip]
    let answers = [
        ("consent", "yes"), ("name", "Ali"), ("site", "Pointe_S_e8che"), ("date", "2024-02-01"), ("main_gear", "g1"),
        ("cpue_now", "1.125"), ("cpue_now__unit", "u1"), ("unfished_low", "40"), ("unfished_low__unit", "usual"),
        ("unfished_high__unit", "usual"), ("recovery_years", "6"), ("recovery_years__unit", "month"), ("other_gears", "g_2d2"),
        ("category_catch__with_g_2d2__of_c2", "4"), ("savings_24", "rejects"), ("savings_12", "cannot_choose"),
        ("savings_48", "accepts"), ("ranking", "A N B O F J K I M H Q D G P E L C"), ("gap_1", "3"), ("gap_16", "0"),
        ("category_order", "c2 c1"), ("category_gap_1", "2"), ("remarks", "Windy"),
    ];
    let with = |more: &[(&'static str, &'static str)]| [&answers[..], more].concat();
    let central =
        [&with(&[("KEY", "uuid:a1")])[..], &with(&[("KEY", "uuid:b2"), ("ReviewState", "rejected")])];
    let central =
        submissions("-", ",", &central, &["meta-instanceID", "KEY", "SubmitterName", "ReviewState"]);
    let kobo =
        [&with(&[("_uuid", "a1")])[..], &with(&[("_uuid", "b2"), ("_validation_status", "Not Approved")])];
    let kobo = submissions(
        "/",
        ";",
        &kobo,
        &["interview/gears/other_gears/g1", "_id", "_uuid", "_validation_status"],
    );

    let (interviews, warnings) = try_read(&central).unwrap();
    assert_eq!(try_read(&kobo).unwrap(), (interviews.clone(), warnings.clone()));
    assert_eq!(
        (interviews.len(), warnings),
        (1, vec!["Left out, as rejected on the server: row 3.".to_owned()])
    );
    let (it, fishery) = (&interviews[0], fishery());
    let number = |field: Field| it.number(field, &fishery).unwrap();
    let catch = Field { subject: Some("c2".into()), ..CategoryCatch.for_gear(Some("g-2")) };
    let numbers =
        [CatchRate.into(), UnfishedLow.into(), UnfishedHigh.into(), Recovery.into(), catch].map(number);
    assert_eq!(numbers, [Some(13.5), Some(40.0), None, Some(0.5), Some(4.0)]);
    let fields =
        [Site.into(), OtherGears.into(), Gap.about("AN"), Gap.about("LC"), CategoryGap.about("c2 c1")];
    assert_eq!(fields.map(|field| it.text(field).unwrap()), ["Pointe Sèche", "g-2", "3", "0", "2"]);
    assert_eq!(
        (it.card_order().unwrap().to_string().as_str(), it.delay_months(&fishery)),
        (REPORT_ORDER, Some(12.0))
    );
    assert_eq!((it.code.as_str(), it.answer(Question::Name).unwrap().note.as_str()), ("a1", "Windy"));
}

#[test]
fn each_savings_offer_follows_the_reply_that_leads_to_it() {
    let survey = XlsForm::new(&fishery(), &Wording::default()).survey;
    let (names, conditions) = (column(&survey, "name"), column(&survey, "relevant"));
    let condition = |months| &conditions[names.iter().position(|name| *name == offer_name(months)).unwrap()];
    // The offers of the report's example: 24, 12, 6, 3, 4 and 5 months.
    let replies = [Wait::Rejects, Wait::Rejects, Wait::Rejects, Wait::Accepts, Wait::Accepts];
    assert_eq!(Savings::after(&replies).offer(), Some(5));
    assert_eq!(
        [24, 12, 3, 5].map(condition),
        ["", "${savings_24} = 'rejects'", "${savings_6} = 'rejects'", "${savings_4} = 'accepts'"]
    );
}
