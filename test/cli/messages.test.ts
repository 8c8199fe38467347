import { expect, test } from "vitest";
import { shell } from "../support/shell.js";

const files = {
  "t.aat": "{{ a }}",
  "folder/x": "",
  "bad.json": '{\n"a": oops}',
  "gawk.aat":
    '|x = gensub(/\\w{2}/, "", 1) strftme()\n@filter upper\n|print "raw"\n@endfilter\n  @set a = 1\n{{ a ~ "-" }}\n',
  "none.mjs": "export default 1",
  "throws.mjs": 'export default { name: "m", expand() { throw new Error("no luck") } }',
};

test.each([
  "aat",
  "aat --rnu t.aat",
  "aat t.aat data.json",
  "aat -v a=1 t.aat",
  "aat -D a t.aat",
  "aat --syntax curly t.aat",
  "aat --csv -F ab t.aat",
  "aat missing.aat",
  "aat --run folder",
  "aat /dev/zero",
  "aat -e '@include folder'",
  "aat --run t.aat missing.json",
  "aat --run -e '{{ $1 }}' folder",
  "aat --run t.aat bad.json",
  "aat --run -D 'a[0]=1' t.aat",
  "aat --data bad.json t.aat",
  "aat --run --no-data t.aat bad.json",
  "aat t.aat -o nowhere/gen.awk",
  "aat t.aat > /dev/full",
  "aat --run --awk nawwk t.aat",
  "aat=$(command -v aat); PATH=/nowhere $aat --run t.aat",
  "aat --check --awk true gawk.aat missing.aat",
  "aat --plugin none.mjs t.aat",
  "aat --plugin throws.mjs -e @m",
  "aat stamp",
  "aat stamp --license Apache2 --holder A .",
  "aat stamp --license MIT .",
  "aat stamp --spdx 'MIT or' --holder A .",
  "aat stamp --license MIT --holder A --style x=curly .",
  "aat stamp --license MIT --holder A missing",
  "aat stamp --license MIT --holder A --git-years .",
  "aat stamp t.aat .",
  "epawk",
  "epawk -f missing.awk",
])("%s", (command) => {
  const { out, err, status } = shell(command, { files });
  expect(out).toBe("");
  expect(`${err}status ${status}`).toMatchSnapshot();
});
