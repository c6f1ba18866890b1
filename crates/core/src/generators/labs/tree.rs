//! `tree`: an editor for L-systems.
//!
//! Idea: replace every symbol of a string at once, a few times over, and then let a turtle read the
//! string as steps and turns. Brackets make branches; without them the result is a curve.
//!
//! Source: Broman et al. 2018, sections 2.4.1 and 4.3.7, after Prusinkiewicz and Lindenmayer.
//!
//! Trade-off: a line or two describe a whole plant, but it is hard to guess which lines, and the
//! string grows exponentially. So its length is worked out before it is built.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::Line;
use crate::blocks::rules::Rules;
use crate::content::{Content, Figure, Foliage, rounded};
use crate::generators::counted;
use crate::lsystem::{Joint, Segment, Strokes, Turtle, count_twigs};
use crate::params::{Param, params};
use crate::trace::{Step, Trace};
use crate::{Error, Family, Generator, Preset, Recipe, Streams};

/// One of Broman's six grammars. The paper gives no angles, so those are a matter of taste.
macro_rules! broman {
    ($letter:literal, $values:literal) => {
        Preset {
            name: concat!("Broman ", $letter),
            values: concat!("jitter=25&droop=0&foliage=summer&", $values),
        }
    };
}

macro_rules! curve {
    ($name:literal, $values:literal) => {
        Preset { name: $name, values: concat!("jitter=0&droop=0&foliage=bare&thickness=0.35&", $values) }
    };
}

pub(crate) static GENERATOR: Generator = Generator {
    id: "tree",
    title: "L-system",
    summary: "A string rewrites itself, and a turtle draws it as a tree or a fractal curve.",
    family: Family::Labs,
    presets: &[
        broman!(
            "A",
            "iterations=5&angle=22.5&taper=0.33&thickness=0.2&tips=false&rules=F -> FF\nX -> F-[[X]+X]+F[+F[+X]XL]-X"
        ),
        broman!(
            "B",
            "iterations=5&angle=22.5&taper=0.36&thickness=0.2&tips=false&rules=F -> FF\nX -> F-[[X]+X]+F[+FLX]-X"
        ),
        broman!(
            "C",
            "iterations=7&angle=25.7&taper=0.42&thickness=0.2&tips=false&rules=F -> FF\nX -> F[+XL][-XL]FX"
        ),
        broman!(
            "D",
            "iterations=7&angle=20&taper=0.42&thickness=0.2&tips=false&rules=F -> FF\nX -> F[+XL]F[-X]+X"
        ),
        broman!("E", "iterations=5&angle=20&taper=0.25&thickness=0.12&rules=F -> F[+F+]F[-F-][F]"),
        broman!("F", "iterations=4&angle=22.5&taper=0.33&thickness=0.12&rules=F -> FF-[-F+F+F]+[+F-F-F]"),
        curve!("Koch snowflake", "iterations=4&angle=60&heading=90&axiom=F++F++F&rules=F -> F-F++F-F"),
        curve!("Dragon curve", "iterations=12&angle=90&heading=90&rules=F -> F+G\nG -> F-G"),
        curve!(
            "Sierpiński triangle",
            "iterations=6&angle=120&heading=90&axiom=F-G-G&rules=F -> F-G+F+G-F\nG -> GG"
        ),
        curve!("Hilbert curve", "iterations=5&angle=90&rules=X -> +YF-XFX-FY+\nY -> -XF+YFY+FX-"),
    ],
    settings: &[Settings::PARAMS],
    run: generate,
    // The string grows by a factor with each iteration.
    cost: |recipe| if Settings::read(recipe).iterations > Some(5) { f32::INFINITY } else { 1.0 },
    ..Generator::PLAIN
};

const MOST_SYMBOLS: u64 = 2_000_000;

/// Left to itself, the rewriting stops after so many rounds, or before the string is this long.
const AUTO_ITERATIONS: usize = 10;
const AUTO_SYMBOLS: usize = 100_000;

const RULES: &str = "\
axiom: FFFFX
X (3) -> G[+X][-X]Y
X (2) -> G[++X]F[-X]
X (2) -> G[--X]F[+X]
X (1) -> G[++X][X][--X]
G -> GF    # old wood grows longer
Y -> Z     # a bud waits a round
Z -> [+++FX][---FX]";

