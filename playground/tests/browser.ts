/** One headless Chromium and one server for all tests. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { deflateRawSync } from "node:zlib";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import { launchBrowser } from "../scripts/chromium.ts";
import { serveSite } from "../scripts/server.ts";
import type { Session } from "../src/session/session.ts";

export const site = await serveSite(0);
const browser = await launchBrowser();
after(async () => {
  await browser.close();
  site.server.close();
});

export function linkOf(json: string): string {
  return `${site.address}#session=${deflateRawSync(json).toString("base64url")}`;
}

/** The page, as a user sees and works it. Each action waits for its results. */
export class Visitor {
  readonly page: Page;
  readonly view: Locator;

  constructor(page: Page) {
    this.page = page;
    this.view = page.getByRole("tabpanel");
  }

  async settle(): Promise<void> {
    await this.page.waitForFunction(
      () => document.querySelector("main") && !document.querySelector("[aria-busy=true]"),
    );
  }

  /** Loads the page anew. */
  async load(address = site.address): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.settle();
  }

  /** Follows a link. A page that is there takes it without loading again. */
  async follow(link: string): Promise<void> {
    const earlier = await this.page.$("main");
    await this.page.goto(link);
    await earlier?.waitForElementState("hidden");
    await this.settle();
  }

  open(session: Partial<Session>): Promise<void> {
    return this.follow(linkOf(JSON.stringify(session)));
  }

  async openExample(name: string, tab?: string): Promise<void> {
    await this.open({});
    await this.choose("Example", name);
    if (tab) await this.press(tab, "tab");
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByLabel(label, { exact: true }).selectOption({ label: option });
    await this.settle();
  }

  async press(name: string | RegExp, role: "button" | "radio" | "tab" = "button"): Promise<void> {
    await this.page.getByRole(role, { name, exact: true }).first().click();
    await this.settle();
  }

  async fill(label: string, text: string): Promise<void> {
    await this.page.getByLabel(label, { exact: true }).fill(text);
    await this.settle();
  }

  pane(title: string): Locator {
    return this.page.getByRole("region", { name: title, exact: true });
  }

  /** The lines that an editor shows. */
  async text(label: string): Promise<string> {
    const lines = this.page.getByLabel(label, { exact: true }).locator(".cm-line");
    return (await lines.allTextContents()).join("\n");
  }

  /** The rows of a table, with a bar between cells. */
  rows(label: string): Promise<string[]> {
    const rows = this.view.getByRole("region", { name: label, exact: true }).locator("tbody tr");
    return rows.evaluateAll((all) =>
      all.map((row) => Array.from(row.children, (cell) => cell.textContent?.trim()).join("|")),
    );
  }

  /** The texts of the view's elements that a selector finds. */
  all(selector: string): Promise<string[]> {
    return this.view.locator(selector).allTextContents();
  }

  async download(act: () => Promise<void>): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return readFileSync(await download.path());
  }
}

type Act = (visitor: Visitor) => Promise<void>;

/** Errors that a page has logged, alerts that it has opened, and requests to other hosts. */
const faults: string[] = [];

async function newVisitor(options: BrowserContextOptions): Promise<Visitor> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.on("weberror", (error) => faults.push(`${error.error().stack}`));
  context.on("console", (log) => log.type() === "error" && faults.push(log.text()));
  context.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`));
  context.on("request", (request) => {
    if (!request.url().startsWith(site.address)) faults.push(`a request for ${request.url()}`);
  });
  return new Visitor(await context.newPage());
}

const regular = await newVisitor({});

/** A test, in a tab that others share because a new one takes long. It also fails on any fault. */
export function visit(name: string, act: Act): void {
  test(name, async () => {
    faults.length = 0;
    await act(regular);
    assert.deepEqual(faults, []);
  });
}

/** A test in a browser that has stored nothing yet. */
export function firstVisit(name: string, act: Act, options: BrowserContextOptions = {}): void {
  visit(name, async () => {
    const visitor = await newVisitor(options);
    try {
      await act(visitor);
    } finally {
      await visitor.page.context().close();
    }
  });
}
