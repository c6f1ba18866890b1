//! The island: simplex noise, a water line and trees, cut into chunks that are usable or not
//! (Kulavuz 2020, sections 4.1 and 4.2).

use super::idle;
use crate::basics::text::counted;
use crate::blocks::octaves::{self, Noise, Sheet};
use crate::content::{Chunks, Ground, HeightField, Overlay, QuestMap};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Error, Grid, Point, Recipe, Rect, Streams};

params! {
    pub(super) struct Settings {
        "Island" at [] {
            water: i32 = Param::integer("Water", 0, 95, 52).unit("%").at(&["Water", "Chunks"])
                .idle_when(idle::no_island)
                .help("How much of the map the sea covers."),
            coast: i32 = Param::integer("Coast", 0, 100, 60).unit("%").at(&["Heights", "Water"])
                .idle_when(idle::no_island)
                .help("How far the land sinks towards the edges. At 0 it runs off the map."),
            frequency: f64 = Param::decimal("Frequency", 1.0, 12.0, 3.0).at(&["Heights", "Water"])
                .idle_when(idle::no_island)
                .help("How many hills fit across the map."),
            octaves: i32 = Param::integer("Octaves", 1, 8, 6).at(&["Heights"]).idle_when(idle::no_island)
                .help("Layers of ever finer detail."),
            vegetation: i32 = Param::integer("Vegetation", 0, 100, 50).unit("%").at(&["Vegetation"])
                .idle_when(idle::no_island)
                .help("How much forest there is. Trees give cover and resources, and take light."),
            slope: i32 = Param::integer("Steepest slope", 5, 90, 42).unit("°").at(&["Chunks"])
                .idle_when(idle::no_island)
                .help("Steeper chunks are unusable."),
            chunk: Option<i32> = Param::integer("Chunk size", 1, 32, 2).auto().unit("cells")
                .at(&["Chunks", "Growth"]).idle_when(idle::no_island)
                .help("The side of the squares that regions are made of."),
            width: i32 = Param::integer("Width", 32, 768, 288).unit("cells").idle_when(idle::no_island)
                .help("Columns of the height map."),
            height: i32 = Param::integer("Height", 32, 768, 216).unit("cells").idle_when(idle::no_island)
                .help("Rows of the height map."),
        }
    }
}

/// With less land than this for each region, a chunk is a single cell.
const CELLS_A_REGION: usize = 16;
/// The position of the coast's slider at which the dome is 1 high, and the height of the first octave on it.
const COAST_FOR_A_UNIT: f32 = 20.0;
const FIRST_AMPLITUDE: f32 = 0.8;
/// How high each octave is beside the one before.
const PERSISTENCE: f32 = 0.46;
/// Where trees grow, from 0 at the sea to 1 at the highest peak.
const BEACH: f32 = 0.06;
const TREE_LINE: f32 = 0.55;

/// An island whose usable chunks are all unclaimed, and fine enough for `regions` regions.
pub(super) fn raise(recipe: &Recipe, regions: usize, trace: &mut Trace) -> Result<QuestMap, Error> {
    let settings = Settings::read(recipe);
    let streams = recipe.streams();
    let mut field = shape(&settings, streams, trace);
    field.flood(settings.water);
    trace.step("Water", || {
        Step::new(
            format!("The sea rises until it covers {}% of the map.", settings.water),
            island(&field, &[]),
        )
    });
    let trees = plant(&field, settings.vegetation, streams);
    let mut map = island(&field, &trees);
    trace.step("Vegetation", || {
        Step::new(format!("Lowlands that are damp enough get {}.", counted(trees.len(), "tree")), map.clone())
    });

    let land = (settings.width * settings.height * (100 - settings.water) / 100) as usize;
    let natural = if land >= CELLS_A_REGION * regions { 2 } else { 1 };
    let size = trace.chose("chunk", settings.chunk.unwrap_or(natural));
    let cells = usable_chunks(&field, size, settings.slope);
    let usable = cells.cells().iter().filter(|chunk| **chunk == Chunks::UNCLAIMED).count();
    if usable == 0 {
        let cause = "every chunk is too steep or mostly under water".to_owned();
        return Err(Error::Impossible { key: if settings.slope < 90 { "slope" } else { "water" }, cause });
    }
    let chunks = Chunks { size, cells };
    trace.step("Chunks", || {
        let caption =
            format!("Of {} chunks, {usable} are dry and flat enough to use.", chunks.cells.cells().len());
        Step::new(caption, map.clone()).with([tint_usable(&chunks, &settings)])
    });
    map.chunks = Some(chunks);
    Ok(map)
}

