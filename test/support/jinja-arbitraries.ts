// Random Jinja templates and data. Terms are grown by type, so that most templates render, with a few of any type.
import fc from "fast-check";

type Random = { nextInt(least: number, most: number): number };

const TEXTS = ["", "a", "B c", " x ", "10", "1.5", "é<ß>", "it's", "a,b", "-3", "x\ny"];
const NAMES = ["x", "y", "z"];

/** `N` stands for an int, `F` a float, `S` text, `L` a list of ints, `D` a dict, `B` a truth and `A` anything. */
const FORMS: Record<string, string[]> = {
  N: [
    "(N + N)",
    "(N - N)",
    "(N * N)",
    "(N // 3)",
    "(N % -4)",
    "(-N)",
    "(N ** 2)",
    "(L | length)",
    "(S | length)",
    "(L | sum)",
    "(A | int)",
    "(F | int)",
    "(N | abs)",
    "S.find(S)",
    "S.count(S)",
    "(N if B else N)",
    "L.count(N)",
    "(S | wordcount)",
    "(B + N)",
  ],
  F: [
    "(N / 7)",
    "(F + N)",
    "(F * F)",
    "(F - F)",
    "(F // 2)",
    "(F % 1.5)",
    "(F | round(2))",
    "(F | round)",
    "(A | float)",
    "(-F)",
    "(F ** 3)",
    "(F | round(1, 'floor'))",
  ],
  S: [
    "(A ~ A)",
    "(S + S)",
    "(S * 2)",
    "(S | upper)",
    "(S | title)",
    "(A | string)",
    "(A | trim)",
    "S[1:]",
    "S[::-1]",
    "S[:N]",
    "(L | join(S))",
    "S.strip()",
    "S.title()",
    "S.replace(S, S)",
    "(S | replace(S, S))",
    "('%s:%5s' % (A, A))",
    "('%d|%.2f' | format(N, F))",
    "'{}/{:>6}'.format(A, S)",
    "(A | tojson)",
    "(S | center(7))",
    "(S | e)",
    "(S | safe)",
    "(S | indent(2))",
    "(S | truncate(5, leeway=0))",
    "S.join(S.split())",
    "(S | capitalize)",
    "(S | reverse)",
    "(S or S)",
    "S.zfill(N % 9)",
    "(S | urlencode)",
    "([S, S] | join(S))",
    "(S | wordwrap(3))",
    "(S | striptags)",
  ],
  L: [
    "[N, N]",
    "(L + L)",
    "(L | sort)",
    "(L | reverse | list)",
    "L[N:]",
    "L[::2]",
    "(L | select('odd') | list)",
    "(L | map('abs') | list)",
    "(L | unique | list)",
    "(range(N % 5) | list)",
    "(L | reject('gt', N) | list)",
    "(L * 2)",
  ],
  D: ["{S: A, 'k': A}", "dict(a=A)", "{N: A, B: A}", "dict(D, b=N)"],
  B: [
    "(A == A)",
    "(A != A)",
    "(N < F)",
    "(S <= S)",
    "(L > L)",
    "(N < N <= N)",
    "(A in L)",
    "(S in S)",
    "(S not in D)",
    "(not A)",
    "(A is defined)",
    "(A is string)",
    "(A is number)",
    "(N is odd)",
    "(A is sequence)",
    "S.startswith(S)",
    "S.isdigit()",
    "(A is none)",
  ],
  A: [
    "N",
    "F",
    "S",
    "L",
    "D",
    "B",
    "(A or A)",
    "(A and A)",
    "(A if A)",
    "(A if A else A)",
    "(A | default(A))",
    "(A | d(A, true))",
    "D[S]",
    "D.a",
    "D.get(S, A)",
    "L[N]",
    "(L | first)",
    "(L | max)",
    "(A, A)",
    "[A]",
    "S.split(',')",
    "(D | dictsort)",
    "(D.items() | list)",
    "S.partition('a')",
    "(L | batch(2) | list)",
  ],
};

const LEAVES: Record<string, string[]> = {
  N: ["0", "1", "2", "-3", "17", "n", "m"],
  F: ["0.5", "2.0", "-1.25", "1e3", "0.1", "f"],
  S: [...TEXTS.map((text) => JSON.stringify(text)), "s", "t", "s", "t"],
  L: ["[]", "[2, 1]", "l"],
  D: ["{}", "d"],
  B: ["true", "false"],
  A: [...NAMES, ...NAMES, "none", "nothing", "n", "s", "f", "l", "d"],
};

