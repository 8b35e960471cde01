//! One page of pictures for the landing site.

use super::Dossier;
use crate::project::management::Meeting;
use crate::report::html::{PAPER_STYLE, document, element};

impl Dossier<'_> {
    /// The agreed action, or the advice while there is none. `None` for a model that the workshop does not show.
    pub fn poster(&self) -> Option<String> {
        let (telling, agreed) = (self.telling()?, self.project.only::<Meeting>().agreed);
        let parts = [
            element("p class=\"place\"", &self.title()),
            element("h1", &self.words.get(if agreed.is_some() { "agreed-title" } else { "poster-advice" })),
            self.meeting_doubt(),
            self.plan_html(&telling, agreed.as_ref()),
            agreed.map(|agreed| self.agreement_terms(&agreed)).unwrap_or_default(),
            element(
                "p class=\"quiet\"",
                &format!("{} ParFish · {}", self.words.get("poster-uncertain"), self.date),
            ),
        ];
        let body = format!("<div class=\"poster\" dir=\"{}\">{}</div>", self.direction(), parts.concat());
        Some(document(&self.title(), self.words.language.code, PAPER_STYLE, &body))
    }
}
