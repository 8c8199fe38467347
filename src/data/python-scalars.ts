// Numbers and dates as Python holds them, for Jinja and Ansible.
import { taggedScalar } from "./tree.js";

const MOMENT =
  /^(?:(\d{4})-(\d\d?)-(\d\d?))?(?:(?:[Tt]|[ \t]*)(\d\d?):(\d\d)(?::(\d\d))?(?:\.(\d*))?[ \t]*(?:([Zz])|([-+])(\d\d?)(?::(\d\d))?)?)?$/;

export function pythonFloat(number: number): string {
  if (Number.isNaN(number)) return taggedScalar("#", "nan");
  if (!Number.isFinite(number)) return taggedScalar("#", number < 0 ? "-inf" : "inf");
  if (Object.is(number, -0)) return "-0.0";
  return /[.e]/.test(`${number}`) ? `${number}` : `${number}.0`;
}

/** The scalar for a date, a time or both, as YAML or TOML spells it. Undefined if the calendar lacks it. */
export function pythonMoment(spelling: string): string | undefined {
  const [whole, year, month, day, hour, minute, second, fraction = "", utc, sign, ...offset] =
    MOMENT.exec(spelling) ?? [];
  if (!whole) return undefined;
  const two = (digits = ""): string => digits.padStart(2, "0");
  const date = year && `${year}-${two(month)}-${two(day)}`;
  const clock = hour && [hour, minute, second].map(two).join(":");
  const stamp = `${date ?? "2000-01-01"}T${clock ?? "00:00:00"}.000Z`;
  if (new Date(stamp).toJSON() !== stamp) return undefined;
  const micros = fraction.slice(0, 6).padEnd(6, "0");
  const zone = (sign ?? utc) ? `${sign ?? "+"}${offset.map(two).join(":")}`.replace("-00:00", "+00:00") : "";
  const time = clock && clock + (Number(micros) ? `.${micros}` : "") + zone;
  // This is what `str` gives, but for the blank and the colons, which would end a word of JSON.
  return taggedScalar("d", [date, time].filter(Boolean).join("~").replaceAll(":", "/"));
}
