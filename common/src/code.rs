//! A buffer for generated code: indentation, number tables and `#line`.

use std::fmt::Write;

use crate::escape;
use crate::source::Source;

/// Stands for "the next line is the generator's again" until line numbers are known.
const RESUME: &str = "#line \u{F8FF}resume";
/// Opens a line that must not be indented when its code is nested in other code.
const VERBATIM: char = '\u{10FF00}';
const INDENT: &str = "    ";
const WIDTH: usize = 100;

/// Lines of code under construction.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Code {
    text: String,
    depth: usize,
}

/// Whether C output says where the user's code came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineDirectives {
    #[default]
    Write,
    Omit,
}

impl Code {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Adds one or more lines at the current depth.
    pub fn line(&mut self, lines: impl AsRef<str>) -> &mut Self {
        let lines = lines.as_ref();
        let margin = INDENT.repeat(self.depth);
        for line in lines.strip_suffix('\n').unwrap_or(lines).split('\n') {
            self.line_after(&margin, line);
        }
        self
    }

    /// Adds other code at the current depth.
    pub fn append(&mut self, other: &Self) -> &mut Self {
        self.lines_after(&INDENT.repeat(self.depth), &other.text);
        self
    }

    /// Adds a line, and indents what follows.
    pub fn open(&mut self, line: impl AsRef<str>) -> &mut Self {
        self.line(line).indent()
    }

    /// Ends an indentation, and adds a line.
    pub fn close(&mut self, line: impl AsRef<str>) -> &mut Self {
        self.dedent().line(line)
    }

    pub fn indent(&mut self) -> &mut Self {
        self.depth += 1;
        self
    }

    pub fn dedent(&mut self) -> &mut Self {
        self.depth = self.depth.saturating_sub(1);
        self
    }

    /// Adds the user's text, which is never indented: it may hold a string of several lines.
    pub fn verbatim(&mut self, text: &str) -> &mut Self {
        for line in text.strip_suffix('\n').unwrap_or(text).split('\n') {
            self.text.push(VERBATIM);
            self.text.push_str(line);
            self.text.push('\n');
        }
        self
    }

    /// Adds C code that stood at `offset` of `source`, so that the compiler's messages lead there.
    pub fn user_c(
        &mut self,
        text: &str,
        source: &Source,
        offset: u32,
        directives: LineDirectives,
    ) -> &mut Self {
        if directives == LineDirectives::Omit {
            return self.verbatim(text);
        }
        let (file, line) = source.file_and_line(offset);
        self.line(format!("#line {line} {}", escape::c_string(file))).verbatim(text).line(RESUME)
    }

    /// Adds Rust code that stood at `offset` of `source`, with that place in a comment on its
    /// first line, where rustc's messages will show it.
    pub fn user_rust(&mut self, text: &str, source: &Source, offset: u32) -> &mut Self {
        let (file, line) = source.file_and_line(offset);
        let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
        let first = format!("/* {}:{line} */ {first}", escape::comment(file));
        self.line(first);
        if rest.is_empty() { self } else { self.verbatim(rest) }
    }

    /// Adds `items`, each followed by a comma, in filled lines.
    pub fn list<T: std::fmt::Display>(&mut self, items: impl IntoIterator<Item = T>) -> &mut Self {
        self.fill_lines(items, |item, line| _ = write!(line, "{item}"))
    }

    /// The same for numbers, of which a large table has hundreds of thousands.
    fn numbers(&mut self, values: &[i64]) -> &mut Self {
        let mut digits = itoa::Buffer::new();
        self.fill_lines(values, |&value, line| line.push_str(digits.format(value)))
    }

