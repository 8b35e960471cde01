//! Reading a file or pasted cells in a worker, and the preview in which the user corrects the reading.

use std::collections::BTreeMap;
use std::rc::Rc;

use leptos::prelude::*;

use super::{interviews, kinds};
use crate::app::browser;
use crate::app::route::go;
use crate::app::state::app;
use crate::app::widgets::{
    Tone, banner, button, choice_field, field, file_button, group, live, nothing, paragraph, switch,
    text_field, text_input,
};
use crate::app::workers::Run;
use crate::methods;
use crate::project::dataset::Dataset;
use crate::project::ids::new_id;
use crate::project::reading::{Answer, FileToRead, Preview};
use crate::project::task::Task;
use crate::report::numbers::{counted, listed};
use crate::tables::{Cell, DateOrder, DecimalMark, Delimiter, Limit, MAX_FILE_BYTES, ReadOptions, Table};

const MOST_COLUMNS_SHOWN: usize = 40;

#[derive(Clone, Copy)]
struct Import {
    run: Run,
    file: StoredValue<FileToRead>,
    name: RwSignal<String>,
    /// New headings, by the file's own.
    headings: RwSignal<BTreeMap<String, String>>,
    /// The id of the table that this one is to replace.
    replaces: StoredValue<Option<String>>,
}

pub fn panel(replaces: Option<String>) -> AnyView {
    let import = Import {
        run: Run::new(),
        file: StoredValue::default(),
        name: RwSignal::default(),
        headings: RwSignal::default(),
        replaces: StoredValue::new(replaces),
    };
    let choose = file_button("Choose a file", false, move |files| {
        let Some(file) = files.into_iter().next() else { return };
        if file.size() > MAX_FILE_BYTES as f64 {
            return app().complain(format!("{}: {}.", file.name(), Limit::FileBytes));
        }
        leptos::task::spawn_local(async move {
            let name = file.name();
            match browser::read(&file).await {
                Some(bytes) => import.open(name.rsplit_once('.').map_or(&name, |it| it.0), &bytes),
                None => app().complain(format!("{name} could not be read.")),
            }
        });
    });
    // Taken from the clipboard, as a text box would choke on a large table.
    let pasted = move |event: web_sys::ClipboardEvent| {
        event.prevent_default();
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        import.open("Pasted table", text.unwrap_or_default().as_bytes());
    };
    let preview = move || {
        let preview = import.run.result.with(|result| Preview::of(&result.as_ref()?.1));
        preview.map_or_else(nothing, |preview| untrack(|| import.preview(preview)))
    };
    view! {
        <div class="row">
            {choose}
            <textarea class="paste" rows="1" aria-label="Paste cells here" placeholder="or paste cells here" on:paste=pasted />
        </div>
        {paragraph("help", "CSV, text, Excel or OpenDocument, with a row of headings.")}
        {import.run.status()}
        {live(preview)}
    }
    .into_any()
}

impl Import {
    fn open(self, name: &str, bytes: &[u8]) {
        // The screen may have been left while the file was being fetched.
        if self.name.try_set(name.into()).is_none() {
            self.headings.set(BTreeMap::new());
            self.file.set_value(FileToRead::new(bytes));
            self.read(|_| ());
        }
    }

    fn read(self, change: impl FnOnce(&mut ReadOptions)) {
        self.file.update_value(|file| change(&mut file.options));
        self.run.clear();
        self.run.start(&Task::Read(self.file.get_value()));
    }

    fn renamed(self, mut table: Table) -> Table {
        for (column, old) in table.headers().to_vec().iter().enumerate() {
            let new = self.headings.with(|new| new.get(old).filter(|it| !it.trim().is_empty()).cloned());
            new.iter().for_each(|new| table.rename_column(column, new));
        }
        table
    }

    fn table(self) -> Option<Table> {
        untrack(|| Some(self.renamed(Preview::table(&self.run.result.get()?.1)?)))
    }

