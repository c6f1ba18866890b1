//! Fluky levels as text, and the solver that proves them fair.
