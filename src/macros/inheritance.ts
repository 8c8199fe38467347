// @extends and @block. A template that extends another only notes its blocks. They are
// expanded where the outermost template has them, so a block costs nothing at run time.
import type { Macro, MacroContext, Override } from "../compiler/aat/expand/macro.js";
import { formatPlace, placeOf, type Source, type Span } from "../compiler/common/source.js";
import type { MacroCall, SyntaxNode } from "../compiler/aat/syntax/pieces.js";
import { isOneSlipFrom } from "../compiler/common/suggest.js";
import type { Node } from "../compiler/common/tree.js";

type Overrides = Map<string, Override[]>;

const blocksByFile = new WeakMap<Source, Map<string, Span>>();
const blocksShown = new WeakMap<Overrides, Set<string>>();

export const extend: Macro = {
  name: "extends",
  body: "open",
  takesWords: true,
  expand({ args, body }, context) {
    const second = body.find((node) => node.kind === "macro" && node.name === "extends");
    if (second) context.fail(second.span, "a template can extend only one other");
    const overrides = context.settings.overrides ?? new Map<string, Override[]>();
    const nodes = [
      ...context.expand(body, { overrides, muted: true }),
      ...context.include(args, { overrides }),
    ];
    if (!context.settings.overrides) warnOfMisspelt(overrides, context);
    return nodes;
  },
};

export const block: Macro = {
  name: "block",
  body: "closed",
  expand(call, context) {
    const { settings } = context;
    if (settings.muted) {
      note([call], context);
      return [];
    }
    const name = nameOf(call, context);
    const versions = settings.overrides?.get(name) ?? [];
    if (settings.overrides) shownOf(settings.overrides).add(name);
    const isNoted = versions.some((version) => version.call === call);
    return render(isNoted ? versions : [...versions, { call, settings }], context);
  },
};

function shownOf(overrides: Overrides): Set<string> {
  const shown = blocksShown.get(overrides) ?? new Set<string>();
  blocksShown.set(overrides, shown);
  return shown;
}

/** A block that no layout shows may be meant for another layout, unless its name is nearly one that this has. */
function warnOfMisspelt(overrides: Overrides, context: MacroContext): void {
  const shown = shownOf(overrides);
  for (const [name, [version]] of overrides) {
    const meant = [...shown].find((other) => !overrides.has(other) && isOneSlipFrom(name, other));
    if (shown.has(name) || !version || !meant) continue;
    context.warn(
      version.call.span,
      `no template above has the block ${name}, so it is left out; did you mean ${meant}?`,
    );
  }
}

function note(nodes: readonly SyntaxNode[], context: MacroContext): void {
  const { settings } = context;
  for (const call of nodes) {
    if (call.kind !== "macro") continue;
    if (call.name === "block") {
      const name = nameOf(call, context);
      settings.overrides?.set(name, [...(settings.overrides.get(name) ?? []), { call, settings }]);
    }
    for (const { body } of [call, ...call.branches]) note(body, context);
  }
}

function render([version, ...inherited]: readonly Override[], context: MacroContext): Node[] {
  if (!version) return [];
  const { call, settings } = version;
  let parent: (Node & { kind: "closure" }) | undefined;
  const parentName = (use: Span): string => {
    if (inherited.length === 0) {
      context.fail(use, "super() has nothing to give: no template above has this block");
    }
    parent ??= {
      kind: "closure",
      name: context.uniqueName("super"),
      parameters: [],
      body: render(inherited, context),
      span: call.span,
    };
    return parent.name;
  };
  // A layout that escapes keeps doing so in the blocks of a template that does not say how.
  const escape = settings.escape === "off" ? context.settings.escape : settings.escape;
  const body = context.expand(call.body, {
    ...settings,
    escape,
    muted: false,
    aliases: new Map([["super", parentName]]),
  });
  return parent ? [parent, ...body] : body;
}

function nameOf({ args, span }: MacroCall, context: MacroContext): string {
  const name =
    /^(\w+)(?:\s+scoped)?$/.exec(context.textOf(args))?.[1] ?? context.fail(span, "write @block name");
  const blocks = blocksByFile.get(span.source) ?? new Map<string, Span>();
  const first = blocks.get(name) ?? span;
  // In a folder, a layout is parsed anew for each template that extends it.
  if (first.start !== span.start) {
    context.fail(span, `the block ${name} is already defined at ${formatPlace(placeOf(first))}`);
  }
  blocksByFile.set(span.source, blocks.set(name, span));
  return name;
}
