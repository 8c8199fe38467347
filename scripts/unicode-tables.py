#!/usr/bin/env python3
"""Writes runtime/core/unicode-tables.awk from the Unicode Character Database of the Python that runs it."""
import textwrap
import unicodedata
from pathlib import Path

CHARS = [chr(code) for code in range(128, 0x110000) if not 0xD800 <= code < 0xE000]


def mappings(convert, unless=lambda char: char):
    """FIRST:COUNT:STEP:SHIFT for a run of characters that map to one each, and CODE=A.B for one that maps to several."""
    runs, words = [], []
    for char in CHARS:
        mapped, code = convert(char), ord(char)
        if mapped == unless(char):
            continue
        if len(mapped) > 1:
            words.append(f"{code}={'.'.join(str(ord(one)) for one in mapped)}")
            continue
        shift, run = ord(mapped) - code, runs and runs[-1]
        gap = run and code - run[0] - (run[1] - 1) * run[2]
        if run and run[3] == shift and (gap == run[2] or (run[1] == 1 and gap == 2)):
            run[1:3] = run[1] + 1, gap
        else:
            runs.append([code, 1, 1, shift])
    return [":".join(map(str, run)) for run in runs] + words


def class_of(char):
    return ("A" if char.isalpha() and not char.isnumeric() else "B" if char.isalpha() else "D" if char.isdecimal()
            else "E" if char.isdigit() else "N" if char.isnumeric() else "O")


def width_of(char):
    """None for a code point that is not assigned, except in the blocks that are kept for emoji and ideographs."""
    code, category = ord(char), unicodedata.category(char)
    if category == "Cn":
        return "W" if 0x1FA70 <= code <= 0x1FAFF or 0x20000 <= code <= 0x3FFFD else None
    is_hangul_tail = 0x1160 <= code <= 0x11FF or 0xD7B0 <= code <= 0xD7FF
    if is_hangul_tail or (category in ("Mn", "Me", "Cf") and char != "\N{SOFT HYPHEN}"):
        return "Z"
    return "W" if unicodedata.east_asian_width(char) in ("W", "F") else "O"


def runs_of(letter_of, end):
    """The length of each run of one letter, in base 36, after that letter. What has no letter joins the run before it."""
    runs = []
    for code in range(128, end):
        letter = letter_of(chr(code))
        if runs and letter in (runs[-1][0], None):
            runs[-1][1] += 1
        else:
            runs.append([letter, 1])
    spell = lambda n: (spell(n // 36) if n >= 36 else "") + "0123456789abcdefghijklmnopqrstuvwxyz"[n % 36]
    return [kind + spell(count) for kind, count in runs]


def function(name, comment, words, glue=" "):
    lines = textwrap.wrap(" ".join(words), 120 if glue else 160)
    body = " \\\n    ".join(f'"{line.replace(" ", glue)}{glue}"' for line in lines)
    return f"\n# {comment}\nfunction aat_{name}_table() {{\n  return {body};\n}}\n"


Path(__file__).parent.parent.joinpath("runtime/core/unicode-tables.awk").write_text(
    f"# Made by scripts/unicode-tables.py, which tells the formats, from the Unicode Character Database {unicodedata.unidata_version}.\n"
    + "#\n# This file owns no globals.\n"
    + function("upper", "Capitals, by code point.", mappings(str.upper))
    + function("lower", "Small letters, by code point.", mappings(str.lower))
    + function("title", "Where the form that starts a word is not the capital.", mappings(str.title, str.upper))
    + function("class", "From U+0080: A a letter, B one that is also a number, D a decimal digit, E another digit,\n"
               "# N another number, O other.", runs_of(class_of, 0x32400), "")
    + function("width", "From U+0080, on a terminal: Z no column, W two, O one.", runs_of(width_of, 0xE01F0), ""))
