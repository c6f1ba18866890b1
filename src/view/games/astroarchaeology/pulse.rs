//! The scanner's pulse: its ring, and an arrow with a label for each thing that answers.

use glam::{IVec2, Vec2};
use seedscope_play::centre_of;
use seedscope_play::internal::landing::{Echo, Signal, parts, signals};
use seedscope_play::landing::Landing;

use crate::art::Colour;
use crate::view::scene::planet::{RELIC_LIGHT, VAULT_LIGHT};
use crate::view::{Area, Camera, Surface, hud};

/// For how long the ring spreads, and the answers stay.
const RING_SECONDS: f32 = 0.7;
const ANSWER_SECONDS: f32 = 5.0;
/// In tiles a second.
const RING_SPEED: f32 = 30.0;
/// In pixels: from the Rover to the first arrow, and on to each next one.
const FIRST_ARROW: f32 = 46.0;
const ARROW_PITCH: f32 = 17.0;
/// The steps in which a label moves aside, and how many it may take each way.
const SIDESTEP: Vec2 = Vec2::new(30.0, 10.0);
const MOST_SIDESTEPS: IVec2 = IVec2::new(5, 22);

/// The name and the colour of what gives `echo`.
pub(super) fn look_of(echo: Echo, landing: &Landing) -> (&'static str, Colour) {
    match echo {
        Echo::Clue => ("Clue", RELIC_LIGHT),
        Echo::Relic => ("Relic", Colour::PALE),
        Echo::Vault => ("Vault", VAULT_LIGHT.lit(1.2)),
        Echo::Machine => (if parts(landing).is_in_vault { "Glyph" } else { "Errand" }, Colour::ACCENT),
        Echo::Coffer => ("Coffer", Colour::ACCENT),
        Echo::Cache => ("Cache", Colour::ACCENT),
    }
}

struct Arrow {
    tip: Vec2,
    /// Of length 1.
    way: Vec2,
    size: f32,
    label: String,
    colour: Colour,
}

impl Arrow {
    /// The one with this `number`, counted outwards from the Rover.
    fn towards(signal: &Signal, number: usize, camera: Camera, landing: &Landing) -> Self {
        let rover = camera.to_screen(landing.rover().at);
        let offset = camera.to_screen(centre_of(signal.at)) - rover;
        let way = offset.normalize_or_zero();
        let (name, colour) = look_of(signal.kind, landing);
        let lack = signal.lacks.map(|upgrade| format!(": needs the {}", upgrade.label().to_lowercase()));
        Self {
            tip: rover + way * (FIRST_ARROW + ARROW_PITCH * number as f32).min(offset.length()),
            way,
            size: if matches!(signal.kind, Echo::Clue | Echo::Machine) { 13.0 } else { 8.0 },
            label: format!("{name}{}", lack.unwrap_or_default()),
            colour,
        }
    }

    /// Moved back towards the `rover`, if that takes it off the parts of the `display`.
    fn clear_of(mut self, display: &[Area], rover: Vec2) -> Self {
        let is_covered = |arrow: &Self| display.iter().any(|part| part.overlap(arrow.area()).is_some());
        while self.tip.distance(rover) > FIRST_ARROW + 1.0 && is_covered(&self) {
            self.tip -= self.way;
        }
        self
    }

    fn area(&self) -> Area {
        Area::around(self.tip - self.way * self.size / 2.0, Vec2::splat(self.size))
    }

    fn draw(&self, surface: &mut dyn Surface, opacity: f32) {
        let Self { tip, way, size, .. } = *self;
        let corners = [tip + (way.perp() - way) * size, tip, tip - (way.perp() + way) * size];
        surface.path(corners, 0.3 * size + 3.0, Colour::NIGHT.faded(0.7 * opacity));
        surface.path(corners, 0.3 * size, self.colour.faded(opacity));
    }
}

