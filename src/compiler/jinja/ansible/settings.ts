// How Ansible's template module sets Jinja up.
import { fail } from "../../common/error.js";
import type { Source } from "../../common/source.js";
import { DEFAULT_SETTINGS, type Settings } from "../syntax/settings.js";
import { stringValue } from "../syntax/strings.js";

const OWN_SETTINGS = { trimBlocks: true, keepTrailingNewline: false };

export const ANSIBLE_SETTINGS: Settings = { ...DEFAULT_SETTINGS, ...OWN_SETTINGS };

const HEADER = "#jinja2:";

const SETTING_NAMES: ReadonlyMap<string, keyof Settings> = new Map([
  ["trim_blocks", "trimBlocks"],
  ["lstrip_blocks", "lstripBlocks"],
  ["keep_trailing_newline", "keepTrailingNewline"],
  ["newline_sequence", "newline"],
  ["block_start_string", "blockStart"],
  ["block_end_string", "blockEnd"],
  ["variable_start_string", "variableStart"],
  ["variable_end_string", "variableEnd"],
  ["comment_start_string", "commentStart"],
  ["comment_end_string", "commentEnd"],
]);

/** The settings, with those of a #jinja2: header, and where the template starts after that line. */
export function ansibleSettings(
  source: Source,
  given: Settings,
  from = 0,
): { settings: Settings; start: number } {
  const settings = { ...given, ...OWN_SETTINGS };
  if (!source.text.startsWith(HEADER, from)) return { settings, start: from };
  const [line = ""] = source.text.slice(from).split(/\r?\n/, 1);
  const span = source.span(from, from + line.length);
  for (const pair of line.slice(HEADER.length).split(",")) {
    const [, name = "", spelling = ""] =
      /^\s*(\w+)\s*:\s*(True|False|None|\d+|'[^']*'|"[^"]*")\s*$/.exec(pair) ?? [];
    if (!name) {
      fail(
        span,
        `${pair.trim()} is no setting`,
        "write each as name: value, with a Python value such as True or '[%'",
      );
    }
    const key =
      SETTING_NAMES.get(name) ??
      fail(span, `aat does not have the setting ${name}`, `it has ${[...SETTING_NAMES.keys()].join(", ")}`);
    const text = /^['"]/.test(spelling)
      ? stringValue({ ...span, type: "string", text: spelling }, "\n", false)
      : undefined;
    // As in Python, any text is true, even "False".
    const isTrue = text === undefined ? !/^(?:False|None|0+)$/.test(spelling) : text !== "";
    if (typeof settings[key] === "string" && !text) fail(span, `${name} needs text in quotes`);
    Object.assign(settings, { [key]: typeof settings[key] === "string" ? text : isTrue });
  }
  return { settings, start: from + line.length + 1 };
}

/** Ansible leaves any other text as it is. */
export function hasTags(text: string): boolean {
  return /\{[{%#]/.test(text) || text.startsWith(HEADER);
}
