//! The interview on the screen: a stored one, or one for practice.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::route::go;
use crate::app::state::{app, fishery};
use crate::interview::answer::Answer;
use crate::interview::flow::Step;
use crate::interview::question::{Field, Question};
use crate::interview::review::UsualAnswers;
use crate::interview::{Fishery, Interview};

#[derive(Clone, Copy)]
pub struct Sheet {
    pub interview: Memo<Interview>,
    pub steps: Memo<Vec<Step>>,
    pub step: Memo<Step>,
    /// The other fishers' answers when this interview was opened.
    pub usual: StoredValue<UsualAnswers>,
    /// `None` in practice.
    id: StoredValue<Option<String>>,
    /// All of a practice interview. Of a finished one just the step, since looking through it is no edit.
    local: RwSignal<Interview>,
    fishery: StoredValue<Arc<Fishery>>,
}

thread_local! {
    /// Outlives the screen, which is drawn anew when the language changes.
    static LOCAL: std::cell::RefCell<(Option<String>, Interview)> = Default::default();
}

impl Sheet {
    /// `None` for a practice interview.
    pub fn new(id: Option<String>) -> Self {
        let fishery = fishery();
        let usual = app().project.with_untracked(|project| {
            let others: Vec<&Interview> =
                project.all().filter(|(other, _)| Some(*other) != id.as_deref()).map(|(_, it)| it).collect();
            UsualAnswers::of(&others, &fishery)
        });
        let (kept_for, kept) = LOCAL.take();
        let local = RwSignal::new(if kept_for == id { kept } else { Interview::default() });
        let (id, fishery, route) =
            (StoredValue::new(id), StoredValue::new(fishery), app().route.get_untracked());
        on_cleanup(move || {
            if app().route.get_untracked() == route {
                LOCAL.set((id.get_value(), local.get_untracked()));
            }
        });

        let interview = Memo::new(move |_| match id.get_value() {
            None => local.get(),
            Some(id) => match app()
                .project
                .with(|project| project.own_version::<Interview>(&id, &app().editor.read_value()))
            {
                stored if stored.finished => {
                    Interview { step: local.with(|local| local.step.clone()), ..stored }
                }
                stored => stored,
            },
        });
        let steps = Memo::new(move |_| interview.with(|it| it.steps(&fishery.read_value())));
        let step =
            Memo::new(move |_| steps.with(|steps| steps[interview.with(|it| it.position(steps))].clone()));
        Self { interview, steps, step, usual: StoredValue::new(usual), id, local, fishery }
    }

    pub fn is_practice(self) -> bool {
        self.id.with_value(Option::is_none)
    }

    pub fn fishery(self) -> Arc<Fishery> {
        self.fishery.get_value()
    }

    pub fn position(self) -> usize {
        self.steps.with(|steps| self.interview.with(|it| it.position(steps)))
    }

    pub fn has_next(self) -> bool {
        self.position() + 1 < self.steps.with(Vec::len)
    }

    pub fn update(self, change: impl FnOnce(&mut Interview)) {
        // The screen may have been left while a question was being confirmed.
        let Some(step) = self.step.try_with_untracked(Step::key) else { return };
        // Pinned first, or answering would move the screen on to the next step still to do.
        let mut interview = Interview { step, ..self.interview.get_untracked() };
        change(&mut interview);
        let Some(id) = self.id.get_value() else { return self.local.set(interview) };
        if interview.finished {
            self.local.update(|local| local.step = std::mem::take(&mut interview.step));
        }
        app().edit(&id, |stored: &mut Interview| *stored = interview);
    }

    pub fn answer(self, field: &Field) -> Signal<Answer> {
        let key = field.key();
        Memo::new(move |_| self.interview.with(|it| it.answers.get(&key).cloned().unwrap_or_default())).into()
    }

    pub fn set(self, field: &Field, text: String) {
        // These two usually hold for the next interview too.
        if matches!(field.question, Question::Site | Question::Interviewer) && !self.is_practice() {
            crate::app::browser::remember(field.question.key(), &text);
        }
        self.update(|it| it.set(field.clone(), text));
    }

    pub fn go_on(self) {
        self.update(|it| it.go_on(&self.fishery()));
    }

    pub fn go_to(self, step_key: String) {
        self.update(|it| it.step = step_key);
    }

    pub fn finish(self) {
        self.update(|it| {
            it.finished = true;
            if it.declined() {
                it.answers.remove(Question::Name.key());
            }
        });
        go("#/interviews");
    }
}
