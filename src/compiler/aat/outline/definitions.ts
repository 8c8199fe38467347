import { someExpression } from "../../common/expression.js";
import { expressionsOf, isRoutine, targetsOf, walk, type Statement } from "../../common/tree.js";
import { slip, type Warning } from "../../common/warning.js";

/** What an import keeps of a template: its macros and functions, and the top-level settings that they use. */
export function definitionsIn(statements: readonly Statement[]): Statement[] {
  const kept = new Set(
    statements.filter((one) => isRoutine(one) || (one.kind === "awk" && one.role === "directive")),
  );
  const used = new Set<string>();
  noteNames([...kept], used);
  for (let i = statements.length - 1; i >= 0; i--) {
    const [before, statement] = [statements[i - 1], statements[i]];
    if (!statement || !namesChangedBy(statement).some((name) => used.has(name))) continue;
    const setting = before?.kind === "capture" ? [before, statement] : [statement];
    for (const part of setting) kept.add(part);
    noteNames(setting, used);
  }
  return statements.filter((statement) => kept.has(statement));
}

/** Tells of each @set that an import left out, if the template reads that name and does not set it itself. */
export function missedSettings(dropped: readonly Statement[], statements: readonly Statement[]): Warning[] {
  const settings = dropped.filter(({ kind }) => kind === "assign");
  if (settings.length === 0) return [];
  const missed = new Set<string>();
  noteNames(statements, missed);
  walk(statements, (statement) => {
    for (const name of namesBoundBy(statement)) missed.delete(name);
  });
  return settings.flatMap((setting) =>
    namesChangedBy(setting)
      .filter((name) => missed.has(name))
      .map((name) =>
        slip(
          setting.span,
          `@import leaves this out, since no macro here uses it, so the template gets ${name} from the data`,
          "to share settings, use @include; else give this one another name",
        ),
      ),
  );
}

function namesBoundBy(statement: Statement): string[] {
  if (statement.kind === "for") return statement.names;
  if (statement.kind === "macro" || statement.kind === "closure") {
    return statement.parameters.map(({ name }) => name);
  }
  return statement.kind === "assign" ? namesChangedBy(statement) : [];
}

function namesChangedBy(statement: Statement): string[] {
  if (statement.kind === "assign") {
    return targetsOf(statement).flatMap((target) => (target.kind === "name" ? [target.name] : []));
  }
  const mentioned = new Set<string>();
  if (statement.kind === "effect") noteNames([statement], mentioned);
  return [...mentioned];
}

function noteNames(statements: readonly Statement[], names: Set<string>): void {
  walk(statements, (statement) => {
    if (statement.kind === "awk") for (const { text } of statement.head) names.add(text);
    for (const expression of expressionsOf(statement)) {
      someExpression(expression, (part) => part.kind === "name" && !names.add(part.name));
    }
  });
}
