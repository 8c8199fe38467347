// The filters, tests, methods and functions of Jinja and Ansible, and the code that applies one.
import { AatError, fail } from "../../common/error.js";
import type { ExpressionOf, Library as LibraryName } from "../../common/expression.js";
import { applyFilter } from "../apply.js";
import type { Use } from "../filter.js";
import { library, libraryOf, SHARED_FUNCTIONS, SHARED_TESTS, type Library } from "../library.js";
import { METHODS } from "../methods.js";
import type { Given } from "../operands/context.js";
import { toValue } from "../operands/convert.js";
import { call, constant, NULL, type Operand } from "../operands/operand.js";
import { runTimePlace } from "../operands/site.js";
import { PYTHON_METHODS } from "./methods.js";
import { boolean, withSite } from "./operands.js";
import { PYTHON_TESTS } from "./tests.js";

const TESTS: Library = new Map([...SHARED_TESTS, ...library(PYTHON_TESTS)]);

const LIBRARIES: Readonly<Record<LibraryName, Library>> = {
  jinja: libraryOf("filters", "jinja"),
  ansible: libraryOf("filters", "jinja", "ansible"),
  methods: library(METHODS, PYTHON_METHODS),
  functions: SHARED_FUNCTIONS,
};

/** Attributes of Python's types that aat cannot call, but which still hide a key of the same name. */
const OTHER_ATTRIBUTES =
  /^(?:encode|start|stop|step|real|imag|conjugate|hex|is_integer|bit_length|numerator|denominator)$/;

export const isFilter = (name: string, dialect: LibraryName): boolean => LIBRARIES[dialect].has(name);
export const isTest = (name: string): boolean => TESTS.has(name);
export const filterNames = (dialect: LibraryName): string[] => [...LIBRARIES[dialect].keys()];
export const testNames = (): string[] => [...TESTS.keys()];
export const isMethod = (name: string): boolean => LIBRARIES.methods.has(name);
export const mayBeMethod = (name: string): boolean => isMethod(name) || OTHER_ATTRIBUTES.test(name);
export const isSharedFunction = (name: string): boolean => SHARED_FUNCTIONS.has(name);

/** A filter's name less that of its Ansible collection. */
export function builtInName(name: string, dialect: LibraryName): string {
  return dialect === "ansible" ? name.replace(/^ansible\.(?:builtin|legacy|utils|netcommon)\./, "") : name;
}

/** For these arguments, None is the same as none at all. */
function isDefaultNone({ name = "", operand }: Given): boolean {
  return operand.code === NULL.code && /^(?:attribute|leeway|wrapstring)$/.test(name);
}

/** aat's own language lets a number or a boolean pass for text. As a bare value, it is checked like any other. */
function receiver(given: Given): Given {
  const { operand } = given;
  if (operand.type !== "number" && !operand.asTruth) return given;
  const { code, precedence } = toValue(operand);
  return { ...given, operand: { type: "value", code, precedence } };
}

/** The position at which a method of text takes an int, and nothing else. */
const INTEGER_ARGUMENTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ center: 0, ljust: 0, rjust: 0, zfill: 0, expandtabs: 0, split: 1, rsplit: 1, replace: 2 }),
);

function integer(given: Given): Given {
  const { operand, span } = given;
  return operand.type === "number"
    ? given
    : { ...given, operand: withSite("number", "aat_py_to_int", [operand], span) };
}

export function applyPython({ kind, name, python }: ExpressionOf<"filter" | "test">, use: Use): Operand {
  const filter =
    (kind === "test" ? TESTS : LIBRARIES[python?.library ?? "jinja"]).get(name) ??
    fail(use.span, `there is no ${kind} ${name}`);
  try {
    const subject = python?.library === "methods" ? receiver(use.subject) : use.subject;
    const whole = python?.library === "methods" ? INTEGER_ARGUMENTS.get(name) : undefined;
    const list = use.list
      .filter((given) => !isDefaultNone(given))
      .map((given, i) => (i === whole && given.name === undefined ? integer(given) : given));
    const result = applyFilter(filter, { ...use, subject, list });
    if (kind === "test") return result;
    if (result.type === "boolean") return boolean(result);
    return result.type === "value" ? { ...result, missing: use.span } : result;
  } catch (error) {
    // Python minds wrong arguments only when it gets to the call.
    if (!(error instanceof AatError) || !python?.mayBeSkipped) throw error;
    const message = `${runTimePlace(error.span ?? use.span)}: ${error.reason}${error.help ? `; ${error.help}` : ""}`;
    return call(kind === "test" ? "number" : "value", "aat_fail", constant(message));
  }
}
