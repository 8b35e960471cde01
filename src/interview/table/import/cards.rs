//! A row's ranking of the cards, and the gaps between them.

use super::{Result, RowReader};
use crate::interview::answer::Answer;
use crate::interview::cards::{CARD_COUNT, Order};
use crate::interview::question::Field;
use crate::interview::table::InterviewTableError;
use crate::interview::table::columns::{GAPS, RANKING};
use crate::tables::{DecimalMark, read_number};

impl RowReader<'_> {
    pub(super) fn read_cards(&mut self) -> Result<()> {
        match self.other(RANKING) {
            Some("") if self.interview.card_order().is_some() => {
                (self.interview.order, self.interview.comparisons) = (None, Vec::new())
            }
            Some("") | None => {}
            Some(text) => {
                let place = || self.rows.table.place(self.row, self.rows.others[RANKING]);
                let order: Order =
                    text.parse().map_err(|cause| InterviewTableError::Ranking { place: place(), cause })?;
                if self.interview.card_order() != Some(order) {
                    self.interview.order = Some(order);
                }
            }
        }
        let Some(text) = self.other(GAPS) else { return Ok(()) };
        let Some(order) = self.interview.card_order() else {
            let warning = format!(
                "Row {} has gaps but no ranking, so they are not read.",
                self.rows.row_number(self.row)
            );
            self.warnings.extend((!text.is_empty()).then_some(warning));
            return Ok(());
        };
        let expected = "16 scores from 0 to 4, separated by spaces";
        let scores = gap_scores(text).ok_or_else(|| self.not_understood(self.rows.others[GAPS], expected))?;
        for ((better, worse), score) in order.neighbours().zip(scores) {
            let field = Field::gap(better, worse);
            if self.interview.text(field.clone()) != score.as_deref() {
                self.replace(&field, Answer::typed(score.unwrap_or_default()));
            }
        }
        Ok(())
    }
}

fn gap_scores(text: &str) -> Option<Vec<Option<String>>> {
    const GAP_COUNT: usize = CARD_COUNT - 1;
    if text.is_empty() {
        return Some(vec![None; GAP_COUNT]);
    }
    let score = |word: &str| match read_number(word, Some(DecimalMark::Point)) {
        Ok(score) => (0.0..=4.0).contains(&score).then(|| Some(score.to_string())),
        Err(_) => ["NA", "-", "?"].contains(&word).then_some(None),
    };
    // A comma parts the scores only if spaces do not: it may be a decimal mark.
    [" ", ",;"].into_iter().find_map(|marks| {
        let words: Vec<&str> = text
            .split(|c: char| c.is_whitespace() || marks.contains(c))
            .filter(|word| !word.is_empty())
            .collect();
        (words.len() == GAP_COUNT).then(|| words.into_iter().map(score).collect())?
    })
}
