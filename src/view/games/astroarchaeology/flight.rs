//! A planet while the Rover flies over and through it: its light, its fires and its dust.

use glam::{Vec2, Vec3};
use seedscope_core::Point;
use seedscope_core::content::{Thing, Tile};
use seedscope_core::elements::{Liquid, vent_flame};
use seedscope_core::internal::exploration::{self, Trait};
use seedscope_play::internal::landing::{Encounter, parts};
use seedscope_play::internal::space::Source;
use seedscope_play::landing::{Event, Landing};
use seedscope_play::rover::Rover;
use seedscope_play::{centre_of, sight};

use super::camera::{FlightCamera, farness};
use super::open_space::{Outlook, Sea, draw_air};
use super::{hazards, rover};
use crate::art::Colour;
use crate::art::palette::Palette;
use crate::art::sprites::Shape;
use crate::view::games::LightMap;
use crate::view::particles::{Particles, Spray};
use crate::view::scene::dungeon::FIRELIGHT;
use crate::view::scene::planet::{PlanetScene, RELIC_LIGHT, VAULT_LIGHT, draw_flames, pools};
use crate::view::{Camera, Surface};

const LAMP_REACH: f32 = 16.0;
/// The light where there is none, so that the shape of a cave can still be made out.
const GLOOM: Vec3 = Vec3::new(0.27, 0.27, 0.38);
const STEAM: Spray =
    Spray { colour: Colour::hex(0xdfe6f0), count: 2, speed: 1.0, drift: Vec2::new(0.0, -3.0), gravity: -4.0 };

pub struct FlightView {
    /// From the Rover to where it is drawn: between its last two ticks, so that a fast screen shows no steps.
    pub lag: Vec2,
    pub camera: FlightCamera,
    particles: Particles,
    light: LightMap,
    time: f32,
    /// Where lightning last struck, and when.
    bolt: Option<(Vec2, f32)>,
}

impl FlightView {
    pub fn new(rover: &Rover) -> Self {
        Self {
            lag: Vec2::ZERO,
            camera: FlightCamera::on(rover.at),
            particles: Particles::default(),
            light: LightMap::default(),
            time: 0.0,
            bolt: None,
        }
    }

    /// With `is_calm`, the camera does not zoom.
    pub fn advance(&mut self, landing: &Landing, viewport: Vec2, seconds: f32, is_calm: bool) {
        let rover = landing.rover();
        self.time += seconds;
        self.camera.advance(landing, self.lag, seconds, is_calm);
        self.particles.advance(seconds);
        if self.particles.now_and_then(70.0 * rover.thrust, seconds) {
            let spray = Spray { drift: Vec2::Y * 9.0, ..Spray::burst(rover::EXHAUST, 2, 2.0) };
            self.particles.emit(rover::nozzle(rover) + Vec2::Y * 0.5, spray);
        }
        if let Some(drilling) = landing.drilling().filter(|_| self.particles.now_and_then(45.0, seconds)) {
            let sparks = Spray {
                drift: drilling.direction * -3.0,
                gravity: 20.0,
                ..Spray::burst(Colour::ACCENT, 2, 7.0)
            };
            self.particles.emit(rover.at + drilling.direction, sparks);
        }
        let view = self.camera.at(landing, viewport).visible();
        for flame in flames(landing).map(centre_of).filter(|flame| view.contains(*flame)) {
            if self.particles.now_and_then(3.0, seconds) {
                self.particles.emit(flame, Spray { colour: FIRELIGHT, count: 1, ..STEAM });
            }
        }
    }

