import {computed, effect, inject, untracked} from '@angular/core';
import {type Notice, Notices} from '../../common/messages/notices';
import {Performer} from '../../model/board/performer';
import {AudioDevices, ROLES} from './audio-devices';

/**
 * When a PulseAudio sink goes, its streams move to the speakers and Chromium fires no event. Only asking finds that
 * out, so the list is read before each preview, often during one, and now and then otherwise.
 */
const POLL_MS = 500;
const PREVIEW_POLL_MS = 50;

/** Keeps the list of devices current, and tells the user of a chosen one that goes. Needs an injection context. */
export function watchDevices(): void {
  const devices = inject(AudioDevices);
  const performer = inject(Performer);
  const notices = inject(Notices);
  const anyChosen = computed(() => ROLES.some((role) => devices.chosen(role)));

  performer.previewGate = () => devices.refresh().then(() => !!devices.presentId('monitor'));

  effect((onCleanup) => {
    if (!anyChosen()) return;
    const timer = setInterval(() => void devices.refresh(), performer.previewing() ? PREVIEW_POLL_MS : POLL_MS);
    onCleanup(() => clearInterval(timer));
  });

  for (const role of ROLES) {
    const problem = computed(() => devices.problem(role));
    effect((onCleanup) => {
      const text = problem();
      if (!text) return;
      const notice: Notice = {kind: 'error', text};
      untracked(() => notices.show(notice));
      onCleanup(() => notices.dismiss(notice));
    });
  }

  if (anyChosen()) void restore(devices);
}

/** Firefox conceals its outputs again at each load. If this is refused too, the notice above says what to do. */
async function restore(devices: AudioDevices): Promise<void> {
  await devices.refresh();
  if (devices.concealed()) await devices.reveal().catch(() => undefined);
}
