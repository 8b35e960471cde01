//! A fisher's ranked cards as a smooth score of catch and effort (Medley 2003, sections 4.5.5 and 4.5.7).

use std::sync::LazyLock;

use super::cards::{CARD_COUNT, Card};
use super::discount::yearly_rate;
use super::question::{Field, Question};
use super::{Fishery, Interview, Mode};
use crate::numerics::matrix::{Matrix, least_squares_operator};

/// The cards span this range of today's catch and effort.
const CARD_RANGE: (f64, f64) = (0.5, 1.5);

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NoPreference {
    #[error("the cards were not ranked")]
    NotRanked,
    #[error("the gap between cards {0} and {1} was not scored")]
    GapMissing(Card, Card),
    #[error("the scores do not put more catch for less work above less catch for more work")]
    Flat,
}

/// Eq. 34: U = a1 c + a2 f + a3 c^2 + a4 f^2 + a5 c f, for catch c and effort f relative to today.
#[derive(Clone, Debug, PartialEq)]
pub struct Surface {
    pub coefficients: [f64; 5],
    constant: f64,
    /// Each card's score, by card, on the surface's own zero.
    pub card_scores: [f64; CARD_COUNT],
}

fn terms(catch: f64, effort: f64) -> [f64; 6] {
    [catch, effort, catch * catch, effort * effort, catch * effort, 1.0]
}

fn fitting_operator(term_count: usize) -> Matrix {
    let rows: Vec<[f64; 6]> = Card::all().map(|card| terms(card.catch(), card.effort())).collect();
    least_squares_operator(&Matrix::from_fn(CARD_COUNT, term_count, |card, term| rows[card][term]))
}

impl Surface {
    pub fn of(interview: &Interview, mode: Mode) -> Result<Self, NoPreference> {
        let order = interview.card_order().ok_or(NoPreference::NotRanked)?;
        // A card's score is the sum of the gaps below it.
        let mut scores = [0.0; CARD_COUNT];
        for (better, worse) in order.neighbours() {
            let gap = interview
                .gap_size(Field::gap(better, worse))
                .ok_or(NoPreference::GapMissing(better, worse))?;
            order.0.iter().take_while(|card| **card != worse).for_each(|card| scores[card.index()] += gap);
        }
        let surface = Self::fit(scores, mode);
        if surface.span() > 1e-9 { Ok(surface) } else { Err(NoPreference::Flat) }
    }

    pub fn fit(card_scores: [f64; CARD_COUNT], mode: Mode) -> Self {
        static WITH_CONSTANT: LazyLock<Matrix> = LazyLock::new(|| fitting_operator(6));
        static WITHOUT_CONSTANT: LazyLock<Matrix> = LazyLock::new(|| fitting_operator(5));
        let operator = if mode == Mode::Corrected { &*WITH_CONSTANT } else { &*WITHOUT_CONSTANT };
        let fitted = operator * Matrix::from_column_slice(CARD_COUNT, 1, &card_scores);
        let mut surface =
            Self { coefficients: std::array::from_fn(|term| fitted[term]), constant: 0.0, card_scores };
        if mode == Mode::Corrected {
            surface.constant = -surface.at(1.0, 1.0);
            surface.card_scores = card_scores.map(|score| score - fitted[5] + surface.constant);
        }
        surface
    }

    /// The quadratic among the cards; beyond them, where it would turn over, its tangent plane at the nearest edge.
    pub fn at(&self, catch: f64, effort: f64) -> f64 {
        let [a1, a2, a3, a4, a5] = self.coefficients;
        let (c, f) = (catch.clamp(CARD_RANGE.0, CARD_RANGE.1), effort.clamp(CARD_RANGE.0, CARD_RANGE.1));
        let catch_slope = (a1 + 2.0 * a3 * c + a5 * f).max(0.0);
        let effort_slope = a2 + 2.0 * a4 * f + a5 * c;
        let at_edge = self.constant + c * (a1 + a3 * c + a5 * f) + f * (a2 + a4 * f);
        at_edge + catch_slope * (catch - c) + effort_slope * (effort - f)
    }

    /// Card A's score less card C's.
    pub fn span(&self) -> f64 {
        let score = |card: Card| self.at(card.catch(), card.effort());
        score(Card::BEST) - score(Card::WORST)
    }
}

/// All that one interview says about what the fisher wants.
#[derive(Clone, Debug)]
pub struct Preference {
    pub surface: Surface,
    /// Relative to today, like the next.
    most_effort: f64,
    most_catch_rate: f64,
    /// The score at the catch where the fisher would leave.
    least_score: f64,
    /// A year.
    pub discount: Option<f64>,
    /// The number of people that the catch supports.
    pub dependants: Option<f64>,
}

impl Preference {
    #[cfg(test)]
    pub fn unbounded(surface: Surface) -> Self {
        let (most, least_score) = (f64::INFINITY, f64::NEG_INFINITY);
        Self {
            surface,
            most_effort: most,
            most_catch_rate: most,
            least_score,
            discount: None,
            dependants: None,
        }
    }

