//! Project files in and out: backups, copies of the app, and other tablets' work.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{TakenIn, database, mark_backed_up, take_in};
use crate::app::browser::{self, Shared};
use crate::app::dialog;
use crate::app::route::go;
use crate::app::state::{app, fishery, t, t_with};
use crate::project::Project;
use crate::project::file::{self, FileError, MOST_BYTES, ProjectFile};
use crate::project::ids::digest;
use crate::project::lock::Key;
use crate::project::stored::{self, Entries};

/// The open project, its text, and a name that differs between tablets whatever their clocks say.
fn export() -> (Project, String, String) {
    let project = app().project.get_untracked();
    let text = file::write(&project, app().key.read_untracked().as_ref());
    let stem = format!(
        "{}-{}-{}",
        browser::file_stem(&fishery().name),
        browser::today(),
        &digest(text.as_bytes())[..4]
    );
    (project, text, stem)
}

fn save_as(project: &Project, name: &str, media_type: &str, text: &str) {
    browser::download(name, media_type, text.as_bytes());
    mark_backed_up(project);
    app().notices.set(Vec::new());
    app().tell(t_with("file-saved", &[("name", name)]));
}

pub fn save_backup() {
    let (project, text, stem) = export();
    save_as(&project, &format!("{stem}.parfish.json"), "application/json", &text);
}

pub fn save_copy_of_app() {
    let (project, text, stem) = export();
    if let Some(page) = file::embed(&browser::page_source(), &text) {
        save_as(&project, &format!("{stem}.parfish.html"), "text/html", &page);
    }
}

/// Shares the project, inside a copy of the app or alone.
pub fn share(with_app: bool) {
    let (project, text, stem) = export();
    let (ending, media_type, text) =
        match with_app.then(|| file::embed(&browser::page_source(), &text)).flatten() {
            Some(page) => ("html", "text/html", page),
            None => ("txt", "text/plain", text),
        };
    spawn_local(async move {
        match browser::share(&format!("{stem}.parfish.{ending}"), media_type, text.as_bytes()).await {
            Shared::Yes => mark_backed_up(&project),
            Shared::Cancelled => {}
            Shared::Failed => app().complain(t("share-failed")),
        }
    });
}

pub fn save_entries(entries: &Entries) {
    browser::download(
        "parfish-unreadable.json",
        "application/json",
        serde_json::json!(entries).to_string().as_bytes(),
    );
}

/// For a project that this release cannot open.
pub async fn save_stored_as_it_is(id: String) {
    match database::read(&[stored::label_key(&id), stored::prefix(&id)]).await {
        Ok(entries) => save_entries(&entries),
        Err(error) => app().complain(format!("{} ({error})", t("storage-unavailable"))),
    }
}

pub async fn import(files: Vec<web_sys::File>) {
    let app = app();
    app.notices.set(Vec::new());
    app.busy.set(true);
    let (mut passphrase, mut has_opened) = (None, false);
    for file in files {
        let bytes = match file.size() > MOST_BYTES as f64 {
            true => Err(FileError::TooLarge),
            false => browser::read(&file).await.ok_or(FileError::CutShort),
        };
        has_opened |= import_one(&file.name(), bytes.as_deref().map_err(Clone::clone), &mut passphrase).await;
    }
    app.busy.set(false);
    if has_opened {
        let notices = app.notices.get_untracked();
        go("#/interviews");
        app.notices.set(notices);
    }
}

/// Takes in the project inside this page, if there is one; true if it is now open.
///
/// `unless_seen` passes over one that this tab has taken in before, as on a reload.
pub async fn import_embedded(unless_seen: bool) -> bool {
    let text = document()
        .get_element_by_id("parfish-project")
        .and_then(|element| element.text_content())
        .unwrap_or_default();
    let digest = digest(text.as_bytes());
    if text.trim().is_empty() || (unless_seen && browser::recall_in_tab("embedded").as_ref() == Some(&digest))
    {
        return false;
    }
    let is_opened = import_one("ParFish", Ok(text.as_bytes()), &mut None).await;
    if is_opened {
        browser::remember("embedded", &digest);
    }
    app().notices.update(|notices| notices.retain(|notice| notice.is_fault));
    is_opened
}

/// `passphrase` is the last one that worked: a team's files mostly share one.
async fn import_one(name: &str, bytes: Result<&[u8], FileError>, passphrase: &mut Option<String>) -> bool {
    let refuse = |cause: String| {
        app().complain(format!("{} {cause}", t_with("file-refused", &[("name", name)])));
        false
    };
    let (project, key) = match open_file(name, bytes, passphrase).await {
        Ok(opened) => opened,
        Err(error) => return refuse(in_words(&error)),
    };
    match take_in(project, key, passphrase.as_deref()).await {
        Some(TakenIn::AsNewProject) => app().tell(t_with("file-opened", &[("name", name)])),
        Some(TakenIn::Merged { changed }) => {
            app().tell(t_with("file-merged", &[("name", name), ("count", &changed.to_string())]))
        }
        Some(TakenIn::Refused(error)) => return refuse(format!("{} ({error})", t("file-too-large"))),
        None => return refuse(String::new()),
    }
    true
}

async fn open_file(
    name: &str,
    bytes: Result<&[u8], FileError>,
    passphrase: &mut Option<String>,
) -> Result<(Project, Option<Key>), FileError> {
    let file = ProjectFile::parse(bytes?)?;
    let Some(lock) = file.lock()? else { return Ok((file.open(None)?, None)) };
    let own = app().key.get_untracked().filter(|key| key.lock == lock);
    let key = match own.or_else(|| lock.open(passphrase.as_ref()?)) {
        Some(key) => key,
        None => {
            let (key, typed) = dialog::unlock(name, |typed| Some((lock.open(typed)?, typed.to_owned())))
                .await
                .ok_or(FileError::Locked)?;
            *passphrase = Some(typed);
            key
        }
    };
    Ok((file.open(Some(&key))?, Some(key)))
}

fn in_words(error: &FileError) -> String {
    match error {
        FileError::NotAProject => t("file-not-a-project"),
        FileError::EmptyApp => t("file-empty-app"),
        FileError::TooLarge | FileError::TooManyInterviews => t("file-too-large"),
        FileError::CutShort => t("file-cut-short"),
        FileError::JunkAfterEnd(_) => t("file-junk"),
        FileError::Damaged(detail) => format!("{} ({detail})", t("file-damaged")),
        FileError::Newer(_) => t("file-newer"),
        FileError::Locked | FileError::WrongPassphrase => t("passphrase-is-set"),
    }
}
