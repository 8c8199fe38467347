// Tells that a file says it was taken from somewhere else.
import { anyOf } from "../../compiler/common/regex.js";

const WHOLE = String.raw`(?:file|code|module|script|library|header|implementation|[Ww]orkflow)`;
/** The sentence is about the file, or has no subject. */
const START = String.raw`(?:^[^\w\n]*|[.!]\s+)(?:(?:This(?: ${WHOLE})?|${WHOLE}) (?:is |was |has been )?)?(?:\w+ly )?`;
const LINK = String.raw`<?(?:https?://|github\.com/)`;
const FROM = String.raw`(?: verbatim| as is| and \w+ed)? from:?[\s*#/!]+`;

const COPIED = anyOf(
  "m",
  String.raw`${START}(?:[Cc]opied|[Ss]tolen|[Bb]orrowed|[Vv]endored|[Ff]orked|[Ll]ifted)${FROM}(?:${LINK}|(?:the )?(?:[A-Z"\x60]|[\w@.-]+[/.]\w))`,
  // These are also said of classes and of data, so only a link shows that a work is meant.
  String.raw`${START}(?:[Tt]aken|[Aa]dapted|[Dd]erived|[Pp]orted|[Ii]mported)${FROM}(?:\S+ ){0,3}\(?${LINK}`,
);

/** `text` is the comments that open a file. Further down, such words are about one function. */
export const saysCopied = (text: string): boolean => text.includes(" from") && COPIED.test(text);
