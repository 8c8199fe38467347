"""Streams log lines through Jinja: jinja.py TEMPLATE LOG [escape]"""
import sys

import jinja2

template, log, *escape = sys.argv[1:]
with open(template) as source, open(log) as lines:
    compiled = jinja2.Template(source.read(), autoescape=bool(escape), trim_blocks=True)
    stream = compiled.stream(rows=(line.split() for line in lines))
    stream.enable_buffering(1000)
    stream.dump(sys.stdout)
