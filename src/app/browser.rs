//! Small services of the browser, in Rust's terms.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FilePropertyBag, HtmlAnchorElement, HtmlElement, ShareData, Url};

#[wasm_bindgen(js_namespace = parfishLoader)]
extern "C" {
    #[wasm_bindgen(js_name = startWorker, catch)]
    pub fn start_worker() -> Result<web_sys::Worker, JsValue>;

    /// The whole page as it was before it started.
    #[wasm_bindgen(js_name = pageSource)]
    pub fn page_source() -> String;
}

pub async fn sleep(milliseconds: u64) {
    let (wake, woken) = futures::channel::oneshot::channel();
    set_timeout(move || wake.send(()).unwrap_or_default(), Duration::from_millis(milliseconds));
    woken.await.unwrap_or_default();
}

/// Waits until the screen has been drawn once more.
pub async fn next_frame() {
    let (wake, woken) = futures::channel::oneshot::channel();
    request_animation_frame(move || wake.send(()).unwrap_or_default());
    woken.await.unwrap_or_default();
    sleep(0).await;
}

/// A choice made on this device, such as its language. This tab's own comes first.
pub fn recall(name: &str) -> Option<String> {
    recall_in_tab(name).or_else(|| recall_on_device(name))
}

pub fn recall_on_device(name: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(&format!("parfish-{name}")).ok()?
}

pub fn recall_in_tab(name: &str) -> Option<String> {
    window().session_storage().ok()??.get_item(&format!("parfish-{name}")).ok()?
}

/// Nothing that matters is kept this way, so a browser that refuses is not reported.
pub fn remember(name: &str, value: &str) {
    for storage in [window().session_storage(), window().local_storage()].into_iter().flatten().flatten() {
        storage.set_item(&format!("parfish-{name}"), value).unwrap_or_default();
    }
}

/// The device's date, as `2026-01-31`.
pub fn today() -> String {
    let now = js_sys::Date::new_0();
    format!("{:04}-{:02}-{:02}", now.get_full_year(), now.get_month() + 1, now.get_date())
}

fn file(name: &str, media_type: &str, bytes: &[u8]) -> Option<File> {
    let options = FilePropertyBag::new();
    options.set_type(media_type);
    File::new_with_u8_array_sequence_and_options(
        &js_sys::Array::of1(&js_sys::Uint8Array::from(bytes)),
        name,
        &options,
    )
    .ok()
}

pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let Some(address) =
        file(name, media_type, bytes).and_then(|file| Url::create_object_url_with_blob(&file).ok())
    else {
        return;
    };
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&address);
        link.set_download(name);
        link.click();
    }
    // A "save as" dialog may stay open for a while.
    set_timeout(move || Url::revoke_object_url(&address).unwrap_or_default(), Duration::from_secs(600));
}

pub fn can_share() -> bool {
    js_sys::Reflect::has(&window().navigator(), &"canShare".into()).unwrap_or(false)
}

pub enum Shared {
    Yes,
    Cancelled,
    Failed,
}

/// Offers a file to the share sheet, which takes `.txt`, `.csv` and `.html` but not `.json`.
pub async fn share(name: &str, media_type: &str, bytes: &[u8]) -> Shared {
    let data = ShareData::new();
    data.set_files(&file(name, media_type, bytes).into_iter().collect::<js_sys::Array>());
    match JsFuture::from(window().navigator().share_with_data(&data)).await {
        Ok(_) => Shared::Yes,
        Err(error)
            if error.dyn_ref::<web_sys::DomException>().is_some_and(|it| it.name() == "AbortError") =>
        {
            Shared::Cancelled
        }
        Err(_) => Shared::Failed,
    }
}

pub async fn read(file: &File) -> Option<Vec<u8>> {
    Some(js_sys::Uint8Array::new(&JsFuture::from(file.array_buffer()).await.ok()?).to_vec())
}

/// A name made of a project's, safe on any file system.
pub fn file_stem(name: &str) -> String {
    let words: Vec<&str> = name
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(8)
        .collect();
    if words.is_empty() {
        "fishery".into()
    } else {
        words.join("-").to_lowercase().chars().take(50).collect()
    }
}

/// Moves the focus to the first match, once the screen has been drawn.
pub fn focus(selector: impl Into<String>) {
    let selector = selector.into();
    leptos::task::spawn_local(async move {
        leptos::task::tick().await;
        if let Ok(Some(element)) = document().query_selector(&selector) {
            element.unchecked_into::<HtmlElement>().focus().unwrap_or_default();
        }
    });
}

/// After a panic no screen works any more, so the start-up page says so instead.
pub fn show_crash() {
    let Some(document) = web_sys::window().and_then(|window| window.document()) else { return };
    let element = |id| document.get_element_by_id(id).map(JsCast::unchecked_into::<HtmlElement>);
    if let (Some(app), Some(page), Some(message)) =
        (element("app"), element("starting"), element("starting-message"))
    {
        message.set_text_content(Some("ParFish has stopped because of a fault. All that was shown as saved is safe. Reload the page to go on."));
        page.set_hidden(false);
        app.set_hidden(true);
    }
}
