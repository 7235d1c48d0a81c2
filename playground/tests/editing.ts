import assert from "node:assert/strict";
import { firstVisit, visit } from "./browser.ts";

firstVisit("it opens on an example, and results follow the typing", async (user) => {
  await user.load();
  assert.match(await user.pane("Input").innerText(), /accepted/);
  assert.deepEqual((await user.all(".lexeme")).sort(), ["1", "2", "3", "4.5"]);

  await user.page.getByLabel("Input text").click();
  await user.page.keyboard.press("Control+End");
  await user.page.keyboard.type("+ )");
  await user.settle();
  assert.match(await user.pane("Input").innerText(), /rejected.*Line 2 error: unexpected '\)'/s);
  assert.deepEqual(await user.all(".move"), ["error"]);

  await user.page.keyboard.press("Backspace");
  await user.page.keyboard.type("77");
  await user.settle();
  assert.ok((await user.all(".lexeme")).includes("77"));
});

visit("a fault is underlined and fixed at its place, after wide characters too", async (user) => {
  await user.open({ grammar: "%token NUMBER\n%%\ns: NUMBER ;", input: "NUMBER" });
  await user.fill("Grammar text", "/* é😀 */ %token NUMBER\n%%\ns: NUMBR ;");
  assert.equal(await user.page.locator(".cm-lintRange-error").innerText(), "NUMBR");
  assert.match(await user.view.getByRole("alert").innerText(), /symbol NUMBR is used/);
  assert.deepEqual(await user.all("[inert] .move"), ["accept"]);

  await user.press("Fix: write NUMBER");
  assert.equal(await user.text("Grammar text"), "/* é😀 */ %token NUMBER\n%%\ns: NUMBER ;");
  assert.deepEqual(await user.all("[role=alert], [inert]"), []);
});

visit("every example opens on a result, and only those meant to have messages", async (user) => {
  await user.open({});
  const names = await user.page.getByLabel("Example").locator("optgroup option").allTextContents();
  const withMessages: string[] = [];
  for (const name of names.filter((name) => name !== "An empty page")) {
    await user.choose("Example", name);
    assert.deepEqual(await user.all("[role=alert], .empty"), [], name);
    if (await user.page.locator(".pane .message").count()) withMessages.push(name);
  }
  assert.deepEqual(withMessages, [
    "Removing left recursion",
    "LALR, but not SLR",
    "LR(1), but not LALR",
    "An ambiguous grammar",
    "Conflicts and their cures",
    "JSON with errors",
  ]);
});

visit("work survives a reload, another tab and a look at an example", async (user) => {
  await user.openExample("A calculator in C");
  await user.fill("Input text", "6 / 7");
  await user.press("Table", "tab");
  await user.page.reload();
  await user.settle();
  assert.equal(await user.text("Input text"), "6 / 7");
  assert.match(await user.view.innerText(), /ACTION and GOTO/);

  await user.choose("Example", "JSON in Rust");
  const other = await user.page.context().newPage();
  await other.goto(user.page.url());
  assert.equal(await other.getByLabel("Input text").innerText(), "6 / 7");
  await other.close();
  await user.choose("Example", "Back to your last edits");
  assert.equal(await user.text("Input text"), "6 / 7");
});
