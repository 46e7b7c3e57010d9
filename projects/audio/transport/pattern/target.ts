import {type Signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {type NodeDirective, numberWithin, type PlayerVoice, type VoicePool} from 'ngx-audio-graph/internal';
import type {Naming, StepOptions} from './steps';

/** What a pattern may find on its element. Each says by its `playsAs` which of these members it has. */
export interface Playable extends AudioNode, NodeDirective {
  readonly ɵvoices?: VoicePool;
  readonly ɵruns?: {takeBack(from: Seconds): void; stopBy(when: Seconds): void};
  readonly status?: Signal<string>;
  readonly sprite?: Signal<unknown>;
  readonly stream?: Signal<unknown>;
  load?(): Promise<void>;
  play(...what: unknown[]): PlayerVoice;
}

/** How a pattern plays one kind of thing. */
export interface Target {
  readonly naming?: Naming;
  /** Whether its voices end by themselves when their time is up. Others are cut. */
  readonly keepsLength?: boolean;
  /** @throws For a play that it cannot make. */
  check?(play: StepOptions): void;
  /** @param seconds How long the step lasts. @returns The voice, if it has voices. */
  play(play: StepOptions & {readonly when: Seconds}, seconds: Seconds): PlayerVoice | void;
  /** These two are for what has no voices. */
  takeBack?(from: Seconds): void;
  stop?(when?: Seconds): void;
}

function sourceTarget(source: Playable & AudioBufferSourceNode): Target {
  return {
    check({volume, offset, duration}) {
      for (const time of [offset, duration]) numberWithin(time ?? 0, 0);
      if ((volume ?? 1) !== 1) throw new Error('A source has no level. Use waSound or waSynth.');
    },
    play({when, offset, duration, length}, seconds) {
      source.start(when, offset ?? undefined, duration ?? undefined);
      const hasOwnEnd = source.loop === false;
      if (length || !hasOwnEnd) source.stop(when + seconds);
    },
    takeBack: (from) => source.ɵruns!.takeBack(from),
    stop: (when = 0) => source.ɵruns!.stopBy(when),
  };
}

function soundTarget(sound: Playable): Target {
  return {
    naming: 'clip',
    play(options) {
      // A binding that is null, as the async pipe's is at first, is a sprite to come.
      if (typeof options.clip === 'string' && untracked(sound.sprite!) === null) return;
      // With an offset, since a sound that has been moved by `seek` would start its next play there.
      return sound.play(options.clip, {offset: 0, ...options});
    },
  };
}

const TARGETS: Record<NonNullable<Playable['ɵhost']['playsAs']>, (node: Playable) => Target> = {
  source: (node) => sourceTarget(node as Playable & AudioBufferSourceNode),
  sound: soundTarget,
  effect: (effect) => ({play: (options) => effect.play(options)}),
  instrument: (instrument) => ({
    naming: 'note',
    keepsLength: true,
    play: (options, duration) => instrument.play(options.note ?? 'C4', {duration, ...options}),
  }),
};

/** @returns Nothing for what a pattern cannot play. */
export function targetOf(node: Playable): Target | undefined {
  const {playsAs} = node.ɵhost;
  return playsAs && TARGETS[playsAs](node);
}
