//! A hunt's notebook on the map: its clues to tick, and its cards of leads or suspects to choose from.

use glam::Vec2;
use seedscope_play::internal::hunt::Hunt;
use seedscope_play::internal::space::Site;
use serde_json::Value;

use super::cards::{self, Destination};
use crate::app::shared::{Button, Input, Key, SearchAction, Viewpoint, World, target};
use crate::app::stars;
use crate::art::Colour;
use crate::view::games::astroarchaeology::notebook::{
    self as view, Card, ClueList, ClueRow, Item, NotebookLayout,
};
use crate::view::scene::galaxy::place_of;
use crate::view::{Area, Camera, Surface};

/// The margin round the suspects: so many light years, and a share of their spread.
const LEAST_MARGIN: f32 = 30.0;
const MARGIN_SHARE: f32 = 0.2;

/// What the player has asked for.
#[derive(Clone, Copy)]
pub enum Choice {
    /// Apply this clue to the map, or take it off.
    Clue(usize),
    /// Cross this suspect out, or back in.
    CrossOut(u32),
    Planet(Site),
    Star(u32),
    SwitchList,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum List {
    Leads,
    Suspects,
    /// In a system, the planets themselves are the choice. After the win, any star is.
    None,
}

pub struct Notebook {
    list: List,
    cards: Vec<Card>,
    destinations: Vec<Destination>,
    /// The clues that have been found.
    clues: Vec<ClueRow>,
    candidates: Vec<u32>,
    selected: Item,
    /// The card that was selected last. Of several pages, its own is on show.
    latest_card: usize,
    /// Where each item was last drawn, and the plates that they lie on.
    places: Vec<(Item, Area)>,
    plates: Vec<Area>,
    pointer: Option<Vec2>,
}

impl Notebook {
    pub fn new(hunt: &Hunt, world: &World) -> Self {
        let list = match stars::star_on_show(world) {
            Some(_) => List::None,
            None if hunt.is_won() => List::None,
            // A lead would only cost a visit.
            None if hunt.clues_left() == 0 => List::Suspects,
            None => List::Leads,
        };
        let mut notebook = Self {
            list,
            cards: Vec::new(),
            destinations: Vec::new(),
            clues: Vec::new(),
            candidates: Vec::new(),
            selected: Item::Card(0),
            latest_card: 0,
            places: Vec::new(),
            plates: Vec::new(),
            pointer: None,
        };
        notebook.refresh(hunt);
        notebook.select_next_step();
        notebook
    }

    pub fn has_cards(&self) -> bool {
        self.list != List::None
    }

    pub fn refresh(&mut self, hunt: &Hunt) {
        self.clues.clear();
        for (number, clue) in hunt.clues().iter().enumerate() {
            let is_applied = clue.is_on_the_map().then(|| hunt.progress.applied.contains(&number));
            self.clues.push(ClueRow { text: clue.describe(hunt.galaxy()), is_applied });
        }
        self.candidates = hunt.candidates();
        let cards = match self.list {
            List::Leads => cards::leads(hunt),
            List::Suspects => cards::suspects(hunt),
            List::None => Vec::new(),
        };
        (self.cards, self.destinations) = cards.into_iter().unzip();
    }

    pub fn select_next_step(&mut self) {
        let unapplied = self.clues.iter().position(|clue| clue.is_applied == Some(false));
        self.select(unapplied.map_or(Item::Card(0), Item::Clue));
    }

    fn select(&mut self, item: Item) {
        self.selected = match item {
            Item::Clue(_) => item,
            Item::Card(number) | Item::Cross(number) | Item::Page(number) => {
                self.latest_card = number;
                Item::Card(number)
            }
        };
    }

    pub fn switch_list(&mut self, hunt: &Hunt) {
        self.list = match self.list {
            List::Leads if !hunt.suspects().is_empty() => List::Suspects,
            List::Suspects if hunt.clues_left() == 0 => List::Suspects,
            List::Leads | List::Suspects => List::Leads,
            List::None => List::None,
        };
        self.select(Item::Card(0));
        self.refresh(hunt);
    }

    pub fn list_button(&self, hunt: &Hunt) -> Option<Button> {
        let label = match self.list {
            List::Leads if !hunt.suspects().is_empty() => "Suspects",
            List::Suspects if hunt.clues_left() > 0 => "Leads",
            _ => return None,
        };
        Some(
            Button::new(label, SearchAction::SwitchList).titled("Change the list (left and right)").primary(),
        )
    }

    /// Glides to the suspects if they are listed, and otherwise to the whole world.
    pub fn look(&self, hunt: &Hunt, viewpoint: &mut Viewpoint) {
        let spot = |star: &u32| Area::around(place_of(&hunt.galaxy().stars[*star as usize]), Vec2::ZERO);
        match hunt.suspects().iter().map(spot).reduce(Area::union) {
            Some(area) if self.list == List::Suspects => {
                viewpoint.look_at(area.grown(LEAST_MARGIN + MARGIN_SHARE * area.size().max_element()));
            }
            _ => viewpoint.fit(),
        }
    }

