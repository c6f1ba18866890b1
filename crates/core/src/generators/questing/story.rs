//! Names for the regions and a line of story for each quest, which the paper leaves to future work.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::basics::text::capitalised;
use crate::blocks::markov::{Chain, words_of};
use crate::content::{Objective, QuestMap, Task};
use crate::{Stream, Streams};

static PLACES: LazyLock<Chain> =
    LazyLock::new(|| Chain::learn(words_of(include_str!("../../../assets/town-names.txt")), 2));
static PEOPLE: LazyLock<Chain> =
    LazyLock::new(|| Chain::learn(words_of(include_str!("../../../assets/norse-names.txt")), 2));

const TRADES: &str =
    "miller ferryman beekeeper smith healer mapmaker bell-ringer shepherd brewer tinker weaver judge";
const DEADLINES: [&str; 8] = [
    "before the first snow",
    "before the next full moon",
    "by market day",
    "before anyone else hears of it",
    "in time for the wedding",
    "while the roads are still dry",
    "before the old debt falls due",
    "by the end of the harvest",
];

/// What the giver of a quest wants, going by its last objective. `@` is where that objective is.
fn wishes(task: Option<Task>) -> [&'static str; 3] {
    match task {
        Some(Task::Eliminate) => [
            "wants the raiders driven out of @",
            "has put a price on whatever howls in @",
            "swore to clear @ of its thieves",
        ],
        Some(Task::Deliver) => [
            "has a sealed letter that must reach @",
            "promised to send medicine to @",
            "must return a borrowed ring to @",
        ],
        Some(Task::Escort) => [
            "wants a witness led safely through @",
            "needs a guide for a niece stranded in @",
            "must get a pilgrim out of @",
        ],
        Some(Task::Gather) => [
            "needs a herb that grows only in @",
            "wants a lost cargo picked up in @",
            "will pay for amber brought from @",
        ],
        Some(Task::Defend) => [
            "expects an attack on @ and wants it beaten off",
            "needs fresh guards on the wall of @",
            "wants the siege of @ broken",
        ],
        Some(Task::Interact) => [
            "wants the old gate of @ opened",
            "needs the beacon of @ lit",
            "must have the great bell of @ rung",
        ],
        Some(Task::Explore) => [
            "dreamt of a stair under @ and wants it found",
            "needs a true map of @",
            "wants to know who lights the lamps in @",
        ],
        None => {
            ["wants news from @", "needs someone to try the road to @", "would like greetings carried to @"]
        }
    }
}

/// A sentence that leads from the first region of `path` to the last thing that there is to do.
pub(crate) fn tell(map: &QuestMap, path: &[u32], objectives: &[Objective], stream: &mut Stream) -> String {
    let (Some(first), Some(last)) = (path.first(), path.last()) else { return String::new() };
    let climax = objectives.last();
    let giver = (0..50).find_map(|_| PEOPLE.attempt(4..=7, stream)).unwrap_or_else(|| "someone".to_owned());
    let trades: Vec<&str> = words_of(TRADES).collect();
    let [trade, wish, deadline] = [&trades[..], &wishes(climax.map(|objective| objective.kind)), &DEADLINES]
        .map(|phrases| phrases[stream.index(phrases.len())]);
    let scene = climax.map_or(*last, |objective| objective.region);
    let who = if scene == *first {
        format!("a wandering {trade}")
    } else {
        format!("the {trade} of {}", map[*first].name)
    };
    format!("{}, {who}, {} {deadline}.", capitalised(&giver), wish.replace('@', &map[scene].name))
}

/// Gives each region that has no name one that no other has.
pub(crate) fn name_regions(map: &mut QuestMap, streams: Streams) {
    const ATTEMPTS: usize = 30;
    let mut stream = streams.stage("places");
    let mut taken = BTreeSet::new();
    for region in map.regions.iter_mut().filter(|region| region.name.is_empty()) {
        let mut words = (0..ATTEMPTS).filter_map(|_| PLACES.attempt(5..=10, &mut stream));
        region.name = match words.find(|word| taken.insert(word.clone())) {
            Some(word) => capitalised(&word),
            None => format!("Parish {}", region.id),
        };
    }
}
