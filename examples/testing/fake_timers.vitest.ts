import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { showToast } from "./toast.ts";

beforeEach(() => {
  vi.useFakeTimers();
});

afterEach(async () => {
  // Whatever is left running would go on in the next test.
  await vi.runAllTimersAsync();
  vi.useRealTimers();
});

test("a toast is half faded in after 100 ms", () => {
  const toast = { opacity: 0 };
  showToast(toast);

  vi.advanceTimersByTime(100);
  expect(toast.opacity).toBe(0.5);
});

test("a toast stays for two seconds, then fades out", async () => {
  const toast = { opacity: 0 };
  const shown = showToast(toast);

  // The async form lets waiting code go on between timers.
  await vi.advanceTimersByTimeAsync(2200);
  expect(toast.opacity).toBe(1);
  await vi.advanceTimersByTimeAsync(100);
  expect(toast.opacity).toBe(0.75);
  await vi.advanceTimersByTimeAsync(300);
  await shown;
  expect(toast.opacity).toBe(0);
  expect(vi.getTimerCount()).toBe(0);
});
