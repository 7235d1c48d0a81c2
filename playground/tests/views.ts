import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { visit } from "./browser.ts";

visit("tokens: the longest match, and its place in the input", async (user) => {
  await user.open({
    scanner: "a\nab+c\n",
    scannerNotation: "patterns",
    input: "abbabc",
    view: "tokens",
  });
  const rows = await user.rows("Matches");
  assert.equal(rows[0], '1:1|"a"|none|1|INITIAL|A → B → C → C|2 bytes');
  assert.match(rows[1] ?? "", /no match/);
  await user.press("1:4");
  assert.equal(await user.page.locator(".marked").innerText(), "abc");
});

visit("automata: a word steps through each stage", async (user) => {
  await user.openExample("From a pattern to a DFA");
  await user.press("First step");
  assert.deepEqual((await user.all(".node.current text")).sort(), [..."01247"]);
  await user.press("Step forward");
  assert.deepEqual((await user.all(".node.current text")).sort(), [..."1234678"]);

  await user.press("Minimal", "radio");
  await user.fill("Word", "abb");
  assert.deepEqual(await user.all(".badge"), ["accepted"]);
  assert.equal((await user.rows("Rounds of refinement")).at(-1), "2|{A, C} {B} {D} {E}");
  await user.fill("Word", "abx");
  assert.deepEqual(await user.all(".badge, .node.current"), ["rejected"]);

  await user.press("DFA", "radio");
  await user.choose("Construction", "Derivatives");
  assert.match((await user.rows("States of the automaton"))[1] ?? "", /^B\|bb\|\(a\|b\)\*abb/);

  await user.press("Convert", "radio");
  assert.deepEqual(await user.all(".badge"), ["equivalent"]);
  await user.fill("Pattern", "a*abb");
  assert.match(await user.view.innerText(), /Only the scanner accepts "babb"/);
});

visit("sets: they fill round by round", async (user) => {
  await user.openExample("Top-down, by LL(1)", "Sets");
  assert.equal((await user.rows("Sets"))[1], "E'|yes|+ε|$)");
  assert.deepEqual(await user.all("output .chip"), ["+", "*", "ε"]);
  await user.fill("Step", "3");
  assert.deepEqual((await user.rows("Sets")).slice(0, 2), ["E|no||", "E'|yes|+|"]);
  assert.deepEqual(await user.all(".fresh"), ["+"]);
});

visit("table and states: the method and the textbook are switches", async (user) => {
  await user.openExample("LALR, but not SLR");
  assert.deepEqual(await user.all(".conflict"), ["s6/r5"]);
  assert.deepEqual(await user.all(".grid thead th"), ["State", "id", "=", "*", "$", "S", "L", "R"]);
  const latex = await user.download(() => user.choose("Download", "LaTeX"));
  assert.match(latex.toString(), /\\begin\{tabular\}/);
  await user.choose("Method", "LALR(1)");
  assert.deepEqual(await user.all(".conflict"), []);
  await user.page.getByLabel("Textbook").uncheck();
  await user.settle();
  assert.ok((await user.all(".grid thead th")).includes("$end"));

  await user.press("States", "tab");
  await user.fill("Find", "L . =");
  assert.deepEqual(await user.all(".kernel > :first-child"), ["S → L • = R", "R → L •"]);
  await user.press(/^= → /);
  assert.deepEqual(await user.all(".current .kernel > :first-child"), ["S → L = • R"]);
  await user.press("Graph", "radio");
  assert.equal((await user.all(".graph .node")).length, 11);
});

visit("parse: bottom-up, forwards and backwards", async (user) => {
  await user.openExample("Bottom-up, by SLR");
  const seen = async (): Promise<string[]> => {
    const selectors = [".stack .chip", ".move", ".grid .current", ".symbol"];
    return Promise.all(selectors.map(async (it) => (await user.all(it)).join(" ")));
  };
  await user.fill("Step", "6");
  const sixth = ["0 T2 *7 F10", "reduce T → T * F", "r3", "T * F F id id"];
  assert.deepEqual(await seen(), sixth);
  assert.equal(await user.page.locator(".marked").innerText(), "+");
  await user.press("Step forward");
  assert.deepEqual(await seen(), ["0 T2", "reduce E → T", "r2", "T T * F F id id"]);
  await user.press("Step back");
  assert.deepEqual(await seen(), sixth);

  await user.press("Derivation", "radio");
  assert.deepEqual(await user.all(".listing .current td"), ["⇒ T * F + id", "T → T * F"]);
  await user.press("Moves", "radio");
  await user.press("12");
  await user.press("Play");
  await user.view.locator(".move", { hasText: "accept" }).waitFor();
});

