//! Every command and view, on generated files at one and ten times the size.
//!
//! Time and memory stand beside the size of the result, because a table of n² cells may take n²
//! steps. A tool may refuse a file by one of its limits. The suite fails if one aborts, or passes 1 GiB.

mod shapes;

use std::fs;

use anyhow::{Result, ensure};
use common::grid::Grid;

use crate::Options;
use crate::meter::{Cost, attempt};
use crate::workshop::Workshop;
use shapes::{SHAPES, Shape};

const MOST_BYTES: u64 = 1 << 30;
/// A run that takes this long is stopped, and counts as aborted.
const MOST_SECONDS: u32 = 10;
/// A cost has outgrown the job if it grows this many times as fast as both the file and the result.
/// Caches and logarithms account for less.
const TOLERANCE: f64 = 3.0;
/// Below these, a run says more of the process than of the tool.
const FLOOR: Cost = Cost { seconds: 0.02, peak_bytes: 10_000_000 };

struct Run {
    cost: Cost,
    /// All that it printed and wrote.
    result_bytes: u64,
    /// `None` if a signal ended it.
    status: Option<i32>,
}

/// Prints its own table, since it has no peer. Each command runs once at each size.
pub fn run(workshop: &Workshop, options: &Options) -> Result<()> {
    let mut grid = Grid::new([
        "Shape",
        "Command",
        "ms",
        "Growth",
        "Peak MB",
        "Growth",
        "Result kB",
        "Growth",
        "Remark",
    ]);
    let mut failures = 0;
    for shape in SHAPES {
        for command in shape.commands.iter().copied().flatten() {
            let name = format!("{} {command}", shape.name);
            if !name.contains(&options.only) {
                continue;
            }
            let small = run_at(workshop, shape, shape.size, command)?;
            let large = run_at(workshop, shape, 10 * shape.size, command)?;
            let cells = cells(&small, &large);
            eprintln!("measured {name}: {}", cells.join(" "));
            failures += usize::from(small.is_failure() || large.is_failure());
            let label = format!("{} {}", shape.name, 10 * shape.size);
            grid.row([label, format!("`{command}`")].into_iter().chain(cells));
        }
    }
    println!("## The growth of the tools\n\n{}", grid.markdown());
    ensure!(failures == 0, "{failures} commands aborted, or passed 1 GiB");
    Ok(())
}

/// The command runs in a folder that holds only the shape's files, so that all else is its result.
fn run_at(workshop: &Workshop, shape: &Shape, size: usize, command: &str) -> Result<Run> {
    let folder = workshop.path("growth");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir(&folder)?;
    let mut given = 0;
    for (name, text) in (shape.files)(size) {
        given += text.len() as u64;
        fs::write(folder.join(name), text)?;
    }
    let (tool, arguments) = command.split_once(' ').unwrap_or((command, ""));
    // The limit on addresses only keeps a runaway from taking the machine with it.
    let script = format!(
        "cd growth && ulimit -t {MOST_SECONDS} && ulimit -v 8000000 && exec \"$0\" {arguments} >printed 2>&1"
    );
    let mut shell = workshop.command("sh", ["-c", &script]);
    shell.arg(workshop.command::<&str>(tool, []).get_program());
    let (status, cost) = attempt(workshop, &shell)?;
    let sizes = fs::read_dir(&folder)?.map(|file| Ok(file?.metadata()?.len()));
    Ok(Run { cost, result_bytes: sizes.sum::<Result<u64>>()? - given, status })
}

impl Run {
    /// 1 is a refusal by the generators or by calc, and 65 one by intc.
    fn is_failure(&self) -> bool {
        !matches!(self.status, Some(0 | 1 | 65)) || self.cost.peak_bytes > MOST_BYTES
    }
}

fn cells(small: &Run, large: &Run) -> [String; 7] {
    let time = large.cost.seconds / small.cost.seconds.max(FLOOR.seconds);
    let memory = large.cost.peak_bytes as f64 / small.cost.peak_bytes.max(FLOOR.peak_bytes) as f64;
    let result = large.result_bytes as f64 / small.result_bytes.max(1) as f64;
    let remark = match large.status {
        _ if small.is_failure() || large.is_failure() => "FAILS",
        Some(1..) if small.status == Some(0) => "meets a limit",
        _ if time.max(memory) > TOLERANCE * result.max(10.0) => "OUTGROWS its result",
        Some(1..) => "exits with an error",
        _ => "",
    };
    [
        format!("{:.0}", large.cost.seconds * 1e3),
        format!("{time:.1}x"),
        format!("{:.0}", large.cost.peak_bytes as f64 / 1e6),
        format!("{memory:.1}x"),
        format!("{:.0}", large.result_bytes as f64 / 1e3),
        format!("{result:.1}x"),
        remark.to_owned(),
    ]
}
