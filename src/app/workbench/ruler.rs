//! The names along the timeline.

use std::ops::Range;

use crate::focus::Span;

/// With more pieces than this, no name could be read.
const MOST_PIECES: usize = 40;

#[derive(Debug, PartialEq)]
pub struct Piece {
    pub name: String,
    pub steps: Range<usize>,
}

/// One for each stage, and one for the finished world. Two stages that take turns share a piece.
pub fn pieces(stages: &[Span]) -> Vec<Piece> {
    let end = stages.last().map_or(0, |stage| stage.steps.end);
    let mut pieces = Vec::new();
    let mut rest = stages;
    while let Some(first) = rest.first() {
        let count = turns(rest);
        let name =
            if count > 1 { format!("{}, {}", first.name, rest[1].name) } else { first.name.to_owned() };
        pieces.push(Piece { name, steps: first.steps.start..rest[count - 1].steps.end });
        rest = &rest[count..];
    }
    if pieces.len() > MOST_PIECES {
        pieces = vec![Piece { name: "All stages".to_owned(), steps: 0..end }];
    }
    pieces.push(Piece { name: "Finished".to_owned(), steps: end..end + 1 });
    pieces
}

/// How many of the first stages go A, B, A, B and so on. It is 1 unless both come back.
fn turns(stages: &[Span]) -> usize {
    let returns = stages.windows(3).take_while(|three| three[0].name == three[2].name).count();
    if returns >= 2 { returns + 2 } else { 1 }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each of `names` is a stage of two steps.
    fn named(names: &'static str) -> Vec<(String, Range<usize>)> {
        let span = |(place, name)| Span { name, steps: 2 * place..2 * place + 2 };
        let stages: Vec<Span> = names.split_whitespace().enumerate().map(span).collect();
        pieces(&stages).into_iter().map(|piece| (piece.name, piece.steps)).collect()
    }

    #[test]
    fn stages_that_take_turns_share_a_piece_and_one_that_comes_back_once_does_not() {
        let expected = [("S", 0..2), ("A, B", 2..12), ("E", 12..14), ("Finished", 14..15)];
        assert_eq!(named("S A B A B A E"), expected.map(|(name, steps)| (name.to_owned(), steps)));
        assert_eq!(named("A B A").len(), 4);
        assert_eq!(named(""), [("Finished".to_owned(), 0..1)]);
    }
}