    pub fn of(interview: &Interview, fishery: &Fishery, mode: Mode) -> Result<Self, NoPreference> {
        use Question::*;
        let surface = Surface::of(interview, mode)?;
        let number = |question| interview.number(question, fishery).ok().flatten();
        let ratio = |bound, today| Some(number(bound)? / interview.positive(today, fishery)?);
        // The fisher is fishing today, so no bound can exclude today.
        let most = |ratio: Option<f64>| ratio.map_or(f64::INFINITY, |ratio| ratio.max(1.0));
        let by_period = ratio(LeastCatch, CatchRate).zip(interview.positive(UsualEffort, fishery));
        let leaving_catches =
            [ratio(LeastCatchRate, CatchRate), by_period.map(|(efforts, usual)| efforts / usual)];
        let leaving_catch = leaving_catches.into_iter().flatten().reduce(f64::max);
        Ok(Self {
            most_effort: most(ratio(MostEffort, UsualEffort).or_else(|| ratio(MostSets, Sets))),
            most_catch_rate: most(ratio(MostCatchRate, CatchRate)),
            least_score: leaving_catch.map_or(f64::NEG_INFINITY, |catch| surface.at(catch.min(1.0), 1.0)),
            discount: discount_rate(interview, fishery),
            dependants: number(Household)
                .zip(number(IncomeShare))
                .map(|(people, percent)| people * percent.min(100.0) / 100.0),
            surface,
        })
    }

    /// The fisher's score when the fishery's catch and effort are these multiples of today's.
    pub fn score(&self, catch: f64, effort: f64) -> f64 {
        let own_effort = effort.min(self.most_effort);
        let share = if effort > own_effort { own_effort / effort } else { 1.0 };
        let most_catch =
            if self.most_catch_rate.is_finite() { self.most_catch_rate * own_effort } else { f64::INFINITY };
        let own_catch = (catch * share).min(most_catch);
        self.surface.at(own_catch, own_effort).max(self.least_score)
    }
}

/// The yearly discount rate from the savings question, or failing that from the bank's interest.
pub fn discount_rate(interview: &Interview, fishery: &Fishery) -> Option<f64> {
    let from_bank =
        || interview.positive(Question::BankInterest, fishery).map(|percent| (percent / 100.0).ln_1p());
    interview.delay_months(fishery).map(yearly_rate).or_else(from_bank)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interview::cards::{Order, REPORT_ORDER};
    use crate::testing::assert_near;

    fn reports_fisher(gaps: [u8; 16]) -> Interview {
        let order: Order = REPORT_ORDER.parse().unwrap();
        let mut interview = Interview { order: Some(order), ..Interview::default() };
        order
            .neighbours()
            .zip(gaps)
            .for_each(|((a, b), gap)| interview.set(Field::gap(a, b), gap.to_string()));
        interview
    }

    const GAPS: [u8; 16] = [2, 1, 1, 2, 1, 0, 2, 3, 1, 2, 1, 1, 2, 3, 1, 4];

    /// Expected values from numpy.linalg.lstsq on the same scores.
    #[test]
    fn coefficients_match_numpy_in_both_modes() {
        let expected = [
            (Mode::Corrected, [42.089944235, 47.172297176, -8.131246627, -25.072423098, -11.294117647]),
            (Mode::Published, [15.661604525, 20.743957466, 0.102051419, -16.839125052, -2.568502800]),
        ];
        for (mode, expected) in expected {
            let surface = Surface::of(&reports_fisher(GAPS), mode).unwrap();
            surface
                .coefficients
                .iter()
                .zip(expected)
                .for_each(|(found, expected)| assert_near(*found, expected, 1e-7));
        }
        assert_near(Surface::of(&reports_fisher(GAPS), Mode::Corrected).unwrap().at(1.0, 1.0), 0.0, 1e-12);
    }

    fn surface_of(score: impl Fn(f64, f64) -> f64) -> Surface {
        let scores: Vec<f64> = Card::all().map(|card| score(card.catch(), card.effort())).collect();
        Surface::fit(scores.try_into().unwrap(), Mode::Corrected)
    }

    #[test]
    fn beyond_the_cards_the_surface_is_a_plane_that_never_falls_with_catch() {
        // The peak is at c = 1.25, so the slope is -0.5 at the top edge and 1.5 at the bottom.
        let surface = surface_of(|c, f| 2.5 * c - c * c - f * f);
        assert_near(surface.at(4.0, 1.0), 0.0, 1e-9);
        assert_near(surface.at(0.0, 1.0), -0.5 - 0.75, 1e-9);
        assert_near(surface.at(1.0, 2.5), -1.25 - 3.0, 1e-9);
    }

    #[test]
    fn the_fishers_own_limits_bound_the_score() {
        use Question::*;
        let mut interview = reports_fisher(GAPS);
        let answers = [
            (CatchRate, "10"),
            (UsualEffort, "20"),
            (MostEffort, "25"),
            (MostCatchRate, "12"),
            (LeastCatchRate, "4"),
            (LeastCatch, "120"),
        ];
        answers.into_iter().for_each(|(question, text)| interview.set(question, text));
        let preference = Preference::of(&interview, &Fishery::default(), Mode::Corrected).unwrap();
        assert_near(preference.score(2.0, 2.0), preference.surface.at(1.25, 1.25), 1e-12);
        assert_near(preference.score(3.0, 1.0), preference.surface.at(1.2, 1.0), 1e-12);
        assert_near(preference.score(0.05, 1.0), preference.surface.at(0.6, 1.0), 1e-12);
    }

    #[test]
    fn a_fisher_who_minds_nothing_or_left_a_gap_gives_a_reason() {
        assert_eq!(Surface::of(&reports_fisher([0; 16]), Mode::Corrected), Err(NoPreference::Flat));
        let mut interview = reports_fisher(GAPS);
        interview.answers.remove("gap/IM");
        assert_eq!(
            Surface::of(&interview, Mode::Corrected).unwrap_err().to_string(),
            "the gap between cards I and M was not scored"
        );
    }
}
