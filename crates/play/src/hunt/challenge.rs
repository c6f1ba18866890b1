//! A hunt to beat, as two fields of its galaxy's link: `beat=won.7visits.432s&ghost=1.9c2e1.07b3f.….a41d`.
//!
//! The ghost is the route. It ends at the answer, so each planet in it is masked with a number from the galaxy's
//! own random stream. That keeps it from a reader, but is no cipher.

use seedscope_core::{Link, Mode, View};
use serde::{Deserialize, Serialize};

use super::case::Case;
use super::record::Record;
use crate::space::{MOST_ORBITS, Site};
use crate::stored::{self, LONGEST_LINK};

/// The first part of a route.
const FORMAT: &str = "1";
/// The hexadecimal digits of one planet. They are enough for ten orbits of 100,000 stars.
const DIGITS: usize = 5;
const MASK: u64 = (1 << (4 * DIGITS)) - 1;
/// Of a longer route, only the end is sent.
pub(super) const MOST_STOPS: usize = 100;

const NO_RECORD: &str =
    "The result to beat in this link is damaged or cut off. The hunt is the same without it.";
const NO_ROUTE: &str = "The route in this link is damaged or cut off, so you hunt without it.";

/// Someone's hunt, to be beaten.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Challenge {
    pub record: Record,
    /// The planets that they landed on, oldest first.
    pub route: Vec<Site>,
}

impl Challenge {
    /// As much of the view's challenge as can be read, and a notice about the rest.
    pub(super) fn read(view: &View, case: &Case) -> (Option<Self>, Option<&'static str>) {
        if view.beat.is_none() && view.ghost.is_none() {
            return (None, None);
        }
        let Some(record) = view.beat.as_deref().and_then(Record::read) else {
            return (None, Some(NO_RECORD));
        };
        let route = view.ghost.as_deref().and_then(|text| read_route(text, case));
        let notice = route.is_none().then_some(NO_ROUTE);
        (Some(Self { record, route: route.unwrap_or_default() }), notice)
    }

    /// The view that starts the galaxy's hunt with this to beat. As much of the route is in it as a chat has room for.
    pub(super) fn view(&self, case: &Case) -> View {
        let view_with = |route: &[Site]| {
            let mut view = View::new(Mode::Play, None);
            view.beat = Some(self.record.write());
            view.ghost = Some(write_route(route, case));
            view
        };
        let room = LONGEST_LINK.saturating_sub(Link::write(&case.recipe.recipe, &view_with(&[])).len());
        let stops = (room / (DIGITS + 1)).min(MOST_STOPS);
        view_with(&self.route[self.route.len().saturating_sub(stops)..])
    }
}

fn masks(case: &Case) -> impl Iterator<Item = u64> {
    let mut stream = case.recipe.streams.stage("route");
    std::iter::repeat_with(move || stream.bits() & MASK)
}

fn write_route(route: &[Site], case: &Case) -> String {
    let mut text = FORMAT.to_owned();
    for (site, mask) in route.iter().zip(masks(case)) {
        let number = u64::from(site.star * MOST_ORBITS + site.orbit);
        text += &format!(".{:0DIGITS$x}", number ^ mask);
    }
    format!("{text}.{}", stored::check_digits(case.recipe.streams, &text))
}

fn read_route(text: &str, case: &Case) -> Option<Vec<Site>> {
    let (text, check) = text.rsplit_once('.')?;
    let mut parts = text.split('.');
    if parts.next() != Some(FORMAT) || check != stored::check_digits(case.recipe.streams, text) {
        return None;
    }
    let site = |(digits, mask): (&str, u64)| {
        let number = u32::from_str_radix(digits, 16).ok()? ^ mask as u32;
        let site = Site { star: number / MOST_ORBITS, orbit: number % MOST_ORBITS };
        site.can_exist_in(&case.galaxy).then_some(site)
    };
    let route: Vec<Site> = parts.zip(masks(case)).map(site).collect::<Option<_>>()?;
    (route.len() <= MOST_STOPS).then_some(route)
}
