# The inside of one Jinja tag. The name between {% %} is a builder in src/compiler/jinja/syntax/.
# A rule without one stands for its only symbol.
#
# Jinja reserves no words, so the tokenizer gives a word its own type only where it can be a keyword.
# It also tells %invoke and %subscript, which follow an operand, from "(" and "[", and from the
# %arguments of a filter or test.

@lexer tokens

tag         -> "for" targets "in" plainTuple loopFilter recursion    {% forTag %}
             | "if" plainTuple                                       {% ifTag %}
             | "elif" plainTuple                                     {% elifTag %}
             | "set" setTargets "=" tuple                            {% setTag %}
             | "set" setTargets chain                                {% captureTag %}
             | "with" bindings                                       {% withTag %}
             | "autoescape" expression                               {% autoescapeTag %}
             | "filter" filterChain                                  {% filterTag %}
             | "macro" %name signature                               {% macroTag %}
             | "call" expression                                     {% callTag %}
             | "call" signature expression                           {% callTagWithParameters %}
             | "block" %name words                                   {% blockTag %}
             | "extends" expression                                  {% extendsTag %}
             | "include" expression words                            {% includeTag %}
             | "import" expression "as" %name words                  {% importTag %}
             | "from" expression "import" imports words              {% fromTag %}
             | "do" tuple                                            {% doTag %}
             | "return" tuple                                        {% returnTag %}
             | "print" expressions                                   {% printTag %}
             | %plain words                                          {% plainTag %}

# Such as `ignore missing` and `with context`.
words       -> null                                                  {% none %}
             | words %word                                           {% append %}

loopFilter  -> null                                                  {% nothing %}
             | "if" expression                                       {% second %}

recursion   -> null                                                  {% nothing %}
             | "recursive"

setTargets  -> setTarget
             | setList                                               {% unpacking %}
             | setList setTarget                                     {% unpackingWithLast %}

setList     -> setTarget ","                                         {% one %}
             | setList setTarget ","                                 {% append %}

setTarget   -> target
             | %name "." %name                                       {% fieldTarget %}

targets     -> target
             | targetList                                            {% unpacking %}
             | targetList target                                     {% unpackingWithLast %}

targetList  -> target ","                                            {% one %}
             | targetList target ","                                 {% append %}

target      -> %name                                                 {% name %}
             | "(" targets ")"                                       {% second %}

bindings    -> null                                                  {% none %}
             | bindingList

bindingList -> binding                                               {% one %}
             | bindingList "," binding                               {% appendAfterComma %}

binding     -> target "=" expression                                 {% binding %}

signature   -> "(" ")"                                               {% none %}
             | "(" parameters ")"                                    {% second %}

parameters  -> parameter                                             {% one %}
             | parameters "," parameter                              {% appendAfterComma %}

parameter   -> %name                                                 {% parameter %}
             | %name "=" expression                                  {% parameter %}

imports     -> importList
             | importList ","                                        {% first %}

importList  -> import                                                {% one %}
             | importList "," import                                 {% appendAfterComma %}

import      -> %name                                                 {% imported %}
             | %name "as" %name                                      {% imported %}

chain       -> null                                                  {% none %}
             | "|" filterChain                                       {% second %}

filterChain -> invocation                                            {% one %}
             | filterChain "|" invocation                            {% appendAfterComma %}

tuple       -> expression
             | leading                                               {% bareTuple %}
             | leading expression                                    {% bareTuple %}

leading     -> expression ","                                        {% one %}
             | leading expression ","                                {% append %}

# After `if` and `in`, a conditional needs parentheses.
plainTuple  -> or
             | plainLeading                                          {% bareTuple %}
             | plainLeading or                                       {% bareTuple %}

plainLeading -> or ","                                               {% one %}
             | plainLeading or ","                                   {% append %}

expressions -> expression                                            {% one %}
             | expressions "," expression                            {% appendAfterComma %}

expression  -> guarded
             | guarded "if" or "else" expression                     {% conditional %}

guarded     -> or
             | guarded "if" or                                       {% conditional %}

or          -> and
             | or "or" and                                           {% logical %}

and         -> not
             | and "and" not                                         {% logical %}

not         -> sum
             | comparison
             | "not" not                                             {% unary %}

comparison  -> sum comparator sum                                    {% comparison %}
             | comparison comparator sum                             {% longerComparison %}

comparator  -> %compare
             | "in"
             | "not" "in"                                            {% notIn %}

sum         -> concat
             | sum "+" concat                                        {% binary %}

concat      -> product
             | concat "~" product                                    {% concat %}

product     -> power
             | product "*" power                                     {% binary %}

power       -> filtered
             | power "**" filtered                                   {% binary %}

filtered    -> signed
             | called
             | filtered "|" bare                                     {% filter %}
             | filtered "is" test                                    {% test %}
             | filtered "is" "not" test                              {% negatedTest %}

called      -> filtered "|" withArguments                            {% filter %}
             | called %invoke arguments ")"                          {% call %}

test        -> invocation
             | %callee path                                          {% invocationWithOne %}

invocation  -> bare
             | withArguments

bare        -> %callee                                               {% invocation %}

withArguments -> %callee %arguments arguments ")"                    {% invocation %}

signed      -> path
             | %sign signed                                          {% unary %}

path        -> primary
             | path "." %name                                        {% attribute %}
             | path "." %integer                                     {% position %}
             | path %subscript tuple "]"                             {% item %}
             | path %subscript bound ":" bound step "]"              {% slice %}
             | path %invoke arguments ")"                            {% call %}

bound       -> null                                                  {% nothing %}
             | expression

step        -> null                                                  {% nothing %}
             | ":" bound                                             {% second %}

primary     -> %name                                                 {% name %}
             | %constant                                             {% constant %}
             | %integer                                              {% integer %}
             | %float                                                {% float %}
             | strings
             | "(" ")"                                               {% emptyTuple %}
             | "(" tuple ")"                                         {% group %}
             | "[" items "]"                                         {% list %}
             | "{" entries "}"                                       {% dict %}

strings     -> %string                                               {% string %}
             | strings %string                                       {% longerString %}

items       -> null                                                  {% none %}
             | expressions
             | expressions ","                                       {% first %}

entries     -> null                                                  {% none %}
             | entryList
             | entryList ","                                         {% first %}

entryList   -> entry                                                 {% one %}
             | entryList "," entry                                   {% appendAfterComma %}

entry       -> expression ":" expression                             {% entry %}

arguments   -> null                                                  {% none %}
             | argumentList
             | argumentList ","                                      {% first %}

argumentList -> argument                                             {% one %}
             | argumentList "," argument                             {% appendAfterComma %}

argument    -> expression                                            {% positional %}
             | %name "=" expression                                  {% named %}
             | %spread expression                                    {% spread %}
