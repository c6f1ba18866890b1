//! The `elements` lab, live: the same scene, running for as long as it is watched.
//!
//! ```
//! use seedscope_core::{Point, Recipe, paint};
//! use seedscope_play::sandbox::Sandbox;
//!
//! let recipe = Recipe::new("elements")?.with("scene", "empty")?;
//! let mut sandbox = Sandbox::new(&recipe).expect("it is a sandbox");
//! sandbox.paint(&[Point::new(10, 10)], paint::brushes(&recipe)[0]);
//! while !sandbox.is_asleep() {
//!     sandbox.tick();
//! }
//! assert_eq!(sandbox.elements().liquid(Point::new(10, 10)), None);
//! # Ok::<(), seedscope_core::Error>(())
//! ```

use seedscope_core::elements::{Elements, Report};
use seedscope_core::paint::Brush;
use seedscope_core::{Point, Recipe};

use crate::TICKS_PER_STEP;

/// A box of fire and liquids. Left alone, it goes through the steps of its recipe's timeline.
#[derive(Clone, Debug)]
pub struct Sandbox {
    elements: Elements,
    ticks: u32,
}

impl Sandbox {
    /// The scene of `recipe` before anything has moved. `None` if its generator is not `elements`.
    pub fn new(recipe: &Recipe) -> Option<Self> {
        Some(Self { elements: Elements::of_recipe(recipe)?, ticks: 0 })
    }

    /// Advances by one [`TICK`](crate::TICK). Twenty times a second that is a step, which is reported.
    pub fn tick(&mut self) -> Option<Report> {
        self.ticks = self.ticks.wrapping_add(1);
        self.ticks.is_multiple_of(TICKS_PER_STEP).then(|| self.elements.step())
    }

    /// Paints `cells` as they are now. To keep a stroke in the link, give it to
    /// [`paint::stroke`](seedscope_core::paint::stroke) too.
    pub fn paint(&mut self, cells: &[Point], brush: Brush) {
        for cell in cells {
            self.elements.dab(*cell, brush);
        }
    }

    /// Whether nothing flows or burns, so that there is nothing new to draw until the next stroke.
    pub fn is_asleep(&self) -> bool {
        self.elements.is_asleep()
    }

    /// The scene as it is now.
    pub fn elements(&self) -> &Elements {
        &self.elements
    }
}
