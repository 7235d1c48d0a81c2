//! `--graph` and `--html`.

use harness::{Scratch, Suite};

use crate::DANGLING_ELSE;

pub fn suite() -> Suite {
    Suite::new()
        .test(the_graph_marks_conflicts)
        .test(reports_are_written_in_spite_of_an_error)
        // These need Chromium and Graphviz.
        .ignored()
        .test(names_stay_text_in_the_graph)
        .test(names_stay_text_in_the_page)
        .test(states_are_linked_and_searchable)
}

/// Its tokens are markup, and would end a script, a comment or a DOT string.
const MARKUP: &str = r#"%%
e: e "</script><img src=x>" e | "<!--\"&amp;\\N" ;
"#;

fn the_graph_marks_conflicts() {
    let scratch = Scratch::new();
    scratch.write("g.y", DANGLING_ELSE).parsegen(&["--graph", "g.y"]).success();
    let graph = scratch.read("g.gv");
    assert_eq!(graph.matches(": conflict").count(), 1);
    assert_eq!(graph.matches("reduce? on ELSE").count(), 1);
    let contested: Vec<&str> = graph.lines().filter(|line| line.contains("penwidth")).collect();
    assert!(matches!(contested[..], [edge] if edge.contains("ELSE")), "{graph}");
}

fn reports_are_written_in_spite_of_an_error() {
    let scratch = Scratch::new();
    scratch.write("g.y", format!("%expect 0\n{DANGLING_ELSE}"));
    scratch.parsegen(&["--graph=a.dot", "--html", "g.y"]).failure();
    assert_eq!(scratch.list(), ["a.dot", "g.html", "g.y"]);
    let page = scratch.read("g.html");
    assert!(page.contains("a dangling else") && !page.contains("http") && !page.contains("src="));
}

fn names_stay_text_in_the_graph() {
    let scratch = Scratch::new();
    scratch.write("g.y", MARKUP).parsegen(&["--graph", "g.y"]).success();
    let drawn = scratch.run("dot", &["-Tsvg", "g.gv"], "").exits(0);
    assert_eq!(drawn.stderr, "");
    assert!(drawn.stdout.contains("&lt;/script&gt;&lt;img src=x&gt;"), "{}", drawn.stdout);
}

/// The page of `grammar` at `address`, after its script and then `script` have run, without either.
fn browse(grammar: &str, address: &str, script: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("g.y", grammar).parsegen(&["--html", "g.y"]).success();
    let page =
        scratch.read("g.html").replace("</body>", &format!("<script>{script}</script></body>"));
    scratch.write("g.html", page);
    let profile = format!("--user-data-dir={}", scratch.path("profile").display());
    let url = format!("file://{}{address}", scratch.path("g.html").display());
    let quiet = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
                 --disable-background-networking --disable-component-update --dump-dom";
    let mut arguments: Vec<&str> =
        quiet.split_whitespace().chain([profile.as_str(), &url]).collect();
    // Chromium's sandbox does not work for root.
    arguments.extend((scratch.run("id", &["-u"], "").success() == "0\n").then_some("--no-sandbox"));
    let browser = std::env::var("CHROMIUM").unwrap_or("chromium".to_owned());
    let document = scratch.run(browser, &arguments, "").success();
    document
        .split("<script")
        .map(|part| part.split_once("</script>").map_or(part, |it| it.1))
        .collect()
}

fn names_stay_text_in_the_page() {
    let page = browse(MARKUP, "#states", "");
    assert!(page.contains("<div>e → e \"&lt;/script&gt;&lt;img src=x&gt;\" e •</div>"), "{page}");
    assert!(!page.contains("<img") && !page.contains("<!--"), "{page}");
}

fn states_are_linked_and_searchable() {
    let page = browse(DANGLING_ELSE, "#state-4", "");
    assert!(page.contains("<article id=\"state-4\" class=\"contested\">"), "{page}");
    assert!(page.contains("<a href=\"#state-6\">ELSE → 6</a>"), "{page}");
    assert!(page.contains("<a href=\"#conflict-1\">report 1</a>"), "{page}");

    let words: Vec<String> = (0..7000).map(|number| format!("\"word{number}\"")).collect();
    let grammar = format!("%%\ns: {} ;\n", words.join("\n | "));
    let typing = "query.value = 'WORD699'; query.dispatchEvent(new Event('input'));";
    assert_eq!(browse(&grammar, "#states", "").matches("<article").count(), 40);
    assert!(browse(&grammar, "#states", typing).contains("11 of 7003 states"));
}
