import {expectSamples, one, OUT} from '../../testing/template.fixture';
import {frames, renderPlayer, rise, steady} from '../player.fixture';

const SOUND = '<div [waSound]="source" autoplay></div>';
const renderBus = (template, options = {}) =>
  renderPlayer(template, {...options, state: {source: steady(), ...options.state}});

describe('waBus', () => {
  it('takes sounds and raw nodes, and nests', async () => {
    const audio = await renderBus(`<div waBus volume="0.5">${SOUND}<div waBus volume="0.25">${one(OUT)}</div></div>`);
    expectSamples(audio, () => 0.625);
  });

  it('takes a destination inside it whose parent is outside, and not the parent itself', async () => {
    expectSamples(await renderBus(one(`<div waBus volume="0.5">${OUT}</div>`)), () => 0.5);
  });

  it('takes a sound on its own element', async () => {
    expectSamples(await renderBus('<div waBus volume="0.5" [waSound]="source" autoplay></div>'), () => 0.25);
  });

  it('mutes with a ramp and keeps its volume', async () => {
    const audio = await renderBus(`<div waBus volume="0.5" [muted]="muted">${SOUND}</div>`, {
      state: {muted: true},
      at: [{time: frames(1280), set: {muted: false}}],
    });
    expectSamples(audio, (_, frame) => rise(frame, 1280) / 2);
  });

  it('feeds its output instead of the speakers', async () => {
    const template = `<div waBus [output]="effect">${SOUND}</div><div #effect="AudioNode" waGainNode gain="0.3">${OUT}</div>`;
    expectSamples(await renderBus(template), () => 0.3);
  });

  it('refuses an output that feeds it, and one that is no node', async () => {
    const errors = [];
    const audio = await renderBus(
      `<div waBus [output]="inside">${SOUND}<div #inside="AudioNode" waGainNode>${OUT}</div></div>
       <div waBus [output]="element">${SOUND}</div><p #element></p>`,
      {errors},
    );
    expectSamples(audio, () => 2);
    expect(errors).toEqual([
      expect.stringContaining('Move it out of the bus'),
      expect.stringContaining('needs a name'),
    ]);
  });

  it('pauses, resumes, fades and stops the voices of all buses inside it, and no others', async () => {
    const steps = {
      640: (bus) => bus.pause(),
      1280: (bus) => bus.resume(),
      2560: (bus) => bus.fade(0.5, frames(480)),
      3840: (bus) => bus.stop(),
    };
    const playing = [];
    const audio = await renderBus(`${SOUND}<div #bus="Bus" waBus>${SOUND}<div waBus>${SOUND}</div></div>`, {
      at: Object.entries(steps).map(([frame, step]) => ({
        time: frames(frame),
        run: (host) => (step(host.ref('bus')), playing.push(host.ref('bus').playing())),
      })),
    });
    expectSamples(audio, (_, n) => 3 - 2 * rise(n, 640) + 2 * rise(n, 1280) - rise(n, 2560, 480) - rise(n, 3840));
    expect(playing).toEqual([false, true, true, false]);
  });
});
