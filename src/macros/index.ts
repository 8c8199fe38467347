import type { Macro } from "../compiler/aat/expand/macro.js";
import { assert } from "./assert.js";
import { autoescape } from "./autoescape.js";
import { awk } from "./awk.js";
import { call, macro } from "./definitions.js";
import { effect } from "./do.js";
import { filter } from "./filter.js";
import { forLoop } from "./for.js";
import { queryFunction } from "./function.js";
import { ifBlock } from "./if.js";
import { importMacros, include, text } from "./include.js";
import { block, extend } from "./inheritance.js";
import { out } from "./out.js";
import { set } from "./set.js";
import { raw, syntax } from "./syntax.js";

export const BUILT_IN_MACROS: readonly Macro[] = [
  assert,
  autoescape,
  awk,
  block,
  call,
  effect,
  extend,
  filter,
  forLoop,
  ifBlock,
  importMacros,
  include,
  macro,
  out,
  queryFunction,
  raw,
  set,
  syntax,
  text,
];
