//! What the search for the aliens' home adds to the picture: the clues and the next stop.

use glam::Vec2;
use seedscope_core::content::Galaxy;
use seedscope_play::expedition::Expedition;

use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::view::scene::galaxy::place_of;
use crate::view::scene::planet::RELIC_LIGHT;
use crate::view::{Area, Camera, Surface, hud};

/// The circles round the home star, and a tick on each star where something was found.
pub fn draw_clues(surface: &mut dyn Surface, camera: Camera, galaxy: &Galaxy, expedition: &Expedition) {
    let region = expedition.region();
    for clue in expedition.clues() {
        let centre = camera.to_screen(glam::DVec2::from(clue.centre).as_vec2());
        let radius = (clue.radius as f32 * camera.scale).max(8.0);
        if Some(clue) != region {
            surface.ellipse(centre, Vec2::splat(radius), 1.0, RELIC_LIGHT.faded(0.25));
            continue;
        }
        surface.shape(Shape::Disc, centre, radius, RELIC_LIGHT.faded(0.07));
        surface.ellipse(centre, Vec2::splat(radius), 2.0, RELIC_LIGHT);
        let label = if expedition.home().is_some() { "Their home" } else { "Their home is in this circle" };
        hud::tag(surface, label, centre - Vec2::Y * (radius + 16.0), RELIC_LIGHT);
    }
    for star in expedition.log().iter().filter_map(|entry| galaxy.stars.get(entry.find.site.star as usize)) {
        let at = camera.to_screen(place_of(star));
        surface.path(
            [(5.0, -8.0), (8.0, -5.0), (14.0, -13.0)].map(|corner| at + Vec2::from(corner)),
            2.0,
            RELIC_LIGHT,
        );
    }
}

/// Four brackets round a star or a planet, with a label that stays in `window` while they are in it.
/// Returns what the label covers.
pub fn draw_next_stop(surface: &mut dyn Surface, at: Vec2, radius: f32, label: &str, window: Area) -> Area {
    let reach = radius + 9.0;
    // A lone star has to be picked out of a bright crowd.
    if radius <= 5.0 {
        surface.shape(Shape::Disc, at, reach + 9.0, Colour::NIGHT.faded(0.8));
        surface.shape(Shape::Sparkle, at, 2.0 * reach, Colour::WHITE.glow(1.0));
    }
    for (width, colour) in [(5.0, Colour::NIGHT.faded(0.6)), (2.5, Colour::ACCENT)] {
        for corner in [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)].map(Vec2::from) {
            let bracket = [Vec2::new(0.45, 1.0), Vec2::ONE, Vec2::new(1.0, 0.45)];
            surface.path(bracket.map(|part| at + part * corner * reach), width, colour);
        }
    }
    let mut place = hud::tag_area(surface, label, at - Vec2::Y * (reach + 15.0));
    if window.contains(at) {
        if place.min.y < window.min.y {
            place = hud::tag_area(surface, label, at + Vec2::Y * (reach + 15.0));
        }
        place = place.kept_in(window);
    }
    hud::tag(surface, label, place.centre(), Colour::ACCENT);
    place
}
