//! The cards of the front page's two shelves: the generators and the lessons. `scripts/bundle.js` writes
//! them into the HTML, so that the page is whole before the module has come.

use seedscope_core::internal::authoring::Lesson;
use seedscope_core::internal::{generators, scripts};
use seedscope_core::{Generator, Recipe};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::app::lessons::{self, LESSONS};

#[derive(Serialize)]
struct Shelves {
    generators: Vec<Card>,
    lessons: Vec<Card>,
}

#[derive(Serialize)]
struct Card {
    /// What a link calls it.
    name: &'static str,
    kind: &'static str,
    title: &'static str,
    summary: &'static str,
    link: String,
    /// It stands in place of a picture, which would need the code to be run.
    code: Option<String>,
}

/// Runs when the site is built.
#[wasm_bindgen]
pub fn shelves() -> Result<JsValue, JsError> {
    let shelves = Shelves {
        generators: generators::on_the_page().into_iter().map(generator_card).collect(),
        lessons: LESSONS.iter().map(lesson_card).collect(),
    };
    Ok(shelves.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn generator_card(generator: &'static Generator) -> Card {
    Card {
        name: generator.id,
        kind: generator.family.title(),
        title: generator.title,
        summary: generator.summary,
        link: Recipe::newest(generator).link(),
        code: scripts::of(&Recipe::newest(generator)).map(str::to_owned),
    }
}

fn lesson_card(lesson: &'static Lesson) -> Card {
    Card {
        name: &lesson.name,
        kind: "Lesson",
        title: &lesson.title,
        summary: &lesson.summary,
        link: lessons::built_in_link(lesson).unwrap_or_default(),
        code: None,
    }
}
