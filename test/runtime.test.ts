import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, ROOT } from "./support/folders.js";

test("no two functions of the runtime have one name, unless one is a variant", () => {
  const runtime = Object.values(filesIn(join(ROOT, "runtime"))).join("\n");
  const names = runtime.match(/(?<=^function )\w+(?=\(.*\{$)/gm);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});
