# The inside of a {< >} tag. Its builders are in src/compiler/syntax/parse-query.ts.

@include "expression.ne"

query     -> key                                      {% lookup %}
           | %custom                                  {% custom %}
           | query "|" call                           {% filter %}
           | query "|" %name words                    {% wordFilter %}

key       -> parts
           | parts %openQuote expression              {% appendAfterComma %}

parts     -> part                                     {% one %}
           | parts part                               {% append %}

part      -> %word                                    {% word %}
           | %openQuote expression %closeQuote        {% second %}
           | %openQuery key %closeQuery               {% nested %}

# Arguments with blanks between them.
words     -> null                                     {% none %}
           | words word                               {% positionalWord %}
           | words %name "=" word                     {% namedWord %}

word      -> operand
           | %sign operand                            {% signed %}
