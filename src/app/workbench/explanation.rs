//! An account of each generator.
//!
//! The file holds lines of `key: text`. An indented line carries the text on, and `#` begins a comment.

use std::sync::LazyLock;

use seedscope_core::Generator;
use seedscope_core::trace::Stage;

/// What is said of one generator.
#[derive(Default)]
pub struct Explanation {
    generator: String,
    /// A heading and a paragraph for the idea, the cost, the strengths, the weaknesses and the source.
    pub parts: Vec<(&'static str, String)>,
    pub outline: Vec<OutlineLine>,
}

/// A line of pseudo-code.
pub struct OutlineLine {
    /// The steps that light it: a stage, and words that the caption must hold.
    cues: Vec<(String, String)>,
    pub text: String,
}

static EXPLANATIONS: LazyLock<Vec<Explanation>> =
    LazyLock::new(|| read_explanations(include_str!("../../../assets/explanations.txt")));

fn entries(file: &'static str) -> Vec<(&'static str, String)> {
    let mut entries: Vec<(&str, String)> = Vec::new();
    for line in file.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#')) {
        match (line.split_once(": "), entries.last_mut()) {
            (Some((key, text)), _) if !line.starts_with(' ') => entries.push((key, text.to_owned())),
            (_, Some((_, text))) => *text += &format!(" {}", line.trim()),
            _ => {}
        }
    }
    entries
}

fn read_explanations(file: &'static str) -> Vec<Explanation> {
    let mut all: Vec<Explanation> = Vec::new();
    for (key, text) in entries(file) {
        match (key, all.last_mut()) {
            ("line", Some(explanation)) => explanation.outline.push(OutlineLine::read(&text)),
            ("generator", _) | (_, None) => {
                all.push(Explanation { generator: text, ..Explanation::default() })
            }
            (_, Some(explanation)) => explanation.parts.push((key, text)),
        }
    }
    all
}

impl Explanation {
    pub fn of(generator: &Generator) -> Option<&'static Self> {
        EXPLANATIONS.iter().find(|explanation| explanation.generator == generator.id)
    }

    /// The index of the line that a step carries out: the one whose cue fits it most closely.
    pub fn line_for(&self, stage: &str, caption: &str) -> Option<usize> {
        let cues = self
            .outline
            .iter()
            .enumerate()
            .flat_map(|(index, line)| line.cues.iter().map(move |cue| (index, cue)));
        let fitting =
            cues.filter(|(_, (own, words))| (own == stage || own == "*") && caption.contains(words));
        fitting.max_by_key(|(_, (own, words))| (own == stage, words.len())).map(|(index, _)| index)
    }
}

impl OutlineLine {
    /// Whether a world that was made in these `stages` has come by this line.
    pub fn is_true_of(&self, stages: &[Stage]) -> bool {
        let is_there = |name: &str| name == "*" || stages.iter().any(|stage| stage.name == name);
        self.cues.is_empty() || self.cues.iter().any(|(stage, _)| is_there(stage))
    }

    fn read(line: &str) -> Self {
        let (cues, text) = line.split_once("| ").unwrap_or(("", line));
        let cue = |cue: &str| {
            let (stage, words) = cue.split_once('"').unwrap_or((cue, ""));
            (stage.trim().to_owned(), words.trim_end().trim_end_matches('"').to_owned())
        };
        Self {
            cues: cues.split(';').filter(|cue| !cue.trim().is_empty()).map(cue).collect(),
            text: text.to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use seedscope_core::{Recipe, generators};

    use super::*;

    #[test]
    fn every_step_lights_a_line_and_every_line_is_lit_by_some_step() {
        for generator in generators() {
            let explanation =
                Explanation::of(generator).unwrap_or_else(|| panic!("{} is not explained", generator.id));
            let headings: Vec<&str> = explanation.parts.iter().map(|(heading, _)| *heading).collect();
            assert_eq!(headings, ["idea", "cost", "strengths", "weaknesses", "source"], "{}", generator.id);
            let mut dark: BTreeSet<usize> = (0..explanation.outline.len())
                .filter(|index| !explanation.outline[*index].cues.is_empty())
                .collect();
            let presets =
                generator.presets.iter().map(|preset| Recipe::newest(generator).with_preset(preset).unwrap());
            // Some lines are left to chance, and some are of the first version alone.
            let others = ["1", "2", "3"].into_iter().flat_map(|seed| {
                [Recipe::newest(generator), Recipe::of(generator)]
                    .map(|recipe| recipe.with_seed(seed).unwrap())
            });
            for recipe in [Recipe::newest(generator)].into_iter().chain(presets).chain(others) {
                let (_, mut recording) = recipe.record(Some(0)).unwrap();
                for number in 0..recording.steps() {
                    if recording.step(number).is_none() {
                        recording = recipe.record(Some(number)).unwrap().1;
                    }
                    let stage = recording.stages().iter().rfind(|stage| stage.first <= number).unwrap().name;
                    let line = explanation.line_for(stage, &recording.step(number).unwrap().caption);
                    dark.remove(&line.unwrap_or_else(|| panic!("{}: no line for {stage}", generator.id)));
                }
                if dark.is_empty() {
                    break;
                }
            }
            assert!(dark.is_empty(), "{}: nothing lights the lines {dark:?}", generator.id);
        }
    }
}
