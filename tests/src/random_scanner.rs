//! Seeded random scanners, and inputs for them.
