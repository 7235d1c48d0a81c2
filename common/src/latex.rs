//! Pieces of a LaTeX document, for `--format latex`.
//!
//! A view is a fragment for `\input`. It needs no package but `tikz`, and no font but those of
//! plain TeX, so that pdflatex sets it under any font encoding.

use std::fmt::Write;

use crate::encoding::printable;
use crate::grid::width;

/// LaTeX cannot break a `tabular` between pages, so a longer table is written as several.
const MOST_LINES: usize = 40;
/// A table of no more characters fits a line of the class `article`, even in wide letters.
const LINE_WIDTH: usize = 45;
/// TeX cannot measure a box that is much wider than this many characters.
const WIDEST_CELL: usize = 120;

/// Signs and letters that only math mode has.
const MATH: &str = "\\ \\backslash { \\{ } \\} < < > > | | → \\rightarrow ← \\leftarrow \
    ⇒ \\Rightarrow • \\bullet · \\cdot … \\ldots ∅ \\emptyset ∪ \\cup ∩ \\cap ∈ \\in ⊆ \\subseteq \
    ≤ \\leq ≥ \\geq ≠ \\neq ¬ \\neg ∧ \\wedge ∨ \\vee × \\times ÷ \\div − - ′ ' ∂ \\partial ␣ \\sqcup \
    ⊢ \\vdash ⊣ \\dashv ⊥ \\bot ∞ \\infty ∀ \\forall ∃ \\exists ⟨ \\langle ⟩ \\rangle \
    α \\alpha β \\beta γ \\gamma δ \\delta ε \\varepsilon ϵ \\epsilon ζ \\zeta η \\eta θ \\theta \
    ι \\iota κ \\kappa λ \\lambda μ \\mu ν \\nu ξ \\xi π \\pi ρ \\rho σ \\sigma τ \\tau υ \\upsilon \
    φ \\varphi χ \\chi ψ \\psi ω \\omega Γ \\Gamma Δ \\Delta Θ \\Theta Λ \\Lambda Ξ \\Xi Π \\Pi \
    Σ \\Sigma Φ \\Phi Ψ \\Psi Ω \\Omega \
    ₀ _0 ₁ _1 ₂ _2 ₃ _3 ₄ _4 ₅ _5 ₆ _6 ₇ _7 ₈ _8 ₉ _9";

/// `plain` as LaTeX on one line. Nothing in it can act as a command. A character that pdflatex
/// does not know is written as its code, like `[U+5B57]`.
pub fn text(plain: &str) -> String {
    let mut latex = String::with_capacity(plain.len());
    let (mut previous, mut is_quoted) = (' ', false);
    for character in printable(plain).chars() {
        let follows_letter = previous.is_alphanumeric() || previous == '\'';
        is_quoted = (is_quoted || character == '\'' && !follows_letter) && character != ' ';
        match character {
            '\n' | '\t' => latex.push(' '),
            '#' | '%' | '&' | '_' => latex.extend(['\\', character]),
            '^' | '~' | '`' => latex.extend(['\\', character, '{', '}']),
            // `\$` would need a font that small installations lack.
            '$' => latex.push_str("{\\char36}"),
            '"' => latex.push_str("\\texttt{\\char34}"),
            '\'' if follows_letter && !is_quoted => latex.push_str("$'$"),
            // A line break would take these as its arguments.
            '[' | '*' if latex.is_empty() => latex.extend(['{', character, '}']),
            // Braces keep two of these from making a ligature.
            '-' | '\'' | ',' if previous == character => latex.extend(['{', '}', character]),
            '\\' | '{' | '}' | '<' | '>' | '|' => latex.push_str(&special(character)),
            ' '..='~' | '‘' | '’' | '“' | '”' | '–' | '—' => latex.push(character),
            'À'..='ÿ' if !"Ð×Þð÷þ".contains(character) => latex.push(character),
            _ => latex.push_str(&special(character)),
        }
        previous = character;
    }
    latex
}

fn special(character: char) -> String {
    let mut words = MATH.split(' ');
    let mut pairs = std::iter::from_fn(|| words.next().zip(words.next()));
    match pairs.find(|(sign, _)| sign.starts_with(character)) {
        Some((_, command)) => format!("${command}$"),
        None => format!("{{[}}U+{:04X}]", u32::from(character)),
    }
}

/// `plain` for a table cell or a TikZ node, with its lines set one under another, flush left.
pub fn lines(plain: &str) -> String {
    let cut = |line: &str| match line.char_indices().nth(WIDEST_CELL) {
        Some((end, _)) => text(&format!("{}…", &line[..end])),
        None => text(line),
    };
    let lines: Vec<String> = plain.lines().map(cut).collect();
    if lines.len() < 2 {
        return lines.concat();
    }
    format!("\\begin{{tabular}}[t]{{@{{}}l@{{}}}}{}\\end{{tabular}}", lines.join("\\\\ "))
}

