//! The list from which the locks of a stop are ticked.

use seedscope_core::Recipe;
use web_sys::Element;

use crate::web::browser::dom;

/// Gives `list` a box for the seed and for each control of `start`, under the labels that the panel has.
pub(super) fn build(list: &Element, start: &Recipe, locked: &[&str]) {
    let params = Vec::from_iter(start.values().map(|(param, _)| param));
    let mut choices = vec![("seed", "Seed".to_owned())];
    for param in &params {
        let has_namesake = params.iter().any(|other| other.label == param.label && other.key != param.key);
        let label =
            if has_namesake { format!("{} ({})", param.label, param.group) } else { param.label.to_owned() };
        choices.push((param.key, label));
    }
    for (key, label) in choices {
        let option = dom::stamp(&dom::within(list, "div"), "lock-option");
        dom::set(&dom::within(&option, "input"), "value", key);
        dom::set_checked(&dom::within(&option, "input"), locked.contains(&key));
        dom::fill(&option, &[("span", &label)]);
    }
    read(list);
}

/// The keys that are ticked, as a stop's `lock` has them. It also brings the list's heading up to date.
pub(super) fn read(list: &Element) -> String {
    let options =
        std::iter::successors(dom::within(list, "div").first_element_child(), Element::next_element_sibling);
    let ticked =
        Vec::from_iter(options.filter(|option| dom::matches(&dom::within(option, "input"), ":checked")));
    let joined = |part: fn(&Element) -> String| ticked.iter().map(part).collect::<Vec<_>>().join(", ");
    let labels = joined(|option| dom::within(option, "span").text_content().unwrap_or_default());
    dom::fill(list, &[("summary span", if labels.is_empty() { "none" } else { &labels })]);
    joined(|option| dom::value(&dom::within(option, "input")))
}
