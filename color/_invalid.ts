/**
 * Throws the error for a bad argument. Unless `type` says otherwise, a bad
 * number is out of range, bad text is bad syntax, and the rest is a bad type.
 */
export function invalid(
  action: string,
  name: string,
  requirement: string,
  value: unknown,
  type: new (message: string) => Error = typeof value === "number"
    ? RangeError
    : typeof value === "string"
    ? SyntaxError
    : TypeError,
): never {
  const received = typeof value === "string"
    ? `"${value.slice(0, 80)}"`
    : Object(value) === value
    ? Object.prototype.toString.call(value)
    : String(value);
  throw new type(
    `Cannot ${action}: ${name} must be ${requirement}, received ${received}`,
  );
}
