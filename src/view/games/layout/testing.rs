//! What the tests of every layout share.

use glam::Vec2;

use crate::view::Area;

/// Phones upright and sideways, with their browsers' bars, and then tablets and desktops.
pub const SCREENS: [Vec2; 12] = [
    Vec2::new(320.0, 560.0),
    Vec2::new(375.0, 553.0),
    Vec2::new(375.0, 630.0),
    Vec2::new(390.0, 844.0),
    Vec2::new(740.0, 330.0),
    Vec2::new(667.0, 331.0),
    Vec2::new(844.0, 390.0),
    Vec2::new(600.0, 900.0),
    Vec2::new(768.0, 1024.0),
    Vec2::new(800.0, 600.0),
    Vec2::new(1100.0, 720.0),
    Vec2::new(1920.0, 1080.0),
];

pub fn is_within(area: Area, outer: Area) -> bool {
    outer.contains(area.min) && outer.contains(area.max)
}

/// Fails if any of `parts` is empty, leaves the screen or overlaps another.
pub fn assert_apart(viewport: Vec2, parts: &[(&str, Area)]) {
    for (number, (name, area)) in parts.iter().enumerate() {
        assert!(area.size().min_element() > 0.0, "at {viewport}, {name} is empty: {area:?}");
        assert!(is_within(*area, Area::new(Vec2::ZERO, viewport)), "{name} leaves {viewport}: {area:?}");
        for (other_name, other) in &parts[..number] {
            assert_eq!(area.overlap(*other), None, "at {viewport}, {name} overlaps {other_name}");
        }
    }
}
