// Two of the four sounds are the others' negatives. So all is silent while they are on one sample, and at no other time.
import {WebAudioTransportModule} from 'ngx-audio-graph/transport';
import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, RATE} from '../../testing/template.fixture';
import {mountPlayer} from '../player.fixture';

const saw = (sign) => bufferOf(RATE / 4, (frame) => (sign * (frame % 997)) / 997);
const SOUNDS = [0, 1, 2, 3].map((n) => `<i #s${n}="Sound" [waSound]="files[${n % 2}]" loop [rate]="rate"></i>`);

function stall(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
}

describe('voices that are changed in one task', () => {
  const live = useLiveContext();
  async function start() {
    const page = mountPlayer(`<div #bus="Bus" waBus>${SOUNDS.join('')}</div>`, {
      state: {files: [saw(1), saw(-1)], rate: 1},
      providers: live.providers,
    });
    const when = live.context.currentTime + 0.2;
    const voices = [0, 1, 2, 3].map((n) => page.host.ref(`s${n}`).play({when}));
    await live.record(0.4);
    /** Does something to each voice, with a slow page and an `await` between the calls. */
    const slowly = async (action) => {
      for (const voice of voices) {
        action(voice);
        stall(37);
        await null;
      }
      await live.record(0.2);
    };
    return {...page, voices, slowly};
  }
  async function expectInStep(voices) {
    await live.record(0.2);
    expect((await live.record(0.3)).peak()).toBeLessThan(1e-4);
    voices[0].muted = true;
    await live.hears((audio) => audio.peak() > 0.9);
  }

  it('stay in step through a seek', async () => {
    const {voices, slowly} = await start();
    await slowly((voice) => voice.seek(0.2));
    await expectInStep(voices);
  });

  it('stay in step through a pause and a resume', async () => {
    const {voices, slowly} = await start();
    await slowly((voice) => voice.pause());
    await slowly((voice) => voice.resume());
    await expectInStep(voices);
  });

  it('stay in step through changes of rate, and a seek in the same task', async () => {
    const {voices, slowly} = await start();
    await slowly((voice) => (voice.rate = 2));
    await slowly((voice) => (voice.seek(0.1), (voice.rate = 1)));
    await expectInStep(voices);
  });

  it('stay in step through a shared [rate], and the pause of their bus', async () => {
    const {voices, host, set} = await start();
    for (const change of [
      () => set({rate: 2}),
      () => host.ref('bus').pause(),
      () => host.ref('bus').resume(),
      () => set({rate: 1}),
    ]) {
      change();
      await live.record(0.1);
    }
    await expectInStep(voices);
  });

  it('stay in step with a transport through the pause of their bus', async () => {
    const {host} = mountPlayer(
      `<div #bus="Bus" waBus>
        <i #loop="Sound" [waSound]="files[0]" loop></i>
        <div #song="Transport" waTransport><i [waSound]="files[1]" waPattern="x" every="1/8"></i></div>
      </div>`,
      {state: {files: [saw(1), saw(-1)]}, providers: live.providers, imports: [WebAudioTransportModule]},
    );
    const when = live.context.currentTime + 0.2;
    const voice = host.ref('loop').play({when});
    host.ref('song').play({when});
    await live.record(0.4);
    host.ref('bus').pause();
    await live.record(0.2);
    host.ref('bus').resume();
    await expectInStep([voice]);
  });

  it('leave a plain play() in that task its first sample', async () => {
    const {voices} = await start();
    const click = bufferOf(4800, (frame) => (frame ? 0 : 5));
    voices.forEach((voice) => voice.stop());
    const {host} = mountPlayer('<i #a="Sound" [waSound]="quiet"></i><i #b="Sound" [waSound]="click"></i>', {
      state: {click, quiet: bufferOf(RATE, () => 0)},
      providers: live.providers,
    });
    const from = live.mark();
    host.ref('a').play().seek(0.5);
    stall(100);
    host.ref('b').play();
    await live.record(0.4);
    expect(live.heard(from).peak()).toBeGreaterThan(4);
  });
});