    fn add(self) {
        let Some(table) = self.table() else { return };
        let (replaced, name) = (self.replaces.get_value(), self.name.get_untracked());
        let (id, rows) = (replaced.clone().unwrap_or_else(new_id), counted(table.len(), "row"));
        self.run.clear();
        let mut name = if name.trim().is_empty() { "Table".into() } else { name };
        app().edit(&id, |it: &mut Dataset| {
            it.table = table.into();
            match replaced {
                Some(_) => name.clone_from(&it.name),
                None => it.name.clone_from(&name),
            }
        });
        go("#/data");
        app().notices.set(Vec::new());
        app().tell(format!("\"{name}\" is in the project, with {rows}. Next, choose one of the methods."));
    }

    fn answers(self, answers: Vec<Answer>) -> Vec<AnyView> {
        let answer =
            |(label, options): Answer| button("", label, move || self.read(|it| *it = options.clone()));
        answers.into_iter().map(answer).collect()
    }

    fn preview(self, preview: Preview) -> AnyView {
        if let Some((question, answers)) = preview.question {
            let (tone, lead) =
                if answers.is_empty() { (Tone::Fault, "Not read") } else { (Tone::Warning, "A question") };
            return group(
                "stack",
                vec![banner(tone, format!("{lead}: {question}."), self.answers(answers)), self.corrections()],
            );
        }
        let warnings = preview
            .warnings
            .into_iter()
            .map(|(text, answers)| banner(Tone::Warning, text, self.answers(answers)));
        let (head, rows) = (preview.head.clone(), counted(preview.rows, "row"));
        let kind = move || {
            let head = self.renamed(head.clone());
            let needs = kinds(methods::all())
                .into_iter()
                .filter(|it| !it.optional && !it.columns.is_empty() && it.suits(&head));
            match needs.map(|need| need.label.to_lowercase()).collect::<Vec<_>>() {
                kinds if kinds.is_empty() => paragraph(
                    "",
                    format!("{rows}. If a method should know these columns, give them its headings."),
                ),
                kinds => paragraph("", format!("{rows}. The headings suit {}.", listed(&kinds))),
            }
        };
        let is_new = self.replaces.with_value(Option::is_none);
        let mut actions = vec![button(
            "primary",
            if is_new { "Add to the project" } else { "Replace the table" },
            move || self.add(),
        )];
        if is_new {
            actions.push(button("", "Import as interviews", move || {
                self.table().into_iter().for_each(|table| interviews::import(table, move || self.run.clear()))
            }));
        }
        actions.push(button("", "Cancel", move || self.run.clear()));
        let name = is_new
            .then(|| text_field("Name of the table", "", self.name.into(), move |text| self.name.set(text)));
        view! {
            <div class="stack" data-testid="preview">
                {group("stack tight", warnings.collect())}
                {live(kind)}
                {self.grid(&preview.head, &preview.columns)}
                {self.corrections()}
                <div class="grid">{name}</div>
                {group("row", actions)}
            </div>
        }
        .into_any()
    }

