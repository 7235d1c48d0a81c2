//! The ll1 stage.
