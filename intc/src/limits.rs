//! The bounds on a script and on its run, and what is said when one is passed.

use common::diagnostic::Diagnostic;
use common::source::Span;

/// A chain such as `a + b + c` or `else if` makes a tree tall without nesting a bracket. It may be
/// longer, by this factor, than brackets may nest.
const LINKS_FOR_A_LEVEL: usize = 20;

#[derive(Clone, Copy, Debug, clap::Args)]
#[command(next_help_heading = "Limits")]
pub struct Limits {
    /// Stop after N steps: turns of a loop, gotos and calls
    #[arg(long = "max-steps", value_name = "N")]
    pub steps: Option<u64>,

    /// The most calls that may be in progress
    #[arg(long = "max-call-depth", value_name = "N", default_value_t = 100_000)]
    pub call_depth: usize,

    /// The most memory that the program may use
    #[arg(long = "max-memory", value_name = "MIB", default_value_t = common::memory_limit::MAX_MEMORY)]
    pub memory: u64,

    /// The most that brackets, macro calls, types and #include may nest
    #[arg(long = "max-nesting", value_name = "N", default_value_t = 1000)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=20_000))]
    nesting: u16,

    /// The largest script, with what it includes
    #[arg(long = "max-file-size", value_name = "MIB", default_value_t = common::files::MAX_FILE_SIZE)]
    pub file_size: u64,
}

impl Limits {
    /// The height of the tallest syntax tree.
    pub fn height(&self) -> usize {
        usize::from(self.nesting) * LINKS_FOR_A_LEVEL
    }

    pub fn check_nesting(&self, depth: usize, what: &str, span: Span) -> Result<(), Diagnostic> {
        if depth <= usize::from(self.nesting) {
            return Ok(());
        }
        let message = format!("{what} are nested deeper than the limit of {}", self.nesting);
        Err(passed(message, "--max-nesting").at(span))
    }

    pub fn check_height(&self, height: usize, span: Span) -> Result<(), Diagnostic> {
        if height <= self.height() { Ok(()) } else { Err(self.too_tall(span)) }
    }

    pub fn too_many_steps(&self) -> Diagnostic {
        let most = self.steps.unwrap_or(u64::MAX);
        passed(format!("the program has run past the limit of {most} steps"), "--max-steps")
    }

    pub fn too_many_calls(&self) -> Diagnostic {
        let most = self.call_depth;
        passed(
            format!("runaway recursion: more than {most} calls are in progress"),
            "--max-call-depth",
        )
    }

    pub fn too_much_memory(&self) -> Diagnostic {
        passed(format!("out of memory: the limit is {} MiB", self.memory), "--max-memory")
    }

    pub fn too_tall(&self, span: Span) -> Diagnostic {
        let most = self.height();
        let message = format!("operators or statements are nested deeper than the limit of {most}");
        passed(message, "--max-nesting").at(Span { start: span.start, end: span.start })
    }
}

/// The fault of passing the limit that `flag` sets.
pub fn passed(message: String, flag: &str) -> Diagnostic {
    Diagnostic::error(message).help(format!("{flag} raises the limit"))
}
