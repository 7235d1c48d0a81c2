//! The grammar stage.
