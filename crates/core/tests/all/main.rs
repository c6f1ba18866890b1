//! The core as its users meet it. These tests are one program, because each program takes long to link.

// What several of them share.
mod careless;
mod support;

mod authoring;
mod catalogue;
mod controls;
mod dungeons;
mod elements;
mod evolution;
mod figures;
mod galaxies;
mod input;
mod inspect;
mod known_faults;
mod landforms;
mod links;
mod mazes;
mod notations;
mod pipeline;
mod planets;
mod puzzles;
mod quests;
mod recipes;
mod reference;
mod registry;
mod versions;
mod wfc;
mod worms;
mod zones;
