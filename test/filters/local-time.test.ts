// Ansible's strftime and now() give local time, which aat has only where that is UTC.
import { expect, test } from "vitest";
import { compiled, expectOutput, runsOf, type Setup } from "../support/run.js";

const zoneFile = (rule: string) => Buffer.from(`TZif2\0\0\xff\n\x01\0\n${rule}\n`, "latin1");
const ZONES: [string, Setup["files"], boolean][] = [
  ["is UTC", { zone: zoneFile("UTC0") }, true],
  ["is missing", {}, true],
  ["is a folder", { "zone/file": "" }, true],
  ["is London's", { zone: zoneFile("GMT0BST,M3.5.0/1,M10.5.0") }, false],
];

test.each(ZONES)("without TZ, where /etc/localtime %s", (_, files, isUtc) => {
  const source = '{{ "%H" | strftime(3600, utc=true) }}\n{{ "%H" | strftime(7200) }}';
  const program = String(compiled(source, { dialect: "jinja" }).program).replace(
    '"/etc/localtime"',
    '"zone"',
  );
  for (const { name, status, out, err } of runsOf(program, { files, env: { TZ: undefined } })) {
    expect({ status, out }, name).toEqual(isUtc ? { status: 0, out: "01\n02" } : { status: 1, out: "01\n" });
    expect(err, name).toMatch(isUtc ? /^$/ : /^t.aat:2:\d+: .*add utc=true, or set TZ=UTC\n$/);
  }
});

test("now() needs utc=true in another zone", () => {
  const { program } = compiled("{{ now(true).hour }}{{ now(utc=true).hour }}\n{{ now() }}", {
    dialect: "ansible",
  });
  for (const { name, status, err } of runsOf(program, { env: { TZ: "Asia/Tokyo" } })) {
    expect(err, name).toMatch(/^t.aat:2:\d+: now\(\) knows no time zone but UTC/);
    expect(status, name).toBe(1);
  }
});

test.each(["aat", "jinja"] as const)(
  "in %s, strftime drops a fraction, and date rounds it as Python does",
  (dialect) =>
    expectOutput(
      `{{ "%S %s" | strftime(second=1700000000.9999995) }} {{ "%S" | strftime(second="-0.0000001") }}
{{ 59.9999996 | date("%M:%S.%f") }} {{ 0.0078125 | date("%f") }} {{ (0 - 0.0000001) | date("%Y %f") }}
{{ "59.9999999" | parse_date("%S.%f") | date("%S") }}`,
      "20 1700000000 59\n01:00.000000 007812 1970 000000\n59",
      { dialect },
    ),
);
