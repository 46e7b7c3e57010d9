import {RenderedAudio} from '../../testing/rendered-audio';
import {
  expectSamples,
  mount,
  offline,
  one,
  OUT,
  plain,
  serving,
  sleep,
  slowFile,
  until,
  wavOf,
} from '../../testing/template.fixture';

function show(inside, {attributes = 'autoplay', around = (text) => text, providers = [], state} = {}) {
  const done = [];
  const template = `<div #context="AudioContext" waOfflineAudioContext length="4800" sampleRate="48000" numberOfChannels="2"
    ${attributes} (complete)="done.push($event)">${inside}</div>`;
  const page = mount(around(template), {state: {...state, done}, providers: [offline().provider, ...providers]});
  return {...page, done, heard: () => until(() => done.length).then(() => RenderedAudio.from(done[0]))};
}

describe('waOfflineAudioContext', () => {
  it('is the native context, and renders once', async () => {
    const {host, heard, done} = show(one(OUT));
    expectSamples(await heard(), () => 1);
    expect(host.ref('context') instanceof OfflineAudioContext).toBe(true);
    expect([(await host.ref('context').startRendering()) === done[0], done.length]).toEqual([true, 1]);
    expect([done[0].length, done[0].numberOfChannels, done[0].sampleRate]).toEqual([4800, 2, 48000]);
  });

  it('waits for startRendering without autoplay', async () => {
    const {host, heard, done} = show(one(OUT), {attributes: ''});
    await sleep(50);
    expect(done).toEqual([]);
    await host.ref('context').startRendering();
    expectSamples(await heard(), () => 1);
  });

  it('waits for the files inside it', async () => {
    const [sound, room] = [slowFile(wavOf(4800, () => 0.5)), slowFile(wavOf(1, () => 0.5))];
    const {heard} = show(
      `<i waAudioBufferSourceNode buffer="sound" autoplay><i waConvolverNode buffer="room" normalize="false">${OUT}</i></i>`,
      {providers: [serving({sound, room})]},
    );
    for (const file of [sound, room]) await sleep(30).then(file.send);
    expectSamples(await heard(), () => 0.25);
  });

  it('takes nothing from a node of the context around it', async () => {
    const {heard, errors} = show(`<i waGainNode>${OUT}</i>${OUT}`, {around: one});
    expect([(await heard()).peak(), errors]).toEqual([0, []]);
  });

  it('moves its listener by each of the nine params', async () => {
    const place = {
      positionX: 1,
      positionY: 0.5,
      positionZ: -2,
      forwardX: 1,
      forwardY: 0.2,
      forwardZ: 0.1,
      upX: 0.3,
      upY: 0.4,
      upZ: 1,
    };
    const attributes = Object.keys(place).map((name) => `[${name}]="place.${name}"`);
    const {heard} = show(one(`<i waPannerNode positionX="2" positionY="3">${OUT}</i>`), {
      attributes: `autoplay ${attributes.join(' ')}`,
      state: {place},
    });
    const expected = await plain(
      (context, out) => {
        const {listener} = context;
        if (listener.positionX) for (const name in place) listener[name].value = place[name];
        else {
          listener.setPosition(...Object.values(place).slice(0, 3));
          listener.setOrientation(...Object.values(place).slice(3));
        }
        const source = new ConstantSourceNode(context);
        source.connect(new PannerNode(context, {positionX: 2, positionY: 3})).connect(out);
        source.start();
      },
      {channels: 2},
    );
    expectSamples(await heard(), expected);
  });

  it('is rebuilt, and renders again, when bound options change', async () => {
    const lengths = [];
    const {set} = mount(
      `<div *waNodeOptions="{length, sampleRate: 48000}" waOfflineAudioContext autoplay (complete)="lengths.push($event.length)">${one(OUT)}</div>`,
      {state: {length: 100, lengths}},
    );
    await until(() => lengths.length);
    set({length: 200});
    await until(() => lengths.length > 1);
    expect(lengths).toEqual([100, 200]);
  });

  it('says what its constructor lacks', async () => {
    const {errors} = mount(`<div waOfflineAudioContext autoplay>${one(OUT)}</div>`);
    await sleep();
    expect(errors).toEqual([expect.stringContaining('waOfflineAudioContext: cannot be made with {}')]);
  });
});
