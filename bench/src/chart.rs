//! Draws ratios as bars in SVG, on a logarithmic scale.

const WIDTH: usize = 720;
const ROW: usize = 26;
/// Where the bars begin, at a ratio of 1.
const AXIS: f64 = 350.;
const LONGEST_BAR: f64 = 310.;

pub fn svg(bars: &[(String, f64)]) -> String {
    let greatest = bars.iter().map(|&(_, ratio)| ratio).fold(2., f64::max);
    let place = |ratio: f64| AXIS + LONGEST_BAR * ratio.ln() / greatest.ln();
    let (bottom, height) = (ROW * (bars.len() + 1) + 10, ROW * (bars.len() + 2) + 10);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif" font-size="13">"#
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
        format!(r#"<text x="{AXIS}" y="20" font-weight="bold">Times as fast as the peer</text>"#),
    ];
    for tick in [1., 3., 10., 30., 100., 300.].into_iter().filter(|&tick| tick <= greatest) {
        let x = place(tick);
        lines.push(format!(r#"<path d="M{x:.0} 30V{bottom}" stroke="gainsboro"/>"#));
        let y = bottom + 16;
        lines.push(format!(r#"<text x="{x:.0}" y="{y}" text-anchor="middle">{tick}x</text>"#));
    }
    for (index, (name, ratio)) in bars.iter().enumerate() {
        let (y, end) = (ROW * (index + 2), place(*ratio));
        let (left, right) = (AXIS - 10., end.max(AXIS) + 6.);
        let decimals = usize::from(*ratio < 10.);
        lines.extend([
            format!(r#"<text x="{left}" y="{y}" text-anchor="end">{name}</text>"#),
            format!(r#"<path d="M{AXIS} {}H{end:.0}" stroke="sienna" stroke-width="16"/>"#, y - 5),
            format!(r#"<text x="{right:.0}" y="{y}">{ratio:.decimals$}x</text>"#),
        ]);
    }
    lines.join("\n") + "\n</svg>\n"
}
