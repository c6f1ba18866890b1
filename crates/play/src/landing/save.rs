//! A flight as one line of JSON, and back. It holds how the planet differs from the one that its link makes.

use glam::Vec2;
use seedscope_core::content::Tile;
use seedscope_core::elements::{Elements, FULL, Liquid};
use seedscope_core::{Point, Recipe};
use serde::{Deserialize, Serialize};

use super::machines::Running;
use super::{Landing, light};
use crate::rover::Rover;
use crate::stored::{self, SaveError, require};

/// The seconds after a flight is taken up again in which nothing can hurt the Rover.
const GRACE: f32 = 1.5;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedFlight {
    format: u64,
    /// In seconds since 1970.
    pub saved_at: u64,
    /// The planet's link.
    pub planet: String,
    /// `None` once it has lifted off, so that the next visit starts from the sky.
    pub rover: Option<SavedRover>,
    cells: Vec<CellRun>,
    burning: Vec<[i32; 2]>,
    /// The places of the trees, decorations and vents that are gone.
    gone: Vec<[i32; 2]>,
    /// The number of the errand in hand, and how far it has got.
    errand: Option<(u32, Running)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedRover {
    at: [f32; 2],
    velocity: [f32; 2],
    faces_left: bool,
    damage: u32,
    heat: f32,
}

/// Changed cells that are alike and lie in a row: `x`, `y`, how many, and what each holds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct CellRun(i32, i32, i32, Cell);

/// The terrain's symbol, and the units of water and of lava.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Cell(char, u8, u8);

impl Cell {
    fn at(point: Point, elements: &Elements) -> Self {
        let units =
            |of| elements.liquid(point).filter(|(liquid, _)| *liquid == of).map_or(0, |(_, units)| units);
        Self(elements.terrain()[point].symbol(), units(Liquid::Water), units(Liquid::Lava))
    }

    fn put(self, point: Point, elements: &mut Elements) -> Result<(), &'static str> {
        let Self(symbol, water, lava) = self;
        let terrain = Tile::of_planets(symbol).filter(|tile| !matches!(tile, Tile::Water | Tile::Lava));
        let terrain = terrain.ok_or("it names an unknown tile")?;
        let room = if terrain.is_solid() { 0 } else { FULL };
        require(water.min(lava) == 0 && water.max(lava) <= room, "a tile holds more than it can")?;
        elements.paint(point, terrain);
        elements.add_liquid(point, if lava > 0 { Liquid::Lava } else { Liquid::Water }, water.max(lava));
        Ok(())
    }
}

impl SavedFlight {
    /// Every flight's key in the storage begins so.
    pub const PREFIX: &str = "seedscope.flight.";

    pub fn storage_key(planet: &Recipe) -> String {
        stored::key(Self::PREFIX, &planet.link())
    }

    /// Whether it fits its planet is seen only when it is [restored](Landing::restore).
    pub fn read(text: &str) -> Result<Self, SaveError> {
        stored::read(text)
    }

    pub fn write(&self) -> String {
        stored::write(self)
    }
}

#[doc(hidden)]
impl Landing {
    /// This flight over `planet`. `untouched` is a new landing on the same planet.
    pub fn save(&self, untouched: &Self, planet: &Recipe, saved_at: u64) -> SavedFlight {
        let (now, before) = (&self.elements, &untouched.elements);
        let is_changed = |point: &Point| {
            now.terrain()[*point] != before.terrain()[*point] || now.liquid(*point) != before.liquid(*point)
        };
        let mut cells: Vec<CellRun> = Vec::new();
        for point in now.terrain().bounds().points().filter(is_changed) {
            let cell = Cell::at(point, now);
            match cells.last_mut() {
                Some(CellRun(x, y, count, same)) if (*x + *count, *y, *same) == (point.x, point.y, cell) => {
                    *count += 1
                }
                _ => cells.push(CellRun(point.x, point.y, 1, cell)),
            }
        }
        let gone = untouched
            .entities
            .iter()
            .filter(|entity| before.has_fixture(entity.at) && !now.has_fixture(entity.at));
        SavedFlight {
            format: 1,
            saved_at,
            planet: planet.link(),
            rover: Some(SavedRover {
                at: self.rover.at.to_array(),
                velocity: self.rover.velocity.to_array(),
                faces_left: self.rover.facing < 0.0,
                damage: self.full_hull() - self.hull.points,
                heat: self.heat,
            }),
            cells,
            burning: now.burning().map(|point| [point.x, point.y]).collect(),
            gone: gone.map(|entity| [entity.at.x, entity.at.y]).collect(),
            errand: self.running.map(|running| (self.worked.errands, running)),
        }
    }

