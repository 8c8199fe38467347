// Random templates whose loops make lists and maps, and let some of them escape in every way that there is.
import fc from "fast-check";

export type Language = "jinja" | "aat";

export const DATA = {
  l: [[0], { k: [1] }],
  hosts: [{ n: "h1" }, { n: "h2" }, { n: "h4" }],
  d: { h1: 1, h3: [3] },
  long: "é-".repeat(520),
};

/** What a statement may use. Only `mine` and the shared collections are ever changed, so nothing comes to hold itself. */
interface Place {
  depth: number;
  /** The variables that hold any value. */
  values: string[];
  /** The count of macros that it may call. */
  macros: number;
  inLoop: boolean;
  hasCaller?: boolean;
}

const MACROS = 3;

class Author {
  private names = 0;
  private readonly isJinja: boolean;

  constructor(
    private readonly random: Iterator<number>,
    language: Language,
  ) {
    this.isJinja = language === "jinja";
  }

  template(): string {
    const top: Place = { depth: 0, values: ["l[1]"], macros: MACROS, inLoop: false };
    const start = this.isJinja
      ? "{% set ns = namespace(a=[], b={}, s=long, f=none, c=cycler([1], [2]), sum=range(20) | list) %}"
      : '{% set ns = {"a": [], "b": {}, "sum": range(20) | list} %}{% set kept["a"] = [0] %}';
    const macros = Array.from({ length: MACROS }, (_, i) => {
      const body = this.loop({
        depth: 1,
        values: ["p", "mine"],
        macros: i,
        inLoop: false,
        hasCaller: i === 0,
      });
      const callBack = i === 0 ? "{{ caller([p]) if caller is defined }}" : "";
      return `{% macro m${i}(p, i) %}{% set mine = [[i]] %}${body}${callBack}{{ p }}{{ mine }}{% endmacro %}`;
    });
    const recursive = `{% macro down(p, i) %}{% for j in range(i) %}{% set q = [p, [j]] %}{{ down(q, j) }}{{ q }}{% endfor %}{% endmacro %}`;
    const end = this.isJinja ? "{{ ns.s }}{{ ns.f() if ns.f }}" : '{{ kept["a"] }}';
    return [
      `${start}{% set acc = [[0]] %}{% set reg = {"h1": [0]} %}{% set mine = [] %}${macros.join("")}${recursive}`,
      this.loop(top),
      this.loop(top),
      `{{ [ns.a, ns.b, ns.sum, acc, reg, l, d, hosts, mine] }}${end}`,
    ].join("\n");
  }

  private pick<Choice>(...choices: Choice[]): Choice {
    return choices[this.random.next().value % choices.length];
  }

  private fresh(): string {
    return this.pick(
      "[i]",
      '{"k": [i], "j": i}',
      '{"h" ~ i: [i]}',
      "[[i], [i + 1]]",
      '("a,b" ~ i).split(",")',
      "range(i) | list",
    );
  }

  /** It holds at most one older value, so that sizes grow slowly. */
  private value({ values }: Place): string {
    const old = this.pick(...values, ...values, "ns.a", "ns.b", "acc[-1]", 'reg.get("h1", 0)', "l[-1]");
    return this.pick(this.fresh(), old, `[${old}, ${this.fresh()}]`, `{"k": ${old}}`, `([${old}] + [i])`);
  }

  private loop(outer: Place): string {
    const item = `x${++this.names}`;
    const inner = { ...outer, depth: outer.depth + 1, values: [...outer.values, item], inLoop: true };
    const subject = this.pick(
      "[[1], [2], [3]]",
      "range(5) | batch(2) | list",
      '[{"k": [1]}, {"k": [2]}]',
      "acc[:2]",
    );
    const filter = this.pick("", "", ` if [${item}, [0]] | length`);
    const last = this.pick("", "{{ loop.last }}");
    return `{% for ${item} in ${subject}${filter} %}{% set i = loop.index %}${this.body(inner)}{{ ${item} }}${last}{% endfor %}`;
  }

  private body(place: Place): string {
    const local = `v${++this.names}`;
    const inner = { ...place, values: [...place.values, local] };
    const statements = Array.from({ length: this.pick(2, 3, 4) }, () => this.statement(inner));
    return `{% set ${local} = ${this.value(place)} %}${statements.join("")}{{ ${local} }}`;
  }

