import { expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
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

const THEIRS = {
  "a.c": "/* Copyright 2001 Other Corp. All rights reserved. */\n\nint a;\n",
  "b.go":
    "// Copyright 2026 Acme Rockets\n// Use of this code is governed by a BSD-style\n// licence.\n//\n// Package b does things.\npackage b\n",
  "c.py": "#!/usr/bin/python\n# SPDX-License-Identifier: MIT\nx\n",
};

test("someone else's notice is named once and left alone", () => {
  const { files, err, status } = stamping("stamp .", THEIRS);
  expect([files(), err.match(/\b[abc]\.\w+/g), status]).toEqual([THEIRS, Object.keys(THEIRS), 0]);
  expect(stamping("stamp --check .; echo $?; stamp --check --replace a.c; echo $?", THEIRS).out).toBe(
    "0\na.c\n1\n",
  );
});

test("--replace takes the notice, and keeps what else its comment says", () => {
  expect(stamping("stamp --replace .", THEIRS).files()).toEqual({
    "a.c": "/*\n * Copyright 2026 Acme\n */\n\nint a;\n",
    "b.go": "// Copyright 2026 Acme\n\n// Package b does things.\npackage b\n",
    "c.py": "#!/usr/bin/python\n# Copyright 2026 Acme\n\nx\n",
  });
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

test.skipIf(!isInstalled("git"))("--git-years follows each file's history", () => {
  const script = `git init -q; commit() { git add -A; git -c user.name=t -c user.email=t@example.com commit -qm m --date "$1-06-01T00:00"; }
    commit 2019; git mv a.sh 2001.sh; echo y > 'é b.sh'; commit 2021; echo z > new.sh; stamp --git-years .; head -qn1 2001.sh new.sh é*`;
  expect(stamping(script, { "a.sh": "x\n" }).out).toBe(
    "# Copyright 2019-2021 Acme\n# Copyright 2026 Acme\n# Copyright 2021 Acme\n",
  );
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

test.each([
  [
    "a.rb",
    "# Copyright 2020 Bob\n# Licensed under the MIT license\n# frozen_string_literal: true\nx\n",
    "# frozen_string_literal: true\n# Copyright 2026 Acme\n\nx\n",
  ],
  [
    "a.go",
    "// Copyright 2020 Bob\n// MIT license\n//go:build linux\n\npackage a\n",
    "// Copyright 2026 Acme\n\n//go:build linux\n\npackage a\n",
  ],
  [
    "a.sh",
    "# Copyright 2020 Bob\n#\n# This script fixes file permissions.\nx\n",
    "# Copyright 2026 Acme\n\n# This script fixes file permissions.\nx\n",
  ],
  [
    "b.sh",
    "# Cases:\n# (c) three\n# generated by the server.\n",
    "# Copyright 2026 Acme\n\n# Cases:\n# (c) three\n# generated by the server.\n",
  ],
  ["a.py", "# Copyright 2020 Bob\n", "# Copyright 2026 Acme\n\n"],
  ["b.py", '"""Doc."""\n\n# Copyright 2020 Bob\n\nx\n', '# Copyright 2026 Acme\n\n"""Doc."""\n\nx\n'],
  [
    "a.h",
    "#ifndef A\n#define A\n/* © Bob */\n#endif\n",
    "/*\n * Copyright 2026 Acme\n */\n\n#ifndef A\n#define A\n#endif\n",
  ],
])("--replace loses nothing else in %s", (name, before, after) => {
  expect(stamping("stamp --replace .", { [name]: before }).files()).toEqual({ [name]: after });
});

test("--replace refuses what it cannot take out whole", () => {
  const files = {
    "a.c": "/* -*- C -*-\n * Copyright 2020 Bob\n */\n",
    "b.c": "/* Copyright (c) 1994\n * Hewlett-Packard Company */\n",
    "c.js": "// Based on the parser of foo (MIT licensed)\n",
    "d.py": '"""Copyright 2020 Bob."""\n',
  };
  const run = stamping("stamp --replace .", files);
  expect([run.files(), run.err.match(/by hand/g).length, run.status]).toEqual([files, 4, 1]);
});
