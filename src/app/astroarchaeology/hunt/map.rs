//! The galaxy or a system in a hunt: applying clues, and choosing among leads and suspects.

use glam::Vec2;
use seedscope_core::Mode;
use seedscope_core::content::Content;
use seedscope_play::expedition::Site;
use seedscope_play::hunt::Hunt;
use serde_json::Value;

use super::SavedHunt;
use super::cards::{self, Destination};
use crate::app::shared::{
    Action, Button, Frame, Input, Key, Session, Sound, StarPicker, Transition, star_picker, target,
};
use crate::view::games::astroarchaeology::notebook::{self, Card, Item, Notebook};
use crate::view::games::astroarchaeology::star_map;
use crate::view::scene::galaxy::place_of;
use crate::view::{Area, Surface};

const SWITCH_LIST: Action = Action::Own("list");

pub struct HuntMap {
    pub picker: StarPicker,
    pub aim: String,
    /// The star whose system is on show, if it is not the galaxy.
    star: Option<u32>,
    shows_suspects: bool,
    cards: Vec<Card>,
    destinations: Vec<Destination>,
    /// The clues that have been found, in words, and for those of the map whether they are applied.
    clues: Vec<(String, Option<bool>)>,
    candidates: Vec<u32>,
    selected: Item,
    /// Where each item was last drawn.
    places: Vec<(Item, Area)>,
    pointer: Option<Vec2>,
}

impl HuntMap {
    pub fn new(hunt: &Hunt, session: &mut Session) -> Self {
        let first_planet = session.recipe.as_ref().and_then(|recipe| star_picker::inner_world(recipe, 0));
        let mut map = Self {
            picker: StarPicker::default(),
            aim: String::new(),
            star: first_planet.as_ref().and_then(Site::of).map(|site| site.star),
            shows_suspects: hunt.clues().len() == hunt.clues_in_all() && !hunt.is_won(),
            cards: Vec::new(),
            destinations: Vec::new(),
            clues: Vec::new(),
            candidates: Vec::new(),
            selected: Item::Card(0),
            places: Vec::new(),
            pointer: None,
        };
        map.picker.hides_presence = !hunt.is_won();
        map.refresh(hunt);
        map.select_next_step();
        map.look(hunt, session);
        map
    }

    pub fn refresh(&mut self, hunt: &Hunt) {
        let is_applied = |number| hunt.progress.applied.contains(&number);
        let clues = hunt.clues().iter().enumerate();
        self.clues = clues
            .map(|(number, clue)| {
                (clue.describe(hunt.galaxy()), clue.is_on_the_map().then(|| is_applied(number)))
            })
            .collect();
        self.candidates = hunt.candidates();
        let has_unapplied = self.clues.iter().any(|(_, is_applied)| *is_applied == Some(false));
        let guess = self.star.filter(|star| hunt.suspects().contains(star) && !hunt.is_won());
        self.picker.suggested = guess.map(|star| hunt.chief_planet(star).orbit as usize);
        (self.cards, self.destinations) = match self.star {
            Some(_) => Default::default(),
            None if self.shows_suspects => cards::suspects(hunt).into_iter().unzip(),
            None => cards::leads(hunt).into_iter().unzip(),
        };
        let aim = match self.star {
            _ if hunt.is_won() => "You have found their home, and the galaxy is yours to roam.",
            Some(_) if guess.is_some() => {
                "If this star fits every clue, search its marked world. A wrong guess costs a visit."
            }
            Some(_) => "Every planet has a relic with a clue. Each landing counts as a visit.",
            None if has_unapplied => "Tick a clue to apply it to the map.",
            None if hunt.clues().is_empty() => {
                "Their home is one of these stars. Choose a lead, and bring back a clue."
            }
            None if hunt.suspects().is_empty() => {
                "Choose a lead for the next clue. The fewer visits, the better."
            }
            None if hunt.clues().len() == hunt.clues_in_all() => {
                "Just one suspect has planets that fit every clue. Which?"
            }
            None => "A handful of suspects are left. Get clues about their planets, or risk a guess.",
        };
        self.aim = aim.to_owned();
    }

