/** What `action` says through `console.warn`, which is kept off the console. */
export function warningsOf(action: () => unknown): string[] {
  const { warn } = console;
  const said: string[] = [];
  console.warn = (message) => said.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return said;
}
