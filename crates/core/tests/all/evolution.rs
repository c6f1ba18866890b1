//! The picture of a search must tell what the search does, and fit its frame at every size.

use seedscope_core::Recipe;
use seedscope_core::content::Overlay;
use seedscope_core::internal::diagrams::{Area, Diagram, Shape};

fn search(fields: &str) -> Recipe {
    Recipe::from_link(&format!("#v=2&g=dungeon.evolved&algorithm=bsp&{fields}")).unwrap()
}

fn diagram(overlays: &[Overlay]) -> &Diagram {
    let [Overlay::Diagram(diagram)] = overlays else { panic!("there is no diagram") };
    diagram
}

fn texts(diagram: &Diagram) -> Vec<&str> {
    let mut texts = Vec::new();
    for shape in &diagram.shapes {
        if let Shape::Text { text, .. } = shape {
            texts.push(text.as_str());
        }
    }
    texts
}

fn pictures(diagram: &Diagram) -> Vec<Area> {
    let area = |shape: &Shape| if let Shape::Picture { area, .. } = shape { Some(*area) } else { None };
    diagram.shapes.iter().filter_map(area).collect()
}

/// The cells of each level that is shown, the parents first, and whether it is shown as kept.
fn cards(diagram: &Diagram) -> Vec<(&[u8], bool)> {
    let mut cards = Vec::new();
    for (index, shape) in diagram.shapes.iter().enumerate() {
        if let Shape::Picture { cells, .. } = shape {
            // A tick is one line through three places, where a cross has two straight ones.
            let has_tick =
                matches!(&diagram.shapes[index + 1], Shape::Line { places, .. } if places.len() == 3);
            cards.push((cells.cells(), has_tick));
        }
    }
    cards
}

#[test]
fn those_that_are_shown_as_kept_are_the_parents_of_the_next_generation() {
    const SIZE: usize = 4;
    let (_, recording) = search("population=4&generations=4&width=32&height=24").record(Some(0)).unwrap();
    assert_eq!(recording.stages()[1].first, 5 * SIZE, "each child is one step");
    let shown = |step: usize| cards(diagram(&recording.step(step).unwrap().overlays));
    for first_child in [2 * SIZE, 3 * SIZE, 4 * SIZE] {
        let before = shown(first_child - 1);
        let after = shown(first_child);
        assert_eq!([before.len(), after.len()], [2 * SIZE, SIZE + 1]);
        let mut kept: Vec<&[u8]> =
            before.iter().filter(|(_, is_kept)| *is_kept).map(|(cells, _)| *cells).collect();
        let mut parents: Vec<&[u8]> = after[..SIZE].iter().map(|(cells, _)| *cells).collect();
        kept.sort();
        parents.sort();
        assert!(kept == parents, "at step {first_child}");
    }
}

#[test]
fn the_pictures_keep_apart_and_inside_the_frame_at_the_extremes() {
    for (fields, size) in [
        ("population=2&width=16&height=16", 2),
        ("population=24&width=16&height=16", 24),
        ("population=11&width=512&height=16", 11),
        ("population=3&width=16&height=512", 3),
    ] {
        let last = 2 * size - 1;
        let (_, recording) = search(&format!("generations=1&{fields}")).record(Some(last)).unwrap();
        let diagram = diagram(&recording.step(last).unwrap().overlays);
        let pictures = pictures(diagram);
        assert_eq!(pictures.len(), 2 * size, "{fields}");
        let frame = diagram.frame;
        for (index, one) in pictures.iter().enumerate() {
            assert!(one.left >= frame.left && one.left + one.width <= frame.left + frame.width, "{fields}");
            assert!(one.top >= frame.top && one.top + one.height <= frame.top + frame.height, "{fields}");
            // In reading order, each is to the right of the one before, or below it.
            for later in &pictures[index + 1..] {
                assert!(later.left > one.left + one.width || later.top > one.top + one.height, "{fields}");
            }
        }
    }
}

#[test]
fn with_two_rows_the_lines_still_run_from_the_named_parents_to_their_child() {
    const SIZE: usize = 12;
    const NEAR: f32 = 25.0;
    let (_, recording) = search("population=12&generations=1&width=16&height=16").record(Some(SIZE)).unwrap();
    for step in SIZE..2 * SIZE {
        let diagram = diagram(&recording.step(step).unwrap().overlays);
        let pictures = pictures(diagram);
        let is_over = |[x, _]: [f32; 2], area: &Area| (area.left..area.left + area.width).contains(&x);
        let curves = diagram.shapes.iter().filter_map(|shape| match shape {
            Shape::Line { places, .. } if places.len() > SIZE => Some(places),
            _ => None,
        });
        let couple = texts(diagram).into_iter().rfind(|text| text.contains(" + ")).unwrap();
        let curves = Vec::from_iter(curves.take(2));
        assert_eq!(curves.len(), 2);
        for (letter, curve) in couple.split(" + ").zip(curves) {
            let parent = &pictures[usize::from(letter.as_bytes()[0] - b'A')];
            let child = pictures.last().unwrap();
            let [from, to] = [curve[0], curve[curve.len() - 1]];
            assert!(is_over(from, parent) && (0.0..NEAR).contains(&(from[1] - parent.top - parent.height)));
            assert!(is_over(to, child) && (0.0..NEAR).contains(&(child.top - to[1])));
        }
    }
}

#[test]
fn the_finished_level_has_a_chart_with_named_axes_and_a_dot_for_each_level() {
    let (_, recording) = search("population=2&generations=40&width=16&height=16").record(None).unwrap();
    let chart = diagram(recording.notes());
    for wanted in ["Fitness", "Generation", "0%", "100%", "0", "40"] {
        assert!(texts(chart).contains(&wanted), "{wanted}");
    }
    let dots = chart.shapes.iter().filter(|shape| matches!(shape, Shape::Dot { .. })).count();
    assert_eq!(dots, recording.stages()[1].first + 1, "one is in the key");
    assert!(chart.extent().left > 16.0, "it lies over the level");
}

#[test]
fn a_search_offers_all_the_places_that_a_level_has() {
    let places = |link: &str| {
        let params = Recipe::from_link(link).unwrap().generator().params();
        Vec::from_iter(params.iter().filter(|param| param.group == "Places").map(|param| param.key))
    };
    assert_eq!(places("#g=dungeon.evolved"), places("#g=dungeon.bsp"));
}
