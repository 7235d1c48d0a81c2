//! `lexgen` as a library, through its documented items alone.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use harness::Scratch;
use lexgen::{Builder, Cancel, Construction, Language, Options, Show, Source, View};
use pretty_assertions::assert_eq;

/// Each symbol with the lines of its declaration and of its uses, and then the messages.
fn index(text: &str) -> Vec<String> {
    let source = Source::new("a.l", text);
    let checked = lexgen::check(&source, &Options::default());
    let describe = |symbol: &lexgen::Symbol| {
        let line = |span: &lexgen::Span| {
            assert_eq!(source.slice(*span), symbol.name);
            source.position(span.start).line
        };
        let uses: Vec<_> = symbol.uses.iter().map(line).collect();
        let declared = symbol.declaration.as_ref().map_or(0, line);
        format!("{:?} {} {declared} {uses:?}", symbol.kind, symbol.name)
    };
    let errors = checked.diagnostics.iter().filter(|it| it.is_error());
    checked.symbols.iter().map(describe).chain(errors.map(|it| it.short(&source))).collect()
}

#[test]
fn the_index_has_definitions_conditions_and_tokens() {
    let text = r#"D [0-9]
N {D}+"{D}"[{D}] /* {D} */
%x STR
%%
{N}       { if (x) return (int) BIG; return y ? yy::ONE : ('1'); /* return NO; STR */ }
\"        BEGIN(STR);
<STR>{
\"        { BEGIN INITIAL; return make(NO); }
}
"#;
    let expected = [
        "Definition D 1 [2]",
        "Definition N 2 [5]",
        "Condition STR 3 [6, 7]",
        "Token BIG 0 [5]",
        "Token ONE 0 [5]",
        "Token '1' 0 [5]",
        "Condition INITIAL 0 [8]",
    ];
    assert_eq!(index(text), expected);
}

#[test]
fn the_index_of_a_rust_scanner_goes_by_its_types() {
    let text = "%option language=rust token-type=ast::Tok<'input>\n%x Str\n%%\n\
                \\p{L} { yy.begin(StartCondition::Str); if a { Tok::Str(Op::Add) } else { Tok::B } }\n\
                <Str>x { Number(1) }\n";
    let expected =
        ["Condition Str 2 [4, 5]", "Token Str 0 [4]", "Token B 0 [4]", "Token Number 0 [5]"];
    assert_eq!(index(text), expected);
}

#[test]
fn names_are_resolved_past_every_kind_of_syntax_error() {
    for (head, rule) in [
        ("%{\nint i;", "a ;"),
        ("%{\n}%", "a ;"),
        ("%top{\n", "a ;"),
        ("/* open\n", "a ;"),
        ("\n", "a { if (x) {\n}"),
        ("\n", "a { \"open }"),
        ("\n", "a /* open"),
        ("\n", "(?x: a ;"),
        ("\n", "[a {\n}"),
        ("\n", "<,>a ;"),
    ] {
        let rule = if rule.contains('\n') { rule.to_owned() } else { format!("{rule}\n") };
        let found = index(&format!("{head}\nD [0-9]\n%%\n{rule}\n<S>*{{D}}{{E}} return T;\n"));
        let last = [
            "a.l:7:2: error: the start condition `S` is not declared",
            "a.l:7:4: error: `*` has nothing to repeat",
            "a.l:7:8: error: `E` is not defined",
        ];
        assert_eq!(found.len(), 8, "{head}{rule}{found:?}");
        assert_eq!(found[0], "Definition D 3 [7]");
        assert_eq!(found[5..], last);
    }
}

