//! What a hunt adds to the Rover's display: hull and ore, the scanner's pulse, and the words of a find.

use glam::Vec2;
use seedscope_core::internal::exploration::Upgrade;
use seedscope_play::centre_of;
use seedscope_play::internal::hunt::{Entry, Hunt};
use seedscope_play::internal::landing::{Echo, Signal, parts, signals};
use seedscope_play::landing::Landing;

use crate::art::Colour;
use crate::art::sprites::{self, Shape};
use crate::art::text::Size;
use crate::view::hud::{self, MARGIN};
use crate::view::scene::planet::{RELIC_LIGHT, VAULT_LIGHT};
use crate::view::{Align, Area, Camera, Quad, Surface};

/// For how long the answers to a pulse stay.
const PULSE_SECONDS: f32 = 5.0;

/// From the pixel row `top` down. Returns how far it reaches.
pub fn draw_gauges(surface: &mut dyn Surface, top: f32, landing: &Landing, hunt: &Hunt) -> f32 {
    const PIP: f32 = 13.0;
    let pips = if hunt.progress.is_calm { 0 } else { parts(landing).hull.full() };
    let label = if pips == 0 { "Calm" } else { "Hull" };
    let ore = hunt.progress.ore.to_string();
    let width = 86.0 + PIP * pips as f32 + surface.face(Size::Body).width(&ore);
    let plate = Area::new(Vec2::new(MARGIN, top), Vec2::new(width, 32.0));
    hud::plate(surface, plate);
    let mut pen = Vec2::new(MARGIN + 12.0, plate.centre().y);
    surface.text(label, pen, Size::Small, Align::Left, Colour::MUTED);
    pen.x += 36.0;
    let whole = if parts(landing).hull.points() > 2 { Colour::hex(0x86dd5f) } else { Colour::hex(0xff5a5a) };
    for pip in 0..pips {
        let area = Area::around(pen, Vec2::new(4.5, 7.0));
        if pip < parts(landing).hull.points() {
            surface.fill(area, whole)
        } else {
            surface.outline(area.grown(-0.5), 1.0, Colour::MUTED.faded(0.5))
        }
        pen.x += PIP;
    }
    surface.quad(Quad::scaled(sprites::frame("ore", 0), pen + Vec2::X * 12.0, 1.5));
    surface.text(&ore, pen + Vec2::X * 26.0, Size::Body, Align::Left, Colour::ACCENT);
    plate.max.y
}

pub fn draw_page(surface: &mut dyn Surface, top: f32, viewport: Vec2, page: &Entry, opacity: f32) {
    const PADDING: f32 = 12.0;
    let width =
        (viewport.x - 2.0 * MARGIN).min(if viewport.y < hud::LOW_SCREEN { 0.42 * viewport.x } else { 400.0 });
    let size = if viewport.min_element() < 600.0 { Size::Small } else { Size::Body };
    let mut lines = Vec::new();
    let texts = page.text.lines().map(|text| (text, Colour::PALE));
    for (text, colour) in
        [(&*page.title, Colour::ACCENT)].into_iter().chain(texts).chain([(&*page.lesson, RELIC_LIGHT)])
    {
        let wrapped = surface.face(size).wrap(text, width - 2.0 * PADDING);
        let gap = |number| size.pixels() + if number == 0 { 10.0 } else { 5.0 };
        lines.extend(wrapped.into_iter().enumerate().map(|(number, line)| (line, gap(number), colour)));
    }
    let height = lines.iter().map(|(_, gap, _)| gap).sum::<f32>() + 16.0;
    surface.panel(
        Area::new(Vec2::new(MARGIN, top), Vec2::new(width, height)),
        10.0,
        Colour::hex(0x0d1020).faded(0.88 * opacity.min(1.0)),
    );
    let mut pen = Vec2::new(MARGIN + PADDING, top - 4.0);
    for (line, gap, colour) in lines {
        pen.y += gap;
        surface.text(&line, pen, size, Align::Left, colour.faded(opacity));
    }
}

fn look_of(signal: &Signal, landing: &Landing) -> (String, Colour) {
    let is_in_vault = parts(landing).is_in_vault;
    let (name, colour) = match signal.kind {
        Echo::Clue => ("Clue", RELIC_LIGHT),
        Echo::Relic => ("Relic", Colour::PALE),
        Echo::Vault => ("Vault", VAULT_LIGHT.lit(1.2)),
        Echo::Machine => (if is_in_vault { "Glyph" } else { "Errand" }, Colour::ACCENT),
        Echo::Coffer => ("Coffer", Colour::ACCENT),
        Echo::Cache => ("Cache", Colour::ACCENT),
    };
    let lack = signal.lacks.map(|upgrade| format!(": needs the {}", upgrade.label().to_lowercase()));
    (format!("{name}{}", lack.unwrap_or_default()), colour)
}

/// The ring of a pulse, and an arrow from the Rover towards each thing that answers it.
pub(super) fn draw_pulse(surface: &mut dyn Surface, camera: Camera, landing: &Landing) {
    let age = parts(landing).pulse_age;
    let rover = camera.to_screen(landing.rover().at);
    if age > PULSE_SECONDS {
        return;
    }
    if age < 0.7 {
        surface.ellipse(
            rover,
            Vec2::splat(30.0 * age * camera.scale),
            3.0,
            RELIC_LIGHT.faded(1.0 - age / 0.7),
        );
    }
    let opacity = (4.0 * age).min(PULSE_SECONDS - age);
    let mut shown = Vec::new();
    for signal in signals(landing) {
        if shown.contains(&signal.kind) {
            continue;
        }
        shown.push(signal.kind);
        let (label, colour) = look_of(&signal, landing);
        let offset = camera.to_screen(centre_of(signal.at)) - rover;
        let is_chief = matches!(signal.kind, Echo::Clue | Echo::Machine);
        let way = offset.normalize_or_zero();
        let size = if is_chief { 15.0 } else { 9.0 };
        let tip = rover + way * (52.0 + 26.0 * signal.kind as u32 as f32 + size).min(offset.length());
        let arrow = [tip + (way.perp() - way) * size, tip, tip - (way.perp() + way) * size];
        surface.path(arrow, 0.3 * size + 3.0, Colour::NIGHT.faded(0.7 * opacity.min(1.0)));
        surface.path(arrow, 0.3 * size, colour.faded(opacity));
        let half = surface.face(Size::Small).width(&label) / 2.0 + 8.0;
        let place = tip + way * Vec2::new(half, 16.0);
        let place = Vec2::new(place.x.min(camera.viewport.x - half).max(half), place.y);
        surface.panel(
            Area::around(place, Vec2::new(half - 3.0, 9.0)),
            5.0,
            Colour::NIGHT.faded(0.7 * opacity.min(1.0)),
        );
        surface.text(&label, place, Size::Small, Align::Centre, colour.faded(opacity));
    }
}

/// With the deep scanner, all that answers a pulse stays on the minimap.
pub(super) fn mark_signals(surface: &mut dyn Surface, landing: &Landing, on_minimap: impl Fn(Vec2) -> Vec2) {
    for signal in signals(landing).iter().filter(|_| parts(landing).kit.has(Upgrade::Scanner)) {
        let at = on_minimap(centre_of(signal.at));
        let radius = if signal.kind == Echo::Clue { 5.0 } else { 3.0 };
        surface.shape(Shape::Disc, at, radius + 1.5, Colour::NIGHT);
        surface.shape(Shape::Disc, at, radius, look_of(signal, landing).1);
    }
}
