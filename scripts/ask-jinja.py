#!/usr/bin/env python3
"""Fills in the tests' expected results with what the real Jinja and Ansible print; the address filters need netaddr too.

A case for another version of ansible-core than this Python has is left as it is. test/jinja/fixtures.test.ts tells
the format.
"""
import re
import sys
from pathlib import Path

TESTS = Path(__file__).parent.parent / "test"
sys.dont_write_bytecode = True
sys.path.append(str(TESTS / "support"))
import oracle


def installed_ansible():
    import ansible_oracle
    return ansible_oracle.VERSION


def answered(case):
    title, *parts = re.split(r"^--- (.+)\n", case.replace("\n", "\n--- template\n", 1), flags=re.M)
    files = dict(zip(parts[::2], parts[1::2]))
    for name in "output", "error":
        files.pop(name, None)
    written = title + files["template"] + "".join(f"--- {name}\n{text}" for name, text in files.items() if name != "template")
    template, data, options = files.pop("template"), files.pop("data.json", "{}"), re.findall(r"(?<!\S)--\S+", title)
    wanted = oracle.ansible_wanted(options)
    if wanted and wanted != installed_ansible():
        return case
    if "each line fails" in title:
        rendered = [line for line in template.splitlines() if oracle.render(line, options, files, data) is not None]
        if rendered:
            sys.exit(f"these do not fail: {rendered}")
        return written
    output = oracle.render(template, options, files, data)
    if output is None:
        sys.exit(f"this fails: {title}")
    return f"{written}--- output\n{output}" + ("" if output.endswith("\n") else "\\\n")


for path in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(TESTS.glob("jinja/cases/*.txt")):
    head, *cases = re.split(r"^=== ", path.read_text(), flags=re.M)
    path.write_text("=== ".join([head, *map(answered, cases)]))
