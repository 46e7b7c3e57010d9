export interface Allowance {
  /** In bytes. Undefined where the browser does not say, as outside a secure context. */
  usage?: number;
  quota?: number;
}

/** So as not to give the disk's size away, Chromium never owns up to more free space than this. */
export const MOST_FREE_REPORTED = 10 * 2 ** 30;

export async function allowance(): Promise<Allowance> {
  return (await (navigator as Partial<Navigator>).storage?.estimate().catch(() => undefined)) ?? {};
}

/** How much more this site may store, as far as the browser says. */
export async function freeBytes(): Promise<number> {
  const {usage = 0, quota = Infinity} = await allowance();
  return Math.max(0, quota - usage);
}
