import assert from "node:assert/strict";
import axe from "axe-core";
import { CHOICES } from "../src/session/session.ts";
import { firstVisit, type Visitor, visit } from "./browser.ts";

/** Each view must pass axe's rules for WCAG 2 AA, contrast among them, and fit the window's width. */
async function inspectViews(user: Visitor): Promise<void> {
  await user.openExample("Conflicts and their cures");
  if (!(await user.pane("Input").isVisible())) await user.press("Input", "radio");
  await user.page.evaluate(axe.source);
  for (const [index, name] of Object.values(CHOICES.view).entries()) {
    if (name === "Repairs") await user.fill("Input text", "if (a x = 1;");
    await user.press(name, "tab");
    const faults = await user.page.evaluate(
      async (part) => {
        const checker = (window as unknown as { axe: typeof axe }).axe;
        const { violations } = await checker.run(part, {
          runOnly: ["wcag2a", "wcag2aa"],
          resultTypes: ["violations"],
        });
        const { scrollWidth, clientWidth } = document.documentElement;
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
        const tab = document.querySelector("[aria-selected=true]")?.getBoundingClientRect();
        if (!tab || tab.left < 0 || tab.right > clientWidth) found.push("its tab is out of sight");
        return scrollWidth > clientWidth ? [...found, "the page scrolls sideways"] : found;
      },
      index === 0 ? "html" : "#view",
    );
    assert.deepEqual(faults, [], name);
  }
}

visit("every view is accessible on a wide screen, in light colours", inspectViews);

firstVisit(
  "every view is accessible on a phone, in dark colours",
  async (user) => {
    await user.openExample("JSON with errors");
    assert.equal(await user.pane("Input").isVisible(), false);
    await user.press("Show in the input");
    await user.page.waitForFunction(() => `${getSelection()}` === '"muskox"');
    await inspectViews(user);
  },
  { viewport: { width: 360, height: 740 }, colorScheme: "dark", hasTouch: true },
);

visit("the keyboard alone reaches the editors, the views and the steps", async (user) => {
  await user.openExample("A calculator in C");
  await user.page.getByLabel("Example").focus();
  const { keyboard } = user.page;
  const tabTo = async (name: string): Promise<void> => {
    for (let presses = 0; presses < 20; presses += 1) {
      await keyboard.press("Tab");
      const focused = user.page.locator(":focus");
      if ((await focused.evaluate((it) => it.ariaLabel ?? it.textContent)) === name) return;
    }
    assert.fail(`Tab does not reach ${name}`);
  };
  await tabTo("Input text");
  await keyboard.press("Control+a");
  await keyboard.type("7");
  await tabTo("Parse");
  await keyboard.press("ArrowRight");
  await user.settle();
  assert.deepEqual(await user.all("h3"), ["1 tree"]);
  await keyboard.press("ArrowLeft");
  await user.settle();
  await tabTo("Step");
  await keyboard.press("ArrowLeft");
  assert.deepEqual(await user.all(".move"), ["reduce line → sum"]);
});

firstVisit("the colours and the size of the text are kept", async (user) => {
  await user.load();
  await user.press("Switch between light and dark");
  await user.press("Change the size of the text");
  await user.page.reload();
  await user.settle();
  const looks = await user.page.evaluate(() => {
    const { backgroundColor, fontSize } = getComputedStyle(document.body);
    return [backgroundColor, fontSize];
  });
  assert.deepEqual(looks, ["rgb(21, 24, 29)", "17.5px"]);
});
