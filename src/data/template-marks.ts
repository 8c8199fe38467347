// The values of an Ansible file that are templates. Each is set aside, and a mark takes its place in the data.
import type { DataTemplate } from "../compiler/common/program-options.js";
import type { Span } from "../compiler/common/source.js";
import { taggedScalar, type Tree } from "./tree.js";

export class TemplateMarks {
  private readonly byScalar = new Map<string, Omit<DataTemplate, "variables">>();

  /** `prefix` keeps these marks apart from those of other files. */
  constructor(private readonly prefix: string) {}

  /** The scalar that stands for this text, if it is a template. */
  template(text: string, span: Span): string | undefined {
    return /\{[{%#]/.test(text) ? this.add(text, span, false) : undefined;
  }

  vault(span: Span): string {
    return this.add("", span, true);
  }

  /** The templates that stand under these variables. */
  under(variables: Iterable<[name: string, value: Tree]>): DataTemplate[] {
    const found = new Map<string, DataTemplate & { variables: string[] }>();
    for (const [name, value] of variables) {
      const parts = new Set([value]);
      for (const part of parts) {
        if (typeof part !== "string") {
          for (const item of part.values()) parts.add(item);
          continue;
        }
        const template = this.byScalar.get(part);
        if (template && !found.has(part)) found.set(part, { ...template, variables: [] });
        found.get(part)?.variables.push(name);
      }
    }
    return [...found.values()];
  }

  private add(text: string, span: Span, isVault: boolean): string {
    const mark = `${this.prefix}_${this.byScalar.size + 1}`;
    const scalar = taggedScalar("v", mark);
    this.byScalar.set(scalar, { mark, text, span, isVault });
    return scalar;
  }
}
