import type { Expression } from "../../common/expression.js";
import type { Program } from "./program.js";
export interface DataTemplate {
  id: string;
}
export class TemplatedData {
  constructor(
    readonly templates: readonly DataTemplate[],
    readonly program: Program,
  ) {}
  evaluated(_name: string, value: Expression): Expression {
    return value;
  }
}
export const dataTemplatesOf = (_: unknown): DataTemplate[] => [];
