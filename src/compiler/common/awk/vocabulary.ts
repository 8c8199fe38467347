// The names that awk keeps for itself, in POSIX and in gawk.

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const STATEMENT_KEYWORDS = words(
  "if else while for do print printf delete exit next nextfile return break continue",
);

export const KEYWORDS = words(`${[...STATEMENT_KEYWORDS].join(" ")} BEGIN END function getline in`);

const GAWK_KEYWORDS = words("BEGINFILE ENDFILE func switch case default");

export const FUNCTIONS = words(`atan2 close cos exp fflush gsub index int length log match rand sin split
  sprintf sqrt srand sub substr system tolower toupper`);

export const GAWK_FUNCTIONS = words(`and asort asorti bindtextdomain compl dcgettext dcngettext gensub isarray
  lshift mkbool mktime or patsplit rshift strftime strtonum systime typeof xor`);

const VARIABLES = words(`ARGC ARGV CONVFMT ENVIRON FILENAME FNR FS NF NR OFMT OFS ORS RLENGTH RS RSTART
  SUBSEP`);

export const GAWK_VARIABLES =
  words(`ARGIND BINMODE ERRNO FIELDWIDTHS FPAT FUNCTAB IGNORECASE LINT PREC PROCINFO
  ROUNDMODE RT SYMTAB TEXTDOMAIN`);

export const RECORD_COUNTERS = words("FNR NF NR");

export const ARRAY_VARIABLES = words("ARGV ENVIRON FUNCTAB PROCINFO SYMTAB");

/** The arguments, counted from 0, that built-in functions take as arrays. */
export const ARRAY_ARGUMENTS: ReadonlyMap<string, readonly number[]> = new Map([
  ["split", [1, 3]],
  ["patsplit", [1, 3]],
  ["match", [2]],
  ["asort", [0, 1]],
  ["asorti", [0, 1]],
]);

/** The functions of the data.awk library. */
export const LIBRARY_FUNCTIONS = words("get loop_start loop_iter loop_end query");

export const ASSIGNMENTS = words("= += -= *= /= %= ^= **=");

export function isBuiltinFunction(name: string): boolean {
  return FUNCTIONS.has(name) || GAWK_FUNCTIONS.has(name);
}

export function isBuiltinVariable(name: string): boolean {
  return VARIABLES.has(name) || GAWK_VARIABLES.has(name);
}

/** Whether some awk refuses `name` for a variable. */
export function isReserved(name: string): boolean {
  return KEYWORDS.has(name) || GAWK_KEYWORDS.has(name) || isBuiltinFunction(name);
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

export const ROW_PATH_HELP = "use @do or @set, which take an expression, as in @do total += row.request.ms";
