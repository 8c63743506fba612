import { failure, isText } from "./_css.ts";
import { tokenize } from "./_tokens.ts";
import { alignTerms, isNumeric, printSum } from "./_units.ts";

/** Works out an end such as `"+=10"`. Any other end comes back as it is. */
export function resolveRelative(
  path: string,
  from: unknown,
  to: unknown,
): unknown {
  const [, operator, operand] =
    typeof to === "string" && /^\s*([-+*/])=(.*)/s.exec(to) || [];
  if (!operator) return to;

  const fail = failure(path, to, "a finite change to a number");
  const [start, change] = [from, operand].map((end) => {
    const [token, more] = tokenize(isText(end) ? `${end}` : "", fail);
    return token && !more && isNumeric(token) ? token : fail();
  });
  // A factor has no unit: with one it is NaN here, and refused below.
  const factor = +operand!;
  const text = printSum(
    alignTerms([start!, /[-+]/.test(operator!) ? change! : start!]),
    (a, b) => {
      const end =
        { "+": a + b, "-": a - b, "*": a * factor, "/": a / factor }[operator!];
      return Number.isFinite(end) ? end : fail();
    },
  ).flat().join("");
  return typeof from === "number" && !isNaN(+text) ? +text : text;
}
