//! Painting the cells of a grid parameter.
