//! Sliders for numbers. A count that can run into the thousands gets a curved one, or else all of its
//! everyday values would lie within a few pixels of the left end.

use seedscope_core::params::{Kind, Param, Range, Value};
use web_sys::Element;

use crate::web::browser::dom;

/// The positions of a curved slider.
const NOTCHES: f64 = 400.0;

pub fn is_curved(param: &Param) -> bool {
    let Kind::Number(range) = param.kind else { return false };
    let usual = if let Value::Number(usual) = param.default { usual } else { range.min };
    let is_length = matches!(param.unit, "tiles" | "cells");
    let is_count = range.places == 0 && range.min >= 0 && !is_length && !param.is_location;
    is_count && range.max - range.min >= 900 && usual - range.min < (range.max - range.min) / 10
}

/// Gives a slider or a number box its limits.
pub fn limit(control: &Element, range: Range) {
    for (attribute, steps) in [("min", range.min), ("max", range.max), ("step", 1)] {
        dom::set(control, attribute, &range.number(steps).to_string());
    }
}

pub fn show(slider: &Element, range: Range, text: &str) {
    let [min, max] = [range.min, range.max].map(|steps| range.number(steps));
    let mut filled = (text.parse().unwrap_or(min).clamp(min, max) - min) / (max - min).max(range.number(1));
    if slider.has_attribute("data-curved") {
        dom::set(slider, "data-curved", &format!("{min} {max}"));
        dom::set(slider, "max", &NOTCHES.to_string());
        dom::set(slider, "aria-valuetext", text);
        // Several notches may give one number, and a key has to be able to step through them.
        if read(slider) != text {
            dom::set_value(slider, &(filled.cbrt() * NOTCHES).round().to_string());
        }
        filled = share(slider);
    } else {
        limit(slider, range);
        dom::set_value(slider, text);
    }
    dom::set_style(slider, "--filled", &filled.to_string());
}

fn share(slider: &Element) -> f64 {
    dom::value(slider).parse().unwrap_or(0.0) / NOTCHES
}

/// The number that a curved slider stands at.
pub fn read(slider: &Element) -> String {
    let ends = slider.get_attribute("data-curved").unwrap_or_default();
    let mut ends = ends.split(' ').map(|end| end.parse().unwrap_or(0.0));
    let (min, max): (f64, f64) = (ends.next().unwrap_or(0.0), ends.next().unwrap_or(0.0));
    (min + (max - min) * share(slider).powi(3)).round().to_string()
}
