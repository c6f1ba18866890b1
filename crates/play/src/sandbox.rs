//! Fire and liquids, running while they are painted.
