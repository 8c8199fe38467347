import { expect, test } from "vitest";
import entries from "../src/generated/runtime.js";

test("no two functions of the runtime have one name, unless one is a variant", () => {
  const plain = entries
    .filter(([, source]) => !/^function .* # (?:if|unless) /m.test(source))
    .map(([name]) => name);
  expect(plain.filter((name, i) => plain.indexOf(name) !== i)).toEqual([]);
});