/** `V` is a variable, `#` a body, and `{%` and `%}` get random white-space signs. */
const STATEMENTS = [
  "{{ A }}", "{{ A }}", "{{ S }}", "{{ F }}", "{{ V }}", "{{ V }}", "{% set V = A %}", "{% set V = N %}", "{% set V, V = A, A %}", "{# c #}",
  "{% if A %}#{% endif %}", "{% if B %}#{% elif A %}#{% else %}#{% endif %}",
  "{% for V in L[:] %}#{% endfor %}", "{% for V in S[:] %}{{ loop.index }}#{{ loop.last }}{% else %}#{% endfor %}",
  "{% for V in L[:] if B %}#{{ loop.revindex }}{% endfor %}", "{% for V in range(N % 4) %}#{% if B %}{% continue %}{% endif %}{{ V }}{% endfor %}",
  "{% for V, w in D.items() | list %}{{ w }}#{% if B %}{% break %}{% endif %}{% endfor %}",
  "{% for V in L[:] | reject('in', l) %}{{ V }}#{% do l.append(N) if l | length < 40 %}{% endfor %}", "{% for V in l | reverse %}{{ V }}#{% endfor %}",
  "{% for V in L[:] | map('abs') | select('in', l) if B %}{{ loop.last }}#{% do l.append(N) if l | length < 40 %}{% else %}#{% endfor %}",
  "{% for V, w in d.items() %}{{ w }}#{% do d.update(a=N) %}{% endfor %}", "{% set ns = namespace() %}{% set ns.a, V = A, A %}{{ ns.a }}",
  "{% with V = A %}#{% endwith %}", "{% set V %}#{% endset %}", "{% filter upper %}#{% endfilter %}",
  "{% macro g(V) %}#{% endmacro %}#{{ g(A) }}", "{% macro h(w, V=A) %}#{{ caller(w) }}{% endmacro %}{% call(V) h(A) %}#{% endcall %}",
  "{% include 'part' %}", "{% from 'lib' import show with context %}{{ show() }}", "{% import 'lib' as lib %}{{ lib.show() }}{{ lib.y }}",
  "{% do l.append(N) if l | length < 40 %}", "{% do d.update({S: N}) %}", "{% raw %} {{ a }}\n {% endraw %}",
]; // prettier-ignore

const GAPS = ["", "", " ", "\n", "  \n  ", "a", "\n\t", "<b> ", "\r\n"];

function generator(random: Random) {
  const pick = <Item>(items: Item[]) => items[random.nextInt(0, items.length - 1)];
  const fill = (form: string, depth: number): string =>
    form.replace(/(?<![\w%'])[NFSLDBAV](?![\w'])/g, (type) =>
      type === "V" ? pick(NAMES) : term(type, depth),
    );
  const term = (wanted: string, depth: number): string => {
    const type = random.nextInt(0, 150) === 0 ? "A" : wanted;
    return depth <= 0 || random.nextInt(0, 3) === 0
      ? pick(LEAVES[type]).replace(/^-.*/, "($&)")
      : fill(pick(FORMS[type]), depth - 1);
  };
  const sign = () => pick(["", "", "", "-", "+"]);
  const body = (depth: number): string =>
    Array.from({ length: random.nextInt(1, 3) }, () => pick(GAPS) + statement(depth)).join("") + pick(GAPS);
  const statement = (depth: number): string => {
    const form = pick(depth > 0 ? STATEMENTS : STATEMENTS.filter((one) => !/[^{]#[^}]/.test(one)));
    const signed = form
      .replaceAll("{% ", () => `{%${sign()} `)
      .replace(/(?<!raw) %\}/g, () => ` ${sign()}%}`);
    return signed
      .split(/(?<!\{)#(?!\})/)
      .map((piece) => fill(piece, 2))
      .reduce((left, right) => left + body(depth - 1) + right);
  };
  return { pick, fill, body };
}

/** Cases that are made with random terms and bodies. */
export const casesFrom = <Case>(make: (tools: ReturnType<typeof generator>) => Case) =>
  fc.noShrink(
    fc
      .infiniteStream(fc.noBias(fc.nat()))
      .map((stream) =>
        make(generator({ nextInt: (least, most) => least + (stream.next().value % (most - least + 1)) })),
      ),
  );

export const jinjaCase = casesFrom(({ pick, body }) => {
  const data = {
    n: pick([0, 3, -2, 12]),
    m: pick([1, 5, 1000000]),
    f: pick([0.1, -2.5, 1234.5678]),
    s: pick(TEXTS),
    t: pick(TEXTS),
    l: pick([[], [3, 1, 2], [5]]),
    d: { a: pick(TEXTS), "10": 1 },
    x: pick(TEXTS),
  };
  return {
    template: body(2) + body(2),
    options: ["--trim-blocks", "--lstrip-blocks", "--autoescape"].filter(() => pick([true, false, false])),
    files: {
      part: "({{ x }}{{ y }}{% set z = 1 %})\n",
      lib: "{% set y = 'lib' %}{% macro show() %}<{{ x }}{{ y }}{{ z }}>{% endmacro %}",
    },
    data: JSON.stringify(data),
  };
});
