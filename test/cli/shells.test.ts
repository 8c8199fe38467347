import { join } from "node:path";
import { expect, test } from "vitest";
import { isInstalled } from "../support/awks.js";
import { ROOT } from "../support/folders.js";
import { shell } from "../support/shell.js";

const files = { "site.aat": "", "lib/part.aat": "" };

/** What is typed, and the one word that completes it. */
const CASES = [
  ["aat --jin", "--jinja"],
  ["aat --syntax an", "angle"],
  ["aat --undefined em", "empty"],
  ["aat --format to", "toml"],
  ["aat --format json,env,ya", "json,env,yaml"],
  ["aat stamp --license Ap", "Apache-2.0"],
  ["aat stamp --license AGPL-3.0-or", "AGPL-3.0-or-later"],
  ["aat --run si", "site.aat"],
  ["aat --depfile si", "site.aat"],
  ["aat -I l", "lib"],
  ["aat sta", "stamp"],
  ["aat stamp --hol", "--holder"],
];
const LINES = CASES.map(([line]) => `'${line}'`).join(" ");

function expectCompleted(script: string, more = {}) {
  const { out, err } = shell(script, { files: { ...files, ...more } });
  expect([err, ...out.split(/,?[/=\s]+/)]).toEqual(["", ...CASES.map(([, word]) => word), ""]);
}

test("bash completes", () =>
  expectCompleted(`eval "$(aat --completion bash)"
    for line in ${LINES}; do
      COMP_WORDS=($line); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _aat; echo "\${COMPREPLY[@]}"
    done`));

test.skipIf(!isInstalled("fish"))("fish completes", () =>
  expectCompleted(`aat --completion fish > ~/aat.fish; mkdir -p ~/.local/share/fish/generated_completions
    fish -c 'source ~/aat.fish; for line in $argv; complete -C $line | cut -f1; end' ${LINES}`),
);

test.skipIf(!isInstalled("zsh"))("zsh completes", () => {
  // Zsh completes only on a terminal. Control-T notes the last word of the line.
  const setup = `autoload -U compinit; compinit -u -D; eval "$(aat --completion zsh)"; bindkey -e
    note() { print -r -- \${\${=BUFFER}[-1]} >> ~/words; BUFFER= }; zle -N note; bindkey '^T' note; PS1=ready`;
  const driver = `zmodload zsh/zpty; zpty inner zsh -fi; zpty -w inner '. ./.setup'; zpty -r inner _ '*ready*'
    for line; zpty -wn inner $line$'\\t\\C-t'
    zpty -w inner exit; zpty -r inner >/dev/null; cat ~/words`;
  expectCompleted(`TERM=xterm zsh -f .driver ${LINES}`, { ".setup": setup, ".driver": driver });
});

test.skipIf(!isInstalled("man")).each(["aat", "aat stamp", "epawk"])(
  "the man page of %s has every option, in the groups of its help",
  (command) => {
    const page = shell(
      `MANWIDTH=200 man --warnings -l ${join(ROOT, "dist/man", command.replace(" ", "-"))}.1`,
    );
    expect(page.err).toBe("");
    const help = shell(`${command} --help`).out;
    for (const option of help.match(/(?<= )--?[A-Za-z][a-z-]*/g)) expect(page.out).toContain(option);
    const openings = (text: string) =>
      [...text.matchAll(/^ *([A-Z][\w ]+):?\n +(-[\w-]+)/gm)].map((found) =>
        found.slice(1).join(" ").toLowerCase(),
      );
    expect(openings(page.out)).toEqual(openings(help));
  },
);

test.each([
  ["aat", "Jinja and Ansible:\n  --jinja"],
  ["aat stamp", "The banner:\n  --license"],
])("the help of %s puts every option in a group", (command, group) => {
  const { out } = shell(`${command} --help`);
  expect(out).toContain(group);
  expect(out).not.toContain("Options:");
});
