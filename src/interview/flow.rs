//! The order of an interview's screens, which depends on the answers so far.

use super::answer::Withheld;
use super::cards::Card;
use super::discount::Savings;
use super::question::{Field, Question};
use super::{Fishery, Interview};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// One question, with a field for each part of its answer.
    Ask(Vec<Field>),
    Savings,
    Compare,
    Order,
    Gap(Card, Card),
    CategoryOrder,
    Review,
}

impl Step {
    pub fn fields(&self) -> Vec<Field> {
        match self {
            Self::Ask(fields) => fields.clone(),
            Self::Savings => vec![Question::Delay.into()],
            Self::Compare => vec![Question::Cards.into()],
            Self::Gap(better, worse) => vec![Field::gap(*better, *worse)],
            Self::CategoryOrder => vec![Question::CategoryOrder.into()],
            Self::Order | Self::Review => Vec::new(),
        }
    }

    /// The field that holds this step's note.
    pub fn first_field(&self) -> Option<Field> {
        self.fields().into_iter().next()
    }

    pub fn key(&self) -> String {
        match self {
            Self::Order => "order".into(),
            _ => self.first_field().map_or("review".into(), |field| field.key()),
        }
    }
}

fn ask(field: impl Into<Field>) -> Step {
    Step::Ask(vec![field.into()])
}

impl Interview {
    pub fn steps(&self, fishery: &Fishery) -> Vec<Step> {
        use Question::*;
        let mut steps = vec![ask(Consent)];
        // Nothing is asked, not even a name, before the fisher agrees. Imported tables may not record consent.
        let has_begun = self
            .answers
            .keys()
            .any(|key| ![Consent, Site, Date, Interviewer, Name, Round].iter().any(|it| it.key() == key));
        if self.declined() || (self.text(Consent).is_none() && !has_begun) {
            return steps;
        }
        steps.extend([Step::Ask([Name, Site, Date, Interviewer].map(Field::from).into()), ask(Parts)]);
        let (stock, preferences) = (self.covers_stock(), self.covers_preferences());

        // The cards show the fisher's own catch and effort within their own limits, so both halves ask for those.
        let opening = [
            (YearsFishing, stock),
            (MainGear, true),
            (Sets, true),
            (UsualEffort, true),
            (EffortLastYear, stock),
            (CatchRate, true),
        ];
        steps.extend(opening.into_iter().filter(|(_, wanted)| *wanted).map(|(question, _)| ask(question)));
        steps.extend(category_catches(None, fishery));
        if stock {
            steps.push(ask(Trend));
            steps.extend((self.text(Trend) != Some("same")).then(|| ask(CatchRateLastYear)));
            steps.extend([
                Step::Ask(vec![UnfishedLow.into(), UnfishedHigh.into()]),
                ask(Recovery),
                ask(AmountOfFishing),
            ]);
        }
        steps.extend([LeastCatchRate, LeastCatch, MostCatchRate, MostSets, MostEffort].map(ask));
        if stock && fishery.gears.len() > 1 {
            steps.push(ask(OtherGears));
            for gear in self.other_gears(fishery) {
                let gear = Some(gear.id.as_str());
                steps.extend(
                    [Sets, UsualEffort, EffortLastYear, CatchRate]
                        .map(|question| ask(question.for_gear(gear))),
                );
                steps.extend(category_catches(gear, fishery));
                steps.push(ask(MostEffort.for_gear(gear)));
            }
        }
        if preferences {
            steps.extend([ask(Household), ask(IncomeShare), ask(BankInterest), Step::Savings, Step::Compare]);
            if let Some(order) = self.card_order() {
                steps.push(Step::Order);
                steps.extend(order.neighbours().map(|(better, worse)| Step::Gap(better, worse)));
            }
            if fishery.categories.len() > 1 {
                steps.push(Step::CategoryOrder);
                if self.text(CategoryOrder).is_some() {
                    steps.extend(
                        self.category_order(fishery)
                            .windows(2)
                            .map(|pair| ask(Field::category_gap(pair[0], pair[1]))),
                    );
                }
            }
        }
        steps.push(Step::Review);
        steps
    }

    pub fn covers_stock(&self) -> bool {
        self.text(Question::Parts) != Some("preferences")
    }

    pub fn covers_preferences(&self) -> bool {
        self.text(Question::Parts) != Some("stock")
    }

