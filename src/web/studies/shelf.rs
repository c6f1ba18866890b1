//! The controls of the levels that have been dropped: their name, the pages of their sheet, and putting them away.

use seedscope_core::Mode;
use seedscope_core::internal::text::counted;
use web_sys::Event;

use crate::app::studies::sheet;
use crate::app::{App, Command};
use crate::web::browser::dom;
use crate::web::inbox::send;

#[derive(Default)]
pub struct ShelfBar {
    /// The shelf's revision, and how many levels a page has.
    shown: Option<(u32, usize)>,
}

pub fn listen() {
    let pages = dom::find("#shelf select");
    dom::listen(&pages.clone(), "change", move |_: Event| {
        send(Command::TurnTo(dom::value(&pages).parse().unwrap_or(0)))
    });
}

impl ShelfBar {
    pub fn show(&mut self, app: &App) {
        let shelf = &app.session.shelf;
        let is_wanted = app.session.is_dungeon() && matches!(app.mode(), Mode::Seeds | Mode::Range);
        let levels = shelf.levels.as_ref().filter(|_| is_wanted);
        let bar = dom::find("#shelf");
        dom::flag(&bar, "hidden", levels.is_none());
        let Some(levels) = levels else { return };
        dom::set(&dom::within(&bar, "a"), "href", &app.links().to_levels());

        let count = levels.entries().len();
        let page = sheet::seed_count(&app.session.settings.study);
        let has_pages = app.levels_on_show().is_some() && app.mode() == Mode::Seeds && !app.search().is_on();
        dom::flag(&dom::within(&bar, "select"), "hidden", !has_pages || (count <= page && shelf.first == 0));
        if self.shown.replace((shelf.revision, page)) == Some((shelf.revision, page)) {
            return;
        }
        dom::fill(&bar, &[("a", &format!("{}: {}", levels.name, counted(count, "level")))]);
        let mut firsts = Vec::from_iter((0..count).step_by(page).chain([shelf.first]));
        firsts.sort_unstable();
        firsts.dedup();
        let option =
            |first: &usize| (first.to_string(), format!("{} to {}", first + 1, count.min(first + page)));
        let options = Vec::from_iter(firsts.iter().map(option));
        dom::offer(&dom::within(&bar, "select"), &options, &shelf.first.to_string());
    }
}
