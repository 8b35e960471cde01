//! The limit on effort, the key species, and the price of going past the limit.

use super::guideline::LATE_MATURITY;
use super::{Fishery, METHOD, Species};
use crate::methods::cells::some_of;
use crate::methods::intervals::{around, likely, opening};
use crate::methods::length::per_recruit::equations::Stock;
use crate::numerics::summary::evenly_spaced;
use crate::report::numbers::{percent, readable};
use crate::report::{Axis, Check, Colour, Estimate, Figure, Report, ResultTable, Shape};

const MOST_LINES: usize = 6;
type Test<'a> = &'a dyn Fn(&Species) -> bool;
type Measure<'a> = &'a dyn Fn(&Species) -> Option<f64>;

impl Fishery {
    /// The species with the least of this measure; of equals, the first.
    fn least(&self, measure: Measure) -> Option<&Species> {
        let measured = self.species.iter().filter(|it| measure(it).is_some());
        measured.reduce(|best, it| if measure(it) < measure(best) { it } else { best })
    }

    fn names(&self, test: Test) -> Option<String> {
        let names: Vec<String> =
            self.species.iter().filter(|it| test(it)).map(|it| it.name.clone()).collect();
        (!names.is_empty()).then(|| some_of(&names))
    }

    /// Why a species is a key one (section 12.3.2, step 2); empty if it is not.
    fn reasons(&self, species: &Species) -> String {
        let has_q = self.species.iter().any(|it| it.q.is_some());
        let measures: [(&str, Measure); 5] = [
            ("most catchable", &|it| Some(-if has_q { it.q } else { it.relative_q }?)),
            ("biggest", &|it| Some(-it.linf)),
            ("longest lived", &|it| Some(it.life.fish.m)),
            ("slowest growing", &|it| Some(it.life.fish.k)),
            ("lowest best F", &|it| Some(it.best_f)),
        ];
        let leads = |measure: Measure| self.least(measure).is_some_and(|it| measure(it) == measure(species));
        let mut reasons: Vec<&str> = measures.iter().filter(|it| leads(it.1)).map(|it| it.0).collect();
        let stock = self.guideline.stock(species.life);
        reasons.extend((stock.fish.capture < 0.95 * stock.maturity).then_some("caught young"));
        reasons.join(", ")
    }

    /// At this effort: the lasting yield as a share of that at the species' best F, the spawners as a share of
    /// unfished, and the yield by weight.
    fn lasting(&self, species: &Species, effort: f64) -> Option<(f64, f64, Option<f64>)> {
        let (stock, f) = (self.guideline.stock(species.life), species.q? * effort);
        let share = stock.yield_share(f);
        Some((
            share / stock.yield_share(species.best_f),
            stock.spawners(f).max(0.0),
            species.unfished.map(|it| it * share),
        ))
    }

    pub(super) fn report(&self, draws: Vec<f64>) -> Report {
        let mut report = match self.least(&Species::best_effort) {
            Some(weakest) => self.with_limit(weakest, draws),
            None => opening(
                METHOD.title,
                "Each species' best fishing mortality is below. A limit on effort also needs their catchability (q), or \
                 today's fishing mortality (f)."
                    .into(),
            ),
        };
        let key = self.names(&|it| !self.reasons(it).is_empty());
        report.summary.extend(
            key.map(|it| format!("The key species, whose lengths should be measured each year, are {it}.")),
        );
        let row = |it: &Species| {
            vec![
                it.name.as_str().into(),
                it.best_f.into(),
                (it.best_f / it.life.fish.m).into(),
                it.set_by.into(),
                it.best_effort().into(),
                it.f_now.map(|f| f / it.best_f).into(),
            ]
        };
        let columns = [
            ("species", "Species"),
            ("best_f", "Best F"),
            ("best_f_over_m", "Best F/M"),
            ("set_by", "Set by"),
            ("best_effort", "Best effort"),
            ("f_over_best", "Today's F over best"),
        ];
        let rule = |it: &Species| {
            vec![
                it.name.as_str().into(),
                self.reasons(it).as_str().into(),
                self.guideline.case(it.life).into(),
            ]
        };
        let rules = [columns[0], ("key", "A key species as"), ("rule", "Rule of thumb")];
        let tables = [
            ResultTable::new(
                "species",
                "Each species alone",
                &columns,
                self.species.iter().map(row).collect(),
            ),
            ResultTable::new(
                "rules",
                "Key species and rules of thumb",
                &rules,
                self.species.iter().map(rule).collect(),
            ),
        ];
        report.tables.splice(..0, tables);
        self.add_checks(&mut report);
        report
    }

    fn with_limit(&self, weakest: &Species, draws: Vec<f64>) -> Report {
        let limit = weakest.best_effort().unwrap_or_default();
        let interval = around(limit, draws);
        let sentence =
            format!("Keep effort within {}, the best for {}.", likely(interval, self.unit), weakest.name);
        let mut report = opening(METHOD.title, sentence);
        report.estimates.push(Estimate::new("effort_limit", "Limit on effort", self.unit, interval));
        let hardiest = self.least(&|it| Some(-it.best_effort()?)).unwrap_or(weakest);
        let favoured = self.priority.map_or(hardiest, |at| &self.species[at]);
        let choices = [
            ("the limit".to_owned(), Some(limit)),
            ("today's effort".into(), self.today),
            (format!("the best for {}", favoured.name), favoured.best_effort().filter(|it| *it > limit)),
            ("the effort tried".into(), self.trial),
        ];
        let (mut rows, mut reach) = (Vec::new(), limit);
        for (at, (choice, effort)) in choices.iter().enumerate() {
            let Some(effort) = *effort else { continue };
            reach = reach.max(effort);
            for it in &self.species {
                let Some((share, spawners, weight)) = self.lasting(it, effort) else { continue };
                let (choice, name) = (choice.as_str().into(), it.name.as_str().into());
                rows.push(vec![choice, effort.into(), name, share.into(), spawners.into(), weight.into()]);
            }
            if at > 0 {
                report.summary.push(self.cost(choice, effort, limit, weakest));
            }
        }
        let columns = [
            ("choice", "At"),
            ("effort", "Effort"),
            ("species", "Species"),
            ("yield_share", "Yield over that at best F"),
            ("spawners", "Spawners over unfished"),
            ("yield", "Yield by weight"),
        ];
        report.tables.push(ResultTable::new("costs", "What each effort leads to", &columns, rows));
        report.figures = self.figures(limit, 1.15 * reach.max(2.0 * limit));
        report
    }

