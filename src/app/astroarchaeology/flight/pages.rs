//! The pages that finds add to the log, shown one after another while the flight goes on.

use std::collections::VecDeque;

use seedscope_play::internal::hunt::Entry;

use crate::view::Surface;
use crate::view::games::astroarchaeology::hunt_hud;
use crate::view::games::layout::Notices;

const SECONDS_TO_NOTICE: f32 = 3.5;
const LETTERS_A_SECOND: f32 = 15.0;
/// In seconds.
const FADE_IN: f32 = 0.25;
const FADE_OUT: f32 = 0.5;

#[derive(Default)]
pub struct PassingPages {
    waiting: VecDeque<Entry>,
    /// For how long the first has been shown.
    age: f32,
}

impl PassingPages {
    pub fn add(&mut self, entry: Entry) {
        self.waiting.push_back(entry);
    }

    pub fn advance(&mut self, seconds: f32) {
        // Each page that waits hurries the first by half. All of them stay in the log.
        self.age += seconds * (0.5 + 0.5 * self.waiting.len() as f32);
        if self.waiting.front().is_none_or(|page| self.age > seconds_to_read(page)) {
            self.waiting.pop_front();
            self.age = 0.0;
        }
    }

    pub fn message(&self) -> Option<String> {
        self.waiting.front().map(|page| format!("{}. {} {}", page.title, page.text, page.lesson))
    }

    pub fn draw(&self, surface: &mut dyn Surface, notices: &mut Notices) {
        if let Some(page) = self.waiting.front() {
            let opacity = (self.age / FADE_IN).min((seconds_to_read(page) - self.age) / FADE_OUT);
            hunt_hud::draw_page(surface, notices, page, self.age / seconds_to_read(page), opacity);
        }
    }
}

fn seconds_to_read(page: &Entry) -> f32 {
    SECONDS_TO_NOTICE + (page.text.len() + page.lesson.len()) as f32 / LETTERS_A_SECOND
}
