import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, mount, RATE, sleep, until} from '../../testing/template.fixture';
import {fitSine, imports} from '../pcm.fixture';

describe('waPcmCapture', () => {
  const live = useLiveContext();
  const capture = (template, state = {}) => {
    const frames = [];
    const mounted = mount(template, {imports, providers: live.providers, state: {frames, ...state}});
    return {...mounted, frames};
  };
  const tone = (frequency, inside) => `<i waOscillatorNode frequency="${frequency}" autoplay>${inside}</i>`;
  const joined = (frames) => Float32Array.from(frames.flatMap((frame) => [...frame]));

  it('emits even frames of a pure tone, and loses none while the page stalls', async () => {
    const {frames, errors} = capture(
      `<i waAudioBufferSourceNode [buffer]="sine" loop autoplay>
        <i waPcmCapture sampleRate="22050" frameDuration="0.02" (frame)="frames.push($event)"></i>
      </i>`,
      // Firefox's oscillator drifts by more than this spec allows.
      {sine: bufferOf(RATE / 10, (frame) => Math.sin((2 * Math.PI * 1000 * frame) / RATE))},
    );
    await until(() => frames.length > 10);
    for (const end = performance.now() + 500; performance.now() < end;);
    await until(() => frames.length > 60);
    expect(frames.every((frame) => frame instanceof Int16Array && frame.length === 441)).toBe(true);
    const {level, purity} = fitSine(joined(frames.slice(5)), 1000, 22050);
    expect(level / 32768).toBeCloseTo(1, 2);
    expect(purity).toBeGreaterThan(65);
    expect(errors).toEqual([]);
  });

  it('leaves out what its rate cannot hold', async () => {
    const {frames} = capture(tone(8200, '<i waPcmCapture (floatFrame)="frames.push($event)"></i>'));
    await until(() => frames.length > 20);
    expect([frames[0] instanceof Float32Array, frames[0].length]).toEqual([true, 320]);
    expect(Math.max(...joined(frames.slice(10)).map(Math.abs))).toBeLessThan(10 ** (-70 / 20));
  });

  it('interleaves its channels, clips, and fills up its last frame when it goes off', async () => {
    const {frames, set} = capture(
      `<i waConstantSourceNode offset="2" autoplay><i waStereoPannerNode pan="-1">
        <i waPcmCapture channels="2" frameDuration="10" [enabled]="on" (frame)="frames.push($event)"></i>
      </i></i>`,
      {on: true},
    );
    await live.record(0.5);
    set({on: false});
    await until(() => frames.length);
    await live.record(0.1);
    const [frame] = frames;
    expect([frames.length, frame.length, frame[4000], frame[4001], frame.at(-2)]).toEqual([1, 320000, 32767, 0, 0]);
  });

  it('emits stopped once after its last frame, and not for a new format', async () => {
    const {frames, set} = capture(
      tone(
        440,
        `<i waPcmCapture [enabled]="on" [sampleRate]="rate" (frame)="frames.push($event.length)" (stopped)="frames.push('stopped')"></i>`,
      ),
      {on: true, rate: 16000},
    );
    await until(() => frames.length > 3);
    set({rate: 8000});
    await until(() => frames.includes(160));
    set({on: false});
    await until(() => frames.includes('stopped'));
    await live.record(0.2);
    expect(frames.slice(frames.indexOf('stopped') - 1)).toEqual([160, 'stopped']);
  });

  it('emits only while its microphone is on', async () => {
    // Fakes the device, at the browser's API.
    const {getUserMedia} = MediaDevices.prototype;
    MediaDevices.prototype.getUserMedia = async () => live.context.createMediaStreamDestination().stream;
    try {
      const {frames, set} = capture(
        '<i waMicrophone [enabled]="on"><i waPcmCapture (frame)="frames.push($event)"></i></i>',
        {on: false},
      );
      await live.record(0.2);
      expect(frames.length).toBe(0);
      set({on: true});
      await until(() => (set(), frames.length > 3));
      set({on: false});
      await sleep(300);
      const {length} = frames;
      await live.record(0.2);
      expect(frames.length).toBe(length);
    } finally {
      MediaDevices.prototype.getUserMedia = getUserMedia;
    }
  });

  it('refuses a rate in kilohertz, and a duration in milliseconds', () => {
    const {errors} = capture(tone(440, '<i waPcmCapture sampleRate="16" frameDuration="20"></i>'));
    expect(errors).toEqual([
      'waPcmCapture: [sampleRate] cannot be "16". Use a number from 3000 to 384000.',
      'waPcmCapture: [frameDuration] cannot be "20". Use a number from 0.001 to 10.',
    ]);
  });
});
