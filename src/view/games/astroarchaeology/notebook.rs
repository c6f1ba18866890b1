//! A hunt's map: the list of clues, the cards of leads or suspects, and their marks among the stars.

use glam::Vec2;
use seedscope_core::internal::exploration::Clue;
use seedscope_play::internal::hunt::Hunt;

use super::star_map;
use crate::art::sprites::{Cutout, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::hud::{self, MARGIN, TOOL_ROW};
use crate::view::scene::galaxy::place_of;
use crate::view::scene::planet::{RELIC_LIGHT, VAULT_LIGHT};
use crate::view::{Align, Area, Camera, Quad, Surface};

const WIDTH: f32 = 372.0;
const PADDING: f32 = 12.0;

/// A planet to land on, or a star to look at.
pub struct Card {
    pub star: u32,
    pub title: String,
    pub name: String,
    pub text: String,
    pub globes: Vec<Image>,
    /// `None` unless it is a suspect.
    pub crossed_out: Option<bool>,
}

/// Something that can be chosen, by its number in its list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Item {
    Clue(usize),
    Card(usize),
    /// The box that crosses a suspect out.
    Cross(usize),
}

pub struct Notebook<'a> {
    pub aim: &'a str,
    /// With whether each is applied, if the map can do that.
    pub clues: &'a [(String, Option<bool>)],
    pub stars_left: usize,
    pub cards: &'a [Card],
    pub selected: Option<Item>,
}

impl Notebook<'_> {
    /// The clues at the top left, and the cards at the right or, on a narrow screen, at the bottom.
    /// Returns where each item is.
    pub fn draw(&self, surface: &mut dyn Surface, hunt: &Hunt, viewport: Vec2) -> Vec<(Item, Area)> {
        let is_narrow = viewport.x < 2.0 * 300.0;
        let width =
            WIDTH.min(if is_narrow { viewport.x - 2.0 * MARGIN } else { viewport.x / 2.0 - 1.5 * MARGIN });
        let (mut places, bottom) = self.draw_clues(surface, hunt, width);
        // A narrow screen has a column of buttons on its right.
        let (left, width) =
            if is_narrow { (MARGIN, width - 40.0) } else { (viewport.x - MARGIN - width, width) };
        let floor = viewport.y - TOOL_ROW * if is_narrow { 2.0 } else { 1.0 } - 10.0;
        let room = floor - if is_narrow { bottom + 6.0 } else { MARGIN };
        let pitch = (room / self.cards.len() as f32).clamp(40.0, if is_narrow { 76.0 } else { 92.0 }).floor();
        let top = if is_narrow { floor - pitch * self.cards.len() as f32 } else { MARGIN };
        for (number, card) in self.cards.iter().enumerate() {
            let area = Area::new(Vec2::new(left, top + pitch * number as f32), Vec2::new(width, pitch - 6.0));
            places.push((Item::Card(number), area));
            let cross = draw_card(surface, card, number, area, self.selected == Some(Item::Card(number)));
            places.extend(cross.map(|cross| (Item::Cross(number), cross)));
        }
        places
    }

    /// Also returns how far down it reaches.
    fn draw_clues(&self, surface: &mut dyn Surface, hunt: &Hunt, width: f32) -> (Vec<(Item, Area)>, f32) {
        let aim = surface.face(Size::Body).wrap(self.aim, width - 2.0 * PADDING);
        let rows: Vec<Vec<String>> = self
            .clues
            .iter()
            .map(|(text, _)| surface.face(Size::Small).wrap(text, width - 2.0 * PADDING - 22.0))
            .collect();
        let height_of = |row: &Vec<String>| 7.0 + 16.0 * row.len() as f32;
        let height = 46.0 + 21.0 * aim.len() as f32 + rows.iter().map(height_of).sum::<f32>();
        hud::plate(surface, Area::new(Vec2::splat(MARGIN), Vec2::new(width, height)));
        let mut pen = Vec2::splat(MARGIN + PADDING) + Vec2::Y * 8.0;
        for line in &aim {
            surface.text(line, pen, Size::Body, Align::Left, Colour::PALE);
            pen.y += 21.0;
        }
        pen.y += 3.0;
        let mut places = Vec::new();
        for (number, (row, (_, is_applied))) in rows.iter().zip(self.clues).enumerate() {
            let area = Area::new(pen - Vec2::new(6.0, 11.0), Vec2::new(width - PADDING, height_of(row)));
            if self.selected == Some(Item::Clue(number)) {
                surface.panel(area, 6.0, Colour::ACCENT.faded(0.2));
            }
            let colour = if *is_applied == Some(false) { Colour::ACCENT } else { RELIC_LIGHT };
            match is_applied {
                Some(is_ticked) => {
                    draw_box(surface, pen + Vec2::X * 7.0, colour, is_ticked.then_some(&TICK));
                    places.push((Item::Clue(number), area));
                }
                None => surface.shape(Shape::Disc, pen + Vec2::X * 7.0, 3.0, colour),
            }
            for (line, text) in row.iter().enumerate() {
                surface.text(
                    text,
                    pen + Vec2::new(22.0, 16.0 * line as f32),
                    Size::Small,
                    Align::Left,
                    colour,
                );
            }
            pen.y += height_of(row);
        }
        let found = self.clues.len();
        let all = hunt.clues_in_all();
        let progress = &hunt.progress;
        let tally = format!(
            "Clues {found}/{all} · Stars {} · Visits {} · Ore {}",
            self.stars_left,
            progress.visits.len(),
            progress.ore
        );
        surface.text(&tally, pen + Vec2::Y * 3.0, Size::Small, Align::Left, Colour::MUTED);
        (places, MARGIN + height)
    }
}

