"""Fills test/filters/jinja-cases.json with what real Jinja prints. Add a template there, then run this."""
import json
from pathlib import Path

import jinja2

path = Path(__file__).parent.parent / "test/filters/jinja-cases.json"
cases = json.loads(path.read_text())
cases["outputs"] = {source: jinja2.Template(source).render(cases["values"]) for source in cases["outputs"]}
path.write_text(json.dumps(cases, ensure_ascii=False, indent=2) + "\n")
