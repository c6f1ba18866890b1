//! Names and their chain: a wheel of which letter follows which, the list, and the odds that the
//! chain faced at each letter of one word.

use std::collections::BTreeMap;
use std::f32::consts::TAU;

use glam::Vec2;
use seedscope_core::content::{Content, Names, Transition};

use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;
use crate::view::scene::Picture;
use crate::view::{Align, Area, Camera, Surface};

const PAGE: Vec2 = Vec2::new(960.0, 720.0);
const WHEEL: Area = Area { min: Vec2::new(14.0, 30.0), max: Vec2::new(444.0, 460.0) };
const LIST: Area = Area { min: Vec2::new(460.0, 14.0), max: Vec2::new(946.0, 478.0) };
const ODDS: Area = Area { min: Vec2::new(14.0, 496.0), max: Vec2::new(946.0, 706.0) };
const PLATE: Colour = Colour::hex(0x12162a);
const MOST_LETTERS: usize = 40;
const MOST_CHORDS: usize = 260;

pub struct NamesScene {
    /// The commonest letters, in order round the wheel, each with its share of the commonest one's count.
    letters: Vec<(char, f32)>,
    /// Positions on the wheel and a strength up to 1, the weakest first.
    chords: Vec<(usize, usize, f32)>,
}

impl NamesScene {
    pub fn new(list: &Names) -> Self {
        let mut singles = BTreeMap::new();
        let mut pairs = BTreeMap::new();
        for (transition, pair) in
            list.transitions.iter().filter_map(|transition| Some((transition, pair(transition)?)))
        {
            *singles.entry(pair.1).or_insert(0) += transition.count;
            *pairs.entry(pair).or_insert(0) += transition.count;
        }
        let mut letters =
            commonest(singles.into_iter().map(|(letter, count)| ((letter, letter), count)), MOST_LETTERS);
        letters.sort_by_key(|(letter, _)| *letter);
        let mut scene = Self {
            letters: letters.into_iter().map(|((letter, _), share)| (letter, share)).collect(),
            chords: Vec::new(),
        };
        let chords =
            commonest(pairs.into_iter().filter(|((from, _), _)| *from != '^'), MOST_CHORDS).into_iter().rev();
        scene.chords = chords
            .filter_map(|((from, to), share)| Some((scene.position(from)?, scene.position(to)?, share)))
            .collect();
        scene
    }

    fn position(&self, letter: char) -> Option<usize> {
        self.letters.iter().position(|(other, _)| *other == letter)
    }

    fn draw_wheel(&self, surface: &mut dyn Surface, list: &Names, area: Area) {
        let centre = area.centre();
        let radius = area.size().x / 2.0;
        let has_letters = radius > 70.0;
        let rim = radius - if has_letters { 12.0 + 0.06 * radius } else { 4.0 };
        let zoom = (radius / 220.0).clamp(0.4, 2.0);
        let share = |position: usize| position as f32 / self.letters.len() as f32;
        let outward = |position: usize| Vec2::from_angle(TAU * (share(position) - 0.25));
        let hue = |position: usize| Colour::hsl(200.0 + 330.0 * share(position), 0.8, 0.64);
        let chord = |from: usize, to: usize| {
            let (from, to) = (outward(from) * rim, outward(to) * rim);
            // The bend is to one side, so that there and back are two lines, and a double letter is a loop.
            let bends = [0.45 * from + 0.1 * from.perp(), 0.45 * to - 0.1 * to.perp()];
            (0..=14).map(move |step| {
                let t = step as f32 / 14.0;
                let u = 1.0 - step as f32 / 14.0;
                centre + from * u * u * u + (bends[0] * u + bends[1] * t) * 3.0 * t * u + to * t * t * t
            })
        };
        surface.shape(Shape::Glow, centre, radius * 1.1, Colour::hex(0x3a3f8f).glow(0.35));
        for &(from, to, strength) in &self.chords {
            surface.path(
                chord(from, to),
                zoom * (0.6 + 3.6 * strength),
                hue(from).faded(0.16 + 0.6 * strength),
            );
        }
        let walked = list.trail.iter().filter_map(|step| pair(&list.transitions[*step]));
        for (from, to) in walked.filter_map(|(from, to)| self.position(from).zip(self.position(to))) {
            surface.path(chord(from, to), 6.0 * zoom, Colour::NIGHT.faded(0.6));
            surface.path(chord(from, to), 2.8 * zoom, Colour::WHITE);
        }
        for (position, (letter, share)) in self.letters.iter().enumerate() {
            surface.shape(
                Shape::Disc,
                centre + outward(position) * rim,
                zoom * (3.0 + 6.0 * share.sqrt()),
                hue(position),
            );
            if has_letters {
                let size = if radius > 170.0 { Size::Body } else { Size::Small };
                let at = centre + outward(position) * (rim + 9.0 + 10.0 * zoom);
                surface.text(&letter.to_string(), at, size, Align::Centre, Colour::PALE);
            }
        }
    }
}

impl Picture for NamesScene {
    fn bounds(&self) -> Area {
        Area::new(Vec2::ZERO, PAGE)
    }

