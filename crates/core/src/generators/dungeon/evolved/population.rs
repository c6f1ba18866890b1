//! The levels that are in the running, and the scores of all that ever were.

use std::cell::OnceCell;

use crate::content::TileMap;
use crate::{Grid, Recipe};

pub(super) struct Population {
    /// How many children each generation has, and how many levels survive it.
    pub size: usize,
    pub last_generation: i32,
    /// The survivors of the generation before, the fittest first.
    pub parents: Vec<Candidate>,
    /// This generation's, so far.
    pub children: Vec<Candidate>,
    pub history: Vec<Score>,
}

pub(super) struct Candidate {
    pub genome: Recipe,
    pub fitness: f64,
    /// The ancestor is never built, and has none.
    pub level: Option<TileMap>,
    /// The places of its mother and father among the parents of its generation.
    pub couple: [usize; 2],
    /// Its small picture, once a step has needed it.
    pub miniature: OnceCell<Grid<u8>>,
}

#[derive(Clone, Copy)]
pub(super) struct Score {
    pub generation: i32,
    pub fitness: f64,
}

impl Population {
    pub fn new(ancestor: Recipe, size: usize, last_generation: i32) -> Self {
        let ancestor = Candidate {
            genome: ancestor,
            fitness: 0.0,
            level: None,
            couple: [0, 0],
            miniature: OnceCell::new(),
        };
        Self { size, last_generation, parents: vec![ancestor], children: Vec::new(), history: Vec::new() }
    }

    pub fn add_child(
        &mut self,
        genome: Recipe,
        level: TileMap,
        fitness: f64,
        generation: i32,
        couple: [usize; 2],
    ) {
        self.children.push(Candidate {
            genome,
            fitness,
            level: Some(level),
            couple,
            miniature: OnceCell::new(),
        });
        self.history.push(Score { generation, fitness });
    }

    /// Whether each parent, and then each child, would survive if the generation ended now.
    pub fn survival(&self) -> Vec<bool> {
        let all: Vec<&Candidate> = self.parents.iter().chain(&self.children).collect();
        let mut ranking: Vec<usize> = (0..all.len()).collect();
        // Of two that are equally fit, the older stays in front.
        ranking.sort_by(|a, b| all[*b].fitness.total_cmp(&all[*a].fitness));
        let mut survives = vec![false; all.len()];
        for place in ranking.into_iter().take(self.size) {
            survives[place] = true;
        }
        survives
    }

    /// Ends a generation. Its survivors are the parents of the next.
    pub fn keep_fittest(&mut self) {
        let survival = self.survival();
        let all = self.parents.drain(..).chain(self.children.drain(..));
        let survivors = all.zip(survival).filter(|(_, survives)| *survives);
        self.parents = survivors.map(|(candidate, _)| candidate).collect();
        self.parents.sort_by(|a, b| b.fitness.total_cmp(&a.fitness));
    }

    pub fn into_fittest(mut self) -> Recipe {
        self.parents.swap_remove(0).genome
    }
}
