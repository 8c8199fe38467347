# A template, as the pieces that the scanner cuts it into.
# The name between {% %} is a builder in src/compiler/aat/syntax/parse-template.ts.
# A rule without one stands for its only symbol.

@lexer tokens

template -> null                              {% none %}
          | template node                     {% append %}

node     -> %leaf                             {% leaf %}
          | %open template branches %close    {% block %}

branches -> null                              {% none %}
          | branches %branch template         {% branch %}