    fn select_next_step(&mut self) {
        let unapplied = self.clues.iter().position(|(_, is_applied)| *is_applied == Some(false));
        self.selected = unapplied.map_or(Item::Card(0), Item::Clue);
    }

    /// Glides to the suspects if they are listed, and otherwise to the whole galaxy.
    fn look(&self, hunt: &Hunt, session: &mut Session) {
        let places = hunt
            .suspects()
            .iter()
            .map(|star| Area::around(place_of(&hunt.galaxy().stars[*star as usize]), Vec2::ZERO));
        match places.reduce(Area::union).filter(|_| self.shows_suspects && self.star.is_none()) {
            Some(area) => session.viewpoint.look_at(area.grown(60.0 + 0.7 * area.size().max_element())),
            None => session.viewpoint.fit(),
        }
    }

    pub fn list_button(&self, hunt: &Hunt) -> Option<Button> {
        let button = Button::new(if self.shows_suspects { "Leads" } else { "Suspects" }, SWITCH_LIST);
        (self.star.is_none() && !hunt.suspects().is_empty())
            .then(|| button.titled("Change the list (left and right)").primary())
    }

    pub fn act(
        &mut self,
        saved: &mut SavedHunt,
        session: &mut Session,
        action: Action,
    ) -> Option<Transition> {
        match action {
            SWITCH_LIST => {
                self.shows_suspects = !self.shows_suspects && !saved.hunt.suspects().is_empty();
                self.selected = Item::Card(0);
                self.refresh(&saved.hunt);
                self.look(&saved.hunt, session);
                Some(Transition::Stay)
            }
            Action::Visit if self.star.is_none() && self.picker.chosen_by(Action::VisitFound).is_none() => {
                self.choose(self.selected, saved, session)
            }
            _ => self.go_to(self.picker.chosen_by(action)?, &saved.hunt, session),
        }
    }

    /// The way to star or planet `number` of what is on show.
    fn go_to(&self, number: usize, hunt: &Hunt, session: &Session) -> Option<Transition> {
        let inner = star_picker::inner_world(session.recipe.as_ref()?, number)?;
        // A planet must have the landform that the hunt promised, in any version.
        let inner = if self.star.is_some() && hunt.covers(&inner) {
            inner.with("landform", "auto").ok()?
        } else {
            inner
        };
        Some(Transition::Travel(inner, Mode::Play))
    }

    fn choose(&mut self, item: Item, saved: &mut SavedHunt, session: &mut Session) -> Option<Transition> {
        match item {
            Item::Clue(number) => saved.change(session, |hunt| toggle(&mut hunt.progress.applied, number)),
            Item::Cross(number) => {
                let star = self.cards.get(number).filter(|card| card.crossed_out.is_some())?.star;
                saved.change(session, |hunt| toggle(&mut hunt.progress.crossed_out, star));
            }
            Item::Card(number) => {
                return match *self.destinations.get(number)? {
                    Destination::Planet(site) => {
                        Some(Transition::Travel(saved.hunt.planet(site).ok()?, Mode::Play))
                    }
                    Destination::Star(star) => self.go_to(star as usize, &saved.hunt, session),
                };
            }
        }
        session.sounds.push(Sound::COIN);
        self.refresh(&saved.hunt);
        if matches!(item, Item::Clue(number) if saved.hunt.progress.applied.contains(&number)) {
            self.select_next_step();
        }
        Some(Transition::Stay)
    }

    pub fn update(
        &mut self,
        saved: &mut SavedHunt,
        session: &mut Session,
        frame: &mut Frame<'_>,
    ) -> Transition {
        let input = frame.input;
        // The arrows move through the lists, so they must not pan as well.
        if ![Key::Up, Key::Down, Key::Left, Key::Right].into_iter().any(|key| input.is_down(key)) {
            session.pan_and_zoom(frame);
        }
        for key in input.pressed() {
            if let Some(transition) = self.press(*key, saved, session) {
                return transition;
            }
        }
        let has_moved = std::mem::replace(&mut self.pointer, input.hover) != input.hover;
        if let Some(item) = self.item_at(input.click.or(input.hover)) {
            self.picker.moment.hovered = None;
            if has_moved {
                self.selected = if let Item::Cross(number) = item { Item::Card(number) } else { item };
            }
            return input.click.and_then(|_| self.choose(item, saved, session)).unwrap_or(Transition::Stay);
        }
        let Some(world) = &session.world else { return Transition::Stay };
        // The planets keep still under the pointer, so that they can be clicked.
        if self.star.is_some() && !session.is_calm && self.picker.moment.hovered.is_none() {
            self.picker.moment.time += frame.seconds;
            frame.is_moving = true;
        }
        let clicked = self.picker.update(world, input, session.viewpoint.camera);
        clicked.and_then(|number| self.go_to(number, &saved.hunt, session)).unwrap_or(Transition::Stay)
    }

