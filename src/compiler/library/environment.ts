// The functions and tests that look at the environment and at files, and the steps from the name `env`.
import { fail } from "../common/error.js";
import { sited } from "./describe.js";
import type { Filter, Subject, Use } from "./filter.js";
import { bind } from "./operands/arguments.js";
import { either } from "./operands/choice.js";
import { toText, toValue } from "./operands/convert.js";
import { at, call, choose, constant, infix, Precedence, type Operand } from "./operands/operand.js";
import { site } from "./operands/site.js";

const pathIs = (kind: string): Filter =>
  sited("string", "boolean", {}, { runtime: "aat_path_is", extras: [kind] });

export const ENVIRONMENT: Subject = {
  functions: { env, read_file: readFile },
  tests: {
    exists: sited("string", "boolean", {}, { runtime: "aat_path_exists" }),
    file: pathIs("file"),
    directory: pathIs("directory"),
  },
};

/** The default is evaluated only if it is needed, so it may be another env(). */
function env({ name, list, span }: Use): Operand {
  const [variable, fallback] = bind(name, ["name", "default"], list);
  if (!variable) fail(span, 'env needs the name of a variable, as in env("HOME")');
  const found = call(
    "text",
    "aat_env_setting",
    toText(variable.operand),
    constant(fallback !== undefined),
    site(span),
  );
  if (!fallback) return found;
  const kept: Operand = { type: "text", code: "aat_setting" };
  const keeping: Operand = {
    type: "text",
    code: `${kept.code} = ${found.code}`,
    precedence: Precedence.Assign,
  };
  const isGiven = infix(keeping, "!=", constant(""), Precedence.Compare);
  const { operand } = fallback;
  if (operand.type === "text") return choose("text", isGiven, kept, operand);
  const asText = operand.type === "number" ? choose("text", isGiven, kept, toText(operand)) : undefined;
  return {
    ...choose("value", isGiven, toValue(kept), toValue(operand)),
    missing: operand.missing,
    asText: asText && at(asText, Precedence.Primary),
  };
}

/** The default is for a file that is not there, and is evaluated only then. */
function readFile({ name, list, span }: Use): Operand {
  const [path, fallback] = bind(name, ["path", "default"], list);
  if (!path) fail(span, "read_file needs the name of a file");
  const read = (file: Operand): Operand => call("text", "aat_read_file", file, site(span));
  if (!fallback) return read(toText(path.operand));
  const isAbsent = call("number", "aat_lacks_file", toText(path.operand), site(span));
  const { operand } = fallback;
  const text = read({ type: "text", code: "aat_sought_path" });
  return either(isAbsent, operand.type === "text" ? operand : toValue(operand), text, span);
}

/** The input `env`, whose own value, if it has one, is `own`. */
export function environment(own: string): Operand {
  return {
    ...call("value", "aat_env", own),
    asMap: call("value", "aat_env_map", own),
    step(key, span) {
      const name = toText(key);
      if (typeof key.constant !== "string" || /^-?\d+$/.test(key.constant)) {
        return { ...call("value", "aat_env_index", own, name), missing: span };
      }
      return {
        ...call("value", "aat_env_at", own, name),
        missing: span,
        isSet: call("number", "aat_env_has", own, name).code,
        asText: call("text", "aat_env_text", own, name, site(span)).code,
      };
    },
  };
}
