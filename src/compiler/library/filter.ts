// How a filter, test or method is described.
import type { Span } from "../common/source.js";
import type { Context, Given } from "./operands/context.js";
import type { Operand, Type } from "./operands/operand.js";

/** How an operand is handed to the runtime. A `string` must be text already, and `any` may be undefined. A list of words is text that must be one of them. */
export type Kind =
  | "text"
  | "string"
  | "any"
  | "inserted"
  | "padding"
  | "number"
  | "flag"
  | "value"
  | "array"
  | "pattern"
  | readonly string[];

/**
 * A parameter's kind and its default. `null` is Jinja's None; a parameter without a default must be given.
 * A default is never escaped, so it must be harmless in every mode.
 */
export type Parameter = readonly [Kind, (string | number | boolean | null)?];

/** One that is a call of a runtime function. */
export interface Filter {
  subject: Kind;
  parameters?: Readonly<Record<string, Parameter>>;
  /** An `item` may be undefined. A `number` is a count, and an `amount` may be of any size. */
  result: Type | "list" | "item" | "amount";
  /** The runtime function, if it is not aat_ and the filter's name. */
  runtime?: string;
  /** Arguments that follow the given ones, for a function that serves several names. */
  extras?: readonly (string | number)[];
  /** Whether the function takes the expression's site last, for its messages. */
  takesSite?: boolean;
  /** Whether safe text stays safe. Text of the kinds `inserted` and `padding` is then escaped. */
  keepsSafe?: boolean;
  /** Whether it keeps all of the text in one piece, and so cannot break an escape. */
  cutsNothing?: boolean;
  /** The mode for which its result is escaped already. */
  safeUnder?: string;
}

export interface Use {
  name: string;
  subject: Given;
  list: readonly Given[];
  span: Span;
  context: Context;
}

/** One that makes its own code, say because it does part of its work when compiling. */
export type Emitter = (use: Use) => Operand;

export type Table = Readonly<Record<string, Filter | Emitter>>;

/** Quicker code for some uses of a filter. `general` gives the code for any use. */
export type Shortcut = (use: Use, general: () => Operand) => Operand | undefined;

/** All that the dialects have for one subject. Its functions are under the same name in runtime/filters/. */
export interface Subject {
  filters?: Table;
  /** Each gives a boolean. */
  tests?: Table;
  /** Each is used as a filter whose subject is None, and so takes all its arguments as parameters. */
  functions?: Table;
  /** For aat's own language alone. */
  shortcuts?: Readonly<Record<string, Shortcut>>;
  /** The filters that differ in Jinja and Ansible, or that only those have. */
  jinja?: Table;
  /** The filters that differ again in Ansible. */
  ansible?: Table;
}
