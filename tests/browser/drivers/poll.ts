const PATIENCE = 60_000;

/** Asks until the answer is truthy, and returns it. `what` is for the error. */
export async function poll<T>(ask: () => Promise<T>, what: string): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Never came to pass: ${what}`);
}
