import {messageOf} from '../../common/messages/notices';

/** Why a write failed, and what to do about it. */
export function storageProblem(error: unknown): string {
  return (error as DOMException | undefined)?.name === 'QuotaExceededError'
    ? 'The disk is full, or the browser allows this site no more of it. Free some space, or delete pads and reload.'
    : messageOf(error);
}
