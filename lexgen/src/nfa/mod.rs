//! The nfa stage.
