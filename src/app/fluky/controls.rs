//! From keys, mouse, fingers and gamepad to what the hero does.

use glam::Vec2;
use seedscope_play::fluky::{self, Game, Sight};
use seedscope_play::internal::fluky::{Pose, Usable, usable};
use seedscope_play::tile_of;

use crate::app::shared::{Device, Input, Key};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::games::fluky::layout::LevelLayout;
use crate::view::{Align, Area, Surface};

/// Adds this frame's input to `controls`, which keeps each press until a tick has taken it. The hero is
/// at `hero` on the screen.
pub fn read(controls: &mut fluky::Input, input: &Input, game: &Game, hero: Vec2, viewport: Vec2) {
    let is_touch = input.device() == Device::Touch;
    let layout = LevelLayout::new(viewport);
    let buttons = [
        (Key::Char('q'), Some(layout.both_weapons()), &mut controls.swap),
        (Key::Char('r'), (game.hero().kit.sticks > 0).then_some(layout.stick_slot), &mut controls.stick),
        (Key::Shift, is_touch.then_some(layout.dodge_button), &mut controls.dodge),
        (Key::Char('e'), usable(game).filter(|_| is_touch).map(|_| layout.use_button), &mut controls.take),
    ];
    // A pointer that came down on a button neither steers nor strikes.
    let mut rest = input.clone();
    for (key, area, is_pressed) in buttons {
        let is_on_it = |place| area.is_some_and(|area| area.contains(place));
        *is_pressed |= input.pressed().contains(&key) || input.pressed_at.is_some_and(is_on_it);
        rest.pointers.retain(|pointer| !is_on_it(pointer.start));
    }
    controls.dodge |= input.pressed().contains(&Key::Char('f'));
    controls.walk = rest.stick(viewport.x);
    let aim = rest.aim(hero, viewport.x);
    controls.attack = aim.map(|aim| if aim == Vec2::ZERO { best_aim(game) } else { aim });
}

/// At the nearest enemy that is worth a try, or else straight ahead.
fn best_aim(game: &Game) -> Vec2 {
    let hero = game.hero();
    let reach = hero.kit.weapon().map_or(0.0, |weapon| weapon.range as f32).max(3.5);
    let in_sight = game
        .foes()
        .iter()
        .filter(|foe| !Pose::of(foe).is_hiding && game.sight()[tile_of(foe.at)] == Sight::Visible);
    let near = in_sight.map(|foe| foe.at - hero.at).filter(|offset| offset.length() < reach);
    near.min_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or(hero.facing)
}

pub fn draw_touch_buttons(surface: &mut dyn Surface, game: &Game, layout: &LevelLayout) {
    let mut button = |area: Area, label: &str, colour: Colour| {
        surface.shape(Shape::Disc, area.centre(), area.size().x / 2.0, Colour::NIGHT.faded(0.55));
        surface.ellipse(area.centre(), area.size() / 2.0, 1.5, colour);
        surface.text(label, area.centre(), Size::Small, Align::Centre, colour);
    };
    let is_ready = game.hero().dodge_readiness() == 1.0;
    button(layout.dodge_button, "Dodge", Colour::PALE.faded(if is_ready { 0.9 } else { 0.3 }));
    if let Some(usable) = usable(game) {
        let label = if usable == Usable::Crates { "Reset" } else { "Use" };
        button(layout.use_button, label, Colour::ACCENT);
    }
}
