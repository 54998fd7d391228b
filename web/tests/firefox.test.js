// The clipboard, downloads and a reload in Firefox. Playwright drives only its own builds of it, so Puppeteer does.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, beforeEach, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { launch } from "puppeteer-core";
import { groth, link } from "./browser.js";

const WORDS = "--matrix 3x3 --minors 2";

const folder = mkdtempSync(join(tmpdir(), "groth-downloads-"));
const browser = await launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr",
  extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": folder },
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

let page;
let faults;

beforeEach(async () => {
  [page, faults] = [await browser.newPage(), []];
  page.on("pageerror", (error) => faults.push(error));
  await page.setViewport({ width: 1366, height: 900 });
  await page.goto(link(WORDS));
  // A part that came later would move the buttons from under the pointer.
  for (const part of ["#betti table", "#figure img", "#kl .formula"]) await page.waitForSelector(part);
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(faults, []);
});

const output = (words) => groth(words.split(" "));
const value = (selector) => page.$eval(selector, (control) => control.value);
const click = (within, label) => page.click(`${within} button::-p-text(${label})`);

async function type(selector, text) {
  await page.$eval(selector, (control) => {
    control.focus();
    control.select();
  });
  await page.keyboard.type(text);
}

/** Firefox makes an empty file first, and moves the whole one over it. */
async function saved(name) {
  for (let tries = 0; tries < 600; tries++) {
    const text = existsSync(join(folder, name)) && readFileSync(join(folder, name), "utf8");
    if (text) return text;
    await pause(50);
  }
  assert.fail(`${name} never came`);
}

test("in Firefox, a formula is copied as text and as LaTeX", async () => {
  for (const [name, expected] of [
    ["text", output(`hilbert ${WORDS} --only series`).trim()],
    ["LaTeX", "\\frac{1 + 4t + t^{2}}{(1-t)^{5}}"],
  ]) {
    const button = `[aria-label="Copy the Hilbert series as ${name}"]`;
    await page.click(button);
    await page.waitForSelector(`${button}::-p-text(copied)`);
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), expected);
  }
});

test("in Firefox, downloads that are asked for together are all the command's", async () => {
  const files = [
    ["Betti table", "betti.tex", `betti ${WORDS} --format latex`],
    ["JSON", "groth.json", `hilbert ${WORDS} --format json`],
    ["Macaulay2", "ideal.m2", `export ${WORDS}`],
  ];
  for (const [label] of files) await click("#downloads", label);
  for (const [, name, words] of files) assert.equal(await saved(name), output(words));
});

test("in Firefox, a reload keeps the prime, an unfinished form and the text of another kind", async () => {
  await type("#betti-field", "2");
  await page.reload();
  await page.waitForSelector("#betti ::-p-text(characteristic 2)");
  await type("#input", "matrix 3 y");
  await click("#kinds", "Pair");
  await type("#field-w", " ");
  await page.waitForSelector("#messages ::-p-text(Fill in)");
  await page.reload();
  await page.waitForSelector("#messages ::-p-text(Fill in)");
  assert.deepEqual([await value("#field-v"), await value("#betti-field")], ["456123", "2"]);
  await click("#kinds", "Determinantal");
  assert.equal(await value("#input"), "matrix 3 y");
  await page.evaluate(() => history.back());
  await page.waitForSelector("#field-v");
  assert.equal(await value("#field-v"), "456123");
});
