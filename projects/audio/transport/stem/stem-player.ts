import {booleanAttribute, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {
  afterPlanning,
  type DirectiveHost,
  isLive,
  isOver,
  type PlayerVoice,
  type VoiceAudio,
  type VoiceOptions,
} from 'ngx-audio-graph/internal';
import {firstChangeable, type Follower} from '../engine/follower';
import type {TransportEngine} from '../engine/transport-engine';
import type {Playable} from '../pattern/target';
import {TargetFile} from '../pattern/target-file';
import {StemSource} from './stem-source';
import {type StemSettings, StemTimeline} from './stem-timeline';

/** Keeps one voice of a sound playing for as long as the transport does. */
export class StemPlayer implements Follower {
  readonly #timeline: StemTimeline;
  readonly #file: TargetFile;
  #voice?: PlayerVoice;
  #source?: StemSource;
  /** A stem is made before it and its sound have their inputs. */
  #hasInputs = false;
  #hasRefusedStream = false;

  constructor(
    private readonly transport: TransportEngine,
    private readonly host: DirectiveHost,
    private readonly sound: Playable,
  ) {
    this.#timeline = new StemTimeline(transport);
    this.#file = new TargetFile(sound, () => {
      this.#replanSoon();
      transport.begin();
    });
  }

  configure(settings: StemSettings): void {
    this.#timeline.settings = settings;
    this.#hasInputs = true;
    this.#replanSoon();
  }

  /** Call it when the sound's inputs have changed. Another file has stopped its voice. */
  retune(): void {
    this.#file.isEmpty = false;
    if (!this.#hasVoice) this.#replanSoon();
  }

  load(): boolean {
    return this.#hasInputs && this.#file.load();
  }

  plan(): void {
    if (!this.#hasVoice) this.#replanSoon();
  }

  replan(time: Seconds): void {
    time = this.#timeline.redoFrom(time);
    if (this.#hasVoice) this.#source?.replan(time);
    else this.#play(time);
  }

  release(time: Seconds): void {
    // A planned stop is still far off. It must not move the timeline there.
    this.replan(time === this.transport.stopsAt ? Math.min(time, firstChangeable(this.transport.context)) : time);
  }

  pause(time: Seconds): void {
    this.#timeline.redoFrom(time);
    const voice = this.#voice;
    if (voice && voice.when >= time) voice.stop();
    else voice?.pause();
  }

  resume(time: Seconds): void {
    this.replan(time);
    const voice = this.#voice;
    if (voice?.currentState !== 'paused') return;
    voice.when = time;
    voice.resume();
  }

  clear(): void {
    this.#voice?.stop();
    this.#voice = this.#source = undefined;
    this.#timeline.clear();
  }

  /** One that a bus fades out counts only until the transport has taken back its own stop. */
  get #hasVoice(): boolean {
    const voice = this.#voice;
    return !!voice && !isOver(voice) && (voice.endsFrom === Infinity || this.transport.stopsAt < Infinity);
  }

  #replanSoon(): void {
    afterPlanning(this.transport.context, this.#replanNow);
  }

  readonly #replanNow = (): void => {
    const {currentState, context} = this.transport;
    if (currentState === 'playing' && !this.host.destroyRef.destroyed) this.replan(firstChangeable(context));
  };

  #play(when: Seconds): void {
    const {currentState, stopsAt, busFade} = this.transport;
    if (currentState !== 'playing' || when >= stopsAt || !this.#hasInputs || this.#refuseStream()) return;
    if (this.#file.load() || !this.#file.isReady) return;
    this.#voice?.stop(when);
    const options: VoiceOptions = {when, offset: 0, waitForUnlock: true, wrap: (audio) => this.#pinned(audio)};
    this.#voice = this.sound.play(options);
    busFade.join(this.#voice, when);
  }

  /** The audio of a voice that never ends by itself, and takes its position from the timeline. */
  #pinned(audio: VoiceAudio): VoiceAudio {
    return {
      duration: audio.duration,
      isGrowing: true,
      needsExactStart: true,
      play: (plan) => (this.#source = new StemSource(audio, this.#timeline, plan)),
    };
  }

  #refuseStream(): boolean {
    const isStream = isLive(this.transport.context) && booleanAttribute(untracked(this.sound.stream!));
    if (isStream && !this.#hasRefusedStream) {
      this.host.fail('cannot keep a stream in time', 'Take `stream` off its sound.');
    }
    return (this.#hasRefusedStream = isStream);
  }
}
