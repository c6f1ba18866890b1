//! A text area for rules, with line numbers, a mark where the error is, and a legend.
//!
//! Under the text area lies an unseen copy of its text. That gives it its size, so that the two scroll
//! as one, and carries the mark.

use web_sys::{Element, Event};

use super::{dom, post};

pub struct TextEditor {
    key: &'static str,
    element: Element,
    shown: Option<(String, Option<String>)>,
}

impl TextEditor {
    /// Puts the text area of `row` into an editor.
    pub fn build(row: &Element, key: &'static str, legend: &[(&str, &str)]) -> Self {
        let (element, control) = (dom::stamp(row, "text-editor"), dom::within(row, "textarea"));
        let _ = row.insert_before(&element, Some(&control));
        let _ = dom::within(&element, ".page").append_child(&control);
        let list = dom::within(&element, "dl");
        for (symbols, meaning) in legend {
            dom::add(&list, "dt", symbols);
            dom::add(&list, "dd", meaning);
        }
        dom::flag(&dom::within(&element, "details"), "hidden", legend.is_empty());
        let is_wide = dom::find("body").has_attribute("data-wide");
        dom::set(&dom::within(&element, "[data-widen]"), "aria-pressed", &is_wide.to_string());
        Self { key, element, shown: None }
    }

    /// `problem` is why there is no world, which may lie in another parameter.
    pub fn show(&mut self, problem: Option<&String>) {
        let control = dom::within(&self.element, "textarea");
        let now = (dom::value(&control), problem.cloned());
        if self.shown.as_ref() == Some(&now) {
            return;
        }
        let (text, place) = (&now.0, problem.and_then(|problem| place_in(problem, self.key)));
        let [numbers, copy, message] =
            [".numbers", ".copy", ".error"].map(|part| dom::within(&self.element, part));
        let lines: Vec<&str> = text.split('\n').collect();
        let (line, column) = place.map_or((lines.len(), 0), |(line, column, _)| (line - 1, column - 1));
        let (before, rest) = lines.split_at(line.min(lines.len()));
        dom::clear(&numbers);
        dom::clear(&copy);
        let add = |first: usize, lines: &[&str], tag: &str| {
            dom::add(
                &numbers,
                tag,
                &(first..first + lines.len()).map(|line| format!("{}\n", line + 1)).collect::<String>(),
            );
            dom::add(&copy, tag, &lines.iter().flat_map(|line| [line, " \n"]).collect::<String>())
        };
        add(0, before, "span");
        if let [wrong, after @ ..] = rest {
            let marked = add(line, &[wrong], "strong");
            let mut characters = wrong.chars();
            dom::set_text(&marked, &characters.by_ref().take(column).collect::<String>());
            dom::add(&marked, "mark", &characters.next().unwrap_or(' ').to_string());
            dom::add(&marked, "span", characters.as_str());
            add(line + 1, after, "span");
        }
        let said = place.map(|(line, column, cause)| format!("Line {line}, column {column}: {cause}"));
        dom::set_text(&message, &said.unwrap_or_default());
        dom::set(&control, "aria-invalid", &place.is_some().to_string());
        self.shown = Some(now);
    }
}

/// The line, column and cause of an error in the text of `key`. A worker sends an error only as its message.
fn place_in<'a>(problem: &'a str, key: &str) -> Option<(usize, usize, &'a str)> {
    let (line, rest) = problem.strip_prefix(key)?.strip_prefix(", line ")?.split_once(", column ")?;
    let (column, cause) = rest.split_once(": ")?;
    Some((line.parse::<usize>().ok()?.max(1), column.parse::<usize>().ok()?.max(1), cause))
}

pub fn listen() {
    dom::listen(&dom::find("#params"), "click", |event: Event| {
        if let Some(button) = dom::target(&event).and_then(|target| dom::closest(&target, "[data-widen]")) {
            let is_wide = dom::find("body").toggle_attribute("data-wide").unwrap_or(false);
            dom::set(&button, "aria-pressed", &is_wide.to_string());
            post(|_| {});
        }
    });
}
