//! Panning and zooming over a world.

use glam::Vec2;

use super::Display;
use crate::app::shared::input::{Input, Pointer};
use crate::view::hud::TOOL_ROW;
use crate::view::{Area, Camera};

const MARGIN: f32 = 14.0;
/// Pixels a second, by keyboard.
const PAN_SPEED: f32 = 600.0;

/// Doublings of the scale for one notch of the wheel.
const WHEEL_ZOOM: f32 = 0.35;
/// How quickly a glide and a zoom ease in. What is left of each shrinks by a factor of e this often a second.
const GLIDE_RATE: f32 = 5.0;
const ZOOM_RATE: f32 = 14.0;

/// How far a camera may go.
#[derive(Clone, Copy)]
pub struct Limits {
    pub world: Area,
    /// The greatest scale.
    pub closest: f32,
    /// The part of the screen to show things in, where panels cover the rest.
    pub window: Option<Area>,
}

/// A camera that shows the whole world until it is moved.
#[derive(Clone, Copy, Debug)]
pub struct Viewpoint {
    pub camera: Camera,
    is_fitted: bool,
    /// The zoom that is still to come, in doublings, and the pixel that it is centred on.
    pending: f32,
    focus: Vec2,
    /// What it is gliding to.
    destination: Option<Area>,
}

impl Default for Viewpoint {
    fn default() -> Self {
        let camera = Camera { centre: Vec2::ZERO, scale: 1.0, viewport: Vec2::ONE };
        Self { camera, is_fitted: true, pending: 0.0, focus: Vec2::ZERO, destination: None }
    }
}

impl Viewpoint {
    pub fn fit(&mut self) {
        self.is_fitted = true;
        self.pending = 0.0;
        self.destination = None;
    }

    pub fn is_fitted(&self) -> bool {
        self.is_fitted
    }

    pub fn zoom(&mut self, doublings: f32) {
        self.pending += doublings;
        self.focus = self.camera.viewport / 2.0;
    }

    /// Glides until `area` fills the screen, unless the visitor takes over.
    pub fn look_at(&mut self, area: Area) {
        self.destination = Some(area);
        self.pending = 0.0;
    }

    /// Follows the input, and returns whether it is still moving.
    pub fn update(&mut self, input: &Input, seconds: f32, limits: Limits, display: Display) -> bool {
        let Limits { world, closest, window } = limits;
        let Display { viewport, is_calm } = display;
        let mut fitted = Camera { viewport, ..Camera::fitting(world, viewport - Vec2::Y * TOOL_ROW, MARGIN) };
        fitted.centre.y += (TOOL_ROW / 2.0 / fitted.scale).min(world.size().y / 2.0);
        let fit_in_window =
            |area| window.map(|window| Camera::fitting_in(area, window.grown(-MARGIN), viewport));
        let fitted = fit_in_window(world).unwrap_or(fitted);
        let middle = window.map_or(viewport / 2.0, Area::centre);
        let before = if self.is_fitted { fitted } else { Camera { viewport, ..self.camera } };
        let zoomed = |camera: Camera, factor: f32, pixel| {
            camera.zoomed(
                (camera.scale * factor).clamp(fitted.scale / 2.0, closest.max(fitted.scale * 2.0)),
                pixel,
            )
        };
        let mut camera = before;

        let is_handled = input.wheel != 0.0
            || self.pending != 0.0
            || input.is_dragging()
            || input.steering() != Vec2::ZERO;
        if let Some(area) = self.destination.take().filter(|_| !is_handled) {
            let goal =
                zoomed(fit_in_window(area).unwrap_or(Camera::fitting(area, viewport, MARGIN)), 1.0, middle);
            let share = 1.0 - (-GLIDE_RATE * seconds).exp();
            let doublings = (goal.scale / camera.scale).log2();
            // Easing the goal's place on the screen, not in the world, keeps it in view all the way.
            let offset = (goal.centre - camera.centre) * camera.scale * (1.0 - share);
            camera.scale *= (doublings * share).exp2();
            camera.centre = goal.centre - offset / camera.scale;
            self.destination =
                Some(area).filter(|_| !is_calm && (offset.length() > 0.5 || doublings.abs() > 0.01));
            camera = if self.destination.is_some() { camera } else { goal };
        }

        if input.wheel != 0.0 {
            self.pending += input.wheel * WHEEL_ZOOM;
            self.focus = input.hover.unwrap_or(viewport / 2.0);
        }
        if self.pending != 0.0 {
            let is_last = is_calm || self.pending.abs() < 0.004;
            let part =
                if is_last { self.pending } else { self.pending * (1.0 - (-ZOOM_RATE * seconds).exp()) };
            camera = zoomed(camera, part.exp2(), self.focus);
            self.pending -= part;
        }

        let mut pan = -input.steering() * PAN_SPEED * seconds;
        match input.pointers[..] {
            [Pointer { at, previous, .. }] if input.is_dragging() => pan += at - previous,
            [a, b] => {
                camera = zoomed(
                    camera,
                    a.at.distance(b.at).max(1.0) / a.previous.distance(b.previous).max(1.0),
                    (a.at + b.at) / 2.0,
                );
                pan += (a.at - a.previous + b.at - b.previous) / 2.0;
            }
            _ => {}
        }
        // The middle of the window stays over the world.
        let off_centre = (viewport / 2.0 - middle) / camera.scale;
        camera.centre =
            (camera.centre - pan / camera.scale).clamp(world.min + off_centre, world.max + off_centre);

        self.is_fitted &= camera == before;
        self.camera = camera;
        self.pending != 0.0 || self.destination.is_some() || input.steering() != Vec2::ZERO
    }
}
