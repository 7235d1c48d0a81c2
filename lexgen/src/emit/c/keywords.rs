//! The tables of keywords, and the functions that look a match up in them.

use common::code::Code;
use common::driver::Holes;

use super::{driver, fill, when};
use crate::plan::KeywordTable;

pub(super) fn tables(tables: &[KeywordTable]) -> Code {
    let mut code = when(!tables.is_empty(), fill(&Holes::new(), driver!("words.c")));
    for table in tables {
        code.append(&lookup(table));
    }
    code
}

/// The body of `yy_keyword`.
pub(super) fn choice(tables: &[KeywordTable]) -> Code {
    let mut code = Code::new();
    for host in tables.iter().map(|table| table.host.number()) {
        code.line(format!(
            "if (yy_act == {host})\n    return yy_keyword_{host}(yy_text, yy_length);"
        ));
    }
    code
}

fn lookup(table: &KeywordTable) -> Code {
    let (host, hash) = (table.host.number(), &table.hash);
    // The slots point into a dense list, which keeps a sparse hash small. Entry 0 matches no text.
    let keywords = || table.slots.iter().flatten();
    let mut count = 0;
    let index_of = |slot: &Option<_>| slot.as_ref().map_or(0, |_| (count += 1, count).1);
    let indices: Vec<i64> = table.slots.iter().map(index_of).collect();
    let rules = keywords().map(|keyword| keyword.rule.number() as i64);

    let mut keys = Code::new();
    keys.list(["\"\"".to_owned()].into_iter().chain(keywords().map(|it| literal(&it.key))));
    let mut arrays = Code::new();
    arrays.c_array(
        &format!("yy_keyword_rules_{host}"),
        &[0].into_iter().chain(rules).collect::<Vec<_>>(),
    );
    arrays.c_array(&format!("yy_keyword_slots_{host}"), &indices);
    let slot = if hash.bucket_bits == 0 {
        format!("yy_hash >> {}", 64 - hash.slot_bits)
    } else {
        arrays.c_array(&format!("yy_displacements_{host}"), &hash.displacements);
        let (bucket_shift, mask) = (64 - hash.bucket_bits, (1_u64 << hash.slot_bits) - 1);
        let shift = bucket_shift - hash.slot_bits;
        format!(
            "(yy_hash >> {shift} & {mask}) ^ yy_displacements_{host}[yy_hash >> {bucket_shift}]"
        )
    };

    let fold = when(table.folds, " | UINT64_C(0x2020202020202020)");
    let (mut words, mut differences) = (Code::new(), Vec::new());
    for index in 0..table.words {
        let at = 8 * index;
        words.line(format!(
            "uint64_t yy_{index} = (yy_word(yy_text + {at}){fold}) & yy_word(yy_keep + {at});"
        ));
        differences.push(format!("(yy_{index} ^ yy_word(yy_key + {at}))"));
    }
    let product = |(index, by)| format!("yy_{index} * UINT64_C({by:#018X})");
    let products: Vec<_> = hash.multipliers.iter().enumerate().map(product).collect();

    let mut holes = Holes::new();
    holes.set("host", host.to_string()).set("width", (8 * table.words).to_string());
    holes.set("keys", keys).set("arrays", arrays).set("words", words).set("slot", slot);
    holes.set("hash", products.join(" + ")).set("difference", differences.join(" | "));
    fill(&holes, driver!("keywords.c"))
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
