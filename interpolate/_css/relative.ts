import { failure, isText } from "./text.ts";
import { tokenize } from "./tokens.ts";
import { alignTerms, isNumeric, printSum, unitRatio } from "./units.ts";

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
  const [start, change] = [from === "" ? 0 : from, operand].map((end) => {
    const [token, more] = tokenize(isText(end) ? `${end}` : "", fail);
    return token && !more && isNumeric(token) ? token : fail();
  });
  const isSum = /[-+]/.test(operator!);
  // A factor may repeat the unit of the start, or give one to a bare number.
  const { unit } = change!;
  if (
    !isSum && unit && start!.unit !== "" &&
    unitRatio(unit, start!.unit ?? "") !== 1
  ) fail();
  const factor = change!.value!;
  const text = printSum(
    alignTerms([start!, isSum || unit ? change! : start!]),
    (a, b) => {
      const end =
        { "+": a + b, "-": a - b, "*": a * factor, "/": a / factor }[operator!];
      return Number.isFinite(end) ? end : fail();
    },
  ).flat().join("");
  return typeof from === "number" && !isNaN(+text) ? +text : text;
}
