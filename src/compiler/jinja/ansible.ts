// How Ansible's template module sets Jinja up.
import { fail } from "../common/error.js";
import type { Source } from "../common/source.js";
import type { Statement } from "../common/tree.js";
import { captured, literal, output, runtime } from "./lower/build.js";
import type { Settings } from "./syntax/settings.js";
import { stringValue } from "./syntax/strings.js";
import type { Template } from "./templates.js";

export const ANSIBLE_SETTINGS = { trimBlocks: true, keepTrailingNewline: false };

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
export function ansibleSettings(source: Source, given: Settings): { settings: Settings; start: number } {
  const settings = { ...given, ...ANSIBLE_SETTINGS };
  if (!source.text.startsWith(HEADER)) return { settings, start: 0 };
  const [line = ""] = source.text.split(/\r?\n/, 1);
  const span = source.span(0, line.length);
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
  return { settings, start: line.length + 1 };
}

export function lastLineEnds(text: string): number {
  let count = 0;
  while (text[text.length - 1 - count] === "\n") count++;
  return count;
}

/** Ansible makes the output end in at least as many line ends as the template does. */
export function withLastLineEnds(
  statements: readonly Statement[],
  { span }: Template,
  { newline }: Settings,
): Statement[] {
  const wanted = lastLineEnds(span.source.text);
  if (wanted === 0) return [...statements];
  const isProcedure = ({ kind }: Statement): boolean => kind === "procedure";
  const [capture, text] = captured(
    statements.filter((statement) => !isProcedure(statement)),
    span,
  );
  const whole = runtime("text", "with_line_ends", span, text, literal(wanted, span), literal(newline, span));
  return [capture, output(whole, span), ...statements.filter(isProcedure)];
}
