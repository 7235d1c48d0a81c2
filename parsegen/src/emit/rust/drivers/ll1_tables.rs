//~ The tables of the top-down engine. `top_down::Arrays` tells what each holds.
use super::*; //~

pub static STEPS: &[Step] = {
    use Step::*;
    &[
        //~ hole steps
        Predict(0),
        Predict(1),
        Call(1),
        Match(0),
        Accept,
        Match(3),
        Match(4),
        Match(3),
        Reduce(1),
        //~ end
    ]
};

/// For the trace: the first step of each rule, and its text.
pub static EXPANSIONS: &[(StepId, &str)] = &[
    //~ hole expansions
    (5, "sum: DIGIT '+' DIGIT"),
    //~ end
];

//~ hole arrays
pub static READS: [u8; 2] = [0, 0];
pub static DEFAULTS: [u8; 2] = [2, 5];
pub static CASE_BASES: [u8; 2] = [0, 0];
pub static CASE_COLUMNS: [u8; 5] = [5; 5];
pub static CASES: [u8; 5] = [0; 5];
pub static KEPT_SLOTS: [u8; 2] = [1, 1];
pub static RESUMES: [u8; 9] = [0; 9];
pub static DISCARDS: [u8; 9] = [0; 9];
pub static EMPTY_RULES: [u8; 2] = [0, 0];
pub static FIRST_SETS: [u8; 2] = [1 << 3, 1 << 3];
//~ end
