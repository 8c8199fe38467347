// Building regular expressions.

export const anyOf = (flags: string, ...patterns: string[]): RegExp => new RegExp(patterns.join("|"), flags);

/** The pattern that matches just this text. */
export const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