    fn cost(&self, choice: &str, effort: f64, limit: f64, weakest: &Species) -> String {
        let start = format!("At {choice}, {} times the limit,", readable(effort / limit));
        let (share, spawners, _) = self.lasting(weakest, effort).unwrap_or_default();
        let is_low =
            |it: &Species| self.lasting(it, effort).is_some_and(|it| it.1 < self.guideline.limit - 1e-9);
        let low = self.names(&is_low).map_or(String::new(), |it| format!(" Below the spawning limit: {it}."));
        format!(
            "{start} {} would in time give {} of the yield at its best effort, and keep {} of its spawners.{low}",
            weakest.name,
            percent(share),
            percent(spawners)
        )
    }

    fn figures(&self, limit: f64, reach: f64) -> Vec<Figure> {
        let efforts = evenly_spaced(0.0, reach, 80);
        let is_shown = |species: &&Species| {
            let weaker =
                self.species.iter().filter(|it| it.q.is_some() && it.best_effort() < species.best_effort());
            species.q.is_some() && weaker.count() < MOST_LINES
        };
        let figure = |title: &str, description: &str, y: Axis| {
            let x = Axis::new(if self.unit.is_empty() { "Effort" } else { "Effort, times today's" });
            let figure = Figure::new(title, description, x, y.including(0.0));
            let figure = figure.with("Limit", Colour::Blue, Shape::VerticalRule(limit));
            self.today
                .into_iter()
                .fold(figure, |figure, it| figure.with("Today", Colour::Black, Shape::VerticalRule(it)))
        };
        let mut yields = figure(
            "Lasting yield of the most vulnerable species",
            "Past its peak, a species gives less for more effort.",
            Axis::new("Share of the yield at its best F").percent(),
        );
        let mut spawners = figure(
            "Spawners left",
            "Below the level line, a species may fail to replace itself.",
            Axis::new("Share of unfished").percent(),
        )
        .with("Spawning limit", Colour::Blue, Shape::HorizontalRule(self.guideline.limit));
        let line = |height: &dyn Fn(f64) -> Option<f64>| -> Vec<(f64, f64)> {
            efforts.iter().filter_map(|effort| Some((*effort, height(*effort)?))).collect()
        };
        for (index, it) in self.species.iter().filter(is_shown).take(MOST_LINES).enumerate() {
            yields =
                yields.with_line(it.name.as_str(), index, line(&|effort| Some(self.lasting(it, effort)?.0)));
            spawners = spawners.with_line(
                it.name.as_str(),
                index,
                line(&|effort| Some(self.lasting(it, effort)?.1)),
            );
        }
        let total = line(&|effort| self.species.iter().map(|it| self.lasting(it, effort)?.2).sum());
        let total = (!total.is_empty()).then(|| {
            let description = "The total can go on rising while the vulnerable species are lost.";
            figure("Lasting yield of all species", description, Axis::new("Weight a year")).with(
                "",
                Colour::Blue,
                Shape::Line(total),
            )
        });
        [yields, spawners].into_iter().chain(total).collect()
    }

    fn add_checks(&self, report: &mut Report) {
        let has_limit = !report.estimates.is_empty();
        let if_late = |it: &Species| {
            Stock { maturity: LATE_MATURITY, ..self.guideline.stock(it.life) }.spawners(it.best_f)
        };
        let implied = |it: &Species| Some(it.f_now? / (it.q? * self.today?));
        let doubts: [(&str, Test); 5] = [
            ("Fished harder today than is best, so effort should fall", &|it| it.f_now > Some(it.best_f)),
            ("The limit may not protect those that have no catchability", &|it| has_limit && it.q.is_none()),
            ("Today's F is far from q times today's effort, so check their units", &|it| {
                implied(it).is_some_and(|ratio| !(0.5..=2.0).contains(&ratio))
            }),
            ("The rules of thumb are for M/K near 2, which does not hold for", &|it| {
                !(1.0..=3.0).contains(&(it.life.fish.m / it.life.fish.k))
            }),
            (
                "Maturity was taken at half of L∞. Were it at 0.7, the best F would leave too few spawners of",
                &|it| it.life.maturity.is_none() && if_late(it) < self.guideline.limit,
            ),
        ];
        for (doubt, applies) in doubts {
            report
                .checks
                .extend(self.names(applies).map(|names| Check::warning(format!("{doubt}: {names}."))));
        }
        report.checks.push(Check::note(
            "The guidelines were drawn up for hook-and-line fisheries on snappers, emperors and groupers. Species do not \
             affect each other here, and the interval takes catchability as known. Closed areas guard against such errors.",
        ));
    }
}
