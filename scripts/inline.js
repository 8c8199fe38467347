// Puts the expression of each `# inline` function of the runtime in the place of its calls, so that a name costs nothing.

const TOKEN = /\s*(?:"(?:[^"\\]|\\.)*"|[\w.]+\(?|\+\+|--|&&|\|\||!~|>>|[-+*/%^=!<>]=?|\S)/y;
const REGEX = /\s*\/(?:[^/\\[]|\\.|\[\^?\]?[^\]]*\])*\//y;
const KEYWORD = /^(?:return|if|else|while|for|do|print|printf|delete|exit|getline)$/;

/** Awk's operators, from the loosest. Two operands side by side are joined, which is the empty sign. */
const LEVELS = [
  "= += -= *= /= %=",
  "? :",
  "||",
  "&&",
  "in",
  "~ !~",
  "< <= == != >= >",
  "",
  "+ -",
  "* / %",
  "! $ ++ --",
];
const levelOf = (sign) => LEVELS.findIndex((signs) => signs.split(" ").includes(sign));
const [SUM, PRIMARY] = [levelOf("+"), LEVELS.length];

const opens = (text) => /^[\w.]*\($|^\[$/.test(text);
const closes = (text) => text === ")" || text === "]";
const isAtom = (text) => /^["\w.]|^\/./.test(text) && !KEYWORD.test(text) && text !== "in" && text !== "/=";
const endsOperand = (text) => closes(text) || (isAtom(text) && !opens(text));
const startsOperand = (text) => text === "(" || isAtom(text);

/** Each token keeps the blanks before it. */
function tokensOf(code) {
  const tokens = [];
  for (let at = 0; /\S/.test(code.slice(at)); at += tokens.at(-1).length) {
    TOKEN.lastIndex = REGEX.lastIndex = at;
    const regex = endsOperand(tokens.at(-1)?.trim() ?? "") ? null : REGEX.exec(code);
    tokens.push((regex ?? TOKEN.exec(code))[0]);
  }
  return tokens;
}

/** The positions of the tokens that no parenthesis or bracket holds. */
function outermost(tokens) {
  let depth = 0;
  return [...tokens.keys()].filter((at) => {
    const text = tokens[at].trim();
    depth += Number(opens(text)) - Number(closes(text));
    return depth === Number(opens(text));
  });
}

function loosestIn(tokens) {
  const levels = outermost(tokens).map((at) => {
    const [before = "", text] = [tokens[at - 1]?.trim(), tokens[at].trim()];
    if (endsOperand(before) && startsOperand(text)) return levelOf("");
    return levelOf(text) < 0 ? PRIMARY : levelOf(text);
  });
  return Math.min(...levels);
}

/** An expression between two tokens, in parentheses if either would take it apart. */
function fitted(tokens, before = "", after = "") {
  const level = loosestIn(tokens);
  const left = endsOperand(before) ? levelOf("") : before ? levelOf(before) : -1;
  const right = startsOperand(after) ? levelOf("") : after ? levelOf(after) : -1;
  const chains = [levelOf("||"), levelOf("&&"), levelOf("")].includes(level);
  const fits =
    level > Math.max(left, right) - Number(chains) || (level >= SUM && level > left && level >= right);
  const code = tokens.join("").trim();
  // After an operand, a sign would subtract.
  return fits && !(endsOperand(before) && /^[-+!]/.test(code)) ? code : `(${code})`;
}

const OPPOSITES = { "~": "!~", "!~": "~", "==": "!=", "!=": "==" };

/** The opposite of a lone match or equality, or nothing. */
function negated(tokens) {
  const signs = outermost(tokens).filter(
    (at) => levelOf(tokens[at].trim()) >= 0 && loosestIn([tokens[at]]) < levelOf(""),
  );
  const sign = signs.length === 1 ? OPPOSITES[tokens[signs[0]].trim()] : undefined;
  return sign && tokens.with(signs[0], ` ${sign}`);
}

function argumentsIn(tokens) {
  const commas = outermost(tokens).filter((at) => tokens[at].trim() === ",");
  return tokens.length === 0 ? [] : [-1, ...commas].map((at, i) => tokens.slice(at + 1, commas[i]));
}

function instantiate(name, { parameters, expression }, list) {
  if (list.length !== parameters.length) {
    throw new Error(`${name} is inline, so it needs all of its arguments`);
  }
  const body = tokensOf(expression);
  return body
    .map((token, at) => {
      const argument = list[parameters.indexOf(token.trim())];
      if (!argument) return token;
      const isRepeated = body.filter((other) => other.trim() === token.trim()).length > 1;
      if (isRepeated && argument.some((part) => /\($|\+\+|--|^[-+]?=$/.test(part.trim()))) {
        throw new Error(`${name} would evaluate ${argument.join("")} twice; put it in a variable`);
      }
      return /^\s*/.exec(token)[0] + fitted(argument, body[at - 1]?.trim(), body[at + 1]?.trim());
    })
    .join("");
}

/** `definitions` has the `parameters` and the `expression` of each inline function, by its name. */
export function inlineCalls(code, definitions) {
  if (!code.match(/\w+(?=\()/g)?.some((name) => definitions.has(name))) return code;
  const tokens = tokensOf(code);
  const start = tokens.findLastIndex(
    (token) => token.endsWith("(") && definitions.has(token.trim().slice(0, -1)),
  );
  if (start < 0) return code;
  const name = tokens[start].trim().slice(0, -1);
  const end = start + outermost(tokens.slice(start))[1];
  const list = argumentsIn(tokens.slice(start + 1, end));
  const body = tokensOf(inlineCalls(instantiate(name, definitions.get(name), list), definitions));

  const opposite = tokens[start - 1]?.trim() === "!" ? negated(body) : undefined;
  const first = opposite ? start - 1 : start;
  const after = tokens[end + 1]?.trim();
  // What adds 0 to make a number need not, if more is added.
  const isCoerced = body.slice(-2).join("") === " + 0" && (after === "+" || after === "-");
  const placed = fitted(opposite ?? body, tokens[first - 1]?.trim(), after);
  const text = /^\s*/.exec(tokens[first])[0] + (isCoerced ? placed.replace(/ \+ 0$/, "") : placed);
  return inlineCalls([...tokens.slice(0, first), text, ...tokens.slice(end + 1)].join(""), definitions);
}
