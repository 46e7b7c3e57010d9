import {type EmbeddedViewRef, InjectionToken, Injector, untracked, type ViewContainerRef} from '@angular/core';
import {AUDIO_DESTINATION, type Seconds} from 'ngx-audio-graph';
import {Cable, type DirectiveHost, release, withOnset} from 'ngx-audio-graph/internal';
import {bendSource, centsOffUnity, type Control} from '../playing/controls';
import type {MakePatch} from './synth-audio';
import type {VoiceTemplate} from './voice-template';

/** In the view of a note: the host of its synth. */
export const NOTE_OF = /* @__PURE__ */ new InjectionToken<DirectiveHost>('NOTE_OF');

export function oscillatorPatch(type: OscillatorType): MakePatch {
  return ({frequency}, envelope, time, bend) => {
    const oscillator = new OscillatorNode(envelope.context, {type, frequency});
    const detach = bend && bendSource(oscillator, bend);
    oscillator.connect(envelope);
    oscillator.start(time);
    return {clock: oscillator, free: () => detach?.()};
  };
}

/** Adds the wheel to each source's `detune` as a signal, which leaves that input to the template. @returns What ends it. */
function bendAll(sources: readonly Partial<OscillatorNode>[], bend: Control, context: BaseAudioContext): () => void {
  const wheel = new ConstantSourceNode(context);
  const detach = bend.drive(context, wheel.offset, (cents) => cents + centsOffUnity(wheel.offset));
  for (const {detune} of sources) new Cable().move({from: wheel, to: detune});
  wheel.start();
  return () => {
    detach();
    wheel.stop();
    release(wheel);
  };
}

/** Each note is a view of the template, whose destination is the note's envelope. */
export function templatePatch(template: VoiceTemplate, container: ViewContainerRef, host: DirectiveHost): MakePatch {
  return (note, envelope, time, bend) => {
    const {context} = envelope;
    const sources: AudioScheduledSourceNode[] = [];
    const injector = Injector.create({
      providers: [
        {provide: AUDIO_DESTINATION, useValue: envelope},
        {provide: NOTE_OF, useValue: host},
      ],
    });
    let view: EmbeddedViewRef<unknown> | undefined;
    const createView = (): void => {
      view = container.createEmbeddedView(template, {$implicit: note}, {injector});
      // At once: a hidden tab may not check its views for a second.
      view.detectChanges();
    };
    try {
      untracked(() => withOnset({context, time, sources}, createView));
    } catch (cause) {
      host.fail('cannot make the voice of a note', cause);
    }
    const endBend = bend && bendAll(sources, bend, context);

    const clock = new ConstantSourceNode(context, {offset: 0});
    clock.connect(envelope);
    clock.start(time);
    return {
      clock,
      // A render hears of the clock's end late, and would work on the sources until then.
      stop: (when: Seconds) => sources.forEach((source) => source.stop(when)),
      free() {
        endBend?.();
        view?.destroy();
      },
    };
  };
}
