import {DestroyRef, inject, Injectable, Injector, runInInjectionContext, type Signal, untracked} from '@angular/core';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {BUS_VOICES, DirectiveHost, Fader, injectDestination, isInert, VoiceGroup} from 'ngx-audio-graph/internal';
import type {Instrument, InstrumentOptions} from './engine/instrument';
import {InstrumentEngine} from './engine/instrument-engine';
import {disconnectOnceSilent} from './playing/disconnect-once-silent';
import type {InstrumentSource} from './samples/instrument-source';
import {SampledSource} from './samples/sampled-source';
import type {Preset} from './soundfont/preset';

export interface InstrumentServiceOptions extends InstrumentOptions {
  /** A node to feed instead of the speakers. The instrument is made in that node's context. */
  readonly output?: AudioNode;
}

/** An instrument that belongs to code, not to a template. */
export interface InstrumentHandle extends Instrument {
  /** Those of an SF2 or SF3 bank, in order of bank and program, once it has been read. */
  readonly presets: Signal<readonly Preset[]>;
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
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private readonly bus = inject(BUS_VOICES, {optional: true});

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
    // An injector of its own gives the instrument a lifetime of its own.
    const injector = Injector.create({providers: [], parent: this.injector});
    const host = runInInjectionContext(injector, () => new DirectiveHost('InstrumentService'));
    output ??= untracked(() => runInInjectionContext(injector, () => injectDestination(inject(AUDIO_CONTEXT))));
    const {context} = output;
    const level = isInert(output) ? undefined : context.createGain();
    level?.connect(output);
    const fader = level && new Fader(level);
    const group = new VoiceGroup(this.bus);
    const sampled = new SampledSource(context, host);
    const engine = new InstrumentEngine(level ?? output, host, group, sampled);

    const set = (change: InstrumentOptions): void => {
      const {volume, muted} = change;
      const isSilent = !group.members.size;
      if (volume != null) host.attempt('volume', volume, () => fader?.setVolume(volume, isSilent));
      if (muted != null) fader?.setMuted(muted, isSilent);
      engine.configure({source, ...change});
    };
    set(options);
    const destroy = (): void => {
      engine.destroy();
      injector.destroy();
    };
    const forget = this.destroyRef.onDestroy(() => {
      destroy();
      level?.disconnect();
    });

    return {
      status: sampled.samples.status.asReadonly(),
      progress: sampled.samples.progress.asReadonly(),
      presets: sampled.samples.presets.asReadonly(),
      playing: group.playing.asReadonly(),
      keysDown: engine.midi.keysDown.asReadonly(),
      started: engine.player.events.started,
      ended: engine.player.events.ended,
      load: () => sampled.load(),
      play: (note, noteOptions) => engine.play(note, noteOptions),
      schedule: (when, notes) => engine.schedule(when, notes),
      handleMidi: (bytes) => engine.midi.handle(bytes),
      stop: (when) => group.stop(when),
      pause: () => group.pause(),
      resume: () => group.resume(),
      fade: (...fade) => group.fade(...fade),
      fadeOut: (seconds) => group.fadeOut(seconds),
      set,
      destroy: () => {
        if (host.destroyRef.destroyed) return;
        forget();
        destroy();
        if (level) disconnectOnceSilent(level);
      },
    };
  }
}