    fn press(&mut self, key: Key, saved: &mut SavedHunt, session: &mut Session) -> Option<Transition> {
        let clues = (0..self.clues.len()).filter(|number| self.clues[*number].1.is_some()).map(Item::Clue);
        let items: Vec<Item> = clues.chain((0..self.cards.len()).map(Item::Card)).collect();
        let position = items.iter().position(|item| *item == self.selected).unwrap_or(0);
        match (key, self.selected) {
            _ if self.star.is_some() => return None,
            (Key::Up, _) => self.selected = *items.get(position.saturating_sub(1))?,
            (Key::Down, _) => self.selected = *items.get(position + 1)?,
            (Key::Left | Key::Right, _) => return self.act(saved, session, SWITCH_LIST),
            (Key::Char('x'), Item::Card(number)) => return self.choose(Item::Cross(number), saved, session),
            (Key::Char(digit @ '1'..='9'), _) => {
                return self.choose(Item::Card(digit as usize - '1' as usize), saved, session);
            }
            _ => {}
        }
        None
    }

    fn item_at(&self, pixel: Option<Vec2>) -> Option<Item> {
        self.places
            .iter()
            .rfind(|(_, area)| pixel.is_some_and(|pixel| area.contains(pixel)))
            .map(|(item, _)| *item)
    }

    pub fn is_pointing(&self) -> bool {
        self.picker.moment.hovered.is_some() || self.item_at(self.pointer).is_some()
    }

    /// The aim, and what Enter would choose.
    pub fn message(&self) -> String {
        let selected = match self.selected {
            Item::Clue(number) => self.clues.get(number).map(|(text, _)| text.clone()),
            Item::Card(number) | Item::Cross(number) => {
                self.cards.get(number).map(|card| format!("{}. {}", card.title, card.text))
            }
        };
        format!("{} {}", self.aim, selected.unwrap_or_default())
    }

    /// The cards and the clues that can be clicked, or a system's planets.
    pub fn targets(&self, session: &Session) -> Value {
        if self.star.is_some() {
            return self.picker.targets(session);
        }
        let named = |(item, area): &(Item, Area)| match *item {
            Item::Card(number) => Some(target(&self.cards.get(number)?.name, area.centre())),
            Item::Clue(number) => Some(target(&self.clues.get(number)?.0, area.centre())),
            Item::Cross(_) => None,
        };
        self.places.iter().filter_map(named).collect()
    }

    pub fn draw(&mut self, surface: &mut dyn Surface, session: &Session, input: &Input, hunt: &Hunt) {
        let (Some(world), camera) = (&session.world, session.viewpoint.camera) else { return };
        world.draw(surface, camera, self.picker.moment, false);
        let notebook = Notebook {
            aim: &self.aim,
            clues: &self.clues,
            stars_left: self.candidates.len(),
            cards: &self.cards,
            selected: self.star.is_none().then_some(self.selected),
        };
        if let Content::Galaxy(_) = &world.content {
            notebook::draw_on_galaxy(surface, camera, hunt, &self.candidates, &notebook);
        }
        if let Some((at, radius)) =
            self.picker.suggested.and_then(|number| self.picker.disc(world, camera, number))
        {
            star_map::draw_next_stop(surface, at, radius, "Search here");
        }
        self.places = notebook.draw(surface, hunt, session.viewport);
        self.picker.draw_card(surface, world, camera, input);
    }
}

fn toggle<T: Ord + Copy>(set: &mut std::collections::BTreeSet<T>, item: T) {
    if !set.remove(&item) {
        set.insert(item);
    }
}
