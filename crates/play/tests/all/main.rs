//! The crate's integration tests, in one binary so that they are linked once.

mod benches;
mod campaign;
mod descent;
mod expedition;
mod flights;
mod hunt;
mod hunt_challenge;
mod labs;
mod quests;
mod saves;
