// How the runtime's functions stand in a program, which people review: the long ones, then a table of the short ones.
const WIDTH = 120;

export function laidOut(functions: readonly string[]): string[] {
  const long: string[] = [];
  const short: string[] = [];
  for (const source of functions) {
    const lines = source.split("\n");
    const oneLine = lines.length === 3 ? lines.map((line) => line.trim()).join(" ") : undefined;
    if (oneLine !== undefined && oneLine.length <= WIDTH) short.push(oneLine);
    else long.push(source);
  }
  return short.length > 0 ? [...long, short.join("\n")] : long;
}
