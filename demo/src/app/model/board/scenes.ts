import {computed, signal} from '@angular/core';
import type {BoardStore} from './board-store';
import type {Mixer, StartOptions} from './mixer';
import type {Playback} from './playback';
import type {Pad} from './schema';

interface Scene {
  readonly pad: Pad;
  /** Of its pads, and of those of the scenes within it. */
  readonly ids: ReadonlySet<string>;
  readonly playbacks: readonly Playback[];
}

/** Plays one scene at a time. */
export class Scenes {
  private readonly latest = signal<Scene | undefined>(undefined);
  private isStopped = false;

  /** The id of the scene pad whose sounds are playing. */
  readonly padId = computed(() => {
    const scene = this.latest();
    return scene?.playbacks.some((playback) => this.mixer.playing().includes(playback)) ? scene.pad.id : undefined;
  });

  constructor(
    private readonly store: BoardStore,
    private readonly mixer: Mixer,
  ) {}

  /** Fades out the scene before. A pad that sounds already, as one that both scenes have, plays on unbroken. */
  start(scene: Pad, options: StartOptions): Playback[] {
    const ids = new Set([scene.id]);
    // The loop also visits what it adds, and so takes in the pads of a scene within the scene, each once.
    for (const id of ids) for (const member of this.store.pads().get(id)?.scene ?? []) ids.add(member);
    const before = this.latest()?.playbacks ?? [];
    if (scene.retrigger === 'stop' && this.padId() === scene.id && before.some(({ending}) => !ending)) {
      this.stop(scene.id);
      return [];
    }
    const isAgain = this.padId() === scene.id;
    const playbacks = [...ids].flatMap((id) => {
      const sounding = this.mixer.of(id).findLast(({ending}) => !ending);
      const pad = this.store.pads().get(id);
      // One that was paused by hand stays so, unless its own scene is asked for again.
      if (isAgain) this.mixer.control({type: 'resume', padId: id});
      else if (sounding) this.mixer.resumeFromPauseAll(sounding);
      return sounding ?? (pad && this.mixer.start(pad, {...options, unheld: 'latched'})) ?? [];
    });
    for (const playback of before) if (!ids.has(playback.padId)) playback.end(scene.sceneFade);
    const kept = before.filter((playback) => !playback.ending && !playback.isOver && !playbacks.includes(playback));
    this.latest.set({pad: scene, ids, playbacks: [...playbacks, ...kept]});
    this.isStopped = false;
    return playbacks;
  }

  /** A pad of the scene that is started by hand belongs to the scene, and so fades with it. */
  adopt(playback: Playback): void {
    const scene = this.latest();
    if (!scene?.ids.has(playback.padId) || this.isStopped || !(this.padId() || playback.loops)) return;
    this.latest.set({...scene, playbacks: [...scene.playbacks.filter(({isOver}) => !isOver), playback]});
  }

  /** Call it when all has been stopped. */
  forget(): void {
    this.isStopped = true;
  }

  /** The ids of the pads that a command for `padId` is meant for: those of the scene, if that is what it names. */
  padsOf(padId: string): string[] {
    const scene = this.latest();
    return scene?.pad.id === padId ? [...new Set(scene.playbacks.map((playback) => playback.padId))] : [padId];
  }

  stop(padId: string): void {
    const scene = this.latest();
    if (scene?.pad.id !== padId) return;
    this.isStopped = true;
    for (const playback of scene.playbacks) playback.end(scene.pad.sceneFade);
  }
}
