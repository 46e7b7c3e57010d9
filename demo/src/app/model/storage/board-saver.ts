import {computed, DestroyRef, effect, inject, Injectable, signal, untracked} from '@angular/core';
import {messageOf, Notices} from '../../common/messages/notices';
import {BoardStore} from '../board/board-store';
import {NewerBoardError} from '../board/newer-board';
import {BoardDatabase} from './board-database';
import {BoardFiles} from './board-files';
import {Connection} from './connection';
import {takeInterruptedImport} from './import-mark';
import {moveOldBeat} from './old-beat';
import {storageProblem} from './storage-problem';
import {StoredFiles} from './stored-files';
import {joinTabs} from './tabs';

export type SaveState = 'saved' | 'saving' | 'unsaved';

const NOT_SAVED = 'Your latest changes are not saved. What was saved before is intact.';
const BLOCKED =
  'Close or reload the soundboard’s other tabs. One has an older version, and this one is waiting for it.';

/** Keeps the store and IndexedDB in step, across tabs, and says so when it cannot. */
@Injectable({providedIn: 'root'})
export class BoardSaver {
  private readonly store = inject(BoardStore);
  private readonly files = inject(BoardFiles);
  private readonly notices = inject(Notices);
  private readonly failing = signal(false);
  private database?: BoardDatabase;
  private otherTabs?: BroadcastChannel;
  private opening?: Promise<void>;
  private queue = Promise.resolve();
  private askedToPersist = false;

  readonly connection = new Connection({
    onSuperseded: () => this.report(new NewerBoardError()),
    // Saving opens it again, and finds out what is left.
    onLost: () => void this.save(),
    onBlocked: (blocked) => (blocked ? this.notices.error(BLOCKED) : this.withdraw(BLOCKED)),
  });

  readonly state = computed<SaveState>(() => {
    if (!this.store.unsaved().length) return 'saved';
    return this.failing() ? 'unsaved' : 'saving';
  });

  constructor() {
    effect(() => {
      if (this.store.unsaved().length && this.store.status() === 'ready') untracked(() => void this.save());
    });
    inject(DestroyRef).onDestroy(() => this.otherTabs?.close());
  }

  open(): Promise<void> {
    return (this.opening ??= this.connect());
  }

  /** Resolves once storage has been brought up to date, or that has failed and been reported. */
  save(): Promise<void> {
    return (this.queue = this.queue.then(() => this.sync()).catch((error: unknown) => this.report(error)));
  }

  private async connect(): Promise<void> {
    try {
      await this.connection.database();
      this.database = new BoardDatabase(this.connection);
      this.files.keepIn(new StoredFiles(this.connection));
      this.otherTabs = new BroadcastChannel('soundboard');
      this.otherTabs.onmessage = () => void this.save();
      await (this.queue = this.sync());
    } catch (error) {
      this.queue = Promise.resolve();
      if (error instanceof NewerBoardError) return this.report(error);
      this.database = undefined;
      this.failing.set(true);
      this.store.load(this.store.board());
      this.notices.error('The browser’s storage cannot be opened. Changes last until this tab closes: export them.', [
        storageProblem(error),
      ]);
      return;
    }
    await moveOldBeat(this.store, () => this.save());
    await this.tidyUp().catch((error: unknown) =>
      this.notices.error('Unused files could not be cleared away.', [messageOf(error)]),
    );
  }

  private async tidyUp(): Promise<void> {
    const interrupted = await takeInterruptedImport();
    if (interrupted) {
      this.notices.error(
        `The import of ${interrupted} was interrupted. What is on the board is whole; import again what is missing.`,
      );
    }
    // Another tab may need a file that no pad uses: for its undo, or in the middle of an import.
    await joinTabs(() => new StoredFiles(this.connection).deleteUnused(this.store.board()));
  }

  private async sync(): Promise<void> {
    if (!this.database) return;
    const edits = this.store.unsaved();
    const wasOpen = this.store.status() === 'ready';
    const {board, damage, erased, wrote, failure} = await this.database.sync(this.store.board(), edits);
    if (failure) this.report(failure);
    else this.confirm(edits.length);
    if (board) this.store.load(board);
    if (board && wasOpen) this.notices.show({text: 'The board was changed in another tab. This one has caught up.'});
    if (damage.length) this.notices.error('Part of the saved board was damaged. Everything else is intact.', damage);
    if (erased) {
      this.notices.error('The browser has erased this site’s storage.', [
        'This tab still had the pads, but not their files. Import your last export to bring those back, then reload.',
      ]);
    }
    if (wrote) {
      this.otherTabs?.postMessage('saved');
      this.askToPersist();
    }
  }

  private confirm(editCount: number): void {
    this.failing.set(false);
    if (editCount) this.store.markSaved(editCount);
    this.withdraw(NOT_SAVED);
  }

  private withdraw(message: string): void {
    for (const notice of this.notices.shown()) if (notice.text === message) this.notices.dismiss(notice);
  }

  private report(error: unknown): void {
    this.failing.set(true);
    if (error instanceof NewerBoardError) {
      this.database = undefined;
      return this.store.fail(error.message);
    }
    this.notices.show({
      kind: 'error',
      text: NOT_SAVED,
      details: [storageProblem(error)],
      action: {label: 'Try again', run: () => void this.save()},
    });
  }

  /** Asked only once there is something to keep, because Firefox puts the question to the user. Manage has the answer. */
  private askToPersist(): void {
    if (!this.askedToPersist) void (navigator as Partial<Navigator>).storage?.persist().catch(() => false);
    this.askedToPersist = true;
  }
}
