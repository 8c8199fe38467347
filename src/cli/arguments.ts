// Parsers for the arguments of options.
import { InvalidArgumentError } from "commander";

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function assignments(pattern: RegExp): (value: string, earlier?: string[]) => string[] {
  return (value, earlier) => {
    if (!pattern.test(value)) throw new InvalidArgumentError("Write it as name=value.");
    return collect(value, earlier);
  };
}

export function fileMode(value: string): string {
  if (!/^0?[0-7]{3}$/.test(value)) throw new InvalidArgumentError("Write three octal digits, such as 600.");
  return value.slice(-3);
}