visit("parse: top-down, by error rules, and from another start symbol", async (user) => {
  await user.openExample("Top-down, by LL(1)");
  await user.fill("Step", "2");
  assert.deepEqual(await user.all(".stack .chip, .grid .current"), [
    "$",
    "E'",
    "T'",
    "F",
    "F → id",
  ]);
  assert.deepEqual(await user.all(".symbol"), ["E", "T", "E'", "F", "T'"]);

  const grammar = "%start list item\n%%\nlist: %empty | list item ;\nitem: 'x' ';' | error ';' ;";
  await user.open({ grammar, input: "x x ;", recovery: "error-rules" });
  assert.deepEqual(await user.all(".move, .symbol.error"), ["accept", "error"]);
  await user.fill("Input text", "x ;");
  await user.choose("Start symbol", "item");
  assert.deepEqual(await user.all(".symbol"), ["item", "'x'", "';'"]);
});

visit("repairs: they are shown, stepped through and applied", async (user) => {
  await user.openExample("JSON with errors");
  assert.deepEqual(await user.all("h3"), ["3 errors"]);
  assert.equal((await user.all("ins"))[0], "':'");
  assert.ok((await user.all(".symbol.missing")).includes("':'"));
  await user.press(/^Apply: /);
  assert.match(await user.text("Input text"), /"name" ?: ?"muskox"/);
  assert.deepEqual(await user.all("h3"), ["2 errors"]);
  await user.press("Step through it");
  assert.deepEqual(await user.all(".move"), ["error"]);
});

visit("conflicts: a button applies the cure, and Undo takes it back", async (user) => {
  await user.openExample("Conflicts and their cures");
  assert.deepEqual(await user.all("h3"), ["5 conflicts, with 2 causes"]);
  await user.press("Apply the cure");
  assert.match(await user.text("Grammar text"), /%prec NO_ELSE/);
  assert.deepEqual(await user.all("h3"), ["4 conflicts, with 1 cause"]);

  await user.page.getByLabel("Grammar text").press("Control+z");
  await user.settle();
  await user.press("Apply the cures together");
  assert.match(await user.view.innerText(), /no conflict/);
});

visit("all trees, classes and sentences", async (user) => {
  await user.openExample("An ambiguous grammar");
  assert.deepEqual(await user.all("h3"), ["2 trees"]);
  await user.fill("Input text", Array(41).fill("id").join("+"));
  assert.deepEqual(await user.all("h3"), ["2622127042276492108820 trees"]);
  await user.press("Language", "tab");
  assert.match((await user.rows("Classes")).at(-1) ?? "", /^unambiguous\|no\|two trees for id/);
  assert.deepEqual((await user.rows("Sentences")).slice(0, 2), ["1|id", "3|id + id"]);
});

visit("transform: the result replaces the grammar", async (user) => {
  await user.openExample("Removing left recursion");
  assert.match(await user.text("Transformed grammar"), /^E → TE'\nE' → \+TE' \| ε/);
  await user.press("Replace the grammar");
  assert.match(await user.pane("Input").innerText(), /accepted/);
});

visit("railroad: a box leads to its diagram", async (user) => {
  await user.openExample("A small language in EBNF");
  await user.view.getByRole("link", { name: "factor" }).first().press("Enter");
  assert.deepEqual(await user.all(".current .title"), ["factor"]);
  assert.match((await user.download(() => user.choose("Download", "SVG"))).toString(), /^<svg/);
});

visit("code: the download compiles, and calculates", async (user) => {
  await user.openExample("A calculator in C", "Code");
  await user.press("lex.yy.c", "radio");
  assert.match((await user.download(() => user.press("Download this file"))).toString(), /atof/);
  const files = unzipSync(await user.download(() => user.press("Download all")));
  const cwd = mkdtempSync(join(tmpdir(), "playground-"));
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(cwd, name), bytes);
    execFileSync("cc", ["-Werror", "grammar.tab.c", "lex.yy.c", "-o", "calculator"], { cwd });
    assert.equal(`${execFileSync("./calculator", { cwd, input: "2 * (3 + 4.5) - 1" })}`, "14\n");
  } finally {
    rmSync(cwd, { recursive: true });
  }
});