    /// Follows the keys and the pointer.
    pub fn update(&mut self, input: &Input) -> Option<Choice> {
        if let Some(choice) = input.pressed().iter().find_map(|key| self.press(*key)) {
            return Some(choice);
        }
        let has_moved = self.pointer != input.hover;
        self.pointer = input.hover;
        let item = self.item_at(input.click.or(input.hover))?;
        // Only a click turns the page.
        if input.click.is_some() || (has_moved && !matches!(item, Item::Page(_))) {
            self.select(item);
        }
        input.click.and(self.choice_of(item))
    }

    fn press(&mut self, key: Key) -> Option<Choice> {
        if !self.has_cards() {
            return None;
        }
        let is_listed = |clue: &Item| self.places.iter().any(|(item, _)| item == clue);
        let clues = (0..self.clues.len()).map(Item::Clue).filter(is_listed);
        let items: Vec<Item> = clues.chain((0..self.cards.len()).map(Item::Card)).collect();
        let position = items.iter().position(|item| *item == self.selected).unwrap_or(0);
        match (key, self.selected) {
            (Key::Up, _) => self.select(*items.get(position.saturating_sub(1))?),
            (Key::Down, _) => self.select(*items.get(position + 1)?),
            (Key::Left | Key::Right, _) => return Some(Choice::SwitchList),
            (Key::Char('x'), Item::Card(number)) => return self.choice_of(Item::Cross(number)),
            (Key::Char(digit @ '1'..='9'), _) => {
                return self.choice_of(Item::Card(digit as usize - '1' as usize));
            }
            _ => {}
        }
        None
    }

    /// What Enter would choose.
    pub fn selection(&self) -> Option<Choice> {
        self.choice_of(self.selected)
    }

    fn choice_of(&self, item: Item) -> Option<Choice> {
        Some(match item {
            Item::Clue(number) => Choice::Clue(number),
            Item::Page(_) => return None,
            Item::Cross(number) => {
                Choice::CrossOut(self.cards.get(number).filter(|card| card.crossed_out.is_some())?.star)
            }
            Item::Card(number) => match *self.destinations.get(number)? {
                Destination::Planet(site) => Choice::Planet(site),
                Destination::Star(star) => Choice::Star(star),
            },
        })
    }

    fn item_at(&self, pixel: Option<Vec2>) -> Option<Item> {
        let pixel = pixel?;
        self.places.iter().rfind(|(_, area)| area.contains(pixel)).map(|(item, _)| *item)
    }

    /// Whether it hides the map at `pixel`.
    pub fn covers(&self, pixel: Vec2) -> bool {
        self.plates.iter().any(|plate| plate.contains(pixel))
    }

    pub fn is_pointed_at(&self) -> bool {
        self.item_at(self.pointer).is_some()
    }

    pub fn describe_selection(&self) -> Option<String> {
        match self.selected {
            Item::Clue(number) => self.clues.get(number).map(|clue| clue.text.clone()),
            Item::Card(number) | Item::Cross(number) | Item::Page(number) => {
                self.cards.get(number).map(|card| format!("{}. {}", card.title, card.text))
            }
        }
    }

    /// The cards and the clues that can be clicked.
    pub fn targets(&self) -> Value {
        let named = |(item, area): &(Item, Area)| match *item {
            Item::Card(number) => Some(target(&self.cards.get(number)?.name, area.centre())),
            Item::Clue(number) => Some(target(&self.clues.get(number)?.text, area.centre())),
            Item::Page(_) => Some(target("More cards", area.centre())),
            Item::Cross(_) => None,
        };
        self.places.iter().filter_map(named).collect()
    }

    pub fn layout(&self, hunt: &Hunt, aim: &str, viewport: Vec2) -> NotebookLayout {
        let tally = format!(
            "Clues {}/{} · Stars {} · Visits {} · Ore {}",
            self.clues.len(),
            hunt.clues_in_all(),
            self.candidates.len(),
            hunt.progress.visits.len(),
            hunt.progress.ore
        );
        let list = ClueList { aim, rows: &self.clues, tally: &tally };
        NotebookLayout::new(viewport, &list, &self.cards, self.latest_card)
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, hunt: &Hunt, camera: Camera, layout: &NotebookLayout) {
        match layout.window {
            Some(window) if self.has_cards() => {
                view::draw_on_galaxy(
                    surface,
                    camera,
                    hunt,
                    &self.candidates,
                    &self.cards,
                    self.selected,
                    window,
                );
            }
            Some(_) => {}
            // Scraps of a galaxy between the cards would only distract.
            None => surface.fill(camera.screen(), Colour::NIGHT.faded(0.85)),
        }
        layout.draw(surface, &self.clues, &self.cards, self.has_cards().then_some(self.selected));
        self.places = layout.items(&self.clues, &self.cards);
        self.plates = if layout.window.is_some() { layout.plates() } else { vec![camera.screen()] };
    }
}