    /// Goes on from `saved`. If that does not fit the planet, it says why and nothing changes.
    pub fn restore(&mut self, untouched: &Self, saved: &SavedFlight) -> Result<(), &'static str> {
        let elements = changed(untouched.elements.clone(), saved)?;
        let errands = self.geography.as_ref().map_or(0, |geography| geography.errands.len());
        require(
            saved.errand.is_none_or(|(number, _)| number as usize <= errands),
            "it names an unknown errand",
        )?;
        let bounds = elements.terrain().bounds();
        let is_possible = |rover: SavedRover| {
            bounds.contains(crate::tile_of(rover.at.into()))
                && Vec2::from(rover.velocity).length() < 200.0
                && (0.0..=2.0).contains(&rover.heat)
        };
        require(saved.rover.is_none_or(is_possible), "its Rover is impossible")?;

        self.entities.clone_from(&untouched.entities);
        self.entities
            .retain(|entity| elements.has_fixture(entity.at) || !untouched.elements.has_fixture(entity.at));
        self.light = light::LightMap::new(&elements, &self.entities, &self.planet);
        self.elements = elements;
        if let Some((number, running)) = saved.errand.filter(|(number, _)| *number >= self.worked.errands) {
            (self.worked.errands, self.running) = (number, Some(running));
        }
        let at = saved.rover.map_or(self.rover.at, |rover| rover.at.into());
        self.rover.at = Rover::placed(at, bounds, |tile| self.is_solid(tile)).at;
        if let Some(rover) = saved.rover {
            (self.rover.velocity, self.rover.facing) =
                (rover.velocity.into(), if rover.faces_left { -1.0 } else { 1.0 });
            (self.hull.points, self.hull.grace) =
                (self.full_hull().saturating_sub(rover.damage).max(1), GRACE);
            self.heat = rover.heat;
        }
        self.drill = Default::default();
        self.guide.forget();
        Ok(())
    }
}

fn changed(mut elements: Elements, saved: &SavedFlight) -> Result<Elements, &'static str> {
    const OUTSIDE: &str = "it names a place outside the planet";
    let (bounds, width) = (elements.terrain().bounds(), elements.terrain().width());
    // In reading order and without overlaps, so that there is no more work than there are cells.
    let mut next = (0, 0);
    for &CellRun(x, y, count, cell) in &saved.cells {
        require(bounds.contains(Point::new(x, y)) && (1..=width - x).contains(&count), OUTSIDE)?;
        require((y, x) >= next, "its tiles are out of order")?;
        next = (y, x + count);
        (x..x + count).try_for_each(|x| cell.put(Point::new(x, y), &mut elements))?;
    }
    let places = |list: &[[i32; 2]]| Vec::from_iter(list.iter().map(|[x, y]| Point::new(*x, *y)));
    let (gone, burning) = (places(&saved.gone), places(&saved.burning));
    require(gone.iter().chain(&burning).all(|point| bounds.contains(*point)), OUTSIDE)?;
    gone.into_iter().for_each(|point| elements.remove_fixture(point));
    burning.into_iter().for_each(|point| _ = elements.ignite(point));
    Ok(elements)
}