const TICK: [(f32, f32); 3] = [(-4.0, 0.0), (-1.0, 3.5), (4.5, -4.0)];
const SLASH: [(f32, f32); 3] = [(-5.0, 5.0), (0.0, 0.0), (5.0, -5.0)];

fn draw_box(surface: &mut dyn Surface, centre: Vec2, colour: Colour, mark: Option<&[(f32, f32); 3]>) {
    surface.outline(Area::around(centre, Vec2::splat(6.5)), 1.0, colour);
    surface.path(mark.into_iter().flatten().map(|corner| centre + Vec2::from(*corner)), 2.0, colour);
}

/// Returns where its box for crossing out is, if it has one.
fn draw_card(
    surface: &mut dyn Surface,
    card: &Card,
    number: usize,
    area: Area,
    is_selected: bool,
) -> Option<Area> {
    if is_selected {
        surface.panel(area.grown(2.5), 12.0, Colour::ACCENT);
    }
    hud::plate(surface, area);
    let strength = if card.crossed_out == Some(true) { 0.35 } else { 1.0 };
    let is_low = area.size().y < 76.0;
    let globe = |image, at, side: f32| {
        Quad::new(Cutout::crisp(image), at, Vec2::splat(side)).tinted(Colour::WHITE.faded(strength))
    };
    let mut pen = area.min + Vec2::new(PADDING, if is_low { 12.0 } else { 20.0 });
    let title = format!("{}  {}", number + 1, card.title);
    if let (None, Some(image)) = (card.crossed_out, card.globes.first()) {
        let side = (area.size().y - 16.0).min(area.size().x / 6.0);
        surface.quad(globe(image, Vec2::new(pen.x - 3.0 + side / 2.0, area.centre().y), side));
        pen.x += side + 6.0;
    } else {
        let first = pen + Vec2::X * (surface.face(Size::Body).width(&title) + 18.0);
        let pitch = ((area.max.x - 34.0 - first.x) / card.globes.len() as f32).min(24.0);
        for (orbit, image) in card.globes.iter().enumerate() {
            surface.quad(globe(image, first + Vec2::X * pitch * orbit as f32, pitch - 3.0));
        }
    }
    surface.text(&title, pen, Size::Body, Align::Left, Colour::PALE.faded(strength));
    pen.y += if is_low { 16.0 } else { 22.0 };
    for line in surface.face(Size::Small).wrap(&card.text, area.max.x - 8.0 - pen.x) {
        surface.text(&line, pen, Size::Small, Align::Left, Colour::MUTED.lit(1.15).faded(strength));
        pen.y += if is_low { 14.0 } else { 16.0 };
    }
    let cross = Area::around(Vec2::new(area.max.x - 18.0, area.min.y + 16.0), Vec2::splat(17.0));
    draw_box(surface, cross.centre(), Colour::MUTED, card.crossed_out?.then_some(&SLASH));
    Some(cross)
}

/// Dims the galaxy but for the `candidates`, and marks the clues' rings and the cards' stars.
pub fn draw_on_galaxy(
    surface: &mut dyn Surface,
    camera: Camera,
    hunt: &Hunt,
    candidates: &[u32],
    notebook: &Notebook<'_>,
) {
    const MOST_LIT: usize = 1500;
    let stars = &hunt.galaxy().stars;
    let on_screen = |star: u32| camera.to_screen(place_of(&stars[star as usize]));
    if candidates.len() < stars.len() {
        surface.fill(camera.screen(), Colour::NIGHT.faded(0.62));
        let radius = if candidates.len() < 60 { 13.0 } else { 7.0 };
        for star in candidates.iter().step_by(1 + candidates.len() / MOST_LIT) {
            surface.shape(
                Shape::Star,
                on_screen(*star),
                radius,
                Colour::of_star(stars[*star as usize].temperature).glow(1.3),
            );
        }
    }
    for (_, clue) in hunt.map_clues().filter(|(number, _)| hunt.progress.applied.contains(number)) {
        if let Clue::Distance { from, least, most } = clue {
            for radius in [least, most].into_iter().filter(|radius| *radius > 0) {
                surface.ellipse(
                    on_screen(from),
                    Vec2::splat(radius as f32 * camera.scale),
                    1.2,
                    RELIC_LIGHT.faded(0.55),
                );
            }
            surface.shape(Shape::Sparkle, on_screen(from), 12.0, RELIC_LIGHT.glow(1.0));
            hud::tag(surface, &stars[from as usize].name, on_screen(from) + Vec2::Y * 18.0, RELIC_LIGHT);
        }
    }
    for (site, needs) in hunt.locked_vaults() {
        surface.shape(Shape::Sparkle, on_screen(site.star), 12.0, VAULT_LIGHT.glow(1.2));
        hud::tag(
            surface,
            &format!("Vault: {}", needs.label().to_lowercase()),
            on_screen(site.star) + Vec2::Y * 18.0,
            VAULT_LIGHT,
        );
    }
    for (number, card) in notebook.cards.iter().enumerate() {
        let at = on_screen(card.star);
        if notebook.selected == Some(Item::Card(number)) {
            star_map::draw_next_stop(surface, at, 5.0, &card.name);
        } else if card.crossed_out != Some(true) {
            surface.ellipse(at, Vec2::splat(9.0), 1.5, Colour::ACCENT);
            hud::tag(surface, &(number + 1).to_string(), at - Vec2::Y * 22.0, Colour::ACCENT);
        }
    }
}