/// Its labels keep off each other and off the parts of the `display`.
pub(super) fn draw(surface: &mut dyn Surface, camera: Camera, landing: &Landing, display: &[Area]) {
    let age = parts(landing).pulse_age;
    if age > ANSWER_SECONDS {
        return;
    }
    if age < RING_SECONDS {
        let radius = Vec2::splat(RING_SPEED * age * camera.scale);
        let colour = RELIC_LIGHT.faded(1.0 - age / RING_SECONDS);
        surface.ellipse(camera.to_screen(landing.rover().at), radius, 3.0, colour);
    }
    // The nearest of each kind, in an order that does not change as the Rover moves.
    let mut answers = signals(landing);
    answers.sort_by_key(|signal| signal.kind as u32);
    answers.dedup_by_key(|signal| signal.kind);
    let rover = camera.to_screen(landing.rover().at);
    let arrow = |(number, signal)| Arrow::towards(signal, number, camera, landing).clear_of(display, rover);
    let arrows = Vec::from_iter(answers.iter().enumerate().map(arrow));

    let opacity = (4.0 * age).min(ANSWER_SECONDS - age).min(1.0);
    let places = place_labels(surface, &arrows, camera.screen(), display);
    for (arrow, place) in arrows.iter().zip(&places) {
        let nearest = arrow.tip.clamp(place.min, place.max);
        if nearest.distance(arrow.tip) > ARROW_PITCH {
            surface.line(arrow.tip, nearest, 1.0, arrow.colour.faded(0.6 * opacity));
        }
        arrow.draw(surface, opacity);
    }
    for (arrow, place) in arrows.iter().zip(&places) {
        hud::tag(surface, &arrow.label, place.centre(), arrow.colour.faded(opacity));
    }
}

/// For each label, the free place that is nearest to the tip of its arrow.
fn place_labels(surface: &dyn Surface, arrows: &[Arrow], screen: Area, display: &[Area]) -> Vec<Area> {
    let mut taken = Vec::from_iter(display.iter().copied().chain(arrows.iter().map(Arrow::area)));
    let steps = |most: i32| -most..=most;
    let mut places = Vec::new();
    for arrow in arrows {
        let reach = hud::tag_area(surface, &arrow.label, Vec2::ZERO).max;
        let wanted = arrow.tip + arrow.way * (reach + 8.0);
        let at = |centre| Area::around(centre, reach).kept_in(screen);
        let offsets = steps(MOST_SIDESTEPS.x)
            .flat_map(|x| steps(MOST_SIDESTEPS.y).map(move |y| Vec2::new(x as f32, y as f32) * SIDESTEP));
        let free = offsets
            .map(|offset| at(wanted + offset))
            .filter(|place| taken.iter().all(|other| other.overlap(*place).is_none()));
        let nearest = free.min_by_key(|place| place.centre().distance_squared(wanted) as u32);
        let place = nearest.unwrap_or(at(wanted));
        taken.push(place);
        places.push(place);
    }
    places
}

#[cfg(test)]
mod tests {
    use std::f32::consts::TAU;

    use super::*;
    use crate::view::games::astroarchaeology::flight_layout::{FlightLayout, corner};
    use crate::view::games::layout::testing::{SCREENS, assert_apart};
    use crate::view::raster;

    #[test]
    fn an_arrow_stops_short_of_a_hint() {
        let hint = Area::between(-100.0, 70.0, 100.0, 110.0);
        let arrow = Arrow {
            tip: Vec2::Y * 100.0,
            way: Vec2::Y,
            size: 8.0,
            label: String::new(),
            colour: Colour::PALE,
        };
        assert_eq!(arrow.clear_of(&[hint], Vec2::ZERO).area().overlap(hint), None);
    }

    #[test]
    fn the_labels_of_things_in_one_direction_cover_neither_each_other_nor_the_display() {
        let labels = ["Clue", "Relic", "Vault: needs the pressure hull", "Errand", "Cache", "Coffer"];
        raster::paint(Vec2::ONE, |surface| {
            for (viewport, turn) in
                SCREENS.into_iter().flat_map(|screen| (0..16).map(move |turn| (screen, turn)))
            {
                let way = Vec2::from_angle(TAU * turn as f32 / 16.0);
                let arrow = |(number, label): (usize, &str)| {
                    let tip = viewport / 2.0 + way * (FIRST_ARROW + ARROW_PITCH * number as f32);
                    Arrow { tip, way, size: 13.0, label: label.to_owned(), colour: Colour::PALE }
                };
                let arrows = Vec::from_iter(labels.into_iter().enumerate().map(arrow));
                let display = FlightLayout::new(
                    viewport,
                    "Find the relic with the clue.",
                    corner(viewport, 1.0, true),
                    true,
                )
                .parts();
                let places = place_labels(surface, &arrows, Area::new(Vec2::ZERO, viewport), &display);
                let all = display
                    .into_iter()
                    .map(|part| ("the display", part))
                    .chain(labels.into_iter().zip(places));
                assert_apart(viewport, &Vec::from_iter(all));
            }
        });
    }
}
