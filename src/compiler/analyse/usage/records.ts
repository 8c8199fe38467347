// Whether a template reads records, and whether it runs whole for each.
import type { Span } from "../../common/source.js";
import { isItem, type Statement } from "../../common/tree.js";
import type { Names, RecordEvent } from "../names/names.js";

export interface RecordUse {
  readsRecords: boolean;
  perRecord: boolean;
  /** The first field such as `$name`, if nothing else makes the template run for each record. */
  namedField?: Span;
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
  const readsVariables = (events: Set<RecordEvent>): boolean =>
    events.has("field") || events.has("namedField") || events.has("counter");
  const readsByItself = roles.has("rule") || everywhere.has("getline");
  const perRecord = !readsByItself && !roles.has("end") && readsVariables(atTopLevel);
  const hasOnlyNames = perRecord && !everywhere.has("field") && !everywhere.has("counter");
  return {
    readsRecords: readsByItself || readsVariables(everywhere),
    perRecord,
    namedField: hasOnlyNames ? names.firstNamedField : undefined,
  };
}

/** The events that happen, through calls too. A field that the template filled itself is no event. */
function follow(events: readonly RecordEvent[]): Set<RecordEvent> {
  const seen = new Set<RecordEvent>();
  const pending = events.toReversed();
  for (let event = pending.pop(); event; event = pending.pop()) {
    if (seen.has(event) || ((event === "field" || event === "namedField") && seen.has("fill"))) continue;
    seen.add(event);
    if (typeof event === "object") for (const inner of event.events.toReversed()) pending.push(inner);
  }
  return seen;
}
