import { wait } from "@lissom/scheduler";
import { tween } from "@lissom/timeline";

/**
 * The code under test: fades a toast in, leaves it for two seconds and fades it
 * out. It names no scheduler, and knows nothing of the tests.
 */
export async function showToast(toast: { opacity: number }): Promise<void> {
  await tween(toast, { opacity: 1 }, { duration: 200 });
  await wait("2s");
  await tween(toast, { opacity: 0 }, { duration: 400 });
}
