//! The mapping between a world's units and the screen's logical pixels.

use glam::Vec2;
use seedscope_core::Rect;

/// A rectangle with real coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub min: Vec2,
    pub max: Vec2,
}

impl Area {
    pub fn new(corner: Vec2, size: Vec2) -> Self {
        Self { min: corner, max: corner + size }
    }

    pub fn around(centre: Vec2, reach: Vec2) -> Self {
        Self { min: centre - reach, max: centre + reach }
    }

    pub fn between(left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { min: Vec2::new(left, top), max: Vec2::new(right, bottom) }
    }

    pub fn size(self) -> Vec2 {
        self.max - self.min
    }

    pub fn centre(self) -> Vec2 {
        (self.min + self.max) / 2.0
    }

    pub fn contains(self, place: Vec2) -> bool {
        place.cmpge(self.min).all() && place.cmple(self.max).all()
    }

    pub fn grown(self, margin: f32) -> Self {
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    /// The part that is in `other` too, if there is any.
    pub fn overlap(self, other: Self) -> Option<Self> {
        let (min, max) = (self.min.max(other.min), self.max.min(other.max));
        min.cmplt(max).all().then_some(Self { min, max })
    }

    /// Moved as little as will put it inside `outer`.
    pub fn kept_in(self, outer: Self) -> Self {
        Self::new(self.min.min(outer.max - self.size()).max(outer.min), self.size())
    }

    /// The tiles that it touches.
    pub fn tiles(self) -> Rect {
        let first = self.min.floor().as_ivec2();
        let end = self.max.ceil().as_ivec2();
        Rect::new(first.x, first.y, end.x - first.x, end.y - first.y)
    }
}

impl From<Rect> for Area {
    fn from(tiles: Rect) -> Self {
        Self::new(
            Vec2::new(tiles.x as f32, tiles.y as f32),
            Vec2::new(tiles.width as f32, tiles.height as f32),
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The place in the world that is in the middle of the screen.
    pub centre: Vec2,
    /// Pixels to a unit of the world.
    pub scale: f32,
    /// The size of the screen.
    pub viewport: Vec2,
}

impl Camera {
    /// Shows all of `area`, as large as it can be with `margin` pixels to spare.
    pub fn fitting(area: Area, viewport: Vec2, margin: f32) -> Self {
        let room = (viewport - 2.0 * margin).max(Vec2::ONE);
        Self { centre: area.centre(), scale: (room / area.size()).min_element(), viewport }
    }

    /// Shows all of `area` in the part `window` of the screen.
    pub fn fitting_in(area: Area, window: Area, viewport: Vec2) -> Self {
        let Self { centre, scale, .. } = Self::fitting(area, window.size(), 0.0);
        Self { centre: centre + (viewport / 2.0 - window.centre()) / scale, scale, viewport }
    }

    pub fn to_screen(self, place: Vec2) -> Vec2 {
        (place - self.centre) * self.scale + self.viewport / 2.0
    }

    pub fn to_world(self, pixel: Vec2) -> Vec2 {
        (pixel - self.viewport / 2.0) / self.scale + self.centre
    }

    pub fn project(self, area: Area) -> Area {
        Area { min: self.to_screen(area.min), max: self.to_screen(area.max) }
    }

    pub fn screen(self) -> Area {
        Area::new(Vec2::ZERO, self.viewport)
    }

    /// The part of the world that is on the screen.
    pub fn visible(self) -> Area {
        Area::around(self.centre, self.viewport / 2.0 / self.scale)
    }

    /// With another scale, but the same place under `pixel`.
    pub fn zoomed(self, scale: f32, pixel: Vec2) -> Self {
        Self { centre: self.to_world(pixel) - (pixel - self.viewport / 2.0) / scale, scale, ..self }
    }

    /// Moved as little as will keep the view inside `area`, or centred on it if it is too small.
    pub fn confined(self, area: Area) -> Self {
        let slack = ((area.size() - self.visible().size()) / 2.0).max(Vec2::ZERO);
        Self { centre: self.centre.clamp(area.centre() - slack, area.centre() + slack), ..self }
    }
}
