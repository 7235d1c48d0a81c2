import assert from "node:assert/strict";
import { test } from "node:test";
import { firstVisit, site, visit } from "./browser.ts";

/** Its LR(0) automaton has a state for each subset of `count` letters (Ukkonen, 1983). */
function exponential(count: number): string {
  const all = Array.from({ length: count }, (_, index) => index);
  const others = (own: number): string[] =>
    all.filter((other) => other !== own).map((other) => `a${other} A${own}`);
  const rules = all.map((own) => `A${own} -> ${others(own).join(" | ")} | b${own}`);
  return [`S -> ${all.map((own) => `A${own}`).join(" | ")}`, ...rules].join("\n");
}

test("the whole page is at most 3 MB, compressed", () => {
  assert.ok(site.bytes <= 3_000_000, `${site.bytes} bytes`);
});

visit("what blows up gets the limit's message, and the page goes on", async (user) => {
  await user.open({ grammar: exponential(20), grammarNotation: "bnf", view: "states" });
  assert.match(await user.view.getByRole("alert").innerText(), /limit/);

  await user.choose("Notation of the scanner", "Patterns");
  await user.fill("Scanner text", "(a|b)*a(a|b){30}");
  assert.match(await user.pane("Scanner").innerText(), /error: .*10,?000/);
  await user.fill("Grammar text", "S -> a");
  assert.deepEqual(await user.all("h3"), ["4 states, by LALR(1)"]);
});

firstVisit("work that never ends leaves the page usable, and is stopped", async (user) => {
  await user.page.clock.install();
  const endless = 'onmessage = () => { postMessage({ kind: "started" }); for (;;); };';
  const worker = "**/libraries.worker.js";
  await user.page.route(worker, (route) =>
    route.fulfill({ contentType: "text/javascript", body: endless }),
  );
  await user.page.goto(site.address);
  await user.page.getByLabel("Input text").fill("1 + 2");
  const failure = user.view.getByRole("alert");
  for (let round = 0; round < 100 && !(await failure.count()); round += 1) {
    await user.page.clock.runFor(21_000);
  }
  assert.match(await failure.innerText(), /limit of 20 s/);

  await user.page.unroute(worker);
  await user.fill("Input text", "3");
  assert.deepEqual(await user.all(".lexeme"), ["3"]);
});

visit("a long input has its verdict, and a long list has pages", async (user) => {
  await user.open({ grammar: "S -> S a | a", grammarNotation: "bnf", input: "a ".repeat(50_000) });
  assert.match(await user.view.innerText(), /more than 2,000 tokens.*accepted/);
  await user.fill("Input text", "a ".repeat(1_500));
  await user.press("Moves", "radio");
  assert.match(await user.view.innerText(), /3001 to 3001 of 3001/);
  await user.press("Previous");
  assert.equal((await user.rows("Moves")).length, 200);
});
