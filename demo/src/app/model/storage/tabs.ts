const OPEN_LOCK = 'soundboard-open';

/**
 * Marks this tab as open for as long as it lives. First, if no other tab is open, runs `whenAlone`, during which any
 * new tab waits. Outside a secure context there are no locks, so a tab can never tell that it is alone.
 */
export async function joinTabs(whenAlone: () => Promise<unknown>): Promise<void> {
  const {locks} = navigator as Partial<Navigator>;
  if (!locks) return;
  try {
    await locks.request(OPEN_LOCK, {ifAvailable: true}, (lock) => lock && whenAlone());
  } finally {
    await new Promise<void>((joined, failed) => {
      const holdForGood = (): Promise<never> => new Promise(() => joined());
      locks.request(OPEN_LOCK, {mode: 'shared'}, holdForGood).catch(failed);
    });
  }
}

/** Whether another tab has joined too. */
export async function hasOtherTabs(): Promise<boolean> {
  const {held = []} = (await (navigator as Partial<Navigator>).locks?.query()) ?? {};
  return held.filter(({name}) => name === OPEN_LOCK).length > 1;
}
