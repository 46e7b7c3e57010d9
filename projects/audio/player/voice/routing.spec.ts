import {TestBed} from '@angular/core/testing';
import {block, expectSamples, plain} from '../../testing/template.fixture';
import {renderPlayer, renderVoice, rise, ruler, steady} from '../player.fixture';
import {provideSounds} from '../service/provide-sounds';
import {SoundService} from '../service/sound-service';

describe('a voice with an output of its own', () => {
  const TEMPLATE = `<div #bus="Bus" waBus volume="0.5">
    <i #sound="Sound" [waSound]="file" [volume]="volume" [muted]="muted"></i></div>`;
  const playThrough = (host, gain) => {
    const output = new GainNode(host.ref('bus').context, {gain});
    output.connect(host.ref('bus'));
    host.ref('sound').play({output});
  };

  it('goes through that node alone, and obeys the volume and the mute of its sound', async () => {
    const audio = await renderPlayer(TEMPLATE, {
      state: {file: steady(), volume: 0.8, muted: false},
      at: [
        {time: 0, run: (host) => void (playThrough(host, 0.25), host.ref('sound').play())},
        {time: block(10), set: {volume: 0.4}},
        {time: block(20), set: {muted: true}},
      ],
    });
    const volume = (frame) => (0.8 - 0.4 * rise(frame, 1280)) * (1 - rise(frame, 2560));
    expectSamples(audio, (_, frame) => 0.5 * 1.25 * volume(frame));
  });

  const PAUSE = [
    {time: block(10), run: (host) => host.ref('bus').pause()},
    {time: block(20), run: (host) => host.ref('bus').resume()},
  ];
  const paused = (time, frame) => time * (1 - rise(frame, 1280)) + (time - block(10)) * rise(frame, 2560);

  it('pauses with the bus of its sound', async () => {
    const at = [{time: 0, run: (host) => playThrough(host, 2)}, ...PAUSE];
    expectSamples(await renderPlayer(TEMPLATE, {state: {file: ruler()}, at}), paused);
  });

  it('from SoundService joins a bus that it plays into, at the volumes of its definition and of the service', async () => {
    const play = (host) => {
      const sounds = TestBed.inject(SoundService);
      sounds.volume = 0.5;
      sounds.play('tick', {output: host.ref('bus')});
    };
    const audio = await renderPlayer('<div #bus="Bus" waBus volume="0.5"></div>', {
      providers: [provideSounds({tick: {source: ruler(), volume: 4}})],
      at: [{time: 0, run: play}, ...PAUSE],
    });
    expectSamples(audio, paused);
  });

  it('is refused where that is no node that could take it', async () => {
    const errors = [];
    const play = (host, context) => {
      for (const output of [new OscillatorNode(context), new GainNode(new OfflineAudioContext(1, 1, 8000)), 'bus']) {
        expect(host.ref('sound').play({output}).state()).toBe('stopped');
      }
    };
    const audio = await renderPlayer(TEMPLATE, {state: {file: steady()}, errors, at: [{time: 0, run: play}]});
    expect(audio.peak()).toBe(0);
    expect(errors).toEqual(Array(3).fill(expect.stringMatching(/^waSound: \[output] .* of the same context/)));
  });
});

describe('a voice with a location', () => {
  const panned = (location, move) =>
    plain(
      (context, destination) => {
        const [positionX, positionY, positionZ] = location;
        const panner = new PannerNode(context, {positionX, positionY, positionZ});
        const source = new AudioBufferSourceNode(context, {buffer: steady(9600, 0.5)});
        source.connect(panner).connect(destination);
        source.start();
        move?.(panner);
      },
      {channels: 2},
    );
  const options = {channels: 2, inputs: 'volume="0.5"'};

  it('sounds as through a PannerNode, at the volume of its sound', async () => {
    expectSamples(await renderVoice(steady(), {location: [3, 1, -2]}, {}, options), await panned([3, 1, -2]));
  });

  it('glides to a new one', async () => {
    const move = (voice) => (voice.location = [-4, 0, -2]);
    const expected = await panned([3, 0, -2], ({positionX}) =>
      positionX.setValueAtTime(3, block(10)).linearRampToValueAtTime(-4, block(10) + 0.005),
    );
    expectSamples(await renderVoice(steady(), {location: [3, 0, -2]}, {1280: move}, options), expected, 1e-4);
  });

  it('can be given one while it plays, and keeps it through a wrong one', async () => {
    const errors = [];
    const steps = {1280: (voice) => (voice.location = [2, 0, 0]), 2560: (voice) => (voice.location = [1, 2])};
    const [left, right] = (await renderVoice(steady(), {}, steps, {...options, errors})).channels;
    expect([left[1000], right[1000], left[4000], right[4000]]).toEqual(
      [0.5, 0.5, 0, 0.25].map((n) => expect.closeTo(n, 4)),
    );
    expect(errors).toEqual(['waSound: [location] cannot be [1,2]. Use [x, y, z].']);
  });
});
