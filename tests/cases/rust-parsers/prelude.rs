// The start of the program that runs the cases of this folder.

/// The tokens of `text`: one for each character but a space. `$other` makes those with a value.
#[allow(unused_macros)]
macro_rules! tokens {
    ($text:expr) => {
        tokens!($text, |character| panic!("no token for {character:?}"))
    };
    ($text:expr, $other:expr) => {
        $text.char_indices().filter(|&(_, character)| character != ' ').map(|(start, character)| {
            let other: fn(char) -> _ = $other;
            (Token::from_char(character).unwrap_or_else(|| other(character)), start..start + 1)
        })
    };
}
