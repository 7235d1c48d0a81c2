//! The regex stage.
