/** Prints the page's compressed size, and how long a first visit waits for the first result. */

import { launchBrowser } from "./chromium.ts";
import { serveSite } from "./server.ts";

const VISITS = 5;

const site = await serveSite(0);
const browser = await launchBrowser();
const times: number[] = [];
for (let visit = 0; visit < VISITS; visit += 1) {
  const page = await browser.newPage();
  await page.goto(site.address, { waitUntil: "commit" });
  // The clock of a page starts when the browser is sent to it.
  const shown = await page.waitForFunction(
    () => document.querySelector(".symbol") && performance.now(),
  );
  times.push(Math.round(Number(await shown.jsonValue())));
  await page.close();
}
console.log(`All files, with gzip: ${(site.bytes / 1e6).toFixed(2)} MB`);
console.log(`The first parse tree, with an empty cache: ${times.join(", ")} ms`);
await browser.close();
site.server.close();
