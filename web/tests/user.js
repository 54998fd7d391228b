// A new page for each test, which must end without an error and without a request to any host.

import assert from "node:assert/strict";
import { after, afterEach, beforeEach } from "node:test";
import { launch } from "./browser.js";

const browser = await launch();
after(() => browser.close());

export let page;
let faults;

beforeEach(async () => {
  const context = await browser.newContext({
    offline: true,
    hasTouch: true,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  [page, faults] = [await context.newPage(), []];
  page.setDefaultTimeout(20_000);
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
});

afterEach(async () => {
  await page.context().close();
  assert.deepEqual(faults, []);
});

export const text = () => page.inputValue("#input");
export const handle = (name) => page.getByRole("button", { name });

/** On a phone, the fields, the text and the board take turns. */
export const turnTo = (name) => page.locator("#panels").getByRole("button", { name }).click();

export async function centre(name) {
  const { x, y, width, height } = await handle(name).boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Waits until the board follows the text, and drags a handle by so many cells. */
export async function drag(name, rows, columns) {
  await page.waitForSelector('#board[aria-disabled="false"]');
  const [x, y] = await centre(name);
  const { width } = await page.locator("#board .cell").first().boundingBox();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + columns * width, y + rows * width, { steps: 6 });
}

export async function dragAndDrop(name, rows, columns) {
  await drag(name, rows, columns);
  await page.mouse.up();
}

/** Drags a handle by so many cells with a finger. */
export async function swipe(name, rows, columns) {
  await page.waitForSelector('#board[aria-disabled="false"]');
  await handle(name).evaluate((node) => node.scrollIntoView({ block: "center" }));
  const [x, y] = await centre(name);
  const { width } = await page.locator("#board .cell").first().boundingBox();
  const screen = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", [{ x, y }]);
  for (const part of [0.4, 0.8, 1]) {
    await touch("touchMove", [{ x: x + part * columns * width, y: y + part * rows * width }]);
  }
  await touch("touchEnd", []);
}

/** What a button puts on the clipboard. */
export async function copied(name, within = "body") {
  const button = page.locator(within).getByRole("button", { name: `Copy the ${name}` });
  await button.click();
  await button.getByText("copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** In the pages to come, a question that holds this word waits for `release`, as if its work were long. */
export function holdBack(word) {
  return page.addInitScript((word) => {
    const post = Worker.prototype.postMessage;
    const held = (globalThis.held = []);
    Worker.prototype.postMessage = function (data) {
      if (JSON.stringify(data).includes(word)) held.push(() => post.call(this, data));
      else post.call(this, data);
    };
    globalThis.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  }, word);
}

export const untilHeld = () => page.waitForFunction(() => globalThis.held.length > 0);

export const release = () => page.evaluate(() => globalThis.release());

/** The cells of a table, row by row. */
export function rowsOf(selector) {
  const cells = (rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent));
  return page.waitForSelector(selector).then(() => page.locator(`${selector} tr`).evaluateAll(cells));
}