params! {
    struct Settings {
        "Grammar" {
            rules: String = Param::text("Rules", RULES).help(
                "One a line. F and G draw, f jumps, + and - turn, [ and ] hold a branch, L is a leaf. \
                 Rules for the same symbol are alternatives, with odds such as (3)."
            ),
            axiom: String = Param::text("Axiom", "")
                .help("The string to begin with. If empty, it is the axiom line of the rules, or X, or the first rule's symbol."),
            iterations: Option<i32> = Param::integer("Iterations", 0, 20, 10).auto()
                .help("How many times the string is rewritten. Auto stops at 10, or sooner if the string grows fast."),
        }
        "Turtle" {
            angle: f64 = Param::decimal("Angle", 0.0, 180.0, 19.0).unit("°").help("What + and - turn by."),
            jitter: i32 = Param::integer("Jitter", 0, 100, 60).unit("%").help("How unsteady the steps and turns are."),
            droop: i32 = Param::integer("Droop", -100, 100, -7).unit("%")
                .help("Bend each step towards the ground, or if negative towards the sky."),
            heading: i32 = Param::integer("Heading", -180, 180, 0).unit("°").help("Where the turtle faces at first; 0 is up."),
        }
        "Look" {
            thickness: f64 = Param::decimal("Twig thickness", 0.02, 1.0, 0.07).unit("steps").help("The width of the thinnest strokes."),
            taper: f64 = Param::decimal("Taper", 0.0, 0.7, 0.47)
                .help("How much thicker a branch is for the twigs that it carries. At 0.5 their cross-sections add up."),
            foliage: Foliage = Param::choice("Foliage", Foliage::CHOICES, Foliage::Blossom.key()).help("What the leaves look like."),
            tips: bool = Param::switch("Leaves on all tips", true).help("Put a leaf on each twig's end as well as at each L."),
        }
    }
}

fn generate(recipe: &Recipe, trace: &mut Trace) -> Result<Content, Error> {
    let (settings, streams) = (Settings::read(recipe), recipe.streams());
    let (rules, mut string) = read_grammar(&settings)?;
    let (most_rounds, most_symbols) = match settings.iterations {
        Some(rounds) => (check_growth(&rules, &string, rounds as usize)?, usize::MAX),
        None => (rounds_that_fit(&rules, &string, AUTO_ITERATIONS), AUTO_SYMBOLS),
    };
    let pens = pens(&rules, &string);
    let figure = |string: &[char]| draw(string, &pens, &settings, streams);

    trace.step("Axiom", || Step::new(format!("The string begins as {}.", opening(&string)), figure(&string)));
    let mut iteration = 0;
    while iteration < most_rounds {
        let mut stream = streams.nested("iteration", iteration as u32).stage("rules");
        let Some(next) = rules.rewrite(&string, most_symbols, &mut stream) else { break };
        (string, iteration) = (next, iteration + 1);
        trace.step("Rewriting", || {
            let caption = format!(
                "Iteration {iteration} gives {}: {}",
                counted(string.len(), "symbol"),
                opening(&string)
            );
            Step::new(caption, figure(&string))
        });
    }
    trace.chose("iterations", iteration);
    let stops = string.len().min(24);
    for read in (1..stops).map(|stop| string.len() * stop / stops) {
        trace.step("Turtle", || {
            Step::new(
                format!("The turtle has read {read} of the {} symbols.", string.len()),
                figure(&string[..read]),
            )
        });
    }
    Ok(figure(&string))
}

fn opening(string: &[char]) -> String {
    crate::basics::error::excerpt(&String::from_iter(string.iter().take(50)))
}

