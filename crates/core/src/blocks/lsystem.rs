//! Trees from L-systems.
//!
//! Idea: rewrite a short string a few times, then let a turtle read it. `F` draws forwards, `+` and
//! `-` turn, `[` and `]` begin and end a branch, and `L` is a leaf. The rules have no chance in
//! them, so it is the turtle's unsteady hand that makes each tree its own.
//!
//! Source: Broman et al. 2018, section 4.3.7, after Prusinkiewicz and Lindenmayer.
//!
//! Trade-off: a line or two describe a whole species, but branches know nothing of what is round
//! them, and grow through rock and through each other.

use crate::blocks::rules::Rules;
pub use crate::content::strokes::{Segment, Strokes};
use crate::content::{Species, TileMap, Tree};
use crate::{Seed, Stream};

/// What `#` multiplies the width by, and `!` divides it by.
const WIDTH_FACTOR: f64 = 1.3;

/// However often a string changes them, the turtle's width and step stay within these.
const THINNEST: f64 = 0.1;
const THICKEST: f64 = 20.0;
const SHORTEST_STEP: f64 = 1e-6;
const LONGEST_STEP: f64 = 1e6;

/// How far off a turtle with a jitter of 1 may be: its heading in radians, the others as a share.
const HEADING_SPREAD: f64 = 0.06;
const LENGTH_SPREAD: f64 = 0.3;
const TURN_SPREAD: f64 = 0.25;

/// An L-system of our own, which is known to be well formed and to stay short.
#[derive(Clone, Copy)]
pub(crate) struct Grammar {
    pub axiom: &'static str,
    pub rules: &'static str,
    /// How many times the rules are applied.
    pub rounds: u32,
}

impl Grammar {
    /// The string after the last round.
    pub fn grown(self, stream: &mut Stream) -> Vec<char> {
        let rules = Rules::parse("rules", self.rules).expect("our own grammars are well formed");
        let mut string = Rules::axiom(self.axiom);
        for _ in 0..self.rounds {
            string = rules.rewrite(&string, usize::MAX, stream).unwrap_or_default();
        }
        string
    }
}

fn grammar(species: Species) -> Grammar {
    match species {
        Species::A => Grammar { axiom: "X", rules: "F -> FF \n X -> F-[[X]+X]+F[+F[+X]XL]-X", rounds: 4 },
        Species::B => Grammar { axiom: "X", rules: "F -> FF \n X -> F-[[X]+X]+F[+FLX]-X", rounds: 4 },
        Species::C => Grammar { axiom: "X", rules: "F -> FF \n X -> F[+XL][-XL]FX", rounds: 5 },
        Species::D => Grammar { axiom: "X", rules: "F -> FF \n X -> F[+XL]F[-X]+X", rounds: 5 },
        Species::E => Grammar { axiom: "F", rules: "F -> F[+F+]F[-F-][F]", rounds: 3 },
        Species::F => Grammar { axiom: "F", rules: "F -> FF-[-F+F+F]+[+F-F-F]", rounds: 3 },
    }
}

/// The least and the most that a tree's turtle turns by.
pub(crate) const TREE_DEGREES: [f64; 2] = [20.0, 26.0];

impl TileMap {
    /// The branches and leaves of a tree on this map, whose planet may have rules of its own for it.
    pub fn strokes_of(&self, tree: &Tree) -> Strokes {
        let Some(own) = self.tree_strings.iter().find(|own| own.species == tree.species) else {
            return tree.strokes();
        };
        let string: Vec<char> = own.string.chars().collect();
        let joints = Tree::walk(&string, &mut tree.stream());
        // Anyone's rules may grow sideways or down, and must not fill the map.
        let furthest = joints.iter().flat_map(|joint| joint.at).map(f64::abs).fold(1.0, f64::max);
        tree.fit(&joints, furthest)
    }
}