    /// The position among `steps` to show: where the interview was left, or else the first step still to do.
    pub fn position(&self, steps: &[Step]) -> usize {
        let left_at = steps.iter().position(|step| step.key() == self.step);
        let to_do = || steps.iter().position(|step| !self.finished && !self.has_dealt_with(step));
        left_at.or_else(to_do).unwrap_or(steps.len() - 1)
    }

    pub fn has_answered(&self, step: &Step) -> bool {
        match step {
            Step::Savings if Savings::after(&self.savings).delay().is_some() => true,
            Step::Compare => self.card_order().is_some(),
            Step::Order => true,
            _ => step.fields().into_iter().any(|field| self.text(field).is_some()),
        }
    }

    fn has_dealt_with(&self, step: &Step) -> bool {
        self.has_answered(step)
            || step
                .fields()
                .into_iter()
                .any(|field| self.answer(field).is_some_and(|it| it.withheld.is_some()))
    }

    /// Moves on by one screen; until the interview is finished, a question left blank counts as skipped.
    pub fn go_on(&mut self, fishery: &Fishery) {
        let mut steps = self.steps(fishery);
        let step = steps.swap_remove(self.position(&steps));
        self.step = step.key();
        if !self.finished && !self.has_dealt_with(&step) {
            self.withhold(&step, Withheld::Skipped);
        }
        self.move_by(1, fishery);
    }

    pub fn go_back(&mut self, fishery: &Fishery) {
        self.move_by(-1, fishery);
    }

    pub fn withhold(&mut self, step: &Step, reason: Withheld) {
        step.fields().into_iter().for_each(|field| self.answer_mut(field).withheld = Some(reason));
    }

    fn move_by(&mut self, offset: isize, fishery: &Fishery) {
        let steps = self.steps(fishery);
        self.step = steps[self.position(&steps).saturating_add_signed(offset).min(steps.len() - 1)].key();
    }
}

fn category_catches(gear: Option<&str>, fishery: &Fishery) -> Option<Step> {
    let fields = fishery.categories.iter().map(|category| Field::category_catch(gear, category));
    (fishery.categories.len() > 1).then(|| Step::Ask(fields.collect()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interview::stock::tests::fishery;
    use Question::*;

    fn consenting() -> Interview {
        let mut interview = Interview::default();
        interview.set(Consent, "yes");
        interview
    }

    fn numbers(interview: &Interview) -> Vec<u8> {
        let steps = interview.steps(&fishery(&[1.0, 1.0]));
        steps.iter().filter_map(|step| step.first_field()?.question.number()).collect()
    }

    #[test]
    fn nothing_is_asked_without_consent() {
        let mut interview = Interview::default();
        interview.go_on(&fishery(&[1.0]));
        assert_eq!(interview.steps(&fishery(&[1.0])), [ask(Consent)]);
        interview.set(Consent, "no");
        assert_eq!(interview.steps(&fishery(&[1.0])), [ask(Consent)]);
    }

    #[test]
    fn a_whole_interview_asks_all_21_questions_in_order() {
        assert_eq!(numbers(&consenting()), (1..=21).collect::<Vec<u8>>());
    }

    #[test]
    fn either_half_can_be_taken_alone() {
        let mut interview = consenting();
        interview.set(Parts, "stock");
        assert_eq!(numbers(&interview), (1..=17).collect::<Vec<u8>>());
        interview.set(Parts, "preferences");
        assert_eq!(numbers(&interview), [2, 3, 4, 6, 12, 13, 14, 15, 16, 18, 19, 20, 21]);
    }

    #[test]
    fn a_steady_catch_skips_last_year_and_another_gear_adds_its_questions() {
        let mut interview = consenting();
        [(Trend, "same"), (MainGear, "trap"), (OtherGears, "line")]
            .into_iter()
            .for_each(|(it, text)| interview.set(it, text));
        assert_eq!(numbers(&interview)[5..21], [6, 7, 9, 10, 11, 12, 13, 14, 15, 16, 17, 3, 4, 5, 6, 16]);
    }

    #[test]
    fn going_on_skips_a_blank_and_going_back_returns_to_it() {
        let fishery = fishery(&[1.0]);
        let mut interview = Interview { step: "sets".into(), ..consenting() };
        interview.go_on(&fishery);
        assert_eq!(
            (interview.step.as_str(), interview.answer(Sets).unwrap().withheld),
            ("usual_effort", Some(Withheld::Skipped))
        );
        interview.go_back(&fishery);
        assert_eq!(interview.step, "sets");
    }
}
