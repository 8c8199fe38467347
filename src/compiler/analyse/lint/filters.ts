// Filters that do something else than their name suggests, or than they do in Ansible.
import type { Expression } from "../../common/expression.js";
import { textOf } from "../../common/source.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";

export function checkFilter(expression: Expression, _: Setting, { names, slip }: Linter): void {
  if (expression.kind !== "filter" || names.routines.has(expression.name)) return;
  const { name, nameSpan, arguments: list } = expression;
  const array = names.variableOf(expression.subject);
  if (/^(?:sum|min|max)$/.test(name) && array?.isArray && !array.mirrors) {
    const help = `write ${array.name}.values() | ${name}, or ${array.name}.keys() | ${name} if that is meant`;
    slip(nameSpan, `${name} takes the keys of an array, and not its values`, help);
  }
  const first = list[0]?.value;
  const [filter, given] =
    name === "map" && first?.kind === "string" ? [first.value, list.slice(1)] : [name, list];
  if (filter === "strftime" && given.every((one) => one.name === undefined)) {
    slip(
      nameSpan,
      "strftime is gawk's alone, and takes the format first",
      'write seconds | date("%Y-%m-%d")',
    );
  }
  const pattern = (given.find((one) => one.name === "pattern") ?? given[0])?.value;
  const source =
    pattern?.kind === "string" ? pattern.value : pattern?.kind === "regex" ? pattern.pattern : "";
  const shorthand = source.match(/\\./g)?.find((one) => /[dDsSwW]/.test(one));
  if (filter === "regex_replace" && pattern && shorthand) {
    slip(
      pattern.span,
      `most awks do not know ${shorthand} in a regex`,
      "use regex_sub, or a set such as [0-9]",
    );
  }
  const replacement = (given.find((one) => one.name === "replacement") ?? given[1])?.value;
  if (replacement?.kind !== "string") return;
  const written = textOf(replacement.span);
  if (filter === "regex_replace" && /\\(?:[1-9](?![0-7])|g<)/.test(written)) {
    slip(replacement.span, "regex_replace does not fill in groups", 'use regex_sub(pattern, "\\\\1")');
  } else if (filter === "regex_sub" && /(?<!\\)\\[1-7](?![0-7])/.test(written)) {
    slip(replacement.span, "in a string, \\1 is a control character", 'for a group, write "\\\\1"');
  }
}
