/** The first line of an awk function, without its brace. By custom, four blanks stand before its locals. */
export function functionHead(
  name: string,
  parameters: readonly string[],
  locals: readonly string[] = [],
): string {
  return `function ${name}(${parameters.join(", ")}${localsAfter(parameters.length, locals)})`;
}

export function localsAfter(parameters: number, locals: readonly string[]): string {
  return locals.length > 0 ? `${parameters > 0 ? "," : ""}    ${locals.join(", ")}` : "";
}

export function functionSource(head: string, body: readonly string[]): string {
  return [`${head} {`, ...body.map((line) => `  ${line}`), "}"].join("\n");
}
