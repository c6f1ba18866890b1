//! The octaves of noise that roughen a landform.
//!
//! Idea: a landform begins as a smooth shape, such as a cone or a ball. Layers of bumps (octaves) are
//! added to its outline, each half as wide as the last and lower by a constant factor. The first
//! bends the whole shape, and the later ones make the rocks on it.
//!
//! Source: Broman et al. 2018, sections 2.7 and 4.3.3, where the smooth shape is always a level line.
//!
//! Trade-off: two numbers roughen any shape, but noise only moves an outline in and out. It makes no arches.

use crate::Recipe;
use crate::blocks::profile::Field;
use crate::content::{Planet, PlanetType, rounded};
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::Place;
use crate::params::{Param, params};
use crate::trace::{Step, Trace};

params! {
    pub(in super::super) struct Settings {
        "Surface" at ["Surface"] {
            octaves: i32 = Param::integer("Octaves", 1, 7, 4).only_with("persistence", "").idle_when(idle::without_relief)
                .help("Layers of bumps, each twice as fine as the last."),
            persistence: Option<f64> = Param::decimal("Roughness", 0.2, 0.9, 0.5).auto().only_with("persistence", "")
                .idle_when(idle::with_one_octave)
                .help("How high each octave is beside the one before."),
            fractal: bool = Param::switch("Octaves on every landform", false).in_version(3, "true").idle_when(idle::on_hills)
                .help("Without this only hills have octaves, and the other landforms have a few fixed bumps."),
        }
    }
}

impl Settings {
    /// The persistence that was asked for, or else the one that suits `planet`.
    pub(super) fn roughness(&self, planet: &Planet, trace: &mut Trace) -> f64 {
        trace.chose("persistence", self.persistence.unwrap_or(natural_roughness(planet)))
    }
}

/// A landform's first octave.
#[derive(Clone, Copy)]
pub(super) struct Swell {
    /// From one bump to the next, in tiles.
    pub wavelength: f64,
    /// As a share of the map's height.
    pub relief: f64,
}

/// One layer of bumps, in tiles.
#[derive(Clone, Copy)]
struct Octave {
    wavelength: f64,
    amplitude: f64,
}

/// The noise on a landform's outline. It is level until [`Self::roughen`] has added the octaves.
pub(super) struct Surface {
    noise: Field,
    swell: Swell,
    settings: Settings,
    octaves: Vec<Octave>,
}

impl Surface {
    pub fn new(site: &Site, recipe: &Recipe, swell: Swell) -> Self {
        let noise = Field::new([1.0; 2], &mut site.streams.stage("surface"));
        Self { noise, swell, settings: Settings::read(recipe), octaves: Vec::new() }
    }

    /// Adds the octaves. `lay` is the landform's own way to turn a surface into ground.
    pub fn roughen(&mut self, site: &mut Site, trace: &mut Trace, lay: impl Fn(&mut Site, &Self)) {
        if !self.settings.fractal {
            return;
        }
        let persistence = self.settings.roughness(&site.planet, trace);
        let mut wavelength = self.swell.wavelength;
        let mut amplitude = self.swell.relief * f64::from(site.height);
        trace.chose("bumps", rounded(f64::from(site.width) / wavelength, 2));
        for number in 1..=self.settings.octaves {
            self.octaves.push(Octave { wavelength, amplitude });
            trace.step("Surface", || {
                lay(site, self);
                let caption = format!(
                    "Octave {number} adds bumps {wavelength:.1} tiles wide and up to {amplitude:.1} high."
                );
                Step::new(caption, site.picture())
            });
            wavelength /= 2.0;
            amplitude *= persistence;
        }
        lay(site, self);
        site.is_roughened = true;
    }

    /// How many tiles the outline is moved at a place: the sum of the octaves so far.
    pub fn at(&self, [x, y]: Place) -> f64 {
        /// Each octave reads the noise this much further down, so that their bumps do not line up.
        const ELSEWHERE: f64 = 17.3;
        let mut sum = 0.0;
        for (number, octave) in (0..).map(f64::from).zip(&self.octaves) {
            let bump = self.noise.at(x / octave.wavelength, y / octave.wavelength + ELSEWHERE * number);
            sum += octave.amplitude * bump;
        }
        sum
    }

    /// The same for ground that has one height in each column.
    pub fn along(&self, x: f64) -> f64 {
        self.at([x, 0.0])
    }

    /// One of the fixed bumps that a landform has in place of octaves. It is 0 where there are octaves.
    pub fn fixed(&self, bump: f64) -> f64 {
        if self.settings.fractal { 0.0 } else { bump }
    }
}

pub(in super::super) fn natural_roughness(planet: &Planet) -> f64 {
    let fresh = match planet.kind {
        PlanetType::Lava => 0.78,
        PlanetType::Ice => 0.68,
        PlanetType::Verdant => 0.62,
        PlanetType::Desert => 0.42,
    };
    let worn_by_rain = 0.12 * planet.humidity;
    let worn_by_wind = 0.004 * f64::from(planet.wind);
    rounded((fresh - worn_by_rain - worn_by_wind).max(0.2), 2)
}