impl Tree {
    /// Its branches, at most 600, and its leaves, by the paper's L-system for its species. The same tree
    /// always gives the same strokes. [`TileMap::strokes_of`] also heeds a planet's own rules.
    pub fn strokes(&self) -> Strokes {
        let mut stream = self.stream();
        let string = grammar(self.species).grown(&mut stream);
        let joints = Self::walk(&string, &mut stream);
        let top = joints.iter().map(|joint| -joint.at[1]).fold(1.0, f64::max);
        self.fit(&joints, top)
    }

    fn stream(&self) -> Stream {
        Seed::default().streams().nested("tree", self.seed).stage("growth")
    }

    fn walk(string: &[char], stream: &mut Stream) -> Vec<Joint> {
        let [least, most] = TREE_DEGREES;
        let turn = stream.uniform(least, most).to_radians();
        // Half of the trees are mirror images.
        let angle = if stream.chance(0.5) { turn } else { -turn };
        let turtle = Turtle {
            pens: &['F', 'G'],
            heading: 0.0,
            angle,
            jitter: 1.0,
            droop: 0.0,
            joins_runs: true,
            length_factor: 1.0,
            angle_step: 0.0,
        };
        turtle.walk(string, &|_| None, stream)
    }

    /// Scales the turtle's path so that `top` steps are this tree's height, and bends it with the wind.
    fn fit(&self, joints: &[Joint], top: f64) -> Strokes {
        /// How far the strongest wind moves the top, as a share of the height.
        const MOST_BEND: f64 = 0.35;
        /// In tiles: the thickness of a twig, and what the trunk adds for each tile of height.
        const TWIG_GIRTH: f64 = 0.04;
        const GIRTH_FOR_A_TILE: f64 = 0.04;
        let place = |joint: &Joint| {
            let [x, y] = joint.at.map(|part| part / top);
            // The bend grows with the square of the height, so the foot stays upright.
            [x + MOST_BEND * self.lean * y * y, y].map(|part| (part * self.height) as f32)
        };
        // Leonardo's rule: a branch has the cross-section of all the twigs that it carries.
        let twigs = count_twigs(joints);
        let girth = |twigs_on: u32| {
            let share = f64::from(twigs_on) / f64::from(twigs[0]);
            TWIG_GIRTH + GIRTH_FOR_A_TILE * self.height * share.sqrt()
        };
        let grown = || joints.iter().zip(&twigs).skip(1);
        let segment = |(joint, twigs): (&Joint, &u32)| Segment {
            from: place(&joints[joint.parent]),
            to: place(joint),
            thickness: girth(*twigs) as f32,
        };
        // Two of the grammars have no `L`, so the tip of every twig gets a leaf as well.
        let leaves = grown().filter(|(joint, twigs)| self.leafy && (joint.has_leaf || **twigs == 0));
        Strokes {
            segments: grown().filter(|(joint, _)| joint.is_drawn).map(segment).collect(),
            leaves: leaves.map(|(joint, _)| place(joint)).collect(),
        }
    }
}

/// A place where the turtle ended a stroke. The first is the foot.
pub(crate) struct Joint {
    pub at: [f64; 2],
    pub parent: usize,
    /// 1, unless `#` or `!` has changed it.
    pub width: f64,
    /// False if the turtle came here with its pen lifted.
    pub is_drawn: bool,
    pub has_leaf: bool,
}

/// For each joint, how many twigs grow from it and from all that it carries. A tip has 0.
pub(crate) fn count_twigs(joints: &[Joint]) -> Vec<u32> {
    let mut twigs = vec![0_u32; joints.len()];
    for (number, joint) in joints.iter().enumerate().skip(1).rev() {
        twigs[joint.parent] += twigs[number].max(1);
    }
    twigs
}

/// How a string is read. Angles are in radians, clockwise from straight up.
pub(crate) struct Turtle<'a> {
    /// The symbols that draw a step, in order. `f` steps without drawing and `|` turns round.
    pub pens: &'a [char],
    pub heading: f64,
    /// What `+` and `-` turn by.
    pub angle: f64,
    /// How unsteady its steps and turns are: 0 is exact, and 1 suits a tree.
    pub jitter: f64,
    /// How far a level step bends towards the ground.
    pub droop: f64,
    /// Whether steps in a row become one long stroke.
    pub joins_runs: bool,
    /// What `>` multiplies the step by, and `<` divides it by.
    pub length_factor: f64,
    /// What `(` takes from the angle, and `)` adds to it.
    pub angle_step: f64,
}

