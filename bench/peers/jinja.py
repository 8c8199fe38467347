"""Streams records through Jinja, as `rows`: jinja.py TEMPLATE INPUT [escaped]

The input's extension tells how its lines are read. Ansible's filters are loaded only if the template is named *.ansible.j2.
"""
import csv
import json
import sys

import jinja2

template, records, *escape = sys.argv[1:]
environment = jinja2.Environment(autoescape=bool(escape), trim_blocks=True)
if template.endswith(".ansible.j2"):
    from ansible.plugins.filter import core, mathstuff
    environment.filters.update({**core.FilterModule().filters(), **mathstuff.FilterModule().filters(), **environment.filters})
with open(template, encoding="utf-8") as source, open(records, encoding="utf-8", newline="") as lines:
    if records.endswith(".csv"):
        rows = csv.DictReader(lines)
    else:
        rows = map(json.loads if records.endswith(".jsonl") else str.split, lines)
    stream = environment.from_string(source.read()).stream(rows=rows)
    stream.enable_buffering(1000)
    sys.stdout.reconfigure(encoding="utf-8")
    stream.dump(sys.stdout)
