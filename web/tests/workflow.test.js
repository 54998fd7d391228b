// The workflow that publishes the page and the builds.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createLinter } from "actionlint";

test("actionlint finds no fault in the release workflow, and finds one that is put in", async () => {
  const workflow = readFileSync(new URL("../../.github/workflows/release.yml", import.meta.url), "utf8");
  const faults = async (text) => (await createLinter())(text, "release.yml");
  assert.deepEqual(await faults(workflow), []);
  assert.notDeepEqual(await faults(workflow.replace("matrix.flags", "matrix.flag")), []);
});
