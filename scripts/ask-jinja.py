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
    parts = dict(zip(parts[::2], parts[1::2]))
    files = {name: text.removesuffix("\\\n") for name, text in parts.items() if not name.startswith("output")}
    template, data, options = files.pop("template"), files.pop("data.json", "{}"), re.findall(r"(?<!\S)--\S+", title)
    versions = oracle.ansible_wanted(options)
    if versions and installed_ansible() not in versions.split(","):
        return case
    if "each line fails" in title:
        rendered = [line for line in template.splitlines() if oracle.render(line, options, files, data) is not None]
        if rendered:
            sys.exit(f"these do not fail: {rendered}")
        return case
    output = oracle.render(template, options, files, data)
    if output is None:
        sys.exit(f"this fails: {title}")
    name = f"output {installed_ansible()}" if versions and "," in versions else "output"
    parts[name] = output + ("" if output.endswith("\n") else "\\\n")
    return title + parts.pop("template") + "".join(f"--- {name}\n{text}" for name, text in parts.items())


for path in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(TESTS.glob("jinja/cases/*.txt")):
    head, *cases = re.split(r"^=== ", path.read_text(), flags=re.M)
    path.write_text("=== ".join([head, *map(answered, cases)]))
