// What a YAML scalar means: to aat, as in YAML 1.2, and to Jinja and Ansible, as in PyYAML.
import { pythonFloat, pythonMoment } from "./python-scalars.js";
import { numberScalar } from "./tree.js";

interface ScalarType {
  /** Its tag, after `!!`. */
  tag: string;
  /** The scalars that have this type without a tag or quotes. */
  plain?: RegExp;
  /** Its JSON text, or undefined if it is not of this type. */
  read(text: string): string | undefined;
}

export interface Schema {
  scalars: readonly ScalarType[];
  /** The tags that lists and maps may have. */
  lists: readonly string[];
  maps: readonly string[];
}

const NULL: ScalarType = { tag: "null", plain: /^(?:~|null|Null|NULL|)$/, read: () => "null" };
const CORE_INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const CORE_FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

export const CORE: Schema = {
  scalars: [
    NULL,
    { tag: "bool", plain: /^(?:true|True|TRUE|false|False|FALSE)$/, read: boolean },
    {
      tag: "int",
      plain: CORE_INTEGER,
      read: (text) => spelt(text, CORE_INTEGER.test(text) ? BigInt(text) : integer(text)),
    },
    { tag: "float", plain: CORE_FLOAT, read: (text) => spelt(text, float(text)) },
    { tag: "timestamp", read: (text) => JSON.stringify(text) },
    { tag: "binary", read: (text) => JSON.stringify(text) },
  ],
  lists: ["seq", "omap", "pairs"],
  maps: ["map", "set"],
};

export const PYYAML: Schema = {
  scalars: [
    NULL,
    {
      tag: "bool",
      plain: /^(?:yes|Yes|YES|no|No|NO|true|True|TRUE|false|False|FALSE|on|On|ON|off|Off|OFF)$/,
      read: boolean,
    },
    {
      tag: "int",
      plain: /^[-+]?(?:0b[01_]+|0[0-7_]*|0x[\da-fA-F_]+|[1-9][\d_]*(?::[0-5]?\d)*)$/,
      read: (text) => integer(text)?.toString(),
    },
    {
      tag: "float",
      plain:
        /^(?:(?:[-+]?\d[\d_]*\.|\.\d)[\d_]*(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/,
      read(text) {
        const number = float(text);
        return number === undefined ? undefined : pythonFloat(number);
      },
    },
    {
      tag: "timestamp",
      plain:
        /^\d{4}-(?:\d\d-\d\d|\d\d?-\d\d?(?:[Tt]|[ \t]+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:[ \t]*(?:Z|[-+]\d\d?(?::\d\d)?))?)$/,
      read: pythonMoment,
    },
  ],
  lists: ["seq"],
  maps: ["map"],
};

function spelt(text: string, worth: number | bigint | undefined): string | undefined {
  return worth === undefined ? undefined : numberScalar(text, worth);
}

function boolean(text: string): string | undefined {
  if (/^(?:true|yes|on)$/i.test(text)) return "true";
  return /^(?:false|no|off)$/i.test(text) ? "false" : undefined;
}

function signAndDigits(text: string): [sign: number, digits: string] {
  return [text.startsWith("-") ? -1 : 1, text.replace(/^[-+]|_/g, "")];
}

/** In YAML 1.1, a leading 0 is octal and colons count in sixties. */
function integer(text: string): bigint | undefined {
  const [sign, digits] = signAndDigits(text);
  if (!/^(?:0b[01]+|0[0-7]*|0x[\da-fA-F]+|[1-9]\d*(?::\d+)*)$/.test(digits)) return undefined;
  const places = digits.replace(/^0(?=\d)/, "0o").split(":");
  return BigInt(sign) * places.reduce((sum, place) => sum * 60n + BigInt(place), 0n);
}

function float(text: string): number | undefined {
  const [sign, digits] = signAndDigits(text);
  if (/^\.(?:inf|nan)$/i.test(digits)) return /inf/i.test(digits) ? sign * Infinity : NaN;
  const places = digits.split(":").reverse();
  if (!places.every((place) => CORE_FLOAT.test(place))) return undefined;
  return sign * places.reduce((sum, place, i) => sum + Number(place) * 60 ** i, 0);
}