/// Two tints in a chequer, so that single chunks can be told apart.
fn tint_usable(chunks: &Chunks, settings: &Settings) -> Overlay {
    const TINTS: [u8; 2] = [255, 215];
    Overlay::Heat(Grid::from_fn(settings.width, settings.height, |cell| {
        let chunk = Point::new(cell.x / chunks.size, cell.y / chunks.size);
        let is_usable = chunks.cells.get(chunk) == Some(Chunks::UNCLAIMED);
        if is_usable { TINTS[(chunk.x + chunk.y) as usize % 2] } else { 0 }
    }))
}

fn island(field: &HeightField, trees: &[Point]) -> QuestMap {
    let size = [field.heights.width(), field.heights.height()];
    let ground = Some(Ground::Island { field: field.clone(), trees: trees.to_vec() });
    QuestMap { size, ground, ..QuestMap::default() }
}

/// Octaves of noise on a dome.
fn shape(settings: &Settings, streams: Streams, trace: &mut Trace) -> HeightField {
    let sheet = Sheet { width: settings.width, height: settings.height, seamless: false };
    let mut levels = Grid::from_fn(sheet.width, sheet.height, |cell| {
        // From -1 at one edge of the map to 1 at the other.
        let outward = |cell: i32, side: i32| (2 * cell + 1 - side) as f32 / side as f32;
        let (x, y) = (outward(cell.x, sheet.width), outward(cell.y, sheet.height));
        let inland = (1.0 - x * x) * (1.0 - y * y);
        let height = settings.coast as f32 / COAST_FOR_A_UNIT;
        // The last factor flattens the dome's top, so that the noise decides where the peaks are.
        height * inland * (2.0 - inland)
    });
    // Raising the heights to a power leaves wide lowlands for the regions and makes the peaks steep.
    let field = |levels: &Grid<f32>| {
        let [low, high] = octaves::range(levels);
        let span = (high - low).max(1e-6);
        let steepened = levels.map(|level| (level - low) / span).map(|level| level * level * level);
        HeightField::spanning(&steepened, [0.0, 1.0])
    };
    let mut bumps = settings.frequency as f32;
    let mut amplitude = FIRST_AMPLITUDE;
    for number in 1..=settings.octaves {
        let mut stream = streams.nested("octave", number as u32).stage("heights");
        octaves::add(&mut levels, &sheet.octave(Noise::Simplex, bumps, &mut stream), amplitude);
        trace.step("Heights", || {
            let caption = format!("Octave {number} of simplex noise adds {bumps:.0} bumps across the map.");
            Step::new(caption, island(&field(&levels), &[]))
        });
        bumps *= 2.0;
        amplitude *= PERSISTENCE;
    }
    field(&levels)
}

/// Trees grow between the beach and the tree line, and thickest where a second noise is highest.
fn plant(field: &HeightField, vegetation: i32, streams: Streams) -> Vec<Point> {
    let heights = &field.heights;
    let mut stream = streams.stage("vegetation");
    let sheet = Sheet { width: heights.width() / 2, height: heights.height() / 2, seamless: false };
    let damp = sheet.octave(Noise::Simplex, 7.0, &mut stream);
    let lushness = vegetation as f32 / 100.0;
    let mut trees = Vec::new();
    for plot in damp.bounds().points() {
        let cell = plot * 2 + Point::new(stream.between(0, 1), stream.between(0, 1));
        let luck = stream.unit();
        let altitude =
            (f32::from(heights[cell]) - f32::from(field.water)) / (65_536.0 - f32::from(field.water));
        // A lush island's woods are both wider and thicker, and all woods thin out uphill.
        let woods = damp[plot] * 2.0 + 2.0 * lushness - 0.9 - altitude;
        let chance = lushness * woods.clamp(0.03, 1.3);
        if (BEACH..TREE_LINE).contains(&altitude) && luck < f64::from(chance) {
            trees.push(cell);
        }
    }
    trees
}

/// A chunk is usable if most of it is dry and its mean slope is gentle enough.
fn usable_chunks(field: &HeightField, size: i32, steepest: i32) -> Grid<i32> {
    let heights = &field.heights;
    let limit = libm::tan(f64::from(steepest).to_radians()) as f32;
    Grid::from_fn(heights.width() / size, heights.height() / size, |chunk| {
        let cells = || Rect::new(chunk.x * size, chunk.y * size, size, size).points();
        let dry = cells().filter(|cell| heights[*cell] >= field.water).count() as i32;
        if 2 * dry <= size * size {
            return Chunks::UNUSABLE;
        }
        let slopes = cells().map(|cell| field.slope(cell)).map(|[x, y]| (x * x + y * y).sqrt());
        let is_usable = slopes.sum::<f32>() <= limit * (size * size) as f32;
        if is_usable { Chunks::UNCLAIMED } else { Chunks::UNUSABLE }
    })
}
