# Expressions, from the loosest operator to the tightest.
# The name between {% %} is a builder in src/compiler/aat/syntax/builders.ts.
# A rule without one stands for its only symbol.
#
# Awk joins operands by writing them side by side, so `a -b` and `a [1]` could be read two ways.
# The tokenizer settles that from the token before: %sign and "+", %subscript and "[",
# %prefix and %postfix, and %call and %method (names with their opening parenthesis) are different tokens.

@lexer tokens

expression  -> conditional
             | operand "=" expression                           {% assignment %}
             | operand %update expression                       {% assignment %}

conditional -> or
             | or "?" expression ":" expression                 {% conditional %}
             | or "if" or                                       {% inlineIf %}
             | or "if" or "else" conditional                    {% inlineIf %}

or          -> and
             | or "or" and                                      {% logical %}

and         -> not
             | and "and" not                                    {% logical %}

not         -> membership
             | "not" not                                        {% unary %}

membership  -> match
             | membership "in" match                            {% membership %}
             | membership "not" "in" match                      {% exclusion %}
             | "(" expression "," items ")" "in" match          {% subscriptsIn %}

match       -> comparison
             | match %match comparison                          {% binary %}

# After a plain getline, "<" names a file.
comparison  -> side
             | reading "<" side                                 {% binary %}
             | side %compare side                               {% binary %}

side        -> reading
             | getline

reading     -> concat
             | concat "|" getline                               {% fromCommand %}
             | getline "<" operand                              {% fromFile %}

getline     -> "getline"                                        {% getline %}
             | "getline" operand                                {% getline %}

concat      -> sum
             | concat sum                                       {% concat %}

sum         -> product
             | sum "+" product                                  {% binary %}

product     -> unary
             | product "*" unary                                {% binary %}

unary       -> power
             | %sign unary                                      {% signed %}
             | "!" unary                                        {% unary %}

power       -> filtered
             | filtered "^" unary                               {% binary %}

filtered    -> step
             | filtered "|" invocation                          {% filter %}
             | filtered "is" invocation                         {% test %}
             | filtered "is" "not" invocation                   {% negatedTest %}

invocation  -> %name                                            {% bareCall %}
             | call

step        -> operand
             | %prefix operand                                  {% preIncrement %}
             | operand %postfix                                 {% postIncrement %}

operand     -> path
             | "$" operand                                      {% field %}
             | "$" fieldStep                                    {% field %}

fieldStep   -> %prefix path                                     {% preIncrement %}

path        -> primary
             | path %member                                     {% member %}
             | path %subscript items "]"                        {% index %}
             | path %subscript bounds "]"                       {% slice %}
             | path %method arguments ")"                       {% method %}

bounds      -> bound ":" bound                                  {% bounds %}
             | bound ":" bound ":" bound                        {% bounds %}

bound       -> null                                             {% absent %}
             | conditional

primary     -> %number                                          {% number %}
             | %string                                          {% string %}
             | %regex                                           {% regex %}
             | %boolean                                         {% boolean %}
             | %name                                            {% name %}
             | %captured                                        {% captured %}
             | call
             | "(" expression ")"                               {% group %}
             | "[" "]"                                          {% emptyList %}
             | "[" items "]"                                    {% list %}
             | "[" items "," "]"                                {% list %}
             | "{" "}"                                          {% emptyMap %}
             | "{" pairs "}"                                    {% map %}
             | "{" pairs "," "}"                                {% map %}

pairs       -> pair                                             {% one %}
             | pairs "," pair                                   {% appendAfterComma %}

pair        -> or ":" expression                                {% pair %}

call        -> %call arguments ")"                              {% call %}

items       -> expression                                       {% one %}
             | items "," expression                             {% appendAfterComma %}

arguments   -> null                                             {% none %}
             | argumentList
             | argumentList ","                                 {% first %}

argumentList -> argument                                        {% one %}
             | argumentList "," argument                        {% appendAfterComma %}

argument    -> conditional                                      {% positional %}
             | %name "=" conditional                            {% named %}