#[test]
fn fixes_mend_a_file_in_its_own_encoding() {
    let saved = |text: &str| -> Vec<u8> {
        let text = format!("\u{FEFF}/* é */\n{text}").replace('\n', "\r\n");
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    for (faulty, mended) in [
        ("DIGIT [0-9]\n%%\n{DIGT} ;", "DIGIT [0-9]\n%%\n{DIGIT} ;"),
        ("%%\n<S>a ;\n", "%x S\n%%\n<S>a ;\n"),
        ("%x STRING\n%%\n<STRNG>a ;\n", "%x STRING\n%%\n<STRING>a ;\n"),
        ("%option prefx=\"p\"\n%%\n", "%option prefix=\"p\"\n%%\n"),
        ("%noyywrap\n%%\n", "%option noyywrap\n%%\n"),
        ("%{\n}%\n%%\n", "%{\n%}\n%%\n"),
        ("A a", "A a\n%%\n"),
        ("%%\n[:alpha:] ;\n", "%%\n[[:alpha:]] ;\n"),
    ] {
        let source = Source::from_bytes("a.l", &saved(faulty));
        let checked = lexgen::check(&source, &Options::default());
        let source = source.apply(&checked.diagnostics[0].fixes[0].edits);
        assert_eq!(source.bytes(), saved(mended), "{faulty}");
        assert_eq!(lexgen::check(&source, &Options::default()).diagnostics, []);
    }
}

#[test]
fn every_entry_point_can_be_cancelled() {
    // Without a stop, this takes millions of states.
    let source = Source::new("a.l", "%%\n(a|b)*a(a|b){22} ;\n");
    let soon = || {
        let polls = Arc::new(AtomicUsize::new(0));
        let cancel = Cancel::when(move || polls.fetch_add(1, Ordering::Relaxed) > 100);
        Options::default().max_states(usize::MAX).cancel(cancel)
    };
    let derivatives = View::new(Show::Dfa).construction(Construction::Derivatives);
    for diagnostics in [
        lexgen::check(&source, &soon()).diagnostics,
        lexgen::generate(&source, &soon()).diagnostics,
        lexgen::view(&source, &soon(), &View::new(Show::Minimal)).diagnostics,
        lexgen::view(&source, &soon(), &derivatives).diagnostics,
        lexgen::run(&source, &soon(), b"").diagnostics,
    ] {
        assert_eq!(
            Vec::from_iter(diagnostics.iter().map(|it| &it.message)),
            ["the work was cancelled"]
        );
    }
    let source = Source::new("a.l", "%%\na ;\n");
    let run = lexgen::run(&source, &soon(), &[b'a'; 1000]);
    let last = run.matches().last().unwrap();
    assert!(last.span.end < 200 && last.doubt.unwrap().is_error());
}

/// Each level has as many operators as one pair of parentheses allows.
fn nested(depth: usize, level: &str) -> String {
    (0..depth).fold("a".to_owned(), |inner, _| level.replace('@', &inner))
}

#[test]
fn no_nesting_overflows_a_stack_of_one_mebibyte() {
    let work = || {
        for (level, depth) in [("(b|c@&.*)", 63), ("(?shortest:b|c@)", 64), ("(?<x>b)(b|c@)", 63)] {
            let pattern = nested(depth, level);
            let source = Source::new("a.l", format!("%option extended\n%%\n{pattern} ;\n"));
            for language in [Language::C, Language::Rust] {
                let generated = lexgen::generate(&source, &Options::default().language(language));
                assert!(generated.scanner.is_some(), "{:?}", generated.diagnostics);
            }
            for construction in [Construction::BerrySethi, Construction::Derivatives] {
                let view = View::new(Show::Dfa).construction(construction);
                assert!(lexgen::view(&source, &Options::default(), &view).text.is_some());
            }
        }
        let (open, close) = ("(".repeat(50_000), ")".repeat(50_000));
        let checked = lexgen::check(
            &Source::new("a.l", format!("%%\n{open}a{close} ;\n")),
            &Options::default(),
        );
        assert_eq!(checked.diagnostics[0].message, "nesting is deeper than the limit of 64");
        let source = Source::new("a.l", format!("%%\na return {}X;\n", "(int)".repeat(50_000)));
        assert_eq!(lexgen::run(&source, &Options::default(), b"a").matches().count(), 1);
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_builder_takes_options_and_returns_its_errors() {
    let scratch = Scratch::new();
    scratch.write("a.l", format!("%%\n{} ()\n", nested(900, "(@)b")));
    let builder = Builder::new(scratch.path("a.l")).output(scratch.path("out.rs"));
    let error = builder.clone().max_states(10).build().unwrap_err().to_string();
    assert!(
        error.contains("limit of 10") && error.contains("`Builder::max_states` raises"),
        "{error}"
    );
    assert_eq!(scratch.list(), ["a.l"]);
    builder.style(lexgen::Style::Table).option("token-type=MyToken").build().unwrap();
    assert!(scratch.read("out.rs").contains("MyToken"));
}
