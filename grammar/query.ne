# The inside of a {< >} tag. Its builders are in src/compiler/aat/syntax/parse-query.ts.

@include "expression.ne"

query     -> parts                                    {% lookup %}
           | %custom                                  {% custom %}
           | query "|" call                           {% filter %}
           | query "|" %name words                    {% wordFilter %}

parts     -> part                                     {% one %}
           | parts part                               {% append %}

# A last expression may lack its closing quote. The tokenizer supplies it.
part      -> %word                                    {% word %}
           | %openQuote expression %closeQuote        {% second %}
           | %openQuery parts %closeQuery             {% nested %}

# Arguments with blanks between them.
words     -> null                                     {% none %}
           | words word                               {% positionalWord %}
           | words %name "=" word                     {% namedWord %}

word      -> operand
           | %sign operand                            {% signed %}
