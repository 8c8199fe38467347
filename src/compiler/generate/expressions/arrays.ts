// Awk's arrays, where they meet values: one may hold the items of an input, or keep lists and maps.
import type { Names, Variable } from "../../analyse/names/names.js";
import { quote } from "../../common/awk/literal.js";
import { environment } from "../../library/environment.js";
import { needed, toPrintable } from "../../library/operands/convert.js";
import { join } from "../../library/operands/join.js";
import { at, call, ofAnySize, Precedence, type Operand } from "../../library/operands/operand.js";

const HELD_KEY = "aat_subscript";

/** A value that is also an awk array or an element of one, for the uses that want that. */
interface Backed extends Operand {
  backing?: Operand;
}

export function backedBy(value: Operand, backing: Operand): Backed {
  return { ...value, backing };
}

/** The array or element as awk has it, or else the operand itself. */
export function bare(operand: Backed): Operand {
  return operand.backing ?? operand;
}

/** Whether expressions see more in an array than its scalars. */
export function holdsValues(array: Variable | undefined): boolean {
  return array?.keepsAs !== undefined || array?.mirrors !== undefined;
}

/** The whole of an array that keeps lists and maps. */
export function keptItems(array: Operand, keepsAs: string): Operand {
  return backedBy({ ...call("value", "aat_kept_items", array, quote(keepsAs)), asArray: array }, array);
}

/** To look at an element would make it, so its key is tried first. */
export function element(array: Operand, keys: readonly Operand[], keepsAs?: string): Operand {
  const name = array.place ?? array.code;
  const place = `${name}[${subscripts(keys)}]`;
  const isPlain = keys.every((key) => key.isPlain);
  const whenSet = isPlain ? place : `${name}[${HELD_KEY}]`;
  const held: Operand = { type: "scalar", code: `(${HELD_KEY} = ${wholeKey(keys).code})` };
  const isSet = hasKey(array, isPlain ? keys : [held]);
  const code = `(${isSet} ? ${whenSet} : aat_unset)`;
  const { mayBeCell } = array;
  const scalar = ofAnySize({
    type: "scalar",
    code,
    place,
    isSet,
    whenSet,
    isElement: true,
    isPlain,
    mayBeCell,
  });
  if (keepsAs === undefined) return scalar;
  const value = call("value", "aat_kept_item", name, quote(keepsAs), wholeKey(keys));
  return backedBy({ ...value, place, isSet }, scalar);
}

/** The condition that an array has a key. In gawk, the array may be an element of another. */
export function hasKey(array: Operand, keys: readonly Operand[]): string {
  const [only, more] = keys.map(subscript);
  const key = only && !more ? at(only, Precedence.Primary) : `(${subscripts(keys)})`;
  if (!array.whenSet) return `(${key} in ${array.code})`;
  return `(${array.isPlain ? `${array.isSet} && ` : ""}(${key} in ${array.place}))`;
}

/** An element where gawk may take it for an array, or make it one. */
export function asSubarray(operand: Operand): Operand {
  return operand.whenSet && operand.place
    ? { ...operand, code: operand.place, magnitude: undefined }
    : operand;
}

/** The statement that puts a value in an array that keeps lists and maps. */
export function keep(
  { scalar = "", keepsAs = "", showsElements }: Variable,
  keys: readonly Operand[],
  value: Operand,
): Operand {
  const runtime = showsElements ? "aat_keep_shown" : "aat_keep_hidden";
  return call("text", runtime, scalar, quote(keepsAs), wholeKey(keys), needed(value));
}

/** A number must be spelt as it is when code makes a key of it. */
function subscript(key: Operand): Operand {
  return key.type === "number" || key.type === "scalar" ? { ...key, magnitude: undefined } : toPrintable(key);
}

function subscripts(keys: readonly Operand[]): string {
  return keys.map((key) => at(subscript(key), Precedence.Concat)).join(", ");
}

function wholeKey(keys: readonly Operand[]): Operand {
  const separator: Operand = { type: "text", code: "SUBSEP" };
  return join("text", keys.flatMap((key) => [separator, subscript(key)]).slice(1));
}

/** The value whose items an array holds, if the template only reads that array. */
export function mirrored({ mirrors }: Variable): Operand | undefined {
  if (!mirrors) return undefined;
  const input: Operand = { type: "value", code: mirrors.value ?? "" };
  return mirrors.name === "env" ? environment(input.code) : input;
}

/** The statements that fill such arrays, once the inputs have their values. */
export function arrayFills(names: Names): string[] {
  return [...names.globals.values()].flatMap((array) => {
    const value = mirrored(array);
    return value ? [`${call("text", "aat_fill_array", array.scalar ?? "", value.asMap ?? value).code};`] : [];
  });
}

/** The statements that save the lists and maps in arrays from the garbage collector. */
export function arrayMarks(names: Names): string[] {
  const all = [
    ...names.globals.values(),
    ...[...names.routines.values()].flatMap(({ variables }) => variables),
  ];
  const keepers = all.filter(({ keepsAs }) => keepsAs !== undefined);
  const marks = keepers
    .filter(({ kind }) => kind === "global")
    .map(({ scalar, keepsAs = "" }) => `aat_mark_kept(${scalar}, ${quote(keepsAs)});`);
  const hasLocal = keepers.some(({ kind }) => kind !== "global");
  return keepers.length > 0
    ? [...marks, ...(hasLocal ? ["aat_mark_unseen();"] : []), "aat_drop_unkept();"]
    : [];
}
