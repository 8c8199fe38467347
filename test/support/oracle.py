"""Renders templates with the real Jinja or Ansible.

As a program, it reads a JSON list of {template, options, files, data} and prints a list of outputs, with null for an error.
"""
import json
import sys

import jinja2

DELIMITERS = [f"{tag}_{side}_string" for tag in ("block", "variable", "comment") for side in ("start", "end")]


def render(template, options, files, data):
    try:
        if ansible_wanted(options):
            import ansible_oracle
            return ansible_oracle.render(template, "--role" in options, files, json.loads(data))
        return with_jinja(template, options, files, json.loads(data))
    except Exception:
        return None


def ansible_wanted(options):
    """The version of ansible-core that a case is for, if any."""
    return value_of("--ansible-core", options) or ("2.14" if "--ansible" in options else None)


def value_of(name, options):
    return next((option[len(name) + 1:] for option in options if option.startswith(f"{name}=")), "")


def with_jinja(template, options, files, data):
    return jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: files.get("/".join(jinja2.loaders.split_template_path(name)))),
        extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
        keep_trailing_newline="--no-keep-trailing-newline" not in options,
        trim_blocks="--trim-blocks" in options,
        lstrip_blocks="--lstrip-blocks" in options,
        autoescape="--autoescape" in options,
        undefined=jinja2.StrictUndefined if "--undefined=error" in options else jinja2.Undefined,
        **dict(zip(DELIMITERS, filter(None, value_of("--delimiters", options).split(",")))),
    ).from_string(template).render({**yaml_data(files), **data})


def yaml_data(files):
    import yaml
    return yaml.safe_load(files["data.yml"]) if "data.yml" in files else {}


if __name__ == "__main__":
    json.dump([render(**case) for case in json.load(sys.stdin)], sys.stdout)
