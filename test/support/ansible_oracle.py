"""Renders a template as the template module of the installed ansible-core does, be that 2.14 or 2.19."""
import os
import re
import tempfile
from pathlib import Path

# Its warnings would mix with the answers.
os.environ.update(ANSIBLE_DEPRECATION_WARNINGS="0", ANSIBLE_NOCOLOR="1")

from ansible import template as templating
from ansible.parsing.dataloader import DataLoader
from ansible.plugins import loader as plugins
from ansible.release import __version__

VERSION = ".".join(__version__.split(".")[:2])
NEEDS_TRUST = hasattr(templating, "trust_as_template")
if NEEDS_TRUST:
    plugins.init_plugin_loader()


def render(template, is_in_role, files, data):
    with tempfile.TemporaryDirectory() as root:
        for name, text in files.items():
            Path(root, name).parent.mkdir(parents=True, exist_ok=True)
            Path(root, name).write_bytes(text.encode())
        loader = DataLoader()
        loader.set_basedir(root)
        variables = {
            "omit": "__omit_place_holder__" + "0" * 40,
            "ansible_search_path": [root],
            "ansible_managed": "Ansible managed",
            "template_path": "t.j2",
            **({"role_path": root} if is_in_role else {}),
        }
        text = files.get("data.yml", "{}")
        variables.update(loader.load(templating.trust_as_template(text) if NEEDS_TRUST else text))
        search = [f"{root}/templates", root]
        if NEEDS_TRUST:
            del variables["omit"]
            return with_trust(template, templar_for(loader, search, {**variables, **data}))
        return without_trust(template, templar_for(loader, search, {**variables, **unevaluated(data)}))


def templar_for(loader, search, variables):
    """The module works on a copy of the task's, but in 2.14 lookups still go to the task's own."""
    return templating.Templar(loader, variables=variables).copy_with_new_env(searchpath=search)


def with_trust(template, templar):
    result = templar.template(templating.trust_as_template(template), escape_backslashes=False)
    return "" if result is None else str(result)


def without_trust(template, templar):
    return str(templar.do_template(template, preserve_trailing_newlines=True, escape_backslashes=False))


def unevaluated(value):
    """To aat, text from JSON is never a template."""
    from ansible.utils.unsafe_proxy import wrap_var

    if isinstance(value, dict):
        return {key: unevaluated(item) for key, item in value.items()}
    if isinstance(value, list):
        return [unevaluated(item) for item in value]
    return wrap_var(value) if isinstance(value, str) and re.search(r"\{[{%#]", value) else value
