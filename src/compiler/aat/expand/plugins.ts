import { AatError, fail, messageOf } from "../../common/error.js";
import type { Node } from "../../common/tree.js";
import type { Macro } from "./macro.js";

/** The same macro, with its own faults reported at the place that used it. */
export function guarded(macro: Macro): Macro {
  return {
    ...macro,
    expand(call, context): Node[] {
      try {
        const nodes: unknown = macro.expand(call, context);
        if (Array.isArray(nodes) && nodes.every((node?: Partial<Node>) => node?.kind && node.span)) {
          return nodes as Node[];
        }
        throw new Error("expand() must return a list of nodes, such as [context.text(...)]");
      } catch (error) {
        if (error instanceof AatError) throw error;
        return fail(call.span, `the plugin macro @${macro.name} failed: ${messageOf(error)}`);
      }
    },
  };
}
