//! The tables of words, as functions that look a match up.

use common::code::Code;
use common::{driver, paste};

use super::{Scanner, when};
use crate::plan::{Lookup, WordTable, WordTableId};

driver! {
    struct LookUp = "drivers/features/word_table.c" {
        name, arrays, key, hash, slot, difference, otherwise,
    }
}

pub(super) fn print(scanner: &Scanner<'_>) -> Code {
    let tables = &scanner.plan.word_tables;
    let mut code = when(!tables.is_empty(), paste!("drivers/features/words.c"));
    for (id, table) in tables.entries() {
        code.append(&function(id, table));
    }
    code
}

/// An expression that looks up the `length` bytes at `text`.
pub(super) fn call(Lookup { table, row }: Lookup, text: &str, length: &str) -> String {
    format!("{}({row}, {text}, {length})", name(table))
}

fn name(table: WordTableId) -> String {
    format!("yymx_look_up_{table}")
}

fn function(id: WordTableId, table: &WordTable) -> Code {
    let hash = &table.hash;
    // The slots point into a dense list, which keeps a sparse hash small. Word 0 matches no text.
    let mut arrays = Code::new();
    let (count, width) = (table.keys.len() + 1, 8 * table.key_len);
    arrays.open(format!("static const char yymx_words[{count}][{width}] = {{"));
    arrays.list([&[][..]].into_iter().chain(table.keys.iter().map(|key| &key[..])).map(literal));
    arrays.close("};");
    let slots = table.slots.iter().map(|slot| slot.map_or(0, |index| index as i64 + 1));
    arrays.c_array("yymx_slots", &Vec::from_iter(slots));
    let numbers = table.rows.iter().flat_map(|row| [&table.otherwise].into_iter().chain(row));
    arrays.c_array("yymx_numbers", &Vec::from_iter(numbers.map(|&number| number as i64)));
    let slot = if hash.bucket_bits == 0 {
        format!("yymx_hash >> {}", 64 - hash.slot_bits)
    } else {
        arrays.c_array("yymx_displacements", &hash.displacements);
        let (bucket_shift, mask) = (64 - hash.bucket_bits, (1_u64 << hash.slot_bits) - 1);
        let shift = bucket_shift - hash.slot_bits;
        format!("(yymx_hash >> {shift} & {mask}) ^ yymx_displacements[yymx_hash >> {bucket_shift}]")
    };

    let (mut key, mut differences) = (Code::new(), Vec::new());
    for index in 0..table.key_len {
        let (offset, folds) = (8 * index, u8::from(table.folds));
        key.line(format!(
            "const uint64_t yymx_{index} = yymx_key_part(yymx_text, yymx_length, {offset}, {folds});"
        ));
        differences.push(format!("(yymx_{index} ^ yymx_eight_bytes(yymx_word + {offset}))"));
    }
    let product = |(index, by)| format!("yymx_{index} * UINT64_C({by:#018X})");
    let products: Vec<_> = hash.multipliers.iter().enumerate().map(product).collect();
    let function = LookUp {
        name: name(id).into(),
        arrays,
        key,
        hash: products.join(" + ").into(),
        slot: slot.into(),
        difference: differences.join(" | ").into(),
        otherwise: table.otherwise.to_string().into(),
    };
    function.fill()
}

/// The bytes of a key as a string literal, without the padding.
fn literal(key: &[u64]) -> String {
    let bytes = key.iter().flat_map(|word| word.to_le_bytes()).take_while(|&byte| byte != 0);
    let spell = |byte: u8| match byte {
        b' '..=b'~' if !b"\"\\?".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", bytes.map(spell).collect::<String>())
}
