//! The search for seeds that meet some conditions.
//!
//! Seeds are judged in order, so the same link finds the same worlds however fast the workers are.

use seedscope_core::Error;
use seedscope_core::internal::authoring::Conditions;

use super::series::{JOBS_AT_ONCE, Series};
use super::subject::Subject;

/// A search gives up after this many seeds.
const MOST_SEEDS: u32 = 10_000;
/// An order needs all its candidates, so it has fewer.
const SEEDS_TO_SORT: u32 = 1000;

#[derive(Default)]
pub struct Search {
    series: Option<Series>,
    /// The conditions as they were typed, and how many worlds are wanted.
    query: (String, usize),
    conditions: Conditions,
    pub problem: Option<String>,
    /// How many seeds have been judged, and the rank and seed of each that matched.
    judged: usize,
    matches: Vec<(f64, usize)>,
    /// How many may be tried.
    limit: u32,
    pub is_cancelled: bool,
}

impl Search {
    /// Searches on. What has been measured is kept while only the conditions change.
    pub fn update(&mut self, subject: Subject, text: &str, wanted: usize) {
        let kept = self.series.take().filter(|series| series.subject == subject);
        if kept.is_none() || (self.query.0.as_str(), self.query.1) != (text, wanted) {
            *self = Self { query: (text.to_owned(), wanted), ..Self::default() };
            match Conditions::read(text) {
                Ok(conditions) => self.conditions = conditions,
                Err(error) => self.problem = Some(error.to_string()),
            }
        }
        self.limit = subject.count(if self.conditions.is_ordered() { SEEDS_TO_SORT } else { MOST_SEEDS });
        let mut series = kept.unwrap_or_else(|| Series::new(subject));
        series.collect();
        if let Err(error) = self.judge(&series) {
            self.problem = Some(error.to_string());
        }
        if self.is_cancelled || self.is_over() {
            series.batches.clear();
        } else {
            while series.batches.len() < JOBS_AT_ONCE && series.asked() < self.limit {
                series.ask_for_more(self.limit);
            }
        }
        self.series = Some(series);
    }

    fn judge(&mut self, series: &Series) -> Result<(), Error> {
        let recipe = series.subject.recipe();
        while self.judged < series.rows.len() && !self.is_over() {
            let metrics = series.metrics(self.judged);
            if !metrics.is_empty() && self.conditions.hold(&metrics, &recipe)? {
                let rank = self.conditions.rank(&metrics)?;
                let place = self.matches.partition_point(|(other, _)| *other <= rank);
                self.matches.insert(place, (rank, self.judged));
            }
            self.judged += 1;
        }
        Ok(())
    }

    /// Gives up the batches that are under way.
    pub fn pause(&mut self) {
        if let Some(series) = &mut self.series {
            series.batches.clear();
        }
    }

    /// Whether any conditions have been given.
    pub fn is_on(&self) -> bool {
        self.problem.is_some() || self.conditions.is_filter() || self.conditions.is_ordered()
    }

    pub fn is_over(&self) -> bool {
        !self.is_on() || self.problem.is_some() || self.share_done() >= 1.0
    }

    pub fn share_done(&self) -> f32 {
        let found = if self.conditions.is_ordered() { 0 } else { self.matches.len() };
        (self.judged as f32 / self.limit as f32).max(found as f32 / self.query.1.max(1) as f32)
    }

    /// The seeds to show, each with a caption that gives the metrics asked about.
    pub fn found(&self) -> Option<Vec<(usize, String)>> {
        let series = self.series.as_ref().filter(|_| self.is_on())?;
        let cell = |(_, seed): &(f64, usize)| {
            let value = |name| Some(format!("\n{name} {}", series.rows[*seed].get(series.column(name)?)?));
            let values: String = self.conditions.names().into_iter().filter_map(value).collect();
            (*seed, series.subject.caption(*seed) + &values)
        };
        Some(self.matches.iter().take(self.query.1).map(cell).collect())
    }

    /// How rare a match is, or what is wrong.
    pub fn summary(&self) -> String {
        let noun = self.series.as_ref().map_or("seeds", |series| series.subject.noun());
        match &self.problem {
            Some(problem) => problem.clone(),
            None if self.conditions.is_filter() => {
                rarity(self.matches.len() as u64, self.judged as u64, noun)
            }
            None => format!("The first of {} {noun}, in that order", self.judged),
        }
    }
}

/// `noun` is what has been `tried`.
pub fn rarity(matches: u64, tried: u64, noun: &str) -> String {
    let odds = match matches {
        0 => return format!("None of {tried} {noun} matches"),
        _ if matches * 5 > tried => format!("{}%", (100 * matches + tried / 2) / tried),
        _ => format!("about 1 in {}", (tried + matches / 2) / matches),
    };
    format!("{matches} of {tried} {noun} {}: {odds}", if matches == 1 { "matches" } else { "match" })
}
