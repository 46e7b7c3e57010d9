import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {WebAudioRecorder} from 'ngx-audio-graph/effects';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {mount, OUT, RATE, until} from '../../testing/template.fixture';
import {expectNote, imports} from '../instrument.fixture';

describe('a live waSynth with glide', () => {
  it('slides to a key and back in one view, with no dip, and then removes that', async () => {
    const context = new AudioContext({sampleRate: RATE});
    await context.resume();
    const {host} = mount(
      `<p #box><i #synth="Instrument" waSynth glide="0.05" attack="0.03" release="0.05" volume="0.5">
        <ng-template let-note><b waOscillatorNode [frequency]="note.frequency" autoplay>${OUT}</b></ng-template>
        <i #tape="Recorder" waRecorder channels="1"></i>
      </i></p>`,
      {imports: [...imports, WebAudioRecorder], providers: [{provide: AUDIO_CONTEXT, useValue: context}]},
    );
    const [synth, tape] = [host.ref('synth'), host.ref('tape')];
    const views = () => host.ref('box').nativeElement.querySelectorAll('b').length;
    await tape.start();
    await until(() => tape.duration());
    for (const [key, velocity] of [
      [69, 127],
      [81, 127],
      [81, 0],
    ]) {
      synth.handleMidi([0x90, key, velocity]);
      const next = context.currentTime + 0.25;
      await until(() => context.currentTime > next);
      expect(views()).toBe(1);
    }
    synth.handleMidi([0x80, 69, 0]);
    await until(() => !views());
    const audio = RenderedAudio.from(await context.decodeAudioData(await (await tape.stop()).arrayBuffer()));
    await context.close();

    const isLoud = (sample) => sample > 0.49;
    const held = audio.slice(audio.samples.findIndex(isLoud) / RATE, audio.samples.findLastIndex(isLoud) / RATE);
    const parts = Array.from({length: Math.floor(held.samples.length / RATE / 0.01)}, (_, index) =>
      held.slice(index / 100, (index + 1) / 100),
    );
    expect(Math.min(...parts.map((part) => part.peak()))).toBeGreaterThan(0.45);
    expectNote(parts[0], 69, 10);
    expectNote(
      parts.reduce((highest, part) => (part.pitch() > highest.pitch() ? part : highest)),
      81,
      10,
    );
    expectNote(parts.at(-1), 69, 10);
  });
});
