//! The metrics of a subject's worlds from the first on, which workers measure a batch at a time.

use seedscope_core::internal::collections::Survey;

use super::subject::Subject;
use crate::jobs::{self, Measurement, Ticket};

/// Enough to keep every worker busy, and few enough that a cancel wastes little.
pub const JOBS_AT_ONCE: usize = 8;

pub struct Series {
    pub subject: Subject,
    pub names: Vec<String>,
    /// For each world so far, the value of each metric; none if it could not be made.
    pub rows: Vec<Vec<f64>>,
    /// The index of each of those, and why.
    pub failures: Vec<(usize, String)>,
    pub survey: Survey,
    /// How many were bare maps.
    pub furnished: usize,
    /// The batches under way, in order, and the index that each ends before.
    pub batches: Vec<(Ticket, u32)>,
}

impl Series {
    pub fn new(subject: Subject) -> Self {
        Self {
            subject,
            names: Vec::new(),
            rows: Vec::new(),
            failures: Vec::new(),
            survey: Survey::default(),
            furnished: 0,
            batches: Vec::new(),
        }
    }

    pub fn asked(&self) -> u32 {
        self.batches.last().map_or(self.rows.len() as u32, |(_, end)| *end)
    }

    /// Takes in the batches that are done, and returns whether there were any.
    pub fn collect(&mut self) -> bool {
        let before = self.rows.len();
        while let Some((outcome, end)) =
            self.batches.first().and_then(|(ticket, end)| Some((ticket.take()?, *end)))
        {
            self.batches.remove(0);
            let mut measured = outcome.as_deref().map(Measurement::read_all).unwrap_or_default().into_iter();
            let cause = outcome.err().unwrap_or_default().message;
            while self.rows.len() < end as usize {
                self.add(measured.next().unwrap_or_else(|| Measurement::failed(cause.clone())));
            }
        }
        self.rows.len() > before
    }

    fn add(&mut self, Measurement { metrics, appraisal, is_furnished, failure }: Measurement) {
        if self.names.is_empty() {
            self.names = jobs::measurements(&metrics).map(|(name, _)| name.to_owned()).collect();
        }
        self.failures.extend(failure.map(|cause| (self.rows.len(), cause)));
        self.furnished += usize::from(is_furnished);
        self.survey.add(appraisal.as_ref());
        self.rows.push(jobs::measurements(&metrics).map(|(_, value)| value).collect());
    }

    /// Small batches first, so that something appears at once. There are `count` worlds in all.
    pub fn ask_for_more(&mut self, count: u32) {
        let first = self.asked();
        let end = count.min(first + (4 + first / 8).min(100));
        self.batches.push((self.subject.measure(first..end), end));
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| known == name)
    }

    /// The names and values for one of the worlds that have been measured.
    pub fn metrics(&self, index: usize) -> Vec<(&str, f64)> {
        self.names.iter().map(String::as_str).zip(self.rows[index].iter().copied()).collect()
    }
}

/// A series for each of `wanted`. One that is among `old` is taken from there.
pub fn kept_or_new(wanted: Vec<Subject>, old: &mut Vec<Series>) -> Vec<Series> {
    let find = |subject: Subject| match old.iter().position(|series| series.subject == subject) {
        Some(index) => old.swap_remove(index),
        None => Series::new(subject),
    };
    wanted.into_iter().map(find).collect()
}

/// Asks for more of whichever is furthest behind, up to so many `seeds` of a recipe.
pub fn keep_workers_busy(all: &mut [Series], seeds: u32) {
    for _ in all.iter().map(|series| series.batches.len()).sum::<usize>()..JOBS_AT_ONCE {
        let unfinished = all.iter_mut().filter(|series| series.asked() < series.subject.count(seeds));
        if let Some(series) = unfinished.min_by_key(|series| series.asked()) {
            series.ask_for_more(series.subject.count(seeds));
        }
    }
}
