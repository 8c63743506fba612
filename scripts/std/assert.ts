/** The part of `@std/assert` that the tests use, for machines without JSR. */
import nodeAssert, { AssertionError } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";

type ErrorClass<E extends Error> = abstract new (...args: never[]) => E;

export function assert(condition: unknown, message = ""): asserts condition {
  if (!condition) throw new AssertionError({ message });
}

/** As in `@std/assert`, and unlike in Node, 0 equals -0 at any depth. */
function withoutNegativeZero(value: unknown, seen = new Map()): unknown {
  if (value === 0) return 0;
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return seen.get(value);
  if (value instanceof Float32Array || value instanceof Float64Array) {
    return value.map((item) => item + 0);
  }
  const isArray = Array.isArray(value);
  if (!isArray && Object.getPrototypeOf(value) !== Object.prototype) {
    return value;
  }
  const copy = isArray ? new Array(value.length) : {};
  seen.set(value, copy);
  for (const [key, item] of Object.entries(value)) {
    Object.defineProperty(copy, key, {
      value: withoutNegativeZero(item, seen),
      enumerable: true,
    });
  }
  return copy;
}

function equal(actual: unknown, expected: unknown): boolean {
  return isDeepStrictEqual(
    withoutNegativeZero(actual),
    withoutNegativeZero(expected),
  );
}

export function assertEquals<T>(actual: T, expected: T, message = ""): void {
  if (equal(actual, expected)) return;
  assert(
    false,
    `Values are not equal: ${message}\n` +
      `actual:   ${inspect(actual, { depth: 6 })}\n` +
      `expected: ${inspect(expected, { depth: 6 })}`,
  );
}

export function assertNotEquals<T>(actual: T, other: T, message = ""): void {
  if (!equal(actual, other)) return;
  assert(false, `Expected a value other than ${inspect(other)}: ${message}`);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): void {
  nodeAssert.strictEqual(actual, expected, message);
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance: number = Math.abs(expected * 1e-7),
  message = "",
): void {
  assert(
    Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance,
    `Expected ${actual} to be within ${tolerance} of ${expected}: ${message}`,
  );
}

export function assertMatch(text: string, pattern: RegExp, message = ""): void {
  assert(pattern.test(text), `"${text}" does not match ${pattern}: ${message}`);
}

export function assertStringIncludes(
  text: string,
  part: string,
  message = "",
): void {
  assert(text.includes(part), `"${text}" lacks "${part}": ${message}`);
}

function checkError<E extends Error>(
  error: unknown,
  type?: ErrorClass<E>,
  part?: string,
): E {
  assert(
    !type || error instanceof type,
    `Expected ${type?.name}, got ${error}`,
  );
  if (part) assertStringIncludes((error as E).message, part);
  return error as E;
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  type?: ErrorClass<E>,
  part?: string,
): E {
  try {
    action();
  } catch (error) {
    return checkError(error, type, part);
  }
  throw new AssertionError({ message: "Expected the function to throw" });
}

export function assertRejects<E extends Error>(
  action: () => PromiseLike<unknown>,
  type?: ErrorClass<E>,
  part?: string,
): Promise<E> {
  return Promise.resolve(action()).then(() => {
    throw new AssertionError({ message: "Expected the promise to reject" });
  }, (error) => checkError(error, type, part));
}
