import {inject, Injectable, runInInjectionContext} from '@angular/core';
import {AUDIO_CONTEXT, ɵatAudioTime, ɵDirectiveHost, ɵinjectDestination, ɵisInert, ɵsoon} from 'ngx-audio-graph';
import {ɵBUS_VOICES, ɵFader, ɵVoiceGroup} from 'ngx-audio-graph/player';
import type {Instrument, InstrumentOptions} from './instrument';
import {InstrumentEngine, type Settings} from './instrument-engine';
import {QUICKEST} from './playing/envelope';
import type {InstrumentSource} from './samples/instrument-source';

export interface InstrumentServiceOptions extends InstrumentOptions {
  /** A node to feed instead of the speakers. The instrument is made in that node's context. */
  readonly output?: AudioNode;
}

/** An instrument that belongs to code, not to a template. */
export interface InstrumentHandle extends Instrument {
  /** Changes the options that are given. */
  set(options: InstrumentOptions): void;
  /** Silences it and frees its samples. This also happens when the service is destroyed. */
  destroy(): void;
}

/**
 * Makes instruments with no template. Provided by a component inside a `waBus`, they play through that bus.
 *
 * @example
 * const marimba = await inject(InstrumentService).load('marimba');
 * marimba.play('C4');
 */
@Injectable({providedIn: 'root'})
export class InstrumentService {
  private readonly host = new ɵDirectiveHost('InstrumentService');
  private readonly bus = inject(ɵBUS_VOICES, {optional: true});

  /** An instrument that is ready to play. */
  async load(source: InstrumentSource, options?: InstrumentServiceOptions): Promise<InstrumentHandle> {
    const instrument = this.create(source, options);
    try {
      await instrument.load();
      return instrument;
    } catch (error) {
      instrument.destroy();
      throw error;
    }
  }

  /** An instrument at once, which loads in the background. */
  create(source: InstrumentSource, {output, ...options}: InstrumentServiceOptions = {}): InstrumentHandle {
    const {host} = this;
    output ??= runInInjectionContext(host.injector, () => ɵinjectDestination(inject(AUDIO_CONTEXT)));
    const {context} = output;
    const level = ɵisInert(output) ? undefined : context.createGain();
    level?.connect(output);
    const fader = level && new ɵFader(level);
    const group = new ɵVoiceGroup(this.bus);
    const engine = new InstrumentEngine(level ?? output, host, group);

    let settings: Settings = {source};
    const set = (change: InstrumentOptions): void => {
      const {volume, muted} = change;
      const isSilent = !group.members.size;
      if (volume != null) host.attempt('volume', volume, () => fader?.setVolume(volume, isSilent));
      if (muted != null) fader?.setMuted(muted, isSilent);
      engine.configure((settings = {...settings, ...change}));
    };
    set(options);
    const forget = host.destroyRef.onDestroy(() => {
      engine.destroy();
      level?.disconnect();
    });

    return {
      status: engine.samples.status.asReadonly(),
      progress: engine.samples.progress.asReadonly(),
      playing: group.playing.asReadonly(),
      keysDown: engine.midi.keysDown.asReadonly(),
      started: engine.player.events.started,
      ended: engine.player.events.ended,
      load: () => engine.samples.load(),
      play: (note, noteOptions) => engine.play(note, noteOptions),
      schedule: (when, notes) => engine.schedule(when, notes),
      handleMidi: (bytes) => engine.midi.handle(bytes),
      stop: (when) => group.stop(when),
      pause: () => group.each((voice) => voice.pause()),
      resume: () => group.each((voice) => voice.resume()),
      fade: (...fade) => group.each((voice) => voice.fade(...fade)),
      fadeOut: (seconds) => group.each((voice) => voice.fadeOut(seconds)),
      set,
      destroy: () => {
        if (host.destroyRef.destroyed) return;
        forget();
        engine.destroy();
        // Its notes are still fading.
        if (level) ɵatAudioTime(context, ɵsoon(context) + 2 * QUICKEST, () => level.disconnect());
      },
    };
  }
}
