"""Renders templates with the real Jinja or Ansible.

As a program, it reads a JSON list of {template, options, files, data} and prints a list of outputs, with null for an error.
"""
import json
import re
import sys

import jinja2


def render(template, options, files, data):
    loader = jinja2.FunctionLoader(lambda name: files.get("/".join(jinja2.loaders.split_template_path(name))))
    try:
        if "--ansible" in options:
            return with_ansible(template, loader, files, json.loads(data))
        return jinja2.Environment(
            loader=loader,
            extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
            keep_trailing_newline=True,
            trim_blocks="--trim-blocks" in options,
            lstrip_blocks="--lstrip-blocks" in options,
            autoescape="--autoescape" in options,
            undefined=jinja2.StrictUndefined if "--undefined=error" in options else jinja2.Undefined,
        ).from_string(template).render({**yaml_data(files), **json.loads(data)})
    except Exception:
        return None


def yaml_data(files):
    import yaml
    return yaml.safe_load(files["data.yml"]) if "data.yml" in files else {}


def with_ansible(template, loader, files, data):
    from ansible.parsing.dataloader import DataLoader
    from ansible.template import Templar
    from ansible.utils.unsafe_proxy import wrap_var

    def unevaluated(value):
        if isinstance(value, dict):
            return {key: unevaluated(item) for key, item in value.items()}
        if isinstance(value, list):
            return [unevaluated(item) for item in value]
        return wrap_var(value) if isinstance(value, str) and re.search(r"\{[{%#]", value) else value

    variables = {**DataLoader().load(files.get("data.yml", "{}")), **unevaluated(data)}
    templar = Templar(loader=DataLoader(), variables=variables)
    templar.environment.loader = loader
    return str(templar.do_template(template, preserve_trailing_newlines=True, escape_backslashes=False, fail_on_undefined=True))


if __name__ == "__main__":
    json.dump([render(**case) for case in json.load(sys.stdin)], sys.stdout)
