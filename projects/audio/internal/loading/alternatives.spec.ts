import {TestBed} from '@angular/core/testing';
import {AudioBufferService} from 'ngx-audio-graph';
import {SoundService} from 'ngx-audio-graph/player';
import {mountPlayer} from '../../player/player.fixture';
import {expectSamples, offline, OUT, serving, until, wavOf} from '../../testing/template.fixture';

const wav = (level) => wavOf(9600, () => level);
const LIST = ['custom.wav', 'default.wav'];

function start(files, template = '') {
  const {provider, heard} = offline();
  const requests = [];
  const providers = [provider, serving(files, requests)];
  const mounted = mountPlayer(template, {providers, state: {list: null}});
  const buffers = TestBed.inject(AudioBufferService);
  const level = async (source) => (await buffers.fetch(source)).getChannelData(0)[0];
  return {...mounted, heard, requests, level, sounds: TestBed.inject(SoundService)};
}

describe('alternatives', () => {
  const both = {'custom.wav': wav(0.5), 'default.wav': wav(0.25)};

  it('are tried in turn by a sound while the second is cached', async () => {
    const {level, set, host, heard} = start(both, '<i #sound="Sound" [waSound]="list"></i>');
    await level('default.wav');
    set({list: LIST});
    await host.ref('sound').load();
    host.ref('sound').play();
    expectSamples(await heard(), () => 0.5);
  });

  it('are tried in turn by a buffer source and by the loader while the second is cached', async () => {
    const template = `<i #source="AudioNode" waAudioBufferSourceNode [buffer]="list">${OUT}</i>`;
    const {level, set, host, heard} = start(both, template);
    await level('default.wav');
    set({list: LIST});
    expect(await level(LIST)).toBe(0.5);
    await until(() => host.ref('source').buffer);
    host.ref('source').start();
    expectSamples(await heard(), () => 0.5);
  });

  it('play at once after the first has failed', async () => {
    const {level, sounds, requests, heard} = start({'default.wav': wav(0.25)});
    await level(LIST);
    sounds.play([...LIST]);
    expectSamples(await heard(), () => 0.25);
    expect(requests).toEqual(LIST);
  });

  it('ask the server again on fetch(), but not for a format that the browser lacks', async () => {
    const files = {'a.ac3': 'noise', 'default.wav': wav(0.25)};
    const {level, requests} = start(files);
    expect([await level(LIST), await level(['a.ac3', 'default.wav'])]).toEqual([0.25, 0.25]);
    files['custom.wav'] = wav(0.5);
    expect([await level(LIST), await level(['a.ac3', 'default.wav'])]).toEqual([0.5, 0.25]);
    expect(requests).toEqual([...LIST, 'a.ac3', 'custom.wav']);
  });

  it('that start alike are different sounds to the service', async () => {
    const {sounds, heard} = start(both);
    const lists = LIST.map((url) => ['gone.wav', url]);
    await sounds.preload(lists);
    for (const list of lists) sounds.play(list);
    await until(() => sounds.playing());
    expectSamples(await heard(), () => 0.75);
  });
});
