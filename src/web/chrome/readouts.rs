//! What stands under the canvas: the review of a level, or the metrics of the two sides of a comparison.

use seedscope_core::internal::text::capitalised;
use seedscope_core::{Mode, Recipe};

use crate::app::App;
use crate::app::studies::comparison;
use crate::app::studies::range::label_of;
use crate::app::workbench::review::Review;
use crate::web::browser::dom;
use crate::web::inbox::post;
use crate::web::panel::rounded;

#[derive(Default)]
pub struct Readouts {
    review: Option<(Option<Review>, Option<String>)>,
    compared: Vec<Recipe>,
}

impl Readouts {
    /// Each has a fixed height, so that the map keeps its place whatever is said of it.
    pub fn lay_out(app: &App) {
        let has_review =
            app.mode() == Mode::Workbench && app.session.recipe.as_ref().is_some_and(Review::is_for);
        let review = dom::find("#review");
        if review.has_attribute("hidden") == has_review {
            dom::flag(&review, "hidden", !has_review);
            post(|_| {});
        }
    }

    pub fn show(&mut self, app: &App) {
        Self::lay_out(app);
        let now = (app.review(), app.session.failure().map(|failure| &failure.message));
        if self.review.as_ref().is_none_or(|(review, problem)| (review.as_ref(), problem.as_ref()) != now) {
            self.review = Some((now.0.cloned(), now.1.cloned()));
            show_review(now.0, now.1, app.writes_script());
        }
        if app.mode() == Mode::Compare && !app.worlds().map(|world| &world.recipe).eq(&self.compared) {
            self.compared = app.worlds().map(|world| world.recipe.clone()).collect();
            show_comparison(app);
        }
    }
}

/// With `names_problem`, it is said here, since no notice says it.
fn show_review(review: Option<&Review>, problem: Option<&String>, names_problem: bool) {
    let element = dom::find("#review");
    let list = dom::find("#review ul");
    dom::clear(&list);
    let Some(review) = review.filter(|_| problem.is_none()) else {
        dom::set(&element, "data-tone", if problem.is_some() { "bad" } else { "" });
        dom::fill(&element, &[("strong", if problem.is_some() { "Cannot be built" } else { "" })]);
        if let Some(problem) = problem.filter(|_| names_problem) {
            dom::add(&list, "li", &capitalised(problem));
        }
        if problem.is_some() && review.is_some() {
            dom::add(&list, "li", "The map is the last one that could be.");
        }
        return;
    };
    dom::set(&element, "data-tone", review.tone);
    dom::fill(&element, &[("strong", review.heading)]);
    let mut number = 0;
    for finding in &review.findings {
        let item = dom::add(&list, "li", "");
        if !finding.tiles.is_empty() {
            number += 1;
            dom::add(&item, "b", &number.to_string());
        }
        dom::add(&item, "span", &finding.text);
    }
}

fn show_comparison(app: &App) {
    let rows = dom::find_all("#compared tr");
    for (row, heading) in rows.iter().zip(["Side", "A", "B", "B − A"]) {
        dom::clear(row);
        dom::set(&dom::add(row, "th", heading), "scope", "row");
    }
    for (name, values) in comparison::metrics(app.worlds()) {
        dom::set(&dom::add(&rows[0], "th", &label_of(name)), "scope", "col");
        for (number, (row, value)) in rows[1..].iter().zip(values).enumerate() {
            let sign = if number == 2 && value.is_some_and(|value| value >= 0.005) { "+" } else { "" };
            dom::add(
                row,
                "td",
                &value.map_or_else(|| "–".to_owned(), |value| format!("{sign}{}", rounded(value))),
            );
        }
    }
}
