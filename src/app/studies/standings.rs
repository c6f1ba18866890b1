//! How someone's own levels stand beside those of the six algorithms.

use seedscope_core::Recipe;
use seedscope_core::internal::collections::Survey;

use super::series::{self, Series};
use super::subject::Subject;

/// How many seeds of a generator are judged, where nobody has asked for a number.
pub const SEEDS_OF_EACH: u32 = 100;
const FAULTS_NAMED: usize = 3;

/// The series under a sheet. A chart has its own.
#[derive(Default)]
pub struct Standings {
    pub series: Vec<Series>,
}

impl Standings {
    /// Measures on. `others` stand beside `own`, if that is someone's own.
    pub fn update(&mut self, own: Subject, others: impl Iterator<Item = Recipe>) {
        if !own.is_someones_own() {
            return self.series.clear();
        }
        let wanted = [own].into_iter().chain(others.map(|other| Subject::seeds_of(&other))).collect();
        self.series = series::kept_or_new(wanted, &mut self.series);
        for series in &mut self.series {
            series.collect();
        }
        series::keep_workers_busy(&mut self.series, SEEDS_OF_EACH);
    }

    /// Gives up the batches that are under way.
    pub fn pause(&mut self) {
        for series in &mut self.series {
            series.batches.clear();
        }
    }
}

/// A share, to one decimal place. Only all is 100%.
pub fn percent(share: Option<f64>) -> String {
    let tenths = |share: f64| (share * 1000.0).round().min(if share < 1.0 { 999.0 } else { 1000.0 });
    share.map_or_else(|| "–".to_owned(), |share| format!("{}%", tenths(share) / 10.0))
}

/// The commonest, each with how many levels have it.
pub fn faults_in_words(survey: &Survey) -> String {
    let faults = survey.faults().into_iter().take(FAULTS_NAMED);
    let words: Vec<String> = faults.map(|(fault, count)| format!("{fault} ({count})")).collect();
    if words.is_empty() { "none".to_owned() } else { words.join(", ") }
}
