/** A number, word, symbol, quoted text or whole function in a CSS value. */
export interface Token {
  /** The spaces and commas before it. */
  gap: string;
  /** The token as it was written, with a function's arguments. */
  text: string;
  /** A word's or a function's name, in lower case. */
  name?: string | undefined;
  /** A number's value. */
  value?: number | undefined;
  /** A number's unit, which is empty for a bare one. */
  unit?: string | undefined;
  /** A function's arguments. */
  args?: Token[] | undefined;
}

/** Refuses the value at hand: says what it must be, and the kind of error. */
export type Fail = (
  requirement?: string,
  type?: new (message: string) => Error,
) => never;

// Both capture the gap, the token, a number and its unit, then a name and its
// bracket. Closing marks are optional, so a search never fails and starts over.
const CSS_TOKEN =
  /([\s,]*)(([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(%|[a-z]*)|url\([^"')]*\)|"(?:\\.|.)*?(?:"|$)|'(?:\\.|.)*?(?:'|$)|([#\w-]+|(?=\())(\(?)|.|$)/gis;
const PATH_TOKEN = /([\s,]*)(([+-]?\d*\.?\d+(?:e[+-]?\d+)?)()|.|$)/gis;

/** Tells SVG path data, where letters are commands and not units or names. */
export function isPathData(text: string): boolean {
  return /^\s*m\s*[-+.\d][-+.\d\s,acehlmqstvz]*$/i.test(text);
}

/** Makes a token out of text that is known to be sound. */
export function tokenOf(text: string | number): Token {
  return tokenize(`${text}`)[0]!;
}

/** Splits text into tokens, with each function holding its arguments. */
export function tokenize(source: string, fail?: Fail): Token[] {
  if (source.length > 2 ** 22) fail!("at most 4 MB long", RangeError);
  const isPath = isPathData(source);
  const pattern = isPath ? PATH_TOKEN : CSS_TOKEN;
  // For each open function: the list that it ends, and where its text starts.
  const open: [Token[], number][] = [];
  let tokens: Token[] = [];
  // Counts the arguments of an arc, and is NaN in other commands.
  let place = NaN;

  for (pattern.lastIndex = 0;;) {
    let [, gap, text, digits, unit, name, bracket] = pattern.exec(source)!;
    if (!text) return open.length ? fail!("closed by )", SyntaxError) : tokens;
    const start = pattern.lastIndex - text.length;

    if (isPath) {
      place = digits ? (place + 1) % 7 : /a/i.test(text) ? 0 : NaN;
      // An arc's flags are single characters, and have no values in between.
      if (place === 4 || place === 5) {
        pattern.lastIndex = start + 1;
        text = text[0]!;
        digits = unit = undefined;
      }
    }

    if (text === ")" && open.length) {
      const [outer, opening] = open.pop()!;
      tokens = outer;
      tokens.at(-1)!.text = source.slice(opening, start + 1);
    } else {
      const value = digits ? +digits : undefined;
      const args = bracket ? [] : undefined;
      // In "1-2" the sign is all that parts two numbers, and it may not last.
      gap ||= digits && tokens.at(-1)?.unit === "" ? " " : "";
      tokens.push({ gap, text, name: name?.toLowerCase(), value, unit, args });
      if (args) {
        if (open.push([tokens, start]) > 64) {
          fail!("at most 64 levels deep", RangeError);
        }
        tokens = args;
      }
    }
  }
}
