//! The galaxy or a system in play: the clues, the next stop, and the choice of where to go.

use glam::{DVec2, Vec2};
use seedscope_core::Mode;
use seedscope_core::content::Content;

use super::journey::Journey;
use crate::app::shared::{Action, Frame, Input, Session, StarPicker, Transition, star_picker};
use crate::view::games::astroarchaeology::star_map as view;
use crate::view::scene::galaxy::place_of;
use crate::view::{Area, Surface, hud};

#[derive(Default)]
pub struct StarMap {
    pub picker: StarPicker,
}

impl StarMap {
    pub fn act(&self, session: &Session, action: Action) -> Option<Transition> {
        Some(star_picker::visit(session.recipe.as_ref()?, self.picker.chosen_by(action)?, Mode::Play))
    }

    pub fn update(
        &mut self,
        session: &mut Session,
        frame: &mut Frame<'_>,
        journey: Option<&Journey>,
    ) -> Transition {
        session.pan_and_zoom(frame);
        let Some(world) = &session.world else { return Transition::Stay };
        // The planets keep still under the pointer, so that they can be clicked.
        if matches!(world.content, Content::System(_))
            && !session.is_calm
            && self.picker.moment.hovered.is_none()
        {
            self.picker.moment.time += frame.seconds;
            frame.is_moving = true;
        }
        self.picker.suggested = journey.and_then(|journey| journey.next_stop(world));
        match self.picker.update(world, frame.input, session.viewpoint.camera) {
            Some(number) => star_picker::visit(&world.recipe, number, Mode::Play),
            None => Transition::Stay,
        }
    }

    pub fn draw(
        &self,
        surface: &mut dyn Surface,
        session: &Session,
        input: &Input,
        journey: Option<&Journey>,
    ) {
        let (Some(world), camera) = (&session.world, session.viewpoint.camera) else { return };
        world.draw(surface, camera, self.picker.moment, !session.settings.staging.hides_overlays);
        if let (Some(journey), Content::Galaxy(galaxy)) = (journey, &world.content) {
            view::draw_clues(surface, camera, galaxy, &journey.expedition);
        }
        star_picker::draw_names(surface, world, camera);
        if let Some(number) = self.picker.suggested
            && let Some((at, radius)) = self.picker.disc(world, camera, number)
        {
            let verb = if input.uses_touch { "Tap" } else { "Click" };
            let label = match &world.content {
                Content::Galaxy(galaxy) => &format!("{verb} {}", galaxy.stars[number].name),
                _ => "Land here",
            };
            view::draw_next_stop(surface, at, radius, label);
        }
        if let Some(journey) = journey {
            journey.draw_aim(surface, session.viewport.x - 2.0 * hud::MARGIN);
        }
        self.picker.draw_card(surface, world, camera, input);
    }
}

/// Glides to the part of the galaxy that the clues have left, with the next stop in view.
pub fn look_at_clues(session: &mut Session, journey: &Journey) {
    let (Some(world), Some(region)) = (&session.world, journey.expedition.region()) else { return };
    let Content::Galaxy(galaxy) = &world.content else { return };
    let mut area = Area::around(DVec2::from(region.centre).as_vec2(), Vec2::splat(region.radius as f32));
    if let Some(star) = journey.next_stop(world) {
        area = area.union(Area::around(place_of(&galaxy.stars[star]), Vec2::ZERO));
    }
    session.viewpoint.look_at(area.grown(30.0 + 0.12 * area.size().y));
}
