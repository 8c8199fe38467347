// JavaScript's values, as text for the JSON reader.
import { types } from "node:util";
import { AatError } from "../compiler/common/error.js";
import type { BakedData } from "../compiler/common/program-options.js";
import type { Compiled } from "../compiler/compile.js";
import { DATA_DEPTH } from "../data/tree.js";
import { isObject } from "./checks.js";

/** The keys and positions that lead to a value. */
type Path = readonly (string | number)[];

interface Opaque {
  path: Path;
  reason: string;
  help?: string;
}

export interface WrittenValues {
  data: BakedData;
  /** The objects whose content is missing from the text, wholly or in part. */
  opaque: Opaque[];
}

/** As JSON.stringify would, but for what that loses or refuses. */
export function writeValues(values: unknown): WrittenValues {
  const opaque: Opaque[] = [];
  let hasOtherKeys = false;
  const path: (string | number)[] = [];
  /** The objects that are being written, with the length of the path to each. */
  const open = new Map<object, number>();

  const under = (key: string | number, item: unknown): string | undefined => {
    path.push(key);
    const text = write(item);
    path.pop();
    return text;
  };

  const write = (given: unknown): string | undefined => {
    const value = simplified(given, `${path.at(-1) ?? ""}`);
    if (!isObject(value)) return scalarText(value);
    const depth = open.get(value);
    if (depth !== undefined) {
      refuse(path, `leads back to ${spelt(path.slice(0, depth))}, and data cannot hold itself`);
    }
    if (path.length >= DATA_DEPTH) refuse(path.slice(0, 1), `is nested more than ${DATA_DEPTH} deep`);
    open.set(value, path.length);
    const text = isList(value) ? listText(value) : mapText(value);
    open.delete(value);
    return text;
  };

  const listText = (list: Iterable<unknown>): string => {
    const items: string[] = [];
    for (const item of list) items.push(under(items.length, item) ?? "null");
    return `[${items.join(",")}]`;
  };

  const mapText = (map: object): string => {
    const entries: [unknown, unknown][] = types.isMap(map) ? [...map] : Object.entries(map);
    const kind = Object.prototype.toString.call(map).slice("[object ".length, -1);
    if (entries.length === 0 && kind !== "Object" && kind !== "Map") {
      opaque.push(hiddenContent([...path], kind));
    }
    const members: string[] = [];
    for (const [key, item] of entries) {
      const name = isObject(key) ? undefined : scalarText(key);
      if (name === undefined) {
        opaque.push({ path: [...path], reason: "has a key that is not a string, a number or a boolean" });
        continue;
      }
      hasOtherKeys ||= typeof key !== "string";
      const text = under(`${key}`, item);
      if (text !== undefined) members.push(`${name}:${text}`);
    }
    return `{${members.join(",")}}`;
  };

  const text = write(values) ?? refuse([], `must be an object, not a ${typeof values}`);
  // The reader takes keys that are not strings only in what was converted from YAML.
  return { data: { path: hasOtherKeys ? "values.yaml" : "values.json", text }, opaque };
}

function hiddenContent(path: Path, kind: string): Opaque {
  const help = kind === "Promise" ? "await it first" : "make it a string, a list or a plain object first";
  return { path, reason: `is of the class ${kind}, whose content a template cannot read`, help };
}

/** One that the template never reads does no harm. */
export function refuseOpaque({ opaque }: WrittenValues, compiled: Compiled): void {
  const read = opaque.find(({ path }) => typeof path[0] !== "string" || compiled.mayRead(path.map(String)));
  if (read) refuse(read.path, read.reason, read.help);
}

function simplified(value: unknown, key: string): unknown {
  if (!isObject(value)) return value;
  if (typeof value.toJSON === "function") return value.toJSON(key);
  if (types.isRegExp(value)) return `${value}`;
  return types.isBoxedPrimitive(value) ? value.valueOf() : value;
}

function scalarText(value: unknown): string | undefined {
  return typeof value === "bigint" ? `${value}` : JSON.stringify(value);
}

function isList(value: object): value is Iterable<unknown> {
  return Array.isArray(value) || types.isSet(value) || types.isTypedArray(value);
}

function spelt(path: Path): string {
  const steps = path.map((key) => (/^[A-Za-z_]\w*$/.test(`${key}`) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return `values${steps.join("")}`;
}

function refuse(path: Path, reason: string, help?: string): never {
  throw new AatError(`${spelt(path)} ${reason}`, { help, status: 2 });
}
