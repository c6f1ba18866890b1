//! What the browser has to offer, each thing behind a few plain functions.

pub mod address;
pub mod audio;
pub mod dom;
pub mod lettering;
pub mod picture;
pub mod question;
pub mod sharing;
pub mod storage;
pub mod theme;
pub mod workers;
