//! Keeps the address bar on the current recipe, with one entry in the history for each finished change.
//!
//! A change gets its entry as it begins, and overwrites it for as long as the slider is held or the
//! typing goes on. Browsers ignore a page that touches the history too often, so the calls are
//! rationed; the last change always gets through.
//!
//! Each entry that has been on show is marked. That tells Back, Forward and a reload from a link that is followed.

use std::cell::Cell;

use seedscope_core::internal::links;
use seedscope_core::{Recipe, View};
use wasm_bindgen::JsValue;
use web_sys::Event;

use super::dom;
use crate::app::{App, Command};
use crate::web::inbox::{post, send};

/// Safari allows 100 calls in ten seconds: this many at once, and then one for each interval.
const BURST: f64 = 40.0;
const INTERVAL: f64 = 170.0;
/// The calls that a change in progress leaves for the finished ones.
const RESERVE: f64 = 25.0;

thread_local! {
    static IS_RETRY_DUE: Cell<bool> = const { Cell::new(false) };
}

pub struct Address {
    /// The fragment in the address bar, once its entry has been marked.
    shown: Option<String>,
    /// Whether the current entry belongs to a change that is still in progress.
    is_open: bool,
    place: Place,
    /// The link of what the app showed last, which is costly to write when a recipe holds long text.
    latest: (Option<Recipe>, View, String),
    calls_left: f64,
    counted_at: f64,
}

/// What Back and Forward move between: a step of the timeline or a change of theme is no new place.
#[derive(Clone, Default, PartialEq)]
struct Place {
    /// Side A first, in a comparison.
    recipes: [Option<Recipe>; 2],
    view: View,
}

impl Place {
    fn of(app: &App) -> Self {
        let mut view = View::new(app.mode(), None);
        view.study = app.view().study;
        let mut recipes = [app.recipe_in_history().cloned(), view.study.versus.take()];
        recipes.rotate_left(usize::from(app.edits_second_side()));
        Self { recipes, view }
    }
}

fn fragment() -> String {
    dom::window().location().hash().unwrap_or_default()
}

fn is_marked() -> bool {
    dom::window().history().and_then(|history| history.state()).is_ok_and(|state| state.is_truthy())
}

fn opening(link: String) -> Command {
    if is_marked() { Command::Return(link) } else { Command::Open(link) }
}

impl Address {
    pub fn open() -> Self {
        // Back, Forward, a followed link and an edited address all end in this event.
        dom::listen(&dom::window(), "popstate", |_: Event| {
            post(|inbox| inbox.input.is_editing = false);
            send(opening(fragment()));
        });
        // Some chat programs turn the `#` into a `?`.
        let query = dom::window().location().search().unwrap_or_default();
        send(opening(Some(fragment()).filter(|link| !link.is_empty()).unwrap_or(query)));
        Self {
            shown: None,
            is_open: false,
            place: Place::default(),
            latest: Default::default(),
            calls_left: BURST,
            counted_at: 0.0,
        }
    }

    pub fn show(&mut self, app: &App, has_navigated: bool, is_editing: bool) {
        let place = Place::of(app);
        if has_navigated {
            self.shown = is_marked().then(fragment);
            self.is_open = false;
            self.place = place.clone();
        }
        if (&self.latest.0, &self.latest.1) != (&app.session.recipe, &app.view()) {
            self.latest = (app.session.recipe.clone(), app.view(), app.link());
        }
        let link = self.latest.2.clone();
        let is_new_entry = self.place != place && !self.is_open;
        let is_passing = !is_new_entry && (is_editing || app.session.timeline.is_running);
        let reserve = if is_passing { RESERVE } else { 0.0 };
        if self.shown.as_ref() == Some(&link) || (self.may_call(reserve) && self.write(&link, is_new_entry)) {
            self.is_open = is_editing && (self.is_open || is_new_entry);
            self.place = place;
        }
    }

    /// If not, a frame is asked for later, in which to try again.
    fn may_call(&mut self, reserve: f64) -> bool {
        let now = js_sys::Date::now();
        self.calls_left = (self.calls_left + (now - self.counted_at).max(0.0) / INTERVAL).min(BURST);
        self.counted_at = now;
        let is_allowed = self.calls_left >= reserve + 2.0;
        if !is_allowed && !IS_RETRY_DUE.replace(true) {
            dom::after(INTERVAL, || post(|_| IS_RETRY_DUE.set(false)));
        }
        is_allowed
    }

    fn write(&mut self, link: &str, is_new_entry: bool) -> bool {
        self.calls_left -= 1.0;
        let url = Some(whole(link));
        let written = dom::window().history().and_then(|history| match is_new_entry {
            true => history.push_state_with_url(&JsValue::TRUE, "", url.as_deref()),
            false => history.replace_state_with_url(&JsValue::TRUE, "", url.as_deref()),
        });
        if written.is_ok() {
            self.shown = Some(link.to_owned());
        }
        written.is_ok()
    }
}

/// The page's own address with `link` as its fragment.
pub fn whole(link: &str) -> String {
    let address = dom::window().location().href().unwrap_or_default();
    format!("{}{link}", address.split(['#', '?']).next().unwrap_or_default())
}

/// A whole link in a box for a seed is meant to be opened. Returns whether `text` was one.
pub fn follow_pasted_link(text: &str) -> bool {
    links::fragment_in(text).is_some_and(|link| dom::window().location().set_hash(&link).is_ok())
}
