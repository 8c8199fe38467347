import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { compileError, expectOutput, expectStop, runs } from "../support/run.js";
import { expectAnswers, sample, textOf } from "../support/samples.js";

const DAY = 86_400_000;
const moments = fc.oneof(
  fc.integer({ min: -62135500000, max: 253402200000 }),
  fc.integer({ min: -1e9, max: 5e9 }),
);
const two = (number: number) => `${number}`.padStart(2, "0");

function isoWeek(date: Date) {
  const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
  return Math.floor((thursday.getTime() - new Date(thursday).setUTCMonth(0, 1)) / DAY / 7) + 1;
}

test("dates are those of Node", () => {
  const cases = sample(fc.tuple(moments, fc.integer({ min: -1439, max: 1439 })), 60).map(
    ([seconds, minutes]) => {
      const offset = `${minutes < 0 ? "-" : "+"}${two(Math.floor(Math.abs(minutes) / 60))}:${two(Math.abs(minutes) % 60)}`;
      const local = new Date((seconds + minutes * 60) * 1000).toISOString().replace("Z", offset);
      return { seconds, local, mail: new Date(seconds * 1000).toUTCString() };
    },
  );
  const wanted = cases.map(({ seconds, mail }) => {
    const date = new Date(seconds * 1000);
    const [iso, day] = [
      date.toISOString().replace(".000", ""),
      (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY + 1,
    ];
    return [iso, iso, mail, mail, `${day} ${isoWeek(date)} ${date.getUTCDay()} ${seconds}`, seconds, seconds];
  });
  const form = "%a, %d %b %Y %T GMT";
  const source = `{% for c in cases %}{{ [c.seconds | date, c.local | date, c.seconds | date("${form}"), c.local | date(form),
    c.seconds | date("%-j %-V %w %s"), c.mail | parse_date(form), c.local | parse_date("%FT%T.%f%z")] | to_json }}\n{% endfor %}`;
  expectAnswers(source, { values: { cases, form }, env: { TZ: "Asia/Tokyo" } }, cases, wanted);
});

test("the forms of ISO 8601, and fractions", () =>
  expectOutput(
    '{% for d in dates %}{{ d | date("%F %T.%f") }}\n{% endfor %}',
    `2024-02-29 00:00:00.000000
2024-02-29 08:09:00.000000
2024-02-29 10:09:08.250000
2024-02-29 02:39:08.000000
9999-12-31 23:59:59.999999
1969-12-31 23:59:58.500000
`,
    {
      values: {
        dates: [
          "2024-02-29",
          "2024-02-29 08:09",
          "2024-02-29T08:09:08,25-02",
          "20240229T080908+0530",
          "9999-12-31T23:59:59.9999999Z",
          -1.5,
        ],
      },
    },
  ));

test("parse_date reads what logs write", () =>
  expectOutput(
    `{{ "Oct  9 08:09:08" | parse_date("%b %e %T") | date }} {{ "12:05 am, 1 JUNE 68" | parse_date("%I:%M %p, %d %B %y") | date }}
{{ "2024/060 5%" | parse_date("%Y/%j %H%%") | date }} {{ "20240809" | parse_date("%Y%m%d") | date("%c|%D|%k|%l%P|%U %W %G %u") }}`,
    "1900-10-09T08:09:08Z 2068-06-01T00:05:00Z\n2024-02-29T05:00:00Z Fri Aug  9 00:00:00 2024|08/09/24| 0|12am|31 32 2024 5",
  ));

test.each([
  ['"1900-02-29" | date', "1900-02-29, a date or time that does not exist"],
  ['"2024-01-01T10:00+24:00" | date', "offset from UTC"],
  ['"01/02/2024" | date', "parse_date"],
  ["1700000000000 | date", "milliseconds"],
  ['"2023 366" | parse_date("%Y %j")', "does not exist"],
  ['"1 Foo" | parse_date("%d %b")', "does not have the form"],
])("%s stops the run", (expression, cause) =>
  expectStop(`{{ ${expression} }}`, cause, { awks: AWKS.slice(-1) }),
);

test("an unknown code is refused", () => {
  expect(compileError('{{ 0 | date("%Q") }}').message).toContain("does not know %Q");
  expectStop("{{ 0 | date(form) }}", "does not know %Q", { values: { form: "%Q" } });
});

test("strftime refuses to pass UTC off as local time", () =>
  expectStop(
    '{{ "%H" | strftime(0, utc=true) }}\n{{ "%H" | strftime(second=0) }}',
    "utc=true",
    { env: { TZ: "Asia/Tokyo" } },
    "00\n",
  ));

test("now() is the clock's time, or SOURCE_DATE_EPOCH", () => {
  const before = Math.floor(Date.now() / 1000) - 1;
  for (const { name, out } of runs("{{ now() }}")) {
    expect(Number(out), name).toBeGreaterThanOrEqual(before);
    expect(Number(out), name).toBeLessThanOrEqual(Date.now() / 1000);
  }
  expectOutput("{{ now() | date }}", "2100-01-01T00:00:00Z", { env: { SOURCE_DATE_EPOCH: "4102444800" } });
});

test("hashes are those of Node", () => {
  const texts = [
    "",
    "a".repeat(55),
    "b".repeat(56),
    "c".repeat(64),
    ...sample(textOf("ab 01\n\x01\x7fé€😀", 50), 3),
  ];
  const names = ["md5", "sha1", "sha256"];
  const wanted = texts.map((text) => names.map((name) => createHash(name).update(text).digest("hex")));
  const source =
    '{% for t in texts %}{{ [t | hash("md5"), t | hash, t | hash(name)] | to_json }}\n{% endfor %}';
  expectAnswers(source, { values: { texts, name: "sha256" } }, texts, wanted);
});

test("thousands are those of Node", () => {
  const numbers = sample(
    fc.tuple(fc.integer({ min: -1e12, max: 1e12 }), fc.nat(12), fc.constantFrom(1, 4)),
    60,
  ).map(([whole, cut, part]) => Math.trunc(whole / 10 ** cut) / part + 0);
  const wanted = numbers.map((number) => number.toLocaleString("en"));
  expectAnswers(
    "{% for n in numbers %}{{ n | thousands | to_json }}\n{% endfor %}",
    { values: { numbers } },
    numbers,
    wanted,
  );
});
