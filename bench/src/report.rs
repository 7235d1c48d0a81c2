//! Prints the scores of a suite as Markdown.

use common::grid::Grid;

use crate::race::Score;

/// The scores of the same contenders on several workloads.
pub struct Report {
    title: String,
    workloads: Vec<(String, Vec<Score>)>,
    pairs: Vec<Pair>,
}

type Pair = (&'static str, &'static str);

impl Report {
    pub fn new(title: &str) -> Self {
        Self { title: title.to_owned(), workloads: Vec::new(), pairs: Vec::new() }
    }

    pub fn add(&mut self, workload: &str, scores: Vec<Score>) {
        eprintln!("measured {}: {workload}", self.title);
        self.workloads.push((workload.to_owned(), scores));
    }

    /// Chooses the ratios to give, each as (ours, peer). A peer's name also stands for all names
    /// that it opens, such as `re2c` for `re2c -b`; on each workload the fastest of those counts.
    pub fn comparing(self, pairs: &[Pair]) -> Self {
        Self { pairs: pairs.to_vec(), ..self }
    }

    pub fn print(&self) {
        if !self.workloads.is_empty() {
            println!("## {}\n\n{}", self.title, self.scores().markdown());
            if !self.pairs.is_empty() {
                println!("{}", self.ratios().markdown());
            }
        }
    }

    /// The mean ratio of each pair in which neither has a flag.
    pub fn headlines(&self) -> impl Iterator<Item = (String, f64)> {
        let plain = |&&(ours, peer): &&Pair| !ours.contains(" -") && !peer.contains(" -");
        self.pairs.iter().filter(plain).filter_map(|&pair| {
            Some((
                format!("{}, against {}", self.title, pair.1),
                geometric_mean(&self.speeds(pair))?,
            ))
        })
    }

    /// On each workload, how many times as fast as its peer ours is.
    fn speeds(&self, (ours, peer): Pair) -> Vec<f64> {
        let seconds = |scores, name| fastest(scores, name).cost.seconds;
        self.workloads.iter().map(|(_, it)| seconds(it, peer) / seconds(it, ours)).collect()
    }

    fn scores(&self) -> Grid {
        let mut grid = Grid::new([
            "Workload",
            "Contender",
            "ms",
            "Growth",
            "Peak MB",
            "Object kB",
            "Compile s",
        ]);
        for (workload, scores) in &self.workloads {
            for Score { name, cost, object, growth } in scores {
                grid.row([
                    workload.clone(),
                    name.clone(),
                    format!("{:.1}", cost.seconds * 1e3),
                    growth.map_or(String::new(), |growth| format!("{growth:.1}x")),
                    format!("{:.1}", cost.peak_bytes as f64 / 1e6),
                    object.map_or(String::new(), |it| format!("{:.1}", it.bytes as f64 / 1e3)),
                    object.map_or(String::new(), |it| format!("{:.2}", it.compile_seconds)),
                ]);
            }
        }
        grid
    }

    fn ratios(&self) -> Grid {
        let names = self.workloads.iter().map(|(name, _)| name.as_str());
        let means = ["Geometric mean", "Object size"];
        let mut grid = Grid::new(["Speed"].into_iter().chain(names).chain(means));
        for &(ours, peer) in &self.pairs {
            let (speeds, mut sizes) = (self.speeds((ours, peer)), Vec::new());
            for (_, scores) in &self.workloads {
                let (ours, peer) = (fastest(scores, ours), fastest(scores, peer));
                let objects = ours.object.zip(peer.object);
                sizes.extend(objects.map(|(ours, peer)| ours.bytes as f64 / peer.bytes as f64));
            }
            let means = geometric_mean(&speeds).into_iter().chain(geometric_mean(&sizes));
            let ratios = speeds.iter().copied().chain(means).map(|ratio| format!("{ratio:.2}x"));
            grid.row([format!("{ours} against {peer}")].into_iter().chain(ratios));
        }
        grid
    }
}

fn fastest<'a>(scores: &'a [Score], name: &str) -> &'a Score {
    let family = scores.iter().filter(|score| score.name.starts_with(name));
    let exact = scores.iter().find(|score| score.name == name);
    exact
        .or_else(|| family.min_by(|a, b| a.cost.seconds.total_cmp(&b.cost.seconds)))
        .unwrap_or_else(|| panic!("no contender is called {name}"))
}

fn geometric_mean(ratios: &[f64]) -> Option<f64> {
    let logarithms: f64 = ratios.iter().map(|ratio| ratio.ln()).sum();
    (!ratios.is_empty()).then(|| (logarithms / ratios.len() as f64).exp())
}