    /// Shows `event`. With `is_calm`, the screen does not shake.
    pub fn react(&mut self, event: &Event, landing: &Landing, palette: &Palette, is_calm: bool) {
        let rover = landing.rover().at;
        let thrown = |colour, count, speed: f32| Spray {
            drift: Vec2::Y * -0.6 * speed,
            gravity: 22.0,
            ..Spray::burst(colour, count, speed)
        };
        let (at, spray, shake) = match *event {
            Event::Landed(speed) if speed > 7.0 => (
                rover + Vec2::Y * Rover::HALF,
                thrown(palette.soil[5], speed as u32, speed * 0.4),
                (speed - 9.0) * 0.025,
            ),
            Event::Splashed(Liquid::Water) => (rover, thrown(palette.water[5], 26, 8.0), 0.0),
            Event::Splashed(Liquid::Lava) => (rover, thrown(palette.lava[5], 26, 8.0), 0.1),
            Event::Dug(tile, Tile::Soil) => (centre_of(tile), thrown(palette.soil[4], 8, 5.0), 0.04),
            Event::Dug(tile, Tile::Ore) => (centre_of(tile), thrown(Colour::ACCENT, 14, 7.0), 0.06),
            Event::Dug(tile, _) => (centre_of(tile), thrown(palette.rock[4], 8, 5.0), 0.06),
            Event::Clanged(tile) => (centre_of(tile), thrown(Colour::WHITE, 8, 8.0), 0.08),
            Event::Rescued(at) => (at, Spray { count: 40, speed: 6.0, ..STEAM }, 0.3),
            Event::Scanned { at, .. } => (centre_of(at), Spray::burst(RELIC_LIGHT, 60, 12.0), 0.0),
            Event::Encounter(Encounter::Hurt(_)) => (rover, thrown(Colour::hex(0xff7a45), 18, 9.0), 0.3),
            Event::Encounter(Encounter::Wrecked(at)) => (at, Spray::burst(FIRELIGHT, 90, 16.0), 0.6),
            Event::Encounter(Encounter::Sprayed(at)) => (at, thrown(palette.water[5], 6, 4.0), 0.0),
            Event::Encounter(Encounter::Unsealed(at) | Encounter::Switched(at)) => {
                (centre_of(at), Spray::burst(Colour::ACCENT, 40, 9.0), 0.1)
            }
            Event::Encounter(Encounter::Struck(at)) => {
                self.bolt = Some((at, self.time));
                (at, thrown(Colour::WHITE, 30, 10.0), 0.25)
            }
            Event::Changed(ref report) => {
                for tile in &report.steam {
                    self.particles.emit(centre_of(*tile), STEAM);
                }
                return;
            }
            _ => return,
        };
        self.particles.emit(at, spray);
        self.camera.jolt(if is_calm { 0.0 } else { shake });
    }

    /// A few characters that rise from the Rover.
    pub fn float(&mut self, landing: &Landing, text: String) {
        self.particles.float(landing.rover().at - Vec2::Y, text, Colour::ACCENT);
    }

    pub fn draw(
        &mut self,
        surface: &mut dyn Surface,
        landing: &Landing,
        scene: &PlanetScene,
        viewport: Vec2,
    ) {
        let camera = self.camera.at(landing, viewport);
        let farness = farness(camera, landing);
        // From far off, the liquids and the light are those of the planet's own picture, which cost nothing.
        let is_far = farness == 1.0;
        let outlook = Outlook { camera, time: self.time, strength: 1.0 - farness };
        let sea = Sea::of(landing, outlook);
        draw_background(surface, outlook, landing, scene);
        let bands = (!is_far).then(|| pools::bands_now(LightMap::window(camera), landing.elements()));
        let (behind, in_front) = scene.split_liquids(bands.as_deref().unwrap_or(scene.pools()));
        pools::draw(surface, camera, behind, &scene.palette, self.time);
        if let Some(sea) = sea {
            sea.draw(surface, scene, behind);
        }
        scene.draw_things(surface, camera, landing.entities(), self.time);
        hazards::draw(surface, camera, landing, scene);
        let rover_camera = Camera { centre: camera.centre - self.lag, ..camera };
        rover::draw(surface, rover_camera, landing, self.time);
        pools::draw(surface, camera, in_front, &scene.palette, self.time);
        scene.draw_ground(surface, camera);
        if is_far {
            scene.draw_light(surface, camera);
        } else {
            let lighting = Lighting::of(landing);
            self.light.apply(surface, camera, |tile| {
                let near = light_on(tile, landing, scene, lighting) * sea.map_or(1.0, |sea| sea.shafts(tile));
                if farness > 0.0 { near.lerp(scene.light_at(tile), farness) } else { near }
            });
        }
        if let Some(sea) = sea {
            sea.draw_specks(surface, scene);
        }
        self.draw_what_shines(surface, camera, landing);
        hazards::draw_lights(surface, camera, landing);
        if let Some((ground, _)) = self.bolt.filter(|(_, when)| self.time - when < 0.25) {
            hazards::draw_bolt(surface, camera, ground);
        }
        rover::draw_tools(surface, rover_camera, landing, self.time);
        self.particles.draw(surface, camera);
        if farness > 0.0 {
            let at = rover_camera.to_screen(landing.rover().at);
            surface.ellipse(at, Vec2::splat(8.0 + 1.5 * camera.scale), 2.0, Colour::ACCENT.faded(farness));
        }
    }

