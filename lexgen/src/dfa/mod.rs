//! The dfa stage.
