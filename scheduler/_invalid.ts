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

/** Returns a finite number that is 0 or more, and refuses anything else. */
export function checkAmount(
  action: string,
  name: string,
  value: unknown,
): number {
  return Number.isFinite(value) && value as number >= 0
    ? value as number
    : invalid(action, name, "a finite number, 0 or more", value);
}

/** Refuses anything but a function. */
export function checkFunction(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "function") {
    invalid(action, name, "a function", value, TypeError);
  }
}

/** Refuses anything but an object, which a function is too. */
export function checkObject(
  action: string,
  name: string,
  value: unknown,
): void {
  if (Object(value) !== value) {
    invalid(action, name, "an object", value, TypeError);
  }
}

/** Refuses anything but an `AbortSignal`. */
export function checkSignal(action: string, signal: AbortSignal): void {
  if (!signal.addEventListener) {
    invalid(action, "signal", "an AbortSignal", signal, TypeError);
  }
}