    fn draw(&self, surface: &mut dyn Surface, content: &Content, camera: Camera) {
        let Content::Names(list) = content else { return };
        self.draw_wheel(surface, list, camera.project(WHEEL));
        draw_list(surface, &list.names, camera.project(LIST), camera.screen());
        draw_odds(surface, list, camera.project(ODDS));
    }
}

/// The last letter of a transition's context and the letter after it.
fn pair(transition: &Transition) -> Option<(char, char)> {
    transition.context.chars().next_back().zip(transition.letter)
}

/// The `most` commonest, commonest first, each with its share of the first one's count.
fn commonest(counts: impl Iterator<Item = ((char, char), u32)>, most: usize) -> Vec<((char, char), f32)> {
    let mut counts: Vec<_> = counts.collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    counts.iter().take(most).map(|(pair, count)| (*pair, *count as f32 / counts[0].1 as f32)).collect()
}

/// Columns in the largest type in which all the names fit. If none does, zooming in shows more.
fn draw_list(surface: &mut dyn Surface, names: &[String], area: Area, screen: Area) {
    surface.panel(area, 10.0, PLATE);
    let room = area.grown(-(area.size().x * 0.035).min(20.0));
    let width = |name: &&String| surface.face(Size::Small).width(name) as i32;
    let longest = names.iter().take(500).max_by_key(width).map_or("", String::as_str);
    let layout = |size: Size| {
        let cell = Vec2::new(surface.face(size).width(longest) + 0.5 * size.pixels(), 1.45 * size.pixels());
        (size, (room.size() / cell).floor().max(Vec2::ONE))
    };
    let fits = |(_, cells): &(Size, Vec2)| names.len() <= (cells.x * cells.y) as usize;
    let (size, cells) = [Size::Title, Size::Large, Size::Body]
        .map(layout)
        .into_iter()
        .find(fits)
        .unwrap_or(layout(Size::Small));
    let capacity = (cells.x * cells.y) as usize;
    // Few names are set in fewer columns, so that they fill the page from top to bottom.
    let columns = names.len().div_ceil((0.7 * cells.y).ceil() as usize).clamp(1, cells.x as usize);
    let shown = if names.len() > capacity { capacity - 1 } else { names.len() };
    let rows = names.len().min(capacity).div_ceil(columns).max(1);
    let cell =
        (room.size() / Vec2::new(columns as f32, rows as f32)).min(Vec2::new(f32::MAX, 2.5 * size.pixels()));
    let place =
        |index: usize| room.min + cell * Vec2::new((index % columns) as f32, (index / columns) as f32 + 0.5);
    for (index, name) in
        names[..shown].iter().enumerate().filter(|(index, _)| screen.grown(cell.x).contains(place(*index)))
    {
        surface.text(name, place(index), size, Align::Left, Colour::PALE);
    }
    if shown < names.len() {
        surface.text(&format!("+{}", names.len() - shown), place(shown), size, Align::Left, Colour::ACCENT);
    }
}

/// A column for each letter of the word: its context, and under that a bar cut up by the odds.
fn draw_odds(surface: &mut dyn Surface, list: &Names, area: Area) {
    surface.panel(area, 10.0, PLATE);
    let mut room = area.grown(-(area.size().y * 0.06).min(14.0));
    let is_tall = area.size().y > 150.0;
    if is_tall {
        let title = "One word, letter by letter: what the chain remembers, and the odds of each next letter";
        let title = if surface.face(Size::Small).width(title) < room.size().x {
            title
        } else {
            "One word, letter by letter"
        };
        surface.text(title, room.min + Vec2::Y * 6.0, Size::Small, Align::Left, Colour::MUTED);
        room.min.y += 20.0;
    }
    let width = room.size().x / list.trail.len().max(6) as f32;
    for (column, &step) in list.trail.iter().enumerate() {
        let chosen = &list.transitions[step];
        let left = room.min.x + width * column as f32;
        let label = |surface: &mut dyn Surface, text: &str, y: f32, colour| {
            if surface.face(Size::Small).width(text) < width {
                surface.text(text, Vec2::new(left + width / 2.0, y), Size::Small, Align::Centre, colour);
            }
        };
        label(surface, &chosen.context, room.min.y + 7.0, Colour::PALE);
        let first = list.transitions.partition_point(|transition| transition.context < chosen.context);
        let choices =
            || list.transitions[first..].iter().take_while(|choice| choice.context == chosen.context);
        let unit = (room.size().y - 17.0) / choices().map(|choice| choice.count as f32).sum::<f32>();
        let mut top = room.min.y + 17.0;
        for choice in choices() {
            let height = unit * choice.count as f32;
            let is_chosen = choice.letter == chosen.letter;
            let bar = Area::new(
                Vec2::new(left + 0.04 * width, top),
                Vec2::new(0.92 * width, (height - 1.0).max(0.6)),
            );
            surface.fill(bar, if is_chosen { Colour::hex(0x8a6420) } else { Colour::hex(0x282e52) });
            if is_chosen {
                surface.outline(bar, 1.5, Colour::ACCENT);
            }
            if height > 12.0 {
                let letter = choice.letter.map_or("end".to_owned(), String::from);
                label(
                    surface,
                    &letter,
                    bar.centre().y,
                    if is_chosen { Colour::WHITE } else { Colour::MUTED },
                );
            }
            top += height;
        }
    }
}