/// The rules and the axiom, which a book may have printed among them as `axiom: F` or `ω: F`.
fn read_grammar(settings: &Settings) -> Result<(Rules, Vec<char>), Error> {
    let text: String = settings.rules.nfc().collect();
    let mut lines: Vec<&str> = text.lines().collect();
    let mut printed = "";
    for line in Line::all("rules", &text) {
        if let Some((label, axiom)) = line.text.split_once([':', '='])
            && ["axiom", "start", "ω"].contains(&label.trim().to_lowercase().as_str())
        {
            (printed, lines[line.number - 1]) = (axiom, "");
        }
    }
    let rules = Rules::parse("rules", &lines.join("\n"))?;
    for rule in rules.all() {
        check_brackets(&rule.body, "rules", rule.line, &|index| rule.columns[index])?;
    }
    let typed: String = settings.axiom.nfc().collect();
    let typed = Rules::axiom(&typed);
    check_brackets(&typed, "axiom", 1, &|index| index + 1)?;
    let first_head = rules.all().min_by_key(|rule| (rule.head != 'X', rule.line)).map(|rule| rule.head);
    let axiom = [typed, Rules::axiom(printed), Vec::from_iter(first_head)]
        .into_iter()
        .find(|axiom| !axiom.is_empty());
    let cause = "there is neither a rule nor an axiom".to_owned();
    Ok((rules, axiom.ok_or(Error::Impossible { key: "rules", cause })?))
}

fn check_brackets(
    symbols: &[char],
    key: &'static str,
    line: usize,
    column: &dyn Fn(usize) -> usize,
) -> Result<(), Error> {
    let fault = |index, cause: &str| {
        Err(Error::BadText { key, line, column: column(index), cause: cause.to_owned() })
    };
    let mut open = Vec::new();
    for (index, symbol) in symbols.iter().enumerate() {
        match symbol {
            '[' => open.push(index),
            ']' if open.pop().is_none() => return fault(index, "this ] closes no branch"),
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |index| fault(index, "this [ is never closed"))
}

fn rounds_that_fit(rules: &Rules, axiom: &[char], wanted: usize) -> usize {
    rules.growth(axiom).take(wanted).take_while(|length| *length <= MOST_SYMBOLS).count()
}

fn check_growth(rules: &Rules, axiom: &[char], wanted: usize) -> Result<usize, Error> {
    let fitting = rounds_that_fit(rules, axiom, wanted);
    if fitting == wanted {
        return Ok(wanted);
    }
    let cause = format!(
        "iteration {} could give {} symbols and the limit is {MOST_SYMBOLS}, so these rules allow {}",
        fitting + 1,
        rules.growth(axiom).nth(fitting).unwrap_or_default(),
        counted(fitting, "iteration"),
    );
    Err(Error::Impossible { key: "iterations", cause })
}

/// The symbols that draw. Some books write A and B, or 0 and 1, and have no F at all.
fn pens(rules: &Rules, axiom: &[char]) -> Vec<char> {
    let used: BTreeSet<char> = rules.all().flat_map(|rule| &rule.body).chain(axiom).copied().collect();
    match used.contains(&'F') {
        true => vec!['F', 'G'],
        false => {
            used.into_iter().filter(|symbol| symbol.is_alphanumeric() && !"Lf".contains(*symbol)).collect()
        }
    }
}

fn draw(string: &[char], pens: &[char], settings: &Settings, streams: Streams) -> Content {
    let turtle = Turtle {
        pens,
        heading: f64::from(settings.heading).to_radians(),
        angle: settings.angle.to_radians(),
        jitter: f64::from(settings.jitter) / 50.0,
        droop: f64::from(settings.droop) / 500.0,
        joins_runs: settings.jitter == 0 && settings.droop == 0,
    };
    let joints = turtle.walk(string, &mut streams.stage("turtle"));
    let twigs = count_twigs(&joints);
    let place = |joint: &Joint| joint.at.map(|part| rounded(part, 3) as f32);
    let segment = |(joint, twigs): (&Joint, &u32)| {
        let girth = if *twigs > 1 { libm::pow(f64::from(*twigs), settings.taper) } else { 1.0 };
        let thickness = rounded(settings.thickness * girth, 3) as f32;
        Segment { from: place(&joints[joint.parent]), to: place(joint), thickness }
    };
    // A curve ends somewhere too, but that is no twig.
    let has_tips = settings.tips && twigs[0] > 1;
    let is_leafy = |(joint, twigs): &(&Joint, &u32)| {
        settings.foliage != Foliage::Bare && (joint.has_leaf || (has_tips && **twigs == 0))
    };
    let strokes = Strokes {
        segments: joints.iter().zip(&twigs).filter(|(joint, _)| joint.is_drawn).map(segment).collect(),
        leaves: joints.iter().zip(&twigs).filter(is_leafy).map(|(joint, _)| place(joint)).collect(),
    };
    Content::Figure(Figure { string: string.iter().collect(), foliage: settings.foliage, strokes })
}
