import {booleanAttribute, Directive, inject, input, type OnChanges, type SimpleChanges, untracked} from '@angular/core';
import {AUDIO_CONTEXT, type FlagBinding, type NumberBinding} from 'ngx-audio-graph';
import {
  applyInputs,
  BufferAudio,
  changedInputs,
  DirectiveHost,
  isAudioBuffer,
  isInert,
  outsideZone,
  type Stretcher,
} from 'ngx-audio-graph/internal';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {STRETCH_WORKLET_URL, toSemitones} from './engine/load-engine';
import {NodePool} from './engine/node-pool';
import {excerptOf, StretchAudio} from './stretch-audio';

/**
 * Makes the `rate` of the `waSound` on its element, and of its voices, leave the pitch alone. The voices pause, seek,
 * loop, fade and render offline like any other.
 *
 * It needs the package `signalsmith-stretch`. Without that, `ng serve` stops at an import that it cannot resolve,
 * whereas `ng build` succeeds and the sound reports an error. The sound's `load()` and `status()` include the engine,
 * and its `(error)` says why the engine cannot run.
 *
 * - It needs a decoded sound. A stream has `preservesPitch` instead.
 * - It adds no delay, but the engine needs 120 ms to warm up. If a start or a seek comes sooner, the file is heard at
 *   the right pitch and its own speed until then.
 * - It sounds best from half to twice the speed. Sharp attacks grow softer as they are stretched.
 * - It keeps time to about 2 ms, but not phase. Files that hold the same sound, such as two microphones on one drum,
 *   may partly cancel. Mix them before you stretch them.
 * - Each voice has a copy of its audio, at 23 MB for each minute of stereo. The copy is kept for the next play, and is
 *   freed with the buffer. A voice that overlaps another needs a new copy. With a file of minutes, it may start with a
 *   gap.
 * - A context has at most 64 such voices, including those that are scheduled for the next second. An offline render in
 *   Firefox schedules all of its voices at once.
 *
 * @example
 * <ng-container waSound="solo.ogg" waStretch rate="0.5" semitones="-2" />
 */
@Directive({selector: '[waStretch]'})
export class WebAudioStretch implements OnChanges {
  /**
   * While this is false, the sound plays as usual and the engine is not loaded. Bind it to false in Jest or Vitest
   * under jsdom, where the engine cannot run.
   * @defaultValue true
   */
  readonly waStretch = input<boolean, FlagBinding>(true, {transform: booleanAttribute});
  /** Shifts the pitch, from -48 to 48, and leaves the speed alone. @defaultValue 0 */
  readonly semitones = input<NumberBinding>();

  readonly #sound = inject(WebAudioSound, {self: true, optional: true});
  /** The buffers that the engine has been made ready for. */
  readonly #prepared = new WeakSet<object>();
  readonly #settings = {
    semitones: 0,
    isOnFor: (buffer: AudioBuffer): boolean => untracked(this.waStretch) && this.#prepared.has(buffer),
  };

  constructor() {
    const context = inject(AUDIO_CONTEXT);
    const url = inject(STRETCH_WORKLET_URL, {optional: true});
    if (!this.#sound) {
      const host = new DirectiveHost('waStretch');
      host.later(() =>
        host.fail('has no sound', 'Put it on the element of a waSound. For any signal, use waPitchShift.'),
      );
    } else if (!isInert(context)) {
      this.#sound['ɵplayer'].loader.stretcher = this.#stretcherOn(NodePool.of(context, url));
    }
  }

  ngOnChanges(changes: SimpleChanges): void {
    const sound = this.#sound;
    if (!sound) return;
    const settings = this.#settings;
    applyInputs(sound.ɵhost, changedInputs(changes), {semitones: (value) => (settings.semitones = toSemitones(value))});
    const restart = (): void => sound.ɵvoices.each((voice) => voice.restart());
    restart();
    const isSwitchedOn = changes['waStretch']?.previousValue === false && this.waStretch();
    // A failure has been reported already.
    if (isSwitchedOn && sound.status() === 'loaded') outsideZone(() => sound.load().then(restart, () => undefined));
  }

  #stretcherOn(pool: NodePool): Stretcher {
    const needsPreparing = (audio?: object): boolean => untracked(this.waStretch) && !this.#prepared.has(audio!);
    const explain = (cause: unknown): Error => new Error(`waStretch: ${(cause as Error).message}`, {cause});
    return {
      needsPreparing,
      prepare: async (audio) => {
        if (!needsPreparing(audio)) return;
        if (!isAudioBuffer(audio)) {
          throw new Error('waStretch needs a decoded sound. Take `stream` away, or use `preservesPitch` instead.');
        }
        await pool.prepare(excerptOf(new BufferAudio(audio)));
        this.#prepared.add(audio);
      },
      stretch: (audio) => new StretchAudio(audio, pool, this.#settings, explain),
    };
  }
}
