//! Floating islands: cones of rock that hang point down over a sea, spaced by best-candidate sampling.

use super::Row;
use super::surface::{Surface, Swell};
use crate::content::Tile;
use crate::content::exploration::Current;
use crate::generators::space::idle;
use crate::generators::space::site::Site;
use crate::generators::space::site::brush::{Bumps, Place, oval, tile_at};
use crate::params::{Param, params};
use crate::trace::Trace;
use crate::{Point, Recipe, Rect, Stream};

pub(super) static ROW: Row = Row {
    suits: |planet| planet.gravity < 0.85,
    weight: 5,
    why: "Its gravity is so weak that its magnetic rock floats.",
    danger: 1,
    lock: None,
    size: [210, 146],
    solidity: 2.0,
    shape,
};

params! {
    pub(in super::super) struct Settings {
        "Floating islands" at ["Surface"] {
            islands: Option<i32> = Param::integer("Islands", 1, 30, 1).auto().only_with("landform", "islands")
                .idle_when(idle::in_a_vault)
                .help("Each is put as far from the others as a few tries can find."),
            island_size: i32 = Param::integer("Largest island", 20, 90, 66).unit("tiles").only_with("landform", "islands")
                .idle_when(idle::in_a_vault)
                .help("The width of the first. Each later one is smaller."),
        }
    }
}

const SWELL: Swell = Swell { wavelength: 22.0, relief: 0.08 };

/// In rows above the map's bottom.
const SEA_LEVEL: i32 = 9;
const LEAST_REACH: f64 = 4.0;
const UPDRAUGHT_PUSH: [i32; 2] = [0, -36];

struct Island {
    /// The middle of its top.
    at: Place,
    /// Half its width.
    reach: f64,
    /// Where its point is, from -1 at its left edge to 1 at its right.
    tip: f64,
    /// From its top to its point.
    length: f64,
    meadow: Bumps,
    roots: Bumps,
    /// The tiles of a few stones that trail beneath it.
    stones: Vec<Point>,
}

fn shape(site: &mut Site, recipe: &Recipe, trace: &mut Trace) -> Point {
    let settings = Settings::read(recipe);
    let [width, height] = site.size();
    let mut stream = site.streams.stage("islands");
    let mut surface = Surface::new(site, recipe, SWELL);
    let reefs = Bumps::new(20.0, &mut stream);
    // Only the noise's highest bumps are kept, so the sea bed is flat between the reefs.
    let reef = |x: f64| 22.0 * (reefs.at(x) - 0.3).max(0.0);
    site.raise(&site.profile(|x| height - 5.0 - reef(x)));
    let level = site.height - SEA_LEVEL;
    site.geography.horizon = level - 3;
    for x in 0..site.width {
        site.fill_lake(Point::new(x, level), level, site.native_liquid());
    }
    site.report(trace, "Surface", || {
        "A shallow sea and its reefs are all the ground that there is.".to_owned()
    });

    let bare_sea = site.tiles.clone();
    let count = trace.chose("islands", settings.islands.unwrap_or(stream.between(10, 14)));
    let mut islands: Vec<Island> = Vec::new();
    for number in 0..count {
        // The large ones come first, while there is still room for them.
        let shrinkage = 2.0 + 0.55 * f64::from(number);
        let reach = (f64::from(settings.island_size) / shrinkage).clamp(LEAST_REACH, width / 4.0);
        let island =
            Island::new(emptiest_place(&islands, reach, [width, height], &mut stream), reach, &mut stream);
        island.hang(site, &surface);
        islands.push(island);
        site.report(trace, "Surface", || {
            format!("Island {}, {:.0} tiles wide, goes where there is most room.", number + 1, 2.0 * reach)
        });
    }
    surface.roughen(site, trace, |site, surface| {
        site.tiles = bare_sea.clone();
        for island in &islands {
            island.hang(site, surface);
        }
    });
    site.find_skyline();
    site.spread_soil(3);
    // Air rises beside every third island, on the side towards the map's middle.
    for Island { at: [x, y], reach, .. } in islands.iter().skip(1).step_by(3) {
        let side = if *x < width / 2.0 { 1.0 } else { -1.0 };
        let corner = tile_at([x + side * (reach + 6.0) - 3.0, y - 6.0]);
        let area = Rect::new(corner.x, corner.y, 7, (level - corner.y).min(60));
        site.geography.currents.push(Current { area, push: UPDRAUGHT_PUSH });
    }
    tile_at(islands[0].at)
}

