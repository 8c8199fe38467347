// Upper and lower case.
import { editsText, forgetsMarkup } from "../describe.js";
import type { Subject } from "../filter.js";

const title = editsText();

export const CASE: Subject = {
  filters: { capitalize: editsText(), lower: editsText(), title, upper: editsText() },
  jinja: { title: forgetsMarkup(title) },
};
