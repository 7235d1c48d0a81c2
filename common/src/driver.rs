//! Drivers: the real `.c` and `.rs` files that hold the fixed part of generated code.
//!
//! A driver is a file that its language's tools accept as it stands. So where the generator has
//! something to put in, the driver holds a sample of it, inside a *hole*:
//!
//! ```text
//! #include "symbols.h" //~                     a line with `//~` in it is left out
//! typedef HOLE(state_type, short) yy_state_t;  a hole in a line; in Rust, hole!(name, sample)
//! //~ hole actions                             a hole of whole lines, at this indentation
//! case 2: yyval = yyvsp[0]; break;
//! //~ end
//! ```
//!
//! [`driver!`](crate::driver!) declares a struct with a field for each hole, and our build fails
//! unless the fields and the holes agree. Holes have no conditions and no loops: a printer chooses
//! what goes in, which for a hole of whole lines may be [its sample](sample_if).

use crate::code::Code;

/// Marks a line that is there for the driver's reader or its tools, and not for the output.
const PRIVATE: &str = "//~";
const BLOCK_START: &str = "//~ hole ";
const BLOCK_END: &str = "//~ end";
/// The filling that keeps a sample.
const SAMPLE: &str = "\u{10FF01}\n";
/// What stands before the name of a hole.
const OPENERS: [&str; 3] = ["HOLE(", "hole!(", BLOCK_START];

/// Declares structs that fill drivers. Paths are relative to the file of the declaration.
///
/// ```text
/// common::driver! {
///     /// The function `yyparse`.
///     struct Parse = "drivers/parse.c" { state_type, actions }
/// }
/// let code = Parse { state_type: "short".into(), actions }.fill();
/// ```
#[macro_export]
macro_rules! driver {
    ($(
        $(#[$attribute:meta])*
        $visibility:vis struct $name:ident = $path:literal { $($(#[$doc:meta])* $hole:ident),* $(,)? }
    )*) => {$(
        $(#[$attribute])*
        $visibility struct $name {
            $($(#[$doc])* $visibility $hole: $crate::code::Code,)*
        }

        const _: () = assert!(
            $crate::driver::has_exactly(include_str!($path), &[$(stringify!($hole)),*]),
            concat!("the fields of `", stringify!($name), "` are not the holes of ", $path),
        );

        impl $name {
            #[allow(dead_code)]
            $visibility fn fill(&self) -> $crate::code::Code {
                self.fill_edited(str::to_owned)
            }

            /// The same, once `edit` has changed the driver's own text.
            $visibility fn fill_edited(&self, edit: impl Fn(&str) -> String) -> $crate::code::Code {
                let fillings = [$((stringify!($hole), &self.$hole)),*];
                $crate::driver::fill(&edit(include_str!($path)), &fillings)
            }
        }
    )*};
}

/// The code of a driver that has no holes. The path is relative to the file of the call.
#[macro_export]
macro_rules! paste {
    ($path:literal) => {{
        const _: () = assert!(
            $crate::driver::has_exactly(include_str!($path), &[]),
            concat!($path, " has holes, so it needs `driver!`"),
        );
        $crate::driver::fill(include_str!($path), &[])
    }};
}

/// For a hole of whole lines: its sample if `wanted`, with the holes in that filled, or else nothing.
pub fn sample_if(wanted: bool) -> Code {
    if wanted { SAMPLE.into() } else { Code::new() }
}

/// `driver` with its holes filled. Fillings are not searched for holes.
pub fn fill(driver: &str, fillings: &[(&str, &Code)]) -> Code {
    let filling = |name: &str| {
        let found = fillings.iter().find(|(hole, _)| *hole == name);
        found.map_or("", |(_, code)| code.unfinished())
    };
    let mut code = Code::new();
    let mut lines = driver.lines();
    while let Some(line) = lines.next() {
        if let Some((margin, name)) = line.split_once(BLOCK_START) {
            if filling(name) == SAMPLE {
                continue;
            }
            let mut depth = 1;
            lines.find(|line| {
                depth +=
                    i32::from(line.contains(BLOCK_START)) - i32::from(line.trim() == BLOCK_END);
                depth == 0
            });
            code.lines_after(margin, filling(name));
        } else if !line.contains(PRIVATE) {
            let (mut filled, mut rest) = (String::new(), line);
            while let Some((before, name, after)) = split_at_hole(rest) {
                filled.push_str(before);
                filled.push_str(filling(name).trim_end_matches('\n'));
                rest = after;
            }
            code.line((filled + rest).trim_end());
        }
    }
    code
}

/// The text before the first hole in `line`, the hole's name, and the text after its sample.
fn split_at_hole(line: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = line.split_once(OPENERS[0]).or_else(|| line.split_once(OPENERS[1]))?;
    let mut depth = 1;
    let end = rest.find(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth == 0
    })?;
    Some((before, rest[..end].split(',').next()?, &rest[end + 1..]))
}

/// Whether each hole of `driver` is among `names`, and each of those is a hole.
pub const fn has_exactly(driver: &str, names: &[&str]) -> bool {
    let mut rest = driver.as_bytes();
    let mut seen = 0_u64;
    while let [first, tail @ ..] = rest {
        let opener = match first {
            b'H' => OPENERS[0],
            b'h' => OPENERS[1],
            b'/' => OPENERS[2],
            _ => "",
        };
        if !opener.is_empty()
            && let Some(hole) = after_prefix(rest, opener)
        {
            let mut index = 0;
            while index < names.len()
                && !matches!(
                    after_prefix(hole, names[index]),
                    Some([b',' | b')' | b'\r' | b'\n', ..])
                )
            {
                index += 1;
            }
            if index == names.len() {
                return false;
            }
            seen |= 1 << index;
        }
        rest = tail;
    }
    seen.count_ones() as usize == names.len()
}

/// `strip_prefix`, for constants.
const fn after_prefix<'a>(mut text: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let mut prefix = prefix.as_bytes();
    while let [wanted, rest_of_prefix @ ..] = prefix {
        match text {
            [found, rest @ ..] if *found == *wanted => (text, prefix) = (rest, rest_of_prefix),
            _ => return None,
        }
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    const DRIVER: &str = "#include \"a.h\" //~\nHOLE(type, int) f(HOLE(type, void (*)(int, int))) {
  //~ hole body
  sample();
  //~ end
}
";

    #[test]
    fn fillings_replace_the_samples() {
        let code = fill(DRIVER, &[("type", &"long".into()), ("body", &"a;\nHOLE(b);".into())]);
        assert_eq!(code.finish(""), "long f(long) {\n  a;\n  HOLE(b);\n}\n");
    }

    #[test]
    fn a_sample_can_stay_with_the_holes_in_it() {
        let driver = format!("//~ hole all\n{DRIVER}//~ end\nlast\n");
        let filled = |wanted| {
            let fillings =
                [("all", &sample_if(wanted)), ("type", &"T".into()), ("body", &"b;".into())];
            fill(&driver, &fillings).finish("")
        };
        assert_eq!(filled(true), "T f(T) {\n  b;\n}\nlast\n");
        assert_eq!(filled(false), "last\n");
    }

    #[test]
    fn a_missing_or_unused_field_is_found() {
        assert!(has_exactly(DRIVER, &["body", "type"]));
        assert!(!has_exactly(DRIVER, &["type"]));
        assert!(!has_exactly(DRIVER, &["bod", "type"]));
        assert!(!has_exactly(DRIVER, &["body", "type", "spare"]));
    }
}
