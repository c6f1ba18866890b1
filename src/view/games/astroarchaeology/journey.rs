//! A hunt's journey: as a picture to post, which tells no place, and as a route over the galaxy once it is won.

use glam::Vec2;
use seedscope_core::content::{Galaxy, Planet};
use seedscope_core::internal::exploration;
use seedscope_play::internal::space::Site;

use crate::art::globe::globe;
use crate::art::sprites::{Cutout, Shape};
use crate::art::text::Size;
use crate::art::{Colour, Image};
use crate::view::games::poster;
use crate::view::scene::galaxy::{GalaxyScene, place_of};
use crate::view::{Align, Area, Camera, Quad, Surface, hud};

/// In the galaxy's units.
const GALAXY_REACH: f32 = 1000.0;
const STOP_WIDTH: f32 = 470.0;
const STOPS_IN_A_ROW: usize = 4;
/// The most that a picture has room for.
pub const MOST_STOPS: usize = 12;
/// In pixels, as are the two below.
const GLOBE_RADIUS: f32 = 48.0;
const DASH: f32 = 7.0;
const NUMBER_OFFSET: f32 = 16.0;
const FRIEND: Colour = Colour::hex(0x7fd4ff);

/// One visit, as far as it may be told.
pub enum Stop {
    Lead(Box<Planet>),
    /// At a suspect. What its planet is like would help to find the home.
    Guess,
    Home,
}

pub fn poster(galaxy: &Galaxy, stops: &[Stop], headline: &str, lines: &[String]) -> Image {
    let whole = Area::around(Vec2::ZERO, Vec2::splat(GALAXY_REACH));
    poster::paint("Astroarchaeology", headline, lines, whole, |surface, camera| {
        GalaxyScene::new(galaxy).draw(surface, galaxy, camera, Vec2::X);
        surface.fill(camera.screen(), Colour::NIGHT.faded(0.55));
        let last =
            Vec2::new(stops.len().min(STOPS_IN_A_ROW) as f32, stops.len().div_ceil(STOPS_IN_A_ROW) as f32)
                - 1.0;
        for (number, stop) in stops.iter().enumerate() {
            let cell = Vec2::new((number % STOPS_IN_A_ROW) as f32, (number / STOPS_IN_A_ROW) as f32);
            draw_stop(surface, stop, camera.to_screen((cell - last / 2.0) * STOP_WIDTH).round());
        }
    })
}

fn draw_stop(surface: &mut dyn Surface, stop: &Stop, at: Vec2) {
    let mut blank = |sign: &str, colour: Colour| {
        surface.shape(Shape::Disc, at, GLOBE_RADIUS, Colour::NIGHT);
        surface.ellipse(at, Vec2::splat(GLOBE_RADIUS), 2.0, colour);
        surface.text(sign, at, Size::Title, Align::Centre, colour);
    };
    let label = match stop {
        Stop::Lead(planet) => {
            surface.quad(Quad::new(Cutout::crisp(&globe(planet)), at, Vec2::splat(2.0 * GLOBE_RADIUS)));
            exploration::landform(planet).map_or("", |landform| landform.label())
        }
        Stop::Guess => {
            blank("?", Colour::MUTED);
            "A guess"
        }
        Stop::Home => {
            blank("!", Colour::ACCENT);
            "Their home"
        }
    };
    surface.text(
        label,
        at + Vec2::Y * (GLOBE_RADIUS + NUMBER_OFFSET),
        Size::Small,
        Align::Centre,
        Colour::PALE,
    );
}

/// The player's route is a whole line with its numbers above, and the friend's a dashed one with its numbers below.
pub fn draw_routes(
    surface: &mut dyn Surface,
    camera: Camera,
    galaxy: &Galaxy,
    own: &[Site],
    friends: &[Site],
) {
    let places = |route: &[Site]| -> Vec<Vec2> {
        route.iter().map(|site| camera.to_screen(place_of(&galaxy.stars[site.star as usize]))).collect()
    };
    let own = places(own);
    let friends = places(friends);
    surface.path(own.iter().copied(), 2.0, Colour::ACCENT);
    for leg in friends.windows(2) {
        draw_dashes(surface, leg[0], leg[1]);
    }
    for (route, who, offset, colour) in
        [(own, "You", -NUMBER_OFFSET, Colour::ACCENT), (friends, "Friend", NUMBER_OFFSET, FRIEND)]
    {
        for (number, at) in (1..).zip(route) {
            surface.shape(Shape::Disc, at, 3.5, colour);
            let label = if number == 1 { format!("{who}: 1") } else { number.to_string() };
            hud::tag(surface, &label, at + Vec2::Y * offset, colour);
        }
    }
}

fn draw_dashes(surface: &mut dyn Surface, from: Vec2, to: Vec2) {
    // Zoomed in, a leg is far longer than the screen.
    const MOST_DASHES: f32 = 200.0;
    let dashes = (from.distance(to) / (2.0 * DASH)).ceil().min(MOST_DASHES);
    for dash in 0..dashes as u32 {
        let along = |share: f32| from.lerp(to, (dash as f32 + share) / dashes);
        surface.line(along(0.0), along(0.5), 2.0, FRIEND);
    }
}