fn emptiest_place(islands: &[Island], reach: f64, [width, height]: [f64; 2], stream: &mut Stream) -> Place {
    const TRIES: usize = 14;
    let room = |[x, y]: Place| {
        let gap = |other: &Island| {
            // An island's bulk hangs below its top.
            let down = y + 0.3 * reach - other.at[1] - 0.3 * other.reach;
            (libm::hypot(x - other.at[0], down) - reach - other.reach) as i32
        };
        islands.iter().map(gap).min().unwrap_or(0)
    };
    let highest = 0.16 * height;
    let lowest = (height - 24.0 - 1.2 * reach).max(0.3 * height);
    let tries = (0..TRIES)
        .map(|_| [stream.uniform(reach + 6.0, width - reach - 6.0), stream.uniform(highest, lowest)]);
    tries.max_by_key(|place| room(*place)).unwrap_or_default()
}

impl Island {
    fn new(at: Place, reach: f64, stream: &mut Stream) -> Self {
        let [middle, top] = at;
        let meadow = Bumps::new(24.0, stream);
        let roots = Bumps::new(6.0, stream);
        let tip = stream.uniform(-0.3, 0.3);
        let length = reach * stream.uniform(0.95, 1.3);
        let mut stones = Vec::new();
        for _ in 0..(reach / 9.0) as i32 {
            let at = [middle + reach * stream.uniform(-0.9, 0.9), top + length * stream.uniform(0.9, 1.3)];
            stones.extend(oval(at, [stream.uniform(1.2, 2.4), stream.uniform(1.4, 2.8)]));
        }
        Self { at, reach, tip, length, meadow, roots, stones }
    }

    fn hang(&self, site: &mut Site, surface: &Surface) {
        /// An island of this reach takes the octaves at their full height, and a smaller one less.
        const LARGE: f64 = 20.0;
        /// The share of the noise that moves its top, which must stay fit to build on.
        const ON_TOP: f64 = 0.35;
        let Self { at: [middle, top], reach, tip, length, .. } = *self;
        for x in (middle - reach) as i32..=(middle + reach) as i32 {
            let along = f64::from(x);
            // From -1 at the left edge to 1 at the right, as `tip` is.
            let out = (along - middle) / reach;
            // Both are 0 at the edges. The first is round, and the second comes to a point at the tip.
            let inland = (1.0 - out * out).max(0.0);
            let tip_to_edge = 1.0 - tip * (out - tip).signum();
            let cone = (1.0 - (out - tip).abs() / tip_to_edge).max(0.0);

            // The octaves fade out towards the edges, where there is little rock to move.
            let strength = inland.sqrt() * (reach / LARGE).min(1.0);
            let dome = 1.5 + 0.07 * reach * (1.0 + surface.fixed(self.meadow.at(along)));
            let first = top - inland.sqrt() * dome + ON_TOP * strength * surface.at([along, top]);
            let underside = 0.7 * cone + 0.3 * inland;
            let raggedness = 0.85 + 0.25 * surface.fixed(self.roots.at(along));
            let last =
                top + 1.5 + length * underside * raggedness + strength * surface.at([along, top + length]);
            let rows = ((last - first) as i32).max(1);
            site.paint_over(Rect::new(x, first as i32, 1, rows).points(), Tile::Rock);
        }
        site.paint_over(self.stones.iter().copied(), Tile::Rock);
    }
}
