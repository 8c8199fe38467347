import { readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceFile } from "../../src/stamp/source-file.js";
import { isInstalled } from "../support/awks.js";
import { folderWith } from "../support/folders.js";
import { stamping } from "./support.js";

test("modes and hard links are kept", () => {
  expect(
    stamping("chmod 750 a.sh; chmod 604 c.sh; ln b.sh b.txt; stamp .; stat -c %a a.sh c.sh; cat b.txt", {
      "a.sh": "x",
      "b.sh": "x",
      "c.sh": "x",
    }).out,
  ).toBe("750\n604\n# Copyright 2026 Acme\n\nx");
});

test.skipIf(process.getuid() !== 0)("the owner is kept", () => {
  expect(stamping("chown 12:34 a.sh; stamp .; stat -c %u:%g a.sh", { "a.sh": "x" }).out).toBe("12:34\n");
});

test("a file that cannot be written is reported and stays whole, and the rest are done", () => {
  const big = "x".repeat(200 * 1024);
  const { files, err, status } = stamping("ln b.sh b.txt; ulimit -f 200; stamp . missing", {
    "a.sh": big,
    "b.sh": big,
    "c.sh": "x",
  });
  expect(files()).toEqual({ "a.sh": big, "b.sh": big, "b.txt": big, "c.sh": "# Copyright 2026 Acme\n\nx" });
  expect([err.match(/^aat: \S+/gm), status]).toEqual([["aat: missing:", "aat: a.sh:", "aat: b.sh:"], 1]);
});

test("an interrupt leaves every file whole, and no temporary one", () => {
  const files = Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`${1000 + i}.sh`, "x"]));
  const run = stamping(
    "aat stamp ~/b.aat --year 2026 . & until grep -q Acme 1000.sh; do :; done; kill -TERM $!; wait",
    files,
  );
  expect(Object.keys(run.files())).toHaveLength(3000);
  expect(
    Object.values(run.files()).filter((text) => text !== "x" && text !== "# Copyright 2026 Acme\n\nx"),
  ).toEqual([]);
});

test("an interrupt during the last files does not end with status 0", () => {
  // The patch is more than a pipe holds, so the signal comes while the only file is in hand.
  const script = `mkfifo ~/pipe; aat stamp ~/b.aat --diff . > ~/pipe &
    { head -c1; kill -TERM $!; cat; } < ~/pipe > /dev/null; wait $!`;
  expect(stamping(script, { "a.sh": "x".repeat(200_000) }).status).toBe(143);
});

test("a read-only file is reported and left", () => {
  const run = stamping("chmod 444 a.sh; stamp .", { "a.sh": "x", "b.sh": "x" });
  expect([run.status, run.err, run.files()["a.sh"]]).toEqual([
    1,
    "aat: a.sh: it is read-only, so it is left alone\n1 failed, 1 stamped\n",
    "x",
  ]);
});

test.for([
  ["setfacl", "setfacl -m u:12:r a.sh && setfacl -d -m u:34:rw .", "getfacl -n a.sh b.sh"],
  ["setfattr", "setfattr -n user.a -v 1 a.sh", "getfattr -d a.sh b.sh"],
])("what %s sets is kept", ([tool, set, show], { skip }) => {
  const run = stamping(`${set} || exit 77; ${show} > ~/before; stamp . && ${show} | diff ~/before -`, {
    "a.sh": "x",
    "b.sh": "x",
  });
  skip(!isInstalled(tool) || run.status === 77, `${tool} does not work here`);
  expect([run.out, run.err, run.status]).toEqual(["", "2 stamped\n", 0]);
});

test.each<[string, (path: string) => void]>([
  ["written over", (path) => writeFileSync(path, "new")],
  ["replaced", (path) => (writeFileSync(`${path}~`, "new"), renameSync(`${path}~`, path))],
])("a file that was %s since it was read is left alone", (_, change) => {
  const folder = folderWith({ "a.sh": "old" });
  const path = join(folder, "a.sh");
  const file = new SourceFile(path);
  change(path);
  expect(() => file.save("# banner\nold")).toThrow("it changed while it was being stamped");
  file.close();
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["new", ["a.sh"]]);
});
