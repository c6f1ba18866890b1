//! What moves on a planet with a landform, besides the Rover: animals, machines, geysers and lightning.

use glam::Vec2;
use seedscope_core::content::Thing;
use seedscope_play::centre_of;
use seedscope_play::internal::landing::{Parts, parts};
use seedscope_play::landing::Landing;

use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::art::{Colour, creature, scatter};
use crate::view::scene::planet::{BEAM_LIGHT, PlanetScene, draw_machine};
use crate::view::{Align, Area, Camera, Surface};

/// What the world's light falls on.
pub(super) fn draw(surface: &mut dyn Surface, camera: Camera, landing: &Landing, scene: &PlanetScene) {
    let Parts { machines, wildlife, seconds, .. } = parts(landing);
    let view = camera.visible().grown(14.0);
    for machine in machines.all().iter().filter(|machine| view.contains(centre_of(machine.at))) {
        draw_machine(surface, camera, machine, machines.is_worked(machine));
    }
    let creatures = wildlife.creatures().iter().enumerate();
    for (number, creature) in creatures.filter(|(_, creature)| view.contains(creature.at)) {
        let pace = if creature.velocity.length() > 3.0 { 9.0 } else { 4.0 };
        let frame = (seconds * pace + 0.37 * number as f32) as usize;
        scene.draw_creature(surface, camera, creature.species, creature.at, creature.velocity.x, frame);
    }
    for spout in machines.spouts(seconds).map(Area::from).filter(|spout| view.contains(spout.centre())) {
        for puff in 0..26 {
            let rise = (puff as f32 / 26.0 + 1.3 * seconds).fract();
            let at = Vec2::new(
                spout.centre().x + 3.0 * rise * (scatter(puff, 0, 1) - 0.5),
                spout.max.y - rise * spout.size().y,
            );
            surface.shape(
                Shape::Disc,
                camera.to_screen(at),
                (0.35 + 0.9 * rise) * camera.scale,
                Colour::hex(0xdff4ff).faded(0.8 - 0.75 * rise),
            );
        }
    }
}

/// What shines by itself, and so is seen in the dark.
pub(super) fn draw_lights(surface: &mut dyn Surface, camera: Camera, landing: &Landing) {
    let Parts { machines, wildlife, seconds, lightning, .. } = parts(landing);
    let view = camera.visible().grown(4.0);
    for creature in wildlife.creatures().iter().filter(|creature| view.contains(creature.at)) {
        let lifeform = wildlife.lifeform(creature);
        let at = camera.to_screen(creature.at);
        if lifeform.glows {
            surface.shape(
                Shape::Glow,
                at,
                2.2 * lifeform.length as f32 * camera.scale,
                creature::glow(lifeform).glow(0.55),
            );
        }
        if creature.alarm > 0.0 {
            surface.shape(Shape::Glow, at, 3.0 * camera.scale, BEAM_LIGHT.glow(0.6));
            surface.text("!", at - Vec2::Y * 1.8 * camera.scale, Size::Large, Align::Centre, Colour::ACCENT);
        }
    }
    for machine in machines.all().iter().filter(|machine| view.contains(centre_of(machine.at))) {
        if matches!(machine.thing, Thing::Caretaker { number: 0 }) && !machines.is_worked(machine) {
            surface.text(
                "?",
                camera.to_screen(centre_of(machine.at) - Vec2::Y * 1.6),
                Size::Large,
                Align::Centre,
                Colour::ACCENT,
            );
        }
    }
    for beam in machines.beams(seconds).filter(|beam| beam.wait < 0.5) {
        let [from, to] = beam.ends.map(|end| camera.to_screen(end));
        let width = camera.scale * if beam.wait < 0.0 { 0.22 } else { 0.05 };
        surface.line(from, to, 3.5 * width, BEAM_LIGHT.glow(0.6));
        surface.line(from, to, width, Colour::WHITE);
    }
    if let Some(lightning) = lightning {
        let column = Area { min: Vec2::new(lightning.at.x - 1.4, 0.0), max: lightning.at + Vec2::X * 1.4 };
        surface
            .fill(camera.project(column), Colour::hex(0xcfe0ff).glow(0.42 - 0.25 * lightning.seconds_left));
    }
}

/// A bolt from the top of the sky down to `ground`.
pub(super) fn draw_bolt(surface: &mut dyn Surface, camera: Camera, ground: Vec2) {
    let joint = |step: i32| {
        let stray = if step == 0 { 0.0 } else { 2.4 * (scatter(step, ground.x as i32, 2) - 0.5) };
        camera.to_screen(ground + Vec2::new(stray, -2.0 * step as f32))
    };
    for (width, colour) in [(0.9, Colour::hex(0x9db8ff).glow(0.5)), (0.22, Colour::WHITE)] {
        surface.path((0..=ground.y as i32 / 2).map(joint), width * camera.scale, colour);
    }
}