    fn grid(self, head: &Table, understood: &[String]) -> AnyView {
        let known: Vec<String> = kinds(methods::all())
            .iter()
            .flat_map(|it| it.columns)
            .map(|it| it.names[0].to_owned())
            .collect::<std::collections::BTreeSet<_>>()
            .into_iter()
            .collect();
        let heading = |(old, understood): (&String, &String)| {
            let own = StoredValue::new(old.clone());
            let text = Signal::derive(move || {
                self.headings.read().get(&*own.read_value()).cloned().unwrap_or_else(|| own.get_value())
            });
            let rename =
                Rc::new(move |text| self.headings.update(|all| drop(all.insert(own.get_value(), text))));
            let is_text = self.file.with_value(|file| file.options.text_columns.contains(old));
            let as_text = switch("Keep as text", is_text.into(), move |is_on| {
                let own = own.get_value();
                self.read(|it| {
                    it.text_columns.retain(|name| *name != own);
                    it.text_columns.extend(is_on.then_some(own));
                })
            });
            let input = text_input(&format!("Heading of {old}"), "text", text, known.clone(), rename);
            view! { <th scope="col">{input} {paragraph("help", understood)} {as_text}</th> }.into_any()
        };
        let cell = |cell: Cell| match cell {
            Cell::Missing => view! { <td class="quiet">"missing"</td> }.into_any(),
            Cell::Number(number) => view! { <td>{number.to_string()}</td> }.into_any(),
            Cell::Text(text) => {
                view! { <td dir="auto">{text.chars().take(80).collect::<String>()}</td> }.into_any()
            }
        };
        let row = |cells: Vec<Cell>| view! { <tr>{cells.into_iter().take(MOST_COLUMNS_SHOWN).map(cell).collect_view()}</tr> };
        let hidden = understood.len().saturating_sub(MOST_COLUMNS_SHOWN);
        view! {
            <div class="scroller" tabindex="0" role="group" aria-label="The first rows, as they were understood">
                <table class="preview">
                    <thead><tr>{head.headers().iter().zip(understood).take(MOST_COLUMNS_SHOWN).map(heading).collect_view()}</tr></thead>
                    <tbody>{head.clean_rows().map(row).collect_view()}</tbody>
                </table>
            </div>
            {(hidden > 0).then(|| paragraph("help", format!("And {}.", counted(hidden, "more column"))))}
        }
        .into_any()
    }

    fn option<T: Copy + PartialEq + Send + Sync + 'static>(
        self,
        label: &str,
        choices: &[(T, &str)],
        place: fn(&mut ReadOptions) -> &mut Option<T>,
    ) -> AnyView {
        let choices: Vec<_> =
            std::iter::once((None, "Automatic")).chain(choices.iter().map(|it| (Some(it.0), it.1))).collect();
        let chosen = *place(&mut self.file.with_value(|file| file.options.clone()));
        choice_field(label, "", &choices, move || chosen, move |value| self.read(|it| *place(it) = value))
    }

    fn corrections(self) -> AnyView {
        use Delimiter::*;
        let options = self.file.with_value(|file| file.options.clone());
        let rows: Vec<String> =
            (0..=20).map(|row| if row == 0 { "None".into() } else { format!("Row {row}") }).collect();
        let encode = move |event| {
            let name = event_target_value(&event).trim().to_owned();
            self.read(|it| it.encoding = (!name.is_empty()).then_some(name));
        };
        let encoding = view! { <input type="text" aria-label="Encoding" placeholder="Automatic" value=options.encoding.clone() on:change=encode /> };
        let fields = vec![
            self.option(
                "Headings are in",
                &rows.iter().map(String::as_str).enumerate().collect::<Vec<_>>(),
                |it| &mut it.header_row,
            ),
            self.option(
                "Decimal mark",
                &[(DecimalMark::Point, "Point: 12.5"), (DecimalMark::Comma, "Comma: 12,5")],
                |it| &mut it.decimal,
            ),
            self.option(
                "Separator",
                &[
                    (Comma, "Comma"),
                    (Semicolon, "Semicolon"),
                    (Tab, "Tab"),
                    (Pipe, "Bar"),
                    (Spaces, "Spaces"),
                ],
                |it| &mut it.delimiter,
            ),
            self.option(
                "Dates",
                &[(DateOrder::DayFirst, "Day first"), (DateOrder::MonthFirst, "Month first")],
                |it| &mut it.date_order,
            ),
            field("Encoding", "Such as windows-1256, if letters look wrong.", encoding.into_any()),
        ];
        view! { <details open={options != ReadOptions::default()}><summary>"Correct the reading"</summary> {group("grid", fields)}</details> }.into_any()
    }
}
