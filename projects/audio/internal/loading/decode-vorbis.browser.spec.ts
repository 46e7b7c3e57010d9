import {TestBed} from '@angular/core/testing';
import {AudioBufferService} from 'ngx-audio-graph';
import {IS_WEBKIT_GTK} from '../../testing/engine.fixture';
import {expectSamples, offline, OUT, RATE, render} from '../../testing/template.fixture';
import {vorbisOf} from './ogg.fixture';

const load = (file) => TestBed.inject(AudioBufferService).fetch(file, {context: offline().context});
/** What every file starts with, from one that is long enough for its end not to matter. */
const noise = async () => (await offline().context.decodeAudioData(vorbisOf(100_000).buffer)).getChannelData(0);

/** WebKitGTK may round the length up by a frame. */
const SPARE = IS_WEBKIT_GTK ? 1 : 0;

describe('an Ogg Vorbis file', () => {
  it('loops at its true length', async () => {
    const samples = await noise();
    const template = `<i waAudioBufferSourceNode [buffer]="file" loop autoplay>${OUT}</i>`;
    const audio = await render(template, {state: {file: vorbisOf(12000)}, seconds: 0.6});
    expect(audio.peak()).toBeGreaterThan(0.01);
    expectSamples(audio, (_, frame) => samples[frame % 12000]);
  });

  it('has every frame, however short it is', async () => {
    const samples = await noise();
    for (const length of [1, 100, 128, 129, 255, 256, 1000, 12000, 50000]) {
      const decoded = (await load(vorbisOf(length))).getChannelData(0);
      expect([length, length + SPARE]).toContain(decoded.length);
      expect(decoded.every((sample, frame) => sample === samples[frame])).toBe(true);
    }
  });

  it('keeps its duration at another sample rate', async () => {
    for (const rate of [22050, 44100, 96000]) {
      const {length} = await load(vorbisOf(5000, {rate}));
      expect(Math.abs(length - (5000 * RATE) / rate)).toBeLessThanOrEqual(1 + SPARE);
    }
  });

  it('is not lengthened when its count of frames starts late', async () => {
    const file = vorbisOf(12000, {start: 480_000, packetsAPage: 20});
    const plain = await offline().context.decodeAudioData(file.slice().buffer);
    expect((await load(file)).length).toBe(plain.length);
  });

  it('is still refused when it is damaged', async () => {
    await expect(load(vorbisOf(200).fill(0, 110, 170))).rejects.toMatchObject({reason: 'undecodable'});
  });
});
