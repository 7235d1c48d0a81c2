//! C output.
