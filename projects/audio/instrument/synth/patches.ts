import {type EmbeddedViewRef, Injector, untracked, type ViewContainerRef} from '@angular/core';
import {AUDIO_DESTINATION} from 'ngx-audio-graph';
import {BLOCK, Cable, type DirectiveHost, ONSET, type Onset, release, stopAt} from 'ngx-audio-graph/internal';
import {bendSource, centsOffUnity, type Control} from '../playing/controls';
import type {MakePatch} from './tone';
import type {VoiceTemplate} from './voice-template';

export function oscillatorPatch(type: OscillatorType): MakePatch {
  return ({frequency}, envelope, time, bend, slide) => {
    const oscillator = new OscillatorNode(envelope.context, {type, frequency});
    const detach = bend && bendSource(oscillator, bend);
    slide?.connect(oscillator.detune);
    oscillator.connect(envelope);
    oscillator.start(time);
    return {clock: oscillator, stop: (when) => stopAt(oscillator, when), free: () => detach?.()};
  };
}

/** The pitch wheel as a signal in cents. It adds to a source's `detune`, which leaves that input to the template. */
function wheelOf(bend: Control, context: BaseAudioContext): {readonly node: AudioNode; free(): void} {
  const node = new ConstantSourceNode(context);
  const detach = bend.drive(context, node.offset, (cents) => cents + centsOffUnity());
  node.start();
  return {
    node,
    free() {
      detach();
      node.stop();
      release(node);
    },
  };
}

/** Each note is a view of the template, whose destination is the note's envelope. */
export function templatePatch(template: VoiceTemplate, container: ViewContainerRef, host: DirectiveHost): MakePatch {
  return (note, envelope, time, bend, slide) => {
    const {context} = envelope;
    const wheel = bend && wheelOf(bend, context);
    const sources: AudioScheduledSourceNode[] = [];
    const addSource: Onset['addSource'] = (source) => {
      if (source.context !== context) return;
      sources.push(source);
      const {detune} = source as Partial<OscillatorNode>;
      for (const from of [wheel?.node, slide]) if (from) new Cable().move({from, to: detune});
    };
    const injector = Injector.create({
      providers: [
        {provide: AUDIO_DESTINATION, useValue: envelope},
        {provide: ONSET, useValue: {context, time, addSource} satisfies Onset},
      ],
    });
    let view: EmbeddedViewRef<unknown> | undefined;
    try {
      untracked(() => {
        view = container.createEmbeddedView(template, {$implicit: note}, {injector});
        // At once: a hidden tab may not check its views for a second.
        view.detectChanges();
      });
    } catch (cause) {
      host.fail('cannot make the voice of a note', cause);
    }

    const clock = new ConstantSourceNode(context, {offset: 0});
    clock.connect(envelope);
    clock.start(time);
    return {
      clock,
      stop(when) {
        // A render hears of the clock's end late, and would work on the sources until then.
        for (const source of sources) source.stop(when);
        // Chromium tells of an end while it is still at work on that block, which the view's removal would cut short.
        stopAt(clock, when + BLOCK / context.sampleRate);
      },
      free() {
        wheel?.free();
        view?.destroy();
      },
    };
  };
}
