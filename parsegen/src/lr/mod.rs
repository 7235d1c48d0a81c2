//! The lr stage.
