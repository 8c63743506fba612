/**
 * The name of a transform or a filter, then a transform's family and axis, or
 * the name again if the filter's amount is a number or a percentage.
 */
type Kind = [name: string, family?: string, axis?: string, amount?: string];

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
  /** Whether it is a number whose minus is all that parts it from the last. */
  isJoined?: boolean | undefined;
  /** A function's arguments. */
  args?: Token[] | undefined;
  /** What a transform or a filter is. Other tokens have no kind. */
  kind?: Kind | null | undefined;
}

/** Refuses the value at hand: says what it must be, and the kind of error. */
export type Fail = (
  requirement?: string,
  type?: new (message: string) => Error,
) => never;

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
  if (source.length > 2 ** 22) fail!("at most 4 MB", RangeError);
  // A comment is a space, though not within a URL or quoted text.
  source = source.replace(
    /(url\([^"')]*\)?|"(?:\\.|.)*?(?:"|$)|'(?:\\.|.)*?(?:'|$))|\/\*.*?(?:\*\/|$)/gis,
    (_, kept = " ") => kept,
  );
  const isPath = isPathData(source);
  // Both capture the gap, the token, a number and its unit, then a name and its
  // bracket. Closing marks are optional, so a search never fails and starts over.
  const pattern = isPath
    ? /([\s,]*)(([+-]?\d*\.?\d+(?:e[+-]?\d+)?)()|.|$)/gis
    : /([\s,]*)(([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(%|[a-z]*)|url\([^"')]*\)|"(?:\\.|.)*?(?:"|$)|'(?:\\.|.)*?(?:'|$)|([#\w-]+(?:\.\d+)*|(?=\())(\(?)|.|$)/gis;

  const readList = (depth: number): Token[] => {
    if (depth > 64) fail!("at most 64 levels deep", RangeError);
    const tokens: Token[] = [];
    // `place` counts the arguments of an arc, and is NaN in other commands.
    for (let place = NaN;;) {
      let [, gap, text, digits, unit, name, bracket] = pattern.exec(source)!;
      if (text === (depth ? ")" : "")) return tokens;
      if (!text) fail!("closed by )", SyntaxError);
      const start = pattern.lastIndex - text!.length;

      if (isPath) place = digits ? (place + 1) % 7 : /a/i.test(text!) ? 0 : NaN;
      // An arc's flags are single characters, and have no values in between.
      if (place === 4 || place === 5) {
        pattern.lastIndex = start + 1;
        digits = undefined;
        unit = undefined;
      }
      name = name?.toLowerCase();
      const args = bracket ? readList(depth + 1) : undefined;
      // In "1-2" the sign is all that parts two numbers, and it may not last.
      const needsGap = !gap && !!digits && tokens.at(-1)?.unit === "";
      tokens.push({
        gap: needsGap ? " " : gap!,
        isJoined: needsGap && !isPath && digits![0] === "-",
        text: source.slice(start, pattern.lastIndex),
        name,
        value: digits ? +digits : undefined,
        unit,
        args,
        kind: args &&
          /^(?:(translate|scale|skew|perspective|matrix|rotate)([xyz]|3d)?|(brightness|contrast|opacity|saturate|grayscale|invert|sepia)|blur|hue-rotate|drop-shadow)$/
            .exec(name!) as Kind | null,
      });
    }
  };
  return readList(0);
}
