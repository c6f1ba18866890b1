//! What the notebook marks among the stars.

use glam::Vec2;
use seedscope_core::internal::exploration::Clue;
use seedscope_play::internal::hunt::Hunt;

use super::cards::Card;
use super::layout::Item;
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::view::games::astroarchaeology::star_map;
use crate::view::scene::galaxy::place_of;
use crate::view::scene::planet::{RELIC_LIGHT, VAULT_LIGHT};
use crate::view::{Area, Camera, Surface, hud};

/// Dims the galaxy but for the `candidates`, and marks the clues' rings and the cards' stars.
pub fn draw_on_galaxy(
    surface: &mut dyn Surface,
    camera: Camera,
    hunt: &Hunt,
    candidates: &[u32],
    cards: &[Card],
    selected: Item,
    window: Area,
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
    // The most needed come last.
    let mut tags = Vec::new();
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
            tags.push((stars[from as usize].name.clone(), on_screen(from) + Vec2::Y * 18.0, RELIC_LIGHT));
        }
    }
    for (site, needs) in hunt.locked_vaults() {
        surface.shape(Shape::Sparkle, on_screen(site.star), 12.0, VAULT_LIGHT.glow(1.2));
        let label = format!("Vault: {}", needs.label().to_lowercase());
        tags.push((label, on_screen(site.star) + Vec2::Y * 18.0, VAULT_LIGHT));
    }
    let mut chosen = None;
    for (number, card) in cards.iter().enumerate() {
        let at = on_screen(card.star);
        if selected == Item::Card(number) {
            chosen = Some((at, &card.name));
        } else if card.crossed_out != Some(true) {
            surface.ellipse(at, Vec2::splat(9.0), 1.5, Colour::ACCENT);
            tags.push(((number + 1).to_string(), at - Vec2::Y * 22.0, Colour::ACCENT));
        }
    }
    let mut taken = Vec::new();
    if let Some((at, name)) = chosen {
        taken.push(star_map::draw_next_stop(surface, at, 5.0, name, window));
        taken.push(Area::around(at, Vec2::splat(14.0)));
    }
    // In a crowd, a tag that would cover another is left out until the player zooms in.
    for (text, place, colour) in tags.into_iter().rev() {
        let area = hud::tag_area(surface, &text, place);
        if taken.iter().all(|other| other.overlap(area).is_none()) {
            hud::tag(surface, &text, place, colour);
            taken.push(area);
        }
    }
}
