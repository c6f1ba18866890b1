//! Where each part of the notebook is, on a screen of any size, and what they leave for the map.

use std::ops::Range;

use glam::Vec2;

use super::cards::Card;
use super::clues::{ClueList, CluePanel, ClueRow};
use crate::art::Colour;
use crate::art::text::Size;
use crate::view::games::layout::{EDGE, Fixtures, GAP};
use crate::view::{Align, Area, Surface, hud};

/// On an upright screen narrower than this, the cards stand under the clues.
const TWO_COLUMNS: f32 = 720.0;
const NARROWEST_COLUMN: f32 = 200.0;
const WIDEST_COLUMN: f32 = 372.0;
/// What the map should get: its width between two columns, and its height for its width between two rows.
const WINDOW_BETWEEN_COLUMNS: f32 = 150.0;
const WINDOW_SHAPE: f32 = 0.6;
/// Any less is of no use as a map.
const LEAST_WINDOW: f32 = 84.0;
const PAGER_HEIGHT: f32 = 30.0;

/// Something that can be chosen, by its number in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Clue(usize),
    Card(usize),
    /// The box that crosses a suspect out.
    Cross(usize),
    /// The button that turns to the page of cards which begins with this one.
    Page(usize),
}

pub struct NotebookLayout {
    pub clues: CluePanel,
    /// The cards on show, by their number.
    pub cards: Vec<(usize, Area)>,
    /// If not all cards fit: the button that turns the page, and the first card of the next.
    pub pager: Option<(Area, usize)>,
    /// What is left for the map. On a small screen the suspects may need it all.
    pub window: Option<Area>,
}

impl NotebookLayout {
    /// Of several pages of cards, it shows the one with card number `wanted`.
    pub fn new(viewport: Vec2, list: &ClueList<'_>, cards: &[Card], wanted: usize) -> Self {
        let fixtures = Fixtures::new(viewport);
        let mut free = Area::between(EDGE, EDGE, viewport.x - EDGE, fixtures.tools.min.y - GAP);
        let right_floor = fixtures.zoom_tools().map_or(free.max.y, |tools| tools.min.y - GAP);
        if viewport.x < TWO_COLUMNS && viewport.x < viewport.y {
            free.max.y = right_floor;
            return Self::in_rows(free, list, cards, wanted);
        }
        let width = ((free.size().x - WINDOW_BETWEEN_COLUMNS) / 2.0 - GAP).floor();
        let width = width.clamp(NARROWEST_COLUMN, WIDEST_COLUMN).min(((free.size().x - GAP) / 2.0).floor());
        let clues = list.panel(Vec2::new(width, free.size().y));
        let under_clues = Vec2::new(EDGE, clues.area.max.y + GAP);
        let one_page = Pages::of(cards, Vec2::new(width, f32::MAX));
        // One column leaves the map the most room.
        if !cards.is_empty() && under_clues.y + one_page.height <= free.max.y {
            free.min.x = clues.area.max.x + GAP;
            return one_page.lay_out(clues, under_clues, wanted, free);
        }
        let pages = Pages::of(cards, Vec2::new(width, right_floor - EDGE));
        let corner = Vec2::new(free.max.x - width, EDGE);
        if !cards.is_empty() {
            free.max.x = corner.x - GAP;
        }
        let window = larger_part(free, clues.area);
        pages.lay_out(clues, corner, wanted, window)
    }

    fn in_rows(free: Area, list: &ClueList<'_>, cards: &[Card], wanted: usize) -> Self {
        let Vec2 { x: width, y: height } = free.size();
        // A lead is chosen on the map, and a suspect by its planets.
        let are_suspects = cards.iter().any(|card| card.crossed_out.is_some());
        let [least_for_map, wanted_for_map] =
            if are_suspects { [GAP; 2] } else { [LEAST_WINDOW + 2.0 * GAP, width * WINDOW_SHAPE] };
        let all_cards = Pages::of(cards, Vec2::new(width, f32::MAX)).height;
        let clues = list.panel(Vec2::new(width, height - wanted_for_map - all_cards));
        let pages = Pages::of(cards, Vec2::new(width, free.max.y - clues.area.max.y - least_for_map));
        let corner = Vec2::new(EDGE, free.max.y - pages.height);
        let window = Area::between(EDGE, clues.area.max.y + GAP, free.max.x, corner.y - GAP);
        pages.lay_out(clues, corner, wanted, window)
    }

