import { expect, test } from "vitest";
import { shell } from "../support/shell.js";
import { stamping } from "./support.js";

const LONG = "Copyright {{ year }} Acme\nUnder the licence of 2004, which\nholds for all.\n";

test("our banner is known whatever its years, wrapping and comment style", () => {
  const files = {
    "a.js":
      "/**\n * Copyright 2001, 2003-2005 Acme\n * Under the licence\n * of 2004, which holds for all.\n */\n\nx\n",
    "b.js": "/* Copyright 2019–2020 Acme Under the licence of 2004, which holds for all. */\nx\n",
    "c.js":
      "// What it does.\n\n// Copyright 2026 Acme\n// Under the licence of 2004, which holds for all.\n// More.\nx\n",
  };
  expect(stamping("stamp .", files, LONG).files()).toEqual(files);
  expect(stamping("stamp --remove .", files, LONG).files()).toEqual({
    "a.js": "x\n",
    "b.js": "x\n",
    "c.js": "// What it does.\n\n// More.\nx\n",
  });
});

test("--update-year extends only the banner's own years", () => {
  const files = (years: string[]) =>
    Object.fromEntries(
      years.map((one, i) => [
        `${i}.py`,
        `# Copyright ${one} Acme\n# Under the licence of 2004, which holds for all.\n\n# 2020\n`,
      ]),
    );
  const run = stamping(
    "stamp --update-year .",
    files(["2020", "2020-2024", "2019, 2021", "2026", "2030", "2020-present"]),
    LONG,
  );
  expect(run.files()).toEqual(
    files(["2020-2026", "2020-2026", "2019, 2021-2026", "2026", "2030", "2020-present"]),
  );
});

const LICENSES = [
  "Apache-2.0",
  "MIT",
  "BSD-2-Clause",
  "BSD-3-Clause",
  "ISC",
  "MPL-2.0",
  "GPL-2.0-only",
  "GPL-2.0-or-later",
  "GPL-3.0-or-later",
  "LGPL-2.1-or-later",
  "LGPL-3.0-only",
  "AGPL-3.0-or-later",
];

test.each(LICENSES)("%s is built in, and can be replaced whole", (license) => {
  const script = `aat stamp --license ${license} --holder 'A & {{ B }}' --year 2020 .; cat a.sh; aat stamp --spdx MIT --holder C --year 2021 --replace .`;
  const { out, files } = shell(script, { files: { "a.sh": "x\n", "b.c": "x\n" } });
  expect(out).toMatchSnapshot();
  expect(files()).toEqual({
    "a.sh": "# SPDX-FileCopyrightText: 2021 C\n# SPDX-License-Identifier: MIT\n\nx\n",
    "b.c": "/*\n * SPDX-FileCopyrightText: 2021 C\n * SPDX-License-Identifier: MIT\n */\n\nx\n",
  });
});

test("--spdx after --license, and SOURCE_DATE_EPOCH", () => {
  const { files } = shell(
    "SOURCE_DATE_EPOCH=1000000000 aat stamp --license 'MIT OR Zlib' --holder A --spdx a.sh",
    { files: { "a.sh": "x\n" } },
  );
  expect(files()["a.sh"]).toBe(
    "# SPDX-FileCopyrightText: 2001 A\n# SPDX-License-Identifier: MIT OR Zlib\n\nx\n",
  );
});

test("a banner is an ordinary template, which one awk renders for all files", () => {
  const banner =
    "|BEGIN { n = 0 }\n@macro m()\n{{ file.path }}\n@endmacro\n{{ ++n }} {{ m() }} {<file.name>} {<year>} {{ a }} {{ b | upper }}\n";
  const files = {
    "d/a {{ b }}.sh": "x",
    "d/b.sh": "x",
    "d.yaml": "b: y\n",
    count: '#!/bin/sh\necho run >> ~/runs\nexec awk "$@"',
  };
  const { out } = stamping(
    "chmod +x count; stamp --awk ./count -D a=1 --data d.yaml d; head -qn1 d/*; cat ~/runs",
    files,
    banner,
  );
  expect(out).toBe("# 1 d/a {{ b }}.sh a {{ b }}.sh 2026 1 Y\n# 2 d/b.sh b.sh 2026 1 Y\nrun\n");
});

test("--style adds a type, or changes one", () => {
  expect(
    stamping("stamp --style conf=hash --style '.js=/*' --style Taskfile=// --style d.tpl=% .", {
      "a.conf": "x",
      "a.js": "x",
      Taskfile: "x",
      "a.d.tpl": "x",
    }).files(),
  ).toEqual({
    "a.conf": "# Copyright 2026 Acme\n\nx",
    "a.js": "/*\n * Copyright 2026 Acme\n */\n\nx",
    "a.d.tpl": "% Copyright 2026 Acme\n\nx",
    Taskfile: "// Copyright 2026 Acme\n\nx",
  });
});

test("SPDX ids are current ones, and banners with the retired ones are still ours", () => {
  const old = "# SPDX-FileCopyrightText: 2020 A\n# SPDX-License-Identifier: GPL-3.0\n\nx\n";
  const { out, files } = shell(
    `aat stamp --license GPL-3.0 --spdx --holder A a.sh old.sh; aat stamp --spdx 'LGPL-2.1+ OR MIT' --holder A b.sh
     grep -h Identifier *.sh; aat stamp --license GPL-3.0 --spdx --holder A --remove old.sh`,
    { files: { "a.sh": "x\n", "b.sh": "x\n", "old.sh": old } },
  );
  expect(out.match(/(?<=: ).*/g)).toEqual(["GPL-3.0-only", "LGPL-2.1-or-later OR MIT", "GPL-3.0"]);
  expect(files()["old.sh"]).toBe("x\n");
});

test("an operator that is run into an id is refused, but its banner can be removed", () => {
  const { out, files } = shell(
    `for id in 'MIT ORISC' 'MIT ANDZlib' '(MIT)OR(ISC)'; do aat stamp --spdx "$id" --holder A --diff . >/dev/null; echo $?; done
     aat stamp --spdx 'MIT ORISC' --holder A --remove .`,
    { files: { "a.sh": "# SPDX-FileCopyrightText: 2020 A\n# SPDX-License-Identifier: MIT ORISC\n\nx\n" } },
  );
  expect([out, files()]).toEqual(["2\n2\n0\n", { "a.sh": "x\n" }]);
});

test("--from moves to a reworded banner, whichever holds the other, and keeps the first year", () => {
  const files = {
    "long.aat": "Rocket, by Acme, {{ year }}.\nInternal use.\n",
    "short.aat": "Rocket, by Acme, {{ year }}.\n",
    "src/a.py": "# Rocket, by Acme, 2019-2021.\n# Internal use.\n\n# Adds.\nx\n",
  };
  const move = (from: string, to: string) =>
    `for _ in 1 2; do aat stamp ${to}.aat --from ${from}.aat --year 2026 src; done; cat src/a.py`;
  const { out, err } = shell(`${move("long", "short")}; ${move("short", "long")}`, { files });
  expect(out).toBe(
    "# Rocket, by Acme, 2019-2026.\n\n# Adds.\nx\n# Rocket, by Acme, 2019-2026.\n# Internal use.\n\n# Adds.\nx\n",
  );
  expect(err).toBe("1 replaced\n1 unchanged\n".repeat(2));
});