/// What a branch takes over from its stem, and gives back at its end.
#[derive(Clone, Copy)]
struct Pose {
    joint: usize,
    heading: f64,
    step: f64,
    width: f64,
    /// What `+` turns by.
    angle: f64,
}

impl Turtle<'_> {
    /// What the commonest symbols mean, to show beside the rules.
    pub const LEGEND: [(&'static str, &'static str); 6] = [
        ("F G", "Step forward and draw"),
        ("f", "Step forward without drawing"),
        ("+ -", "Turn by the angle, one way or the other"),
        ("[ ]", "Remember this place; jump back to it"),
        ("L", "A leaf"),
        ("X Y …", "Draw nothing, but can be rewritten"),
    ];

    /// `number_of` gives the number that the symbol at a place carries, as in `F(2)` or `+(45)`.
    pub fn walk(
        &self,
        string: &[char],
        number_of: &dyn Fn(usize) -> Option<f64>,
        stream: &mut Stream,
    ) -> Vec<Joint> {
        let mut joints =
            vec![Joint { at: [0.0; 2], parent: 0, width: 1.0, is_drawn: false, has_leaf: false }];
        let mut pose = Pose { joint: 0, heading: self.heading, step: 1.0, width: 1.0, angle: self.angle };
        let mut branches = Vec::new();
        let mut place = 0;
        let mut about = |mean: f64, spread: f64| mean + self.jitter * stream.uniform(-spread, spread);
        let draws = |symbol: &char| self.pens.binary_search(symbol).is_ok();
        for run in string.chunk_by(|a, b| self.joins_runs && draws(a) && draws(b)) {
            let number = number_of(place);
            let turn = number.map_or(pose.angle, |degrees| degrees.to_radians() * pose.angle.signum());
            match run[0] {
                symbol if symbol == 'f' || draws(&symbol) => {
                    pose.heading = about(pose.heading, HEADING_SPREAD);
                    let steps: f64 =
                        (place..place + run.len()).map(|place| number_of(place).unwrap_or(1.0)).sum();
                    let length = steps * pose.step * about(1.0, LENGTH_SPREAD);
                    let (sin, cos) = libm::sincos(pose.heading);
                    let [x, y] = joints[pose.joint].at;
                    let at = [x + length * sin, y - length * cos];
                    joints.push(Joint {
                        at,
                        parent: pose.joint,
                        width: pose.width,
                        is_drawn: draws(&symbol),
                        has_leaf: false,
                    });
                    pose.joint = joints.len() - 1;
                    pose.heading += self.droop * sin;
                }
                '+' => pose.heading += turn * about(1.0, TURN_SPREAD),
                '-' => pose.heading -= turn * about(1.0, TURN_SPREAD),
                '|' => pose.heading += std::f64::consts::PI,
                '[' => branches.push(pose),
                ']' => pose = branches.pop().unwrap_or(pose),
                'L' | '@' => joints[pose.joint].has_leaf = true,
                '>' => {
                    pose.step =
                        (pose.step * number.unwrap_or(self.length_factor)).clamp(SHORTEST_STEP, LONGEST_STEP)
                }
                '<' => pose.step = (pose.step / self.length_factor).clamp(SHORTEST_STEP, LONGEST_STEP),
                '#' => pose.width = number.unwrap_or(pose.width * WIDTH_FACTOR).clamp(THINNEST, THICKEST),
                '!' => pose.width = number.unwrap_or(pose.width / WIDTH_FACTOR).clamp(THINNEST, THICKEST),
                '&' => pose.angle = -pose.angle,
                '(' => pose.angle -= self.angle_step * pose.angle.signum(),
                ')' => pose.angle += self.angle_step * pose.angle.signum(),
                _ => {}
            }
            place += run.len();
        }
        joints
    }
}
