import { describe, expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
import type { Files } from "../support/folders.js";
import { stamping } from "./support.js";

/** In the script, `commit YEAR` commits everything. */
const inRepository = (script: string, files: Files) =>
  stamping(
    `git init -q; commit() { git add -A; git -c user.name=t -c user.email=t@example.com commit -qm m --date "$1-06-01T00:00"; }
     ${script}`,
    files,
  );

describe.skipIf(!isInstalled("git"))("with git", () => {
  test("git decides what is ignored, in a worktree and without regard to case", () => {
    const files = { ".gitignore": "OUT/\nbuild/\n", "a/.gitignore": "!build/\n", "a/build/a.js": "x" };
    const script = `commit 2020; echo own.js > .git/info/exclude; git config core.ignoreCase true
      git worktree add -q ~/tree; cd ~/tree; mkdir -p out new/build
      for file in out/a.js own.js new/own.js new/build/a.js new/a.js; do echo x > $file; done
      stamp --check .; stamp --check out/a.js new/build/a.js`;
    expect(inRepository(script, files).out).toBe("a/build/a.js\nnew/a.js\n");
  });

  test("--git-years follows renames, staged ones too, and counts this year", () => {
    const script = `commit 2019; git mv a.sh 2001.sh; echo y > 'é b.sh'; commit 2021; git mv 'é b.sh' 'é c.sh'
      echo z > new.sh; stamp --git-years .; head -qn1 2001.sh new.sh é*
      commit 2026; stamp --git-years --update-year --check .`;
    expect(inRepository(script, { "a.sh": "x\n" })).toMatchObject({
      out: "# Copyright 2019-2026 Acme\n# Copyright 2026 Acme\n# Copyright 2021-2026 Acme\n",
      status: 0,
    });
  });

  test("with --git-years, --update-year takes only the files that changed after their banner's year", () => {
    const text = "# Copyright 2019 Acme\n\nx\n";
    const script = `commit 2019; echo y >> committed.sh; commit 2021; echo y >> edited.sh
      stamp --git-years --update-year .; head -qn1 *.sh; commit 2026; stamp --git-years --update-year --check .`;
    expect(inRepository(script, { "committed.sh": text, "edited.sh": text, "same.sh": text })).toMatchObject({
      out: "# Copyright 2019-2026 Acme\n# Copyright 2019-2026 Acme\n# Copyright 2019 Acme\n",
      status: 0,
    });
  });

  test("--git-years refuses a shallow clone", () => {
    const script = `commit 2019; echo y >> a.sh; commit 2020; git clone -q --depth 1 "file://$PWD" ~/shallow
      cd ~/shallow; stamp --git-years .; echo $?; cat a.sh`;
    expect(inRepository(script, { "a.sh": "x\n" })).toMatchObject({
      out: "1\nx\ny\n",
      err: expect.stringContaining("shallow clone"),
    });
  });
});
