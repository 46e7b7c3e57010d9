import {signal, untracked} from '@angular/core';
import type {Seconds} from '../platform/units';
import {type MovingSignal, movingSignal} from './moving-signal';
import type {VoiceState} from './voice';
import {isOver, type GroupMember} from './voice-group';
import type {VoiceSound} from './voice-sound';

/** What a voice shows of itself. It is made when it is first asked for: most voices are fired and forgotten. */
export class VoiceSignals {
  readonly state = signal<VoiceState>('pending');
  readonly duration = signal<Seconds>(0);
  readonly buffering = signal(false);
  readonly buffered = signal<Seconds>(0);
  readonly position: MovingSignal;
  readonly finished: Promise<void>;
  private onFinish!: () => void;

  constructor(
    private readonly voice: GroupMember,
    private readonly sound: VoiceSound,
    context: BaseAudioContext,
  ) {
    const read = (): Seconds => sound.playhead.positionOf(sound.placeAt(context.currentTime));
    this.position = movingSignal(
      context,
      read,
      () => !!sound.segment,
      (span) => sound.steadyRate(span),
    );
    this.finished = new Promise((resolve) => (this.onFinish = resolve));
    // The first reader may be a template or a `computed`, which must not write.
    untracked(() => this.refresh());
  }

  refresh(): void {
    const {voice, sound} = this;
    this.state.set(voice.currentState);
    this.duration.set(sound.audio?.duration ?? sound.playhead.duration ?? 0);
    this.buffering.set(
      voice.currentState === 'playing' ? !!sound.audio?.isBuffering : voice.currentState === 'pending' && !sound.audio,
    );
    this.buffered.set(sound.audio?.buffered ?? sound.audio?.duration ?? 0);
    this.position.refresh();
    if (isOver(voice)) this.onFinish();
  }
}
