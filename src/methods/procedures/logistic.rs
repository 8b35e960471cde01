//! The ParFish posterior as an operating model: the step of `decision::projection`, four futures at a time.

use super::futures::{Draw, Futures, Luck};
use super::lanes::{Lanes, Powers, all};
use super::settings::{BETA, EFFORT_NOW, NOISE, RATE_ERROR};
use crate::decision::draws::{self, DrawsError};
use crate::decision::parameter::{B_INF, B_NOW, R};
use crate::decision::projection::{EXTINCT, Stock};
use crate::methods::{Given, MethodError};
use crate::numerics::random::{Stream, index_below};
use crate::numerics::summary::median;
use crate::report::numbers::readable;
use crate::tables::Table;

/// A rule that is tried only on stocks that never vary looks safer than it is.
const USUAL_NOISE: f64 = 0.1;

pub struct Logistic {
    pub stocks: Vec<Stock>,
    pub steps_a_year: u32,
    /// In a year.
    pub effort_today: f64,
    pub noise: f64,
    pub rate_error: f64,
    beta: f64,
}

impl Logistic {
    /// From the table of draws if there is one, and otherwise from the project.
    pub fn read(given: &Given) -> Result<Self, MethodError> {
        let (stocks, steps_a_year, effort_today) = match (given.table("posterior"), &given.request.assessed) {
            (Ok(table), _) => {
                let efforts = given.request.fishery.as_ref().and_then(|it| it.yearly_efforts().ok());
                let effort = match efforts.filter(|_| !given.is_set(EFFORT_NOW.key)) {
                    Some(efforts) => efforts.iter().map(|it| it.1).sum(),
                    None => given.number(EFFORT_NOW.key)?,
                };
                (read_stocks(table, effort, given.seed())?, 1, effort)
            }
            (_, Some(it)) if !it.stocks.is_empty() => (it.stocks.clone(), it.steps_a_year, it.effort_today),
            _ => {
                return Err(MethodError::NoTable(
                    "Draws of the stock; or else a project, given with --project",
                ));
            }
        };
        let own_noise = Some(stocks[0].noise * f64::from(steps_a_year).sqrt()).filter(|it| *it > 0.0);
        Ok(Self {
            stocks,
            steps_a_year,
            effort_today,
            noise: given.optional_number(NOISE.key).or(own_noise).unwrap_or(USUAL_NOISE),
            rate_error: given.number(RATE_ERROR.key)?,
            beta: given.number(BETA.key)?,
        })
    }

    /// The middle draw's amount in a year, from one in a step.
    pub fn yearly(&self, amount: &dyn Fn(&Stock) -> f64) -> f64 {
        f64::from(self.steps_a_year) * median(self.stocks.iter().map(amount))
    }

    pub fn draw(&self, stream: &mut Stream) -> Draw {
        let stock = self.stocks[index_below(stream, self.stocks.len())];
        let stock = Stock { b_now: stock.b_now.max(1e-6), fishing: stock.fishing.max(1e-9), ..stock };
        let Stock { b_now, r, fishing, .. } = stock;
        Draw {
            size: b_now * stock.b_inf,
            state: b_now,
            catch_today: f64::from(self.steps_a_year) * stock.catch_today(),
            beta: self.beta,
            noise: self.noise,
            rate_error: self.rate_error,
            terms: [r, r * b_now, fishing, 1.0 - stock.unreported, EXTINCT / b_now, 0.0],
        }
    }
}

fn read_stocks(table: &Table, effort: f64, seed: u64) -> Result<Vec<Stock>, MethodError> {
    let fault = |name: &str, value: f64| {
        let (low, high, at_effort) = match name {
            B_NOW | R => (1e-6, 2.0, ""),
            B_INF => (1e-6, 1e15, ""),
            _ => (1e-9 / effort, 20.0 / effort, ", at today's effort"),
        };
        (!(low..=high).contains(&value))
            .then(|| format!("must be from {} to {}{at_effort}", readable(low), readable(high)))
    };
    draws::read_stocks(table, effort, seed, &fault).map_err(|error| match error {
        DrawsError::Table(error) => error.into(),
        DrawsError::Source(error) => MethodError::Unsuitable(error.to_string()),
        DrawsError::OutOfBounds { row, column, cause } => MethodError::at(table, row, column, cause),
    })
}

/// A quota is spread evenly over the year's steps, and effort is cut back to what takes it.
pub fn advance(model: &Logistic, futures: &mut [Futures], luck: &[Luck], powers: &Powers) {
    let a_step = all(1.0 / f64::from(model.steps_a_year));
    for (it, luck) in futures.iter_mut().zip(luck) {
        let [r, crowding, fishing, reached, extinct, _] = it.terms;
        let (share, quota) = (powers.share_of(fishing * it.most_effort), it.quota * a_step);
        (it.catch, it.effort) = (Lanes::ZERO, Lanes::ZERO);
        for _ in 0..model.steps_a_year {
            let left = it.stock * reached;
            let (mut catch, mut effort) = (share * left, it.most_effort);
            let is_cut = catch.simd_gt(quota);
            if is_cut.any() {
                catch = catch.fast_min(quota);
                effort = is_cut.select(effort.fast_min(powers.rate_of(catch / left) / fishing), effort);
            }
            it.stock = (left + it.stock * (r - crowding * it.stock) - catch).fast_max(extinct);
            it.catch += catch;
            it.effort += effort * a_step;
        }
        it.stock *= luck.growth;
        it.log_last_rate =
            it.beta * powers.log2(it.catch / (it.catch_today * it.effort.fast_max(all(1e-12))));
    }
}