/// A bold line, which stays with what follows it.
pub fn heading(plain: &str) -> String {
    format!(
        "\\par\\medskip{{\\raggedright\\textbf{{{}}}\\par}}\\nopagebreak\\smallskip\n",
        text(plain)
    )
}

pub fn paragraph(plain: &str) -> String {
    format!("\\par{{\\raggedright {}\\par}}\\smallskip\n", text(plain))
}

/// Lines in a typewriter font, which keep their spaces. Box-drawing characters become ASCII.
pub fn verbatim(plain: &str) -> String {
    let is_wide = plain.lines().any(|line| width(line) > 80);
    let size = if is_wide { "\\fontsize{6}{7.5}\\selectfont" } else { "\\footnotesize" };
    let mut latex = format!("\\begingroup\\ttfamily{size}\n");
    for line in plain.lines() {
        let ascii = |character| match character {
            '─' => '-',
            '│' => '|',
            '\u{2500}'..='\u{257f}' => '+',
            _ => character,
        };
        let line = text(&line.chars().map(ascii).collect::<String>()).replace(' ', "\\ ");
        let _ = writeln!(latex, "\\noindent\\strut {line}\\par");
    }
    latex + "\\endgroup\\smallskip\n"
}

/// A `tabular`. Every row must be as long as the heading. A table that is wider than the page is
/// scaled down to it.
pub fn table(heading: &[String], rows: &[Vec<String>]) -> String {
    let line = |row: &[String], style: fn(String) -> String| {
        let cells: Vec<String> = row.iter().map(|cell| style(lines(cell))).collect();
        cells.join(" & ") + " \\\\\n"
    };
    let column_width = |column: usize| {
        let cells = rows.iter().map(|row| &row[column]).chain([&heading[column]]);
        cells.flat_map(|cell| cell.lines()).map(width).max().unwrap_or(0) + 2
    };
    let is_wide = (0..heading.len()).map(column_width).sum::<usize>() > LINE_WIDTH;
    let opening = format!(
        "\\begin{{tabular}}{{|{}}}\n\\hline\n{}\\hline\n",
        "l|".repeat(heading.len()),
        line(heading, |cell| format!("\\textbf{{{cell}}}"))
    );
    let part = |rows: &[Vec<String>]| {
        let body: String = rows.iter().map(|row| line(row, |cell| cell)).collect();
        let tabular = format!("{opening}{body}\\hline\n\\end{{tabular}}");
        if is_wide { fitted(&tabular) } else { block(&tabular) }
    };
    pages(rows).into_iter().map(part).collect()
}

/// `rows` in runs of about [`MOST_LINES`] lines; one run if there are no rows.
fn pages(rows: &[Vec<String>]) -> Vec<&[Vec<String>]> {
    let (mut pages, mut start, mut height) = (Vec::new(), 0, 0);
    for (index, row) in rows.iter().enumerate() {
        let lines = row.iter().map(|cell| cell.lines().count()).fold(1, usize::max);
        if height > 0 && height + lines > MOST_LINES {
            pages.push(&rows[start..index]);
            (start, height) = (index, 0);
        }
        height += lines;
    }
    pages.push(&rows[start..]);
    pages
}

/// A table or a picture, as a paragraph of its own.
pub fn block(latex: &str) -> String {
    format!("\\par\\noindent\n{latex}\n\\par\\medskip\n")
}

/// [`block`], scaled down if it is wider than the page.
pub fn fitted(latex: &str) -> String {
    let width = "\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi";
    block(&format!("\\resizebox{{{width}}}{{!}}{{%\n{latex}}}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_stay_text() {
        assert_eq!(text(r"\end{x}%"), r"$\backslash$end$\{$x$\}$\%");
        assert_eq!(text("[a_b]--$&^"), r"{[}a\_b]-{}-{\char36}\&\^{}");
        assert_eq!(text("E' → 'a' ε字é"), r"E$'$ $\rightarrow$ 'a' $\varepsilon${[}U+5B57]é");
    }

    #[test]
    fn a_long_table_is_split_and_a_wide_one_is_scaled() {
        let rows = vec![vec!["a\nb".to_owned()]; 30];
        let long = table(&["x".to_owned()], &rows);
        assert_eq!((long.matches("\\textbf{x}").count(), long.contains("resizebox")), (2, false));
        assert!(table(&["x".repeat(80)], &[]).contains("resizebox"));
    }
}
