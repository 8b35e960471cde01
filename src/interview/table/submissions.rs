//! Exports of the ParFish form from ODK Central and KoboToolbox, put into ParFish's own columns.

use std::collections::BTreeMap;

use super::InterviewTableError;
use super::columns::*;
use super::xlsform::{INTERVIEW_ID, REMARKS, UNIT_ENDING, form_name, gap_name, offer_name};
use crate::interview::Fishery;
use crate::interview::cards::CARD_COUNT;
use crate::interview::discount::Savings;
use crate::interview::question::{Field, Question};
use crate::report::numbers::listed;
use crate::tables::{Table, TableError, fold};

/// Best first: Kobo gives a submission a new `_uuid` whenever it is edited.
const KEYS: [&str; 5] = [INTERVIEW_ID, "KEY", "rootUuid", "_uuid", "instanceID"];

/// An export's columns by the form's own names, without the groups that lie before them.
struct Export<'a> {
    table: &'a Table,
    columns: BTreeMap<&'a str, usize>,
}

impl<'a> Export<'a> {
    fn new(table: &'a Table) -> Self {
        let mut columns = BTreeMap::new();
        for (column, header) in table.headers().iter().enumerate() {
            let mut path = header.rsplit(['/', '-', ':', '.']);
            let name = path.next().unwrap_or(header);
            // Beside the list of other gears there may be a column of 0 and 1 for each.
            if path.next() != Some(Question::OtherGears.key()) {
                columns.entry(name).or_insert(column);
            }
        }
        Self { table, columns }
    }

    fn text(&self, row: usize, name: &str) -> &'a str {
        let column = self.columns.get(name).filter(|&&column| !self.table.is_missing(row, column));
        column.map_or("", |&column| self.table.text(row, column))
    }

    fn is_rejected(&self, row: usize) -> bool {
        self.text(row, "ReviewState") == "rejected"
            || fold(self.text(row, "_validation_status")).ends_with("notapproved")
    }

    fn key(&self, row: usize) -> String {
        let key = KEYS.iter().map(|name| self.text(row, name)).find(|key| !key.is_empty());
        key.unwrap_or_default().trim_start_matches("uuid:").into()
    }

    fn gaps(&self, row: usize) -> String {
        let scores: Vec<&str> =
            (1..CARD_COUNT).map(|at| self.text(row, &gap_name(Question::Gap, at))).collect();
        if scores.concat().is_empty() {
            return String::new();
        }
        scores.iter().map(|&score| if score.is_empty() { "NA" } else { score }).collect::<Vec<_>>().join(" ")
    }

    /// Follows the offers as they were made; replies left on a branch that was abandoned are not reached.
    fn savings(&self, row: usize) -> String {
        let (mut replies, mut words) = (Vec::new(), Vec::new());
        while let Some(offer) = Savings::after(&replies).offer() {
            let word = self.text(row, &offer_name(offer));
            words.push(word);
            let Some((_, reply)) = REPLIES.iter().find(|(name, _)| *name == word) else { break };
            replies.push(*reply);
        }
        words.join(" ")
    }

    /// Each gap under the name of its pair of categories.
    fn category_gaps(&self, row: usize, fishery: &Fishery) -> BTreeMap<String, &'a str> {
        let names = self.text(row, Question::CategoryOrder.key()).split_whitespace();
        let order: Option<Vec<_>> = names.map(|name| find_item(&fishery.categories, name)).collect();
        let gap = |(pair, at): (&[_], usize)| {
            (
                Field::category_gap(pair[0], pair[1]).key(),
                self.text(row, &gap_name(Question::CategoryGap, at)),
            )
        };
        order.unwrap_or_default().windows(2).zip(1..).map(gap).collect()
    }
}

/// `None` if the table is not such an export.
pub fn to_own_columns(
    table: &Table,
    fishery: &Fishery,
    warnings: &mut Vec<String>,
) -> Result<Option<Table>, InterviewTableError> {
    let all = Export::new(table);
    if !KEYS[1..].iter().any(|key| all.columns.contains_key(key))
        || table.headers().iter().any(|name| name == ID)
    {
        return Ok(None);
    } else if !all.columns.contains_key(Question::CatchRate.key()) {
        return Err(InterviewTableError::NotOurForm);
    }
    let rejected: Vec<String> = (0..table.len())
        .filter(|&row| all.is_rejected(row))
        .map(|row| table.row_number(row).to_string())
        .collect();
    if !rejected.is_empty() {
        warnings.push(format!("Left out, as rejected on the server: row {}.", listed(&rejected)));
    }
    let kept = table.filtered(&|row| !all.is_rejected(row));
    let export = Export::new(&kept);
    let rows = || 0..kept.len();
    if let Some(row) = rows().find(|&row| export.text(row, "Status") == "not decrypted") {
        return Err(TableError::MissingValue {
            place: kept.place(row, export.columns[Question::CatchRate.key()]),
        }
        .into());
    }

    let mut renamed: Vec<(usize, String)> = Vec::new();
    let mut known = fields(fishery)
        .into_iter()
        .flat_map(|field| {
            let (name, own) = (form_name(&field), column_name(&field, fishery));
            [(name.clone() + UNIT_ENDING, own.clone() + UNIT), (name, own)]
        })
        .collect::<BTreeMap<_, _>>();
    known.insert(RANKING.into(), RANKING.into());
    known.insert(REMARKS.into(), format!("{}{NOTE}", Question::Name.key()));
    for (name, &column) in &export.columns {
        // A gear or category that the project no longer has keeps a column, so that it is reported.
        let is_answer = name.split_once("__").is_some_and(|(key, _)| Field::from_key(key).is_some());
        renamed.extend(
            known
                .get(*name)
                .cloned()
                .or_else(|| is_answer.then(|| name.replacen("__", "@", 1)))
                .map(|own| (column, own)),
        );
    }
    let mut own = kept.selected(&renamed);
    own.push_column(ID, &mut rows().map(|row| export.key(row)));
    own.push_column(GAPS, &mut rows().map(|row| export.gaps(row)));
    own.push_column(SAVINGS, &mut rows().map(|row| export.savings(row)));
    let category_gaps: Vec<_> = rows().map(|row| export.category_gaps(row, fishery)).collect();
    for name in category_gaps.iter().flat_map(BTreeMap::keys).collect::<std::collections::BTreeSet<_>>() {
        own.push_column(
            name,
            &mut category_gaps.iter().map(|gaps| gaps.get(name).copied().unwrap_or_default().into()),
        );
    }
    if let Some(column) = own.column(&[Question::Site.key()]) {
        for row in rows() {
            if let Some(site) = fishery.sites.iter().find(|site| xml_name(site) == own.text(row, column)) {
                own.set_cell(row, column, site);
            }
        }
    }
    Ok(Some(own))
}

/// Every field that the form could ask under its own name.
fn fields(fishery: &Fishery) -> Vec<Field> {
    let gears = std::iter::once(None).chain(fishery.gears.iter().map(|gear| Some(gear.id.as_str())));
    let of_gear = |gear| {
        let plain = Question::ALL.iter().map(move |question| question.for_gear(gear));
        plain.chain(fishery.categories.iter().map(move |category| Field::category_catch(gear, category)))
    };
    gears.flat_map(of_gear).collect()
}
