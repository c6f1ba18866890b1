//! A flight's camera. It arrives with the whole planet in view, and draws back wherever there is room.

use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_play::internal::landing::parts;
use seedscope_play::landing::Landing;
use seedscope_play::tile_of;

use crate::art::TILE;
use crate::view::games::FollowCamera;
use crate::view::games::layout::Fixtures;
use crate::view::hud::TITLE_SECONDS;
use crate::view::{Area, Camera};

/// In seconds: the look at the whole planet, the way down to the Rover, and that way once the player has moved.
const WHOLE_VIEW: f32 = TITLE_SECONDS - DESCENT;
const DESCENT: f32 = 1.5;
const HURRIED_DESCENT: f32 = 0.3;

/// The scale in the open, as a share of that in a tunnel. The work of a frame grows with the tiles in view.
const DRAWN_BACK: f32 = 0.6;
/// In pixels to a tile. Any smaller, and a phone's Rover would be hard to find.
const LEAST_SCALE: f32 = 11.0;
/// Room is measured along so many rays, of so many tiles.
const RAYS: u32 = 16;
const RAY_LENGTH: u32 = 24;
/// The mean free length of the rays at which the camera begins to draw back, and has done so fully.
const CRAMPED: f32 = 7.0;
const OPEN: f32 = 15.0;
/// What is left of a change of scale shrinks by a factor of e this often a second.
const ZOOM_RATE: f32 = 0.9;
/// With reduced motion the scale stays as it is for this much room.
const CALM_OPENNESS: f32 = 0.5;
/// The pixels of sky above the map. The display is no deeper on any screen.
const HEADROOM: f32 = 220.0;
/// The camera leads the Rover by so many seconds of its flight.
const LEAD: f32 = 0.2;
/// The halvings of the scale, beyond the widest in play, after which only the planet's own picture is drawn.
const FAR_OFF: f32 = 0.5;

pub struct FlightCamera {
    follower: FollowCamera,
    /// From 0 in a tunnel to 1 in the open. `None` until it has been measured.
    openness: Option<f32>,
    /// The seconds for which the whole planet is still shown.
    lingering: f32,
    /// From 1 with the whole planet in view to 0 at the Rover.
    height: f32,
    is_hurried: bool,
    is_calm: bool,
    time: f32,
}

impl FlightCamera {
    pub fn on(rover: Vec2) -> Self {
        Self {
            follower: FollowCamera::at(rover),
            openness: None,
            lingering: 0.0,
            height: 0.0,
            is_hurried: false,
            is_calm: false,
            time: 0.0,
        }
    }

    /// Begins with the whole planet in view.
    pub fn arrive(&mut self) {
        self.lingering = WHOLE_VIEW;
        self.height = 1.0;
    }

    /// The player has taken the controls, so the camera must get to the Rover.
    pub fn hurry(&mut self) {
        self.lingering = 0.0;
        self.is_hurried = true;
    }

    /// Whether it is on its way down, and nobody is flying yet.
    pub fn is_arriving(&self) -> bool {
        self.height > 0.0 && !self.is_hurried
    }

    pub fn jolt(&mut self, strength: f32) {
        self.follower.jolt(strength);
    }

    /// `lag` is from the Rover to where it is drawn. With `is_calm`, the scale never glides.
    pub fn advance(&mut self, landing: &Landing, lag: Vec2, seconds: f32, is_calm: bool) {
        let rover = landing.rover();
        self.time += seconds;
        self.is_calm = is_calm;
        self.follower.follow(rover.at + lag + rover.velocity * LEAD, seconds);

        let wanted = openness(landing);
        let left = self.openness.map_or(0.0, |now| (now - wanted) * (-ZOOM_RATE * seconds).exp());
        self.openness = Some(wanted + left);

        self.lingering -= seconds;
        if self.lingering <= 0.0 {
            let step = seconds / if self.is_hurried { HURRIED_DESCENT } else { DESCENT };
            self.height = if is_calm { 0.0 } else { (self.height - step).max(0.0) };
        }
    }

    pub fn at(&self, landing: &Landing, viewport: Vec2) -> Camera {
        let scale = scale_in_play(
            landing,
            viewport,
            if self.is_calm { CALM_OPENNESS } else { self.openness.unwrap_or(1.0) },
        );
        let mut bounds = bounds_of(landing);
        // The sky goes on above the map, so that a Rover high up is not under the display.
        if !parts(landing).is_in_vault {
            bounds.min.y -= HEADROOM.min(viewport.y / 2.0) / scale;
        }
        let near = self.follower.camera(scale, viewport, self.time).confined(bounds);
        if self.height == 0.0 {
            return near;
        }
        let whole = whole_view(landing, viewport);
        let share = self.height * self.height * (3.0 - 2.0 * self.height);
        let scale = near.scale * (whole.scale / near.scale).powf(share);
        // Moving in step with the width of the view keeps the Rover in it all the way.
        let widening = 1.0 / whole.scale - 1.0 / near.scale;
        let way = if widening > f32::EPSILON { (1.0 / scale - 1.0 / near.scale) / widening } else { share };
        Camera { centre: near.centre.lerp(whole.centre, way), scale, viewport }
    }
}

/// From 0 at any scale of play to 1 where `camera` sees too many tiles to light each of them.
pub fn farness(camera: Camera, landing: &Landing) -> f32 {
    let widest = scale_in_play(landing, camera.viewport, 1.0);
    ((widest / camera.scale).log2() / FAR_OFF).clamp(0.0, 1.0)
}

fn bounds_of(landing: &Landing) -> Area {
    landing.elements().terrain().bounds().into()
}

fn scale_in_play(landing: &Landing, viewport: Vec2, openness: f32) -> f32 {
    let closest = (viewport.min_element() / 230.0).floor().clamp(2.0, 6.0) / 2.0 * TILE as f32;
    let widest = (closest * DRAWN_BACK).max(LEAST_SCALE);
    let filling_the_screen = (viewport / bounds_of(landing).size()).max_element();
    (closest * (widest / closest).powf(openness)).max(filling_the_screen)
}

fn whole_view(landing: &Landing, viewport: Vec2) -> Camera {
    let mut whole = Camera::fitting(bounds_of(landing), viewport, 0.0);
    // The sky can fill a gap above the planet, so it stands low: on the buttons, or behind them if it must.
    if !parts(landing).is_in_vault {
        let spare = viewport.y - bounds_of(landing).size().y * whole.scale;
        let below =
            if viewport.x > viewport.y { 0.0 } else { Fixtures::new(viewport).tools.size().y.min(spare) };
        whole.centre.y -= (spare / 2.0 - below) / whole.scale;
    }
    whole
}

/// From 0 where rock is close on all sides to 1 where there is much room.
fn openness(landing: &Landing) -> f32 {
    let free_length = |ray: u32| {
        let way = Vec2::from_angle(TAU * ray as f32 / RAYS as f32);
        let tiles = (1..=RAY_LENGTH).map(|step| tile_of(landing.rover().at + way * step as f32));
        tiles.take_while(|tile| tile.y < 0 || !landing.is_solid(*tile)).count() as f32
    };
    let mean = (0..RAYS).map(free_length).sum::<f32>() / RAYS as f32;
    ((mean - CRAMPED) / (OPEN - CRAMPED)).clamp(0.0, 1.0)
}
