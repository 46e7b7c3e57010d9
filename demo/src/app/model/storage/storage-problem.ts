import {messageOf} from '../../common/messages/notices';

export const HOW_TO_MAKE_ROOM = 'Make room on the disk, or delete pads and then choose “Free space” under Manage.';

export function isFull(error: unknown): boolean {
  return (error as DOMException | undefined)?.name === 'QuotaExceededError';
}

/** Why a write failed, and what to do about it. */
export function storageProblem(error: unknown): string {
  return isFull(error)
    ? `The disk is full, or the browser allows this site no more of it. ${HOW_TO_MAKE_ROOM}`
    : messageOf(error);
}