    fn fill_lines<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(T, &mut String),
    ) -> &mut Self {
        let room = WIDTH.saturating_sub(INDENT.len() * (self.depth + 1));
        let mut line = String::new();
        for item in items {
            let before = line.len();
            line.push(' ');
            write(item, &mut line);
            line.push(',');
            if before > 0 && line.len() > room {
                self.line(&line[1..before]);
                line.drain(..before);
            }
        }
        if line.is_empty() { self } else { self.line(&line[1..]) }
    }

    /// Adds a constant C array of the narrowest type. An empty one gets a zero, as C demands.
    pub fn c_array(&mut self, name: &str, values: &[i64]) -> &mut Self {
        let values = if values.is_empty() { &[0] } else { values };
        let element = IntType::holding(values).c();
        self.open(format!("static const {element} {name}[{}] = {{", values.len()));
        self.numbers(values).close("};")
    }

    /// Adds a static Rust array of the narrowest type.
    pub fn rust_array(&mut self, name: &str, values: &[i64]) -> &mut Self {
        let element = IntType::holding(values).rust();
        self.open(format!("static {name}: [{element}; {}] = [", values.len()));
        self.numbers(values).close("];")
    }

    /// The finished text of a file called `output_name`.
    pub fn finish(&self, output_name: &str) -> String {
        let name = escape::c_string(output_name);
        let mut text = String::with_capacity(self.text.len());
        for (index, line) in self.text.split_inclusive('\n').enumerate() {
            if line.strip_suffix('\n') == Some(RESUME) {
                text.push_str(&format!("#line {} {name}\n", index + 2));
            } else {
                text.push_str(line.strip_prefix(VERBATIM).unwrap_or(line));
            }
        }
        text
    }

    /// The lines, with the marks that [`finish`](Self::finish) resolves.
    pub(crate) fn unfinished(&self) -> &str {
        &self.text
    }

    /// Adds whole lines, each after `margin`.
    pub(crate) fn lines_after(&mut self, margin: &str, lines: &str) {
        match margin {
            "" => self.text.push_str(lines),
            _ => lines.split_terminator('\n').for_each(|line| self.line_after(margin, line)),
        }
    }

    /// Adds a line after `margin`, unless it is one that stays in the first column.
    fn line_after(&mut self, margin: &str, line: &str) {
        if !line.is_empty() && !line.starts_with([VERBATIM, '#']) || line.starts_with("#[") {
            self.text.push_str(margin);
        }
        self.text.push_str(line);
        self.text.push('\n');
    }
}

impl From<&str> for Code {
    fn from(lines: &str) -> Self {
        let mut code = Self::new();
        if !lines.is_empty() {
            code.line(lines);
        }
        code
    }
}

impl From<String> for Code {
    fn from(lines: String) -> Self {
        lines.as_str().into()
    }
}

/// An integer type of both target languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntType {
    U8,
    I8,
    U16,
    I16,
    I32,
    U32,
    U64,
}

impl IntType {
    /// The narrowest type for all of `values`.
    pub fn holding(values: &[i64]) -> Self {
        let least = values.iter().copied().min().unwrap_or(0);
        let greatest = values.iter().copied().max().unwrap_or(0);
        match (least, greatest) {
            (0.., ..=0xFF) => Self::U8,
            (-0x80.., ..=0x7F) => Self::I8,
            (0.., ..=0xFFFF) => Self::U16,
            (-0x8000.., ..=0x7FFF) => Self::I16,
            (0.., ..=0xFFFF_FFFF) => Self::U32,
            (_, ..=0x7FFF_FFFF) => Self::I32,
            _ => Self::U64,
        }
    }

    pub fn c(self) -> &'static str {
        let unsigned_64 = "unsigned long long";
        ["unsigned char", "signed char", "unsigned short", "short", "int", "unsigned", unsigned_64]
            [self as usize]
    }

    pub fn rust(self) -> &'static str {
        ["u8", "i8", "u16", "i16", "i32", "u32", "u64"][self as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn user_code_keeps_its_text_and_its_lines() {
        let source = Source::new("a \"b\".y", "\n\nx\n y");
        let mut inner = Code::new();
        inner.user_c("x\n y", &source, 2, LineDirectives::Write).line("z;");
        let mut code = Code::new();
        code.open("{").append(&inner).close("}");
        let expected = "{\n#line 3 \"a \\\"b\\\".y\"\nx\n y\n#line 6 \"o.c\"\n    z;\n}\n";
        assert_eq!(code.finish("o.c"), expected);
    }
}
