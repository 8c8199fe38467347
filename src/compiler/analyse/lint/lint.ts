// Warnings about what compiles but may not be meant.
import { namesSetBy, type ProgramOptions } from "../../common/program-options.js";
import { bodiesOf, type Statement } from "../../common/tree.js";
import { slip, warning, type Warning } from "../../common/warning.js";
import type { Names } from "../names/names.js";
import { visitExpressions } from "../usage/roles.js";
import { checkCode, checkDoubledBar } from "./code.js";
import { checkFilter } from "./filters.js";
import type { Linter } from "./linter.js";
import { checkName, checkVariables } from "./names.js";
import { checkOperator } from "./operators.js";
import { checkCodeIsPortable, checkIsPortable } from "./portability.js";
import { checkPrecedence } from "./precedence.js";
import { checkRecordUse } from "./record.js";
import { checkOpeningText } from "./timing.js";
import { checkTruth } from "./truth.js";

const EXPRESSION_CHECKS = [
  checkFilter,
  checkIsPortable,
  checkName,
  checkOperator,
  checkPrecedence,
  checkTruth,
];

export function lint(statements: readonly Statement[], names: Names, options: ProgramOptions): Warning[] {
  const warnings: Warning[] = [];
  const linter: Linter = {
    names,
    given: givenNames(options),
    options,
    slip: (...report) => void warnings.push(slip(...report)),
    caution: (...report) => void warnings.push(warning(...report)),
  };
  const visit = (body: readonly Statement[], isCaptured: boolean): void => {
    for (const statement of body) {
      const { kind } = statement;
      if (kind === "awk") {
        checkCode(statement, isCaptured, linter);
        checkCodeIsPortable(statement, linter);
      } else if (kind === "output") checkDoubledBar(statement, linter);
      visitExpressions(statement, (expression, setting) => {
        for (const check of EXPRESSION_CHECKS) check(expression, setting, linter);
      });
      const captures = kind === "capture" || kind === "macro" || kind === "closure";
      for (const inner of bodiesOf(statement)) visit(inner, captures || isCaptured);
    }
  };
  visit(statements, false);
  checkVariables(linter);
  checkOpeningText(statements, linter);
  checkRecordUse(statements, linter);
  return warnings;
}

function givenNames({ defines = [], data = [] }: ProgramOptions): Set<string> {
  return new Set([...namesSetBy(defines), ...data.flatMap(({ name }) => name ?? [])]);
}
