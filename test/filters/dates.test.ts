import fc from "fast-check";
import { expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { compileError, expectOutput, expectStop, runs } from "../support/run.js";
import { expectAnswers, sample } from "../support/samples.js";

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

test("now() is the clock's time, or SOURCE_DATE_EPOCH", () => {
  const before = Math.floor(Date.now() / 1000) - 1;
  for (const { name, out } of runs("{{ now() }}")) {
    expect(Number(out), name).toBeGreaterThanOrEqual(before);
    expect(Number(out), name).toBeLessThanOrEqual(Date.now() / 1000);
  }
  expectOutput("{{ now() | date }}", "2100-01-01T00:00:00Z", { env: { SOURCE_DATE_EPOCH: "4102444800" } });
});
