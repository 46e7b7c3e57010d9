import {DestroyRef, inject, Injectable, Injector, runInInjectionContext, type Signal, untracked} from '@angular/core';
import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {BUS_VOICES, DirectiveHost, Fader, injectDestination, isInert, VoiceGroup} from 'ngx-audio-graph/internal';
import type {Instrument, InstrumentOptions} from './engine/instrument';
import {InstrumentEngine} from './engine/instrument-engine';
import {disconnectOnceSilent} from './playing/disconnect-once-silent';
import type {InstrumentSource} from './samples/instrument-source';
import {SampledSource} from './samples/sampled-source';
import type {Preset} from './soundfont/preset';

/** The options of `InstrumentService`: the inputs of `waInstrument`, and where to play. */
export interface InstrumentServiceOptions extends InstrumentOptions {
  /**
   * A node to feed. The instrument is made in that node's context.
   * @defaultValue The speakers, or the `waBus` around the component that provides the service
   */
  readonly output?: AudioNode;
}

/** An instrument that belongs to code, not to a template. */
export interface InstrumentHandle extends Instrument {
  /**
   * The presets of an SF2 or SF3 bank, in order of bank and program, once the file has been read. They are listed even
   * if `preset` names none of them. Empty for any other source.
   */
  readonly presets: Signal<readonly Preset[]>;
  /** Changes the options that are given. */
  set(options: InstrumentOptions): void;
  /** Silences it and frees its samples. This also happens when the service is destroyed. */
  destroy(): void;
}

/**
 * Makes instruments with no template. If a component inside a `waBus` provides the service, they play through that bus.
 * Their errors go to Angular's `ErrorHandler`. On a server they fetch nothing, stay `'idle'`, and give stopped voices.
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

  /** Resolves to an instrument that is ready to play. If the load fails, it destroys the instrument and rejects. */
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

  /** Returns an instrument at once, which loads in the background. */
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
