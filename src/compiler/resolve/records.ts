// Whether a template reads records, and whether it runs whole for each.
import { isItem, type Statement } from "../common/tree.js";
import type { Names, RecordEvent } from "./names.js";

export interface RecordUse {
  readsRecords: boolean;
  perRecord: boolean;
}

export function recordUse(statements: readonly Statement[], names: Names): RecordUse {
  const roles = new Set(statements.filter(isItem).map(({ role }) => role));
  const everywhere = follow(statements.flatMap((statement) => names.events.get(statement) ?? []));
  // What a BEGIN block reads does not make the top level run for each record, but what it fills stays filled.
  const atTopLevel = follow(
    statements.flatMap((statement): RecordEvent[] => {
      const events = names.events.get(statement) ?? [];
      return !isItem(statement) ? events : follow(events).has("fill") ? ["fill"] : [];
    }),
  );
  const readsVariables = (events: Set<RecordEvent>): boolean => events.has("field") || events.has("counter");
  const readsByItself = roles.has("rule") || everywhere.has("getline");
  return {
    readsRecords: readsByItself || readsVariables(everywhere),
    perRecord: !readsByItself && !roles.has("end") && readsVariables(atTopLevel),
  };
}

/** The events that happen, through calls too. A field that the template filled itself is no event. */
function follow(events: readonly RecordEvent[]): Set<RecordEvent> {
  const seen = new Set<RecordEvent>();
  const pending = events.toReversed();
  for (let event = pending.pop(); event; event = pending.pop()) {
    if (seen.has(event) || (event === "field" && seen.has("fill"))) continue;
    seen.add(event);
    if (typeof event === "object") for (const inner of event.events.toReversed()) pending.push(inner);
  }
  return seen;
}
