import { createHash } from "node:crypto";
import { test } from "vitest";
import { expectAnswers, sample, textOf } from "../support/samples.js";

test("hashes are those of Node", () => {
  const texts = [
    "",
    "a".repeat(55),
    "b".repeat(56),
    "c".repeat(64),
    ...sample(textOf("ab 01\n\x01\x7fé€😀", 50), 3),
  ];
  const names = ["md5", "sha1", "sha256"];
  const wanted = texts.map((text) => names.map((name) => createHash(name).update(text).digest("hex")));
  const source =
    '{% for t in texts %}{{ [t | hash("md5"), t | hash, t | hash(name)] | to_json }}\n{% endfor %}';
  expectAnswers(source, { values: { texts, name: "sha256" } }, texts, wanted);
});
