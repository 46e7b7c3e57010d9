import {FORMAT_VERSION} from './schema';

export class NewerBoardError extends Error {
  constructor() {
    super('This board was made by a newer version of the app, and has been left untouched. Update the app to open it.');
  }
}

/** @throws if `head`, which may be anything, is a board of a format that this app does not know yet. */
export function refuseNewer(head: unknown): void {
  const version = (head as {version?: unknown} | null | undefined)?.version;
  if (typeof version === 'number' && version > FORMAT_VERSION) throw new NewerBoardError();
}