    fn draw_what_shines(&self, surface: &mut dyn Surface, camera: Camera, landing: &Landing) {
        draw_flames(surface, camera, flames(landing), self.time);
        let pulse = 0.6 + 0.2 * (self.time * 2.5).sin();
        for entity in landing.entities() {
            let (colour, height) = match entity.thing {
                Thing::Relic { number } if !landing.has_found(Source::Relic, number) => (RELIC_LIGHT, 0.1),
                Thing::Vault { number } if !landing.has_found(Source::Vault, number) => (VAULT_LIGHT, 0.8),
                _ => continue,
            };
            let at = camera.to_screen(centre_of(entity.at) - Vec2::Y * height);
            surface.shape(Shape::Glow, at, camera.scale * 3.0, colour.glow(pulse));
            surface.shape(Shape::Sparkle, at, camera.scale * 2.2 * pulse, Colour::WHITE.glow(0.7));
        }
    }
}

fn draw_background(surface: &mut dyn Surface, outlook: Outlook, landing: &Landing, scene: &PlanetScene) {
    let Outlook { camera, time, .. } = outlook;
    let mut sky = scene.bounds();
    sky.min.y = sky.min.y.min(camera.visible().min.y);
    scene.draw_sky(surface, camera, sky, time);
    draw_air(surface, outlook, landing, scene);
    scene.draw_far_wall(surface, camera, time);
}

/// The tiles that burn, and those in the jet of a vent.
fn flames(landing: &Landing) -> impl Iterator<Item = Point> {
    let jets = landing.elements().erupting().flat_map(|vent| vent_flame(vent).points());
    landing.elements().burning().chain(jets.filter(|tile| !landing.is_solid(*tile)))
}

/// What is the same for all tiles of a frame.
#[derive(Clone, Copy)]
struct Lighting {
    gloom: Vec3,
    /// How much of the sun's light arrives, from 0 to 1.
    daylight: f32,
    lamp_reach: f32,
}

impl Lighting {
    fn of(landing: &Landing) -> Self {
        let lamp_reach = LAMP_REACH * parts(landing).kit.lamp_strength();
        match parts(landing).geography {
            Some(geography) if geography.is_vault => {
                Self { gloom: Vec3::splat(0.7), daylight: 1.0, lamp_reach }
            }
            Some(_) if exploration::has_trait(landing.planet(), Trait::Darkness) => {
                Self { gloom: GLOOM * 0.5, daylight: 0.22, lamp_reach }
            }
            Some(_) => Self { gloom: GLOOM * 1.3, daylight: 1.0, lamp_reach },
            None => Self { gloom: GLOOM, daylight: 1.0, lamp_reach },
        }
    }
}

fn light_on(tile: Point, landing: &Landing, scene: &PlanetScene, lighting: Lighting) -> Vec3 {
    // Shadows fall on the ground, not on the far sky behind it, nor on what shines.
    if tile.y < 0
        || matches!(landing.elements().tile(tile), Some(Tile::Sky | Tile::Lava | Tile::Ore | Tile::Crystal))
    {
        return Vec3::ONE;
    }
    let mut light = landing.light(tile);
    light.sun *= lighting.daylight;
    let others =
        Vec3::new(1.35, 0.72, 0.36) * light.fire * light.fire * 1.4 + Vec3::new(0.6, 1.05, 1.1) * light.glow;
    let lit = lighting.gloom.lerp(Vec3::splat(1.05), light.sun) + others * (1.0 - 0.8 * light.sun);
    let lamp = lamp_on(tile, landing, lighting.lamp_reach);
    let tint = scene.stratum(tile);
    // Near the lamp, the depth of a sea does not colour things.
    let tint = if landing.elements().liquid(tile).is_some() { tint.lerp(Vec3::ONE, lamp) } else { tint };
    // Where it is already bright, the lamp adds next to nothing.
    (lit + Vec3::new(1.5, 1.36, 1.1) * lamp * (1.0 - lit.max_element()).max(0.0)) * tint
}

/// The Rover's lamp throws further to the side that it faces, and a little way into rock.
fn lamp_on(tile: Point, landing: &Landing, reach: f32) -> f32 {
    let rover = landing.rover();
    let offset = centre_of(tile) - rover.at;
    let beam = 1.0 - offset.length() / (reach * (0.82 + 0.18 * offset.normalize_or_zero().x * rover.facing));
    if beam <= 0.0 {
        return 0.0;
    }
    let in_the_way = sight::tiles_along(rover.at, centre_of(tile))
        .filter(|passed| *passed != tile && landing.is_solid(*passed));
    beam * 0.66_f32.powi(in_the_way.count() as i32)
}