    /// What can be chosen. Of two that overlap, the later lies on top.
    pub fn items(&self, clues: &[ClueRow], cards: &[Card]) -> Vec<(Item, Area)> {
        let can_be_applied = self.clues.rows.iter().filter(|(number, _)| clues[*number].is_applied.is_some());
        let mut items = Vec::from_iter(can_be_applied.map(|(number, area)| (Item::Clue(*number), *area)));
        for (number, area) in self.cards.iter().copied() {
            items.push((Item::Card(number), area));
            items.extend(cards[number].cross(area).map(|cross| (Item::Cross(number), cross)));
        }
        items.extend(self.pager.map(|(area, next)| (Item::Page(next), area)));
        items
    }

    /// What hides the map: the panel, and the cards with the gaps between them.
    pub fn plates(&self) -> Vec<Area> {
        let cards = self.cards.iter().map(|(_, area)| *area).chain(self.pager.map(|(area, _)| area));
        [self.clues.area].into_iter().chain(cards.reduce(Area::union)).collect()
    }

    /// `clues` and `cards` are those that it was made for.
    pub fn draw(&self, surface: &mut dyn Surface, clues: &[ClueRow], cards: &[Card], selected: Option<Item>) {
        self.clues.draw(
            surface,
            clues,
            if let Some(Item::Clue(number)) = selected { Some(number) } else { None },
        );
        for (number, area) in &self.cards {
            cards[*number].draw(surface, *number, *area, selected == Some(Item::Card(*number)));
        }
        if let (Some((area, next)), Some((first, _))) = (self.pager, self.cards.first()) {
            let last = first + self.cards.len();
            let shown =
                if self.cards.len() == 1 { last.to_string() } else { format!("{} to {last}", first + 1) };
            let deed = if next == 0 { "Back to the first" } else { "Show more" };
            hud::plate(surface, area);
            let label = format!("{shown} of {} · {deed}", cards.len());
            surface.text(&label, area.centre(), Size::Small, Align::Centre, Colour::ACCENT);
        }
    }
}

/// What a single `plate` at the top left leaves for the map.
pub fn window_beside(plate: Area, viewport: Vec2) -> Area {
    let floor = Fixtures::new(viewport).tools.min.y - GAP;
    larger_part(Area::between(EDGE, EDGE, viewport.x - EDGE, floor), plate)
}

/// The part of `free` beside or under `plate`, whichever holds the larger circle.
fn larger_part(free: Area, plate: Area) -> Area {
    let beside = Area { min: Vec2::new(plate.max.x + GAP, free.min.y), ..free };
    let under = Area { min: Vec2::new(free.min.x, plate.max.y + GAP), ..free };
    if beside.size().min_element() >= under.size().min_element() { beside } else { under }
}

/// The cards, shared out among as few pages as will hold them.
struct Pages {
    pages: Vec<Range<usize>>,
    card_heights: Vec<f32>,
    width: f32,
    /// Of the tallest page, with the button that turns it.
    height: f32,
}

impl Pages {
    fn of(cards: &[Card], room: Vec2) -> Self {
        let card_heights = Vec::from_iter(cards.iter().map(|card| card.height(room.x)));
        let height_of =
            |page: Range<usize>| card_heights[page].iter().map(|height| height + GAP).sum::<f32>() - GAP;
        let for_pager =
            if height_of(0..cards.len()) > room.y && cards.len() > 1 { PAGER_HEIGHT + GAP } else { 0.0 };
        let mut pages: Vec<Range<usize>> = Vec::new();
        for number in 0..cards.len() {
            match pages.last_mut() {
                Some(page) if height_of(page.start..number + 1) + for_pager <= room.y => page.end += 1,
                _ => pages.push(number..number + 1),
            }
        }
        let height = pages.iter().cloned().map(height_of).fold(0.0, f32::max) + for_pager;
        Self { pages, card_heights, width: room.x, height }
    }

    /// Puts the page with card number `wanted` at `corner`.
    fn lay_out(self, clues: CluePanel, corner: Vec2, wanted: usize, window: Area) -> NotebookLayout {
        let page = self.pages.iter().rfind(|page| page.start <= wanted).cloned().unwrap_or_default();
        let row = |down, height| Area::new(corner + Vec2::Y * down, Vec2::new(self.width, height));
        let mut cards = Vec::new();
        let mut down = 0.0;
        for number in page.clone() {
            cards.push((number, row(down, self.card_heights[number])));
            down += self.card_heights[number] + GAP;
        }
        let next = if page.end == self.card_heights.len() { 0 } else { page.end };
        NotebookLayout {
            clues,
            cards,
            pager: (self.pages.len() > 1).then(|| (row(self.height - PAGER_HEIGHT, PAGER_HEIGHT), next)),
            window: Some(window).filter(|window| window.size().min_element() >= LEAST_WINDOW),
        }
    }
}
