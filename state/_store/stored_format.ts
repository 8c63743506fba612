/** The stored form of one field. docs/persistence.md describes it. */
import { invalid } from "@lissom/scheduler/internal";
import { checkKind, fitsKind, kindOf } from "../_check.ts";
import { isData, type Tree } from "../_shape.ts";
import type { Serializer } from "../persist_types.ts";

const FORMAT = 1;

/** The field is escaped, so that no two namespaces can share a key. */
export function itemKey(namespace: string, field: string): string {
  return `${namespace}:${encodeURIComponent(field)}`;
}

/** The item for a value, in a field whose initial value is `like`. */
export function encode(
  value: unknown,
  like: unknown,
  serializer: Serializer<unknown> | undefined,
): string {
  // This tells a field of several kinds from one whose type has since changed.
  const initial = fitsKind(like, value) ? undefined : kindOf(like);
  if (!serializer || value === undefined) {
    return JSON.stringify({ format: FORMAT, value, initial }, refuseLoss);
  }
  const text = serializer.stringify(value);
  if (typeof text !== "string") {
    invalid("encode", "the serialiser's result", "text", text, TypeError);
  }
  return JSON.stringify({ format: FORMAT, text, initial });
}

/** The value in an item, which must be meant for a field like `like`. */
export function decode(
  item: string,
  like: unknown,
  serializer: Serializer<unknown> | undefined,
): unknown {
  const { format, text, value, initial, ...rest } = JSON.parse(item) ?? {};
  if (format !== FORMAT) invalid("decode", "format", `${FORMAT}`, format);
  for (const name of Object.keys(rest)) {
    invalid("decode", "each member", "format, value, text or initial", name);
  }
  const check = (value: unknown): unknown => {
    if (initial !== kindOf(like)) checkKind("decode", "the value", like, value);
    return value;
  };
  if (text === undefined) {
    // A serialiser is the judge of its field, and takes JSON as text.
    return check(
      serializer && value !== undefined
        ? serializer.parse(JSON.stringify(value))
        : value,
    );
  }
  if (typeof text !== "string" || !serializer) {
    invalid("decode", "text", "a string, for a field with a serialiser", text);
  }
  return check(serializer!.parse(text));
}

/** JSON turns a date into text, NaN into null and a map into `{}`, in silence. */
function refuseLoss(this: Tree, key: string, value: unknown): unknown {
  const given = this[key];
  const survives = typeof given === "object"
    ? !given || isData(given) && !ArrayBuffer.isView(given)
    : given === undefined
    ? !Array.isArray(this)
    : typeof given === "string" || typeof given === "boolean" ||
      Number.isFinite(given);
  return survives
    ? value
    : invalid("encode", key, "JSON data, or have a serialiser", given);
}
