import assert from "node:assert/strict";
import { CHOICES } from "../src/session/session.ts";
import { linkOf, site, visit } from "./browser.ts";

visit("a link holds the texts, the switches, the view and its step", async (user) => {
  await user.openExample("A calculator in C");
  await user.fill("Input text", "8 * 9 é😀");
  await user.choose("Method", "LR(1)");
  await user.press("Moves", "radio");
  await user.fill("Step", "4");
  const shown = await user.page.locator("main").innerText();
  await user.press("Share");
  await user.page.getByRole("dialog").waitFor();
  const link = await user.page.getByLabel("Link", { exact: true }).inputValue();

  await user.page.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
  await user.load(link);
  assert.equal(await user.page.locator("main").innerText(), shown);
  assert.equal(await user.page.getByLabel("Method").inputValue(), "lr1");

  await user.fill("Input text", "5");
  await user.page.reload();
  assert.equal(await user.page.getByLabel("Input text").innerText(), "5");
});

visit("a bad link is refused, and a wrong field gets its default", async (user) => {
  await user.openExample("A calculator in C");
  await user.follow(`${site.address}#session=not*Base64`);
  assert.match(await user.page.locator(".notice").innerText(), /damaged/);
  assert.deepEqual(await user.all(".move"), ["accept"]);
  await user.follow(linkOf(JSON.stringify({ input: " ".repeat(3 << 20) })));
  assert.match(await user.page.locator(".notice").innerText(), /limit of 2 MiB/);

  const wrong = { view: "constructor", method: 7, parseStep: 0.5, scanner: {}, textbook: "yes" };
  await user.follow(linkOf(JSON.stringify({ ...wrong, grammar: "%%\r\ns: ; // \ud800" })));
  assert.deepEqual(await user.all(".move"), ["accept"]);
});

visit("the user's text stays text in every view", async (user) => {
  const markup = "<img/src=x/onerror=alert(1)></text></svg><script>alert(2)</script>&amp;";
  await user.open({
    scanner: `%%\n"${markup}" return MARKUP;\n" " ;\n`,
    grammar: `%token MARKUP\n%%\n__proto__: constructor constructor ;
      constructor: MARKUP | "${markup}" | "${markup}" constructor ;`,
    input: `${markup} ${markup}`,
    word: markup,
    example: markup,
    statesAs: "graph",
    recovery: "repair",
  });
  const { automata, code, repairs, transform, ...showingIt } = CHOICES.view;
  for (const name of Object.values(CHOICES.view)) {
    await user.press(name, "tab");
    assert.deepEqual(await user.all("[role=alert]"), [], name);
    assert.equal(await user.page.locator("main :is(img:not(.cm-widgetBuffer), script)").count(), 0);
    if (Object.values<string>(showingIt).includes(name)) {
      assert.match((await user.view.textContent()) ?? "", /<img\/src=x/, name);
    }
  }
});
