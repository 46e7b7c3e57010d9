import {type Signal, untracked} from '@angular/core';
import type {Seconds} from 'ngx-audio-graph';
import {checked, type NodeDirective, type Player, type PlayerVoice} from 'ngx-audio-graph/internal';
import type {Naming, StepOptions} from './steps';

/** What a pattern may find on its element. They are known by their members, so that it bundles none of them. */
export interface Playable extends AudioNode, NodeDirective {
  readonly ɵplayer?: Player;
  readonly ɵruns?: {takeBack(from: Seconds): void; stopBy(when: Seconds): void};
  readonly status?: Signal<string>;
  readonly sprite?: Signal<unknown>;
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
      for (const time of [offset, duration]) checked('time', time ?? 0);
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

/** @returns Nothing for what a pattern cannot play. */
export function targetOf(node: Playable): Target | undefined {
  if (node.ɵruns) return sourceTarget(node as Playable & AudioBufferSourceNode);
  if ('handleMidi' in node) {
    const play: Target['play'] = (options, duration) => node.play(options.note ?? 'C4', {duration, ...options});
    return {naming: 'note', keepsLength: true, play};
  }
  const {name} = node.ɵhost;
  if (name === 'waSound') return soundTarget(node);
  return name === 'waSoundEffect' ? {play: (options) => node.play(options)} : undefined;
}