  private statement(place: Place): string {
    const value = this.value(place);
    const key = `"h" ~ (i + ${this.pick(0, 1, 2, 3)})`;
    const set = (field: string, to: string) =>
      this.isJinja ? `{% set ns.${field} = ${to} %}` : `{% do ns.update({"${field}": ${to}}) %}`;
    const simple = [
      set(this.pick("a", "b"), value),
      set("sum", `ns.sum + [${this.fresh()}]`),
      `{% do ${this.pick("acc", "l")}.append(${value}) %}`,
      `{% do mine.append(${this.fresh()}) %}`,
      `{% do ${this.pick("reg", "d")}.update({${key}: ${value}}) %}`,
      `{{ ${this.pick("reg", "d")}.pop(${key}, 0) }}`,
      `{% do reg.setdefault(${key}, ${value}) %}{{ reg[${key}] }}`,
      `{% if acc | length > 1 %}{{ acc.pop(${this.pick("0", "1", "")}) }}{% endif %}`,
      `{% do hosts[0].update({"n": ${key}}) %}`,
      `{{ (${key}) in ${this.pick("d.keys()", "reg.keys()", 'hosts | map(attribute="n") | list', 'hosts | map(attribute="n")')} }}`,
      `{{ ${this.pick("reg", "d")} | list | join("+") }}{{ (acc | list)[-1] }}{{ long[i] }}`,
      `{{ [${value}, down(${this.fresh()}, 2), ${this.fresh()}] }}`,
      ...(place.hasCaller ? [`{% if caller is defined %}{{ caller(${value}) }}{% endif %}`] : []),
      ...(this.isJinja ? this.pythonStatements(place, value) : [`{% set kept["a"] = [${value}] %}`]),
    ];
    const nested = [
      () => this.loop(place),
      () => `{% set text %}${this.loop(place)}{% endset %}{{ text }}`,
      ...(place.macros > 0
        ? [
            () =>
              `{{ [${this.fresh()}, m${this.pick(0, 1, 2) % place.macros}(${value}, i) | length, ${value}] }}`,
            () =>
              `{% call(given) m0(${value}, i) %}${this.body({ ...place, depth: 3, values: ["given", ...place.values], inLoop: false, hasCaller: false })}{% endcall %}`,
          ]
        : []),
    ];
    return place.depth < (place.macros === MACROS ? 3 : 2) + Number(place.macros === 1) &&
      this.pick(true, false, false)
      ? this.pick(...nested)()
      : this.pick(...simple);
  }

  private pythonStatements({ inLoop }: Place, value: string): string[] {
    return [
      this.pick(
        '{% set ns.s = ns.s ~ i ~ "é" %}',
        '{% set ns.s = ns.s + "<" + i | string %}',
        "{{ ns.s | length }}",
      ),
      `{% do keeper(${value}) %}{{ ns.f() }}`,
      "{{ ns.f() if ns.f }}{{ ns.c.next() }}",
      `{% import "module" as module with context %}{% for j in [[1], [2]] %}{{ module.show(j + j) }}{% endfor %}`,
      `{% for t in [{"c": [{"c": []}, {"c": []}]}] recursive %}{% set u = [t, i] %}{{ loop(t.c) }}{{ u }}{% endfor %}`,
      `{% set view = {"k": ${value}}.items() %}{% for j in range(2) %}{{ [j] }}{% endfor %}{{ view }}`,
      ...(inLoop ? ["{{ loop.previtem }}{{ loop.nextitem }}", `{{ loop.changed([i // 2]) }}`] : []),
    ];
  }
}

/** A macro that outlives the call in which it was defined. */
const KEEPER =
  "{% macro keeper(p) %}{% set own = [p] %}{% macro f() %}{{ own }}{% endmacro %}{% set ns.f = f %}{% endmacro %}";

export const FILES = { module: "{% set own = [[7]] %}{% macro show(p) %}{{ own + p }}{% endmacro %}" };

export function escapingValues(language: Language): fc.Arbitrary<string> {
  return fc.infiniteStream(fc.noBias(fc.nat())).map((random) => {
    const template = new Author(random, language).template();
    return language === "jinja" ? template.replace("{% macro m0", `${KEEPER}$&`) : template;
  });
}
