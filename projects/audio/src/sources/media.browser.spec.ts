import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {mount, OUT, RATE, sleep, wavOf} from '../../testing/template.fixture';
import {MEDIA_STREAM, MEDIA_STREAM_TRACK} from '../public-api';

const tone = (hertz, level) => (audio) => Math.abs(audio.pitch() - hertz) < 3 && Math.abs(audio.peak() - level) < 0.02;
const pitch = (hertz) => (audio) => Math.abs(audio.pitch() - hertz) < 3 && audio.peak() > 0.1;

describe('media', () => {
  const live = useLiveContext();
  const show = (template, state, providers = []) =>
    mount(template, {state, providers: [...live.providers, ...providers]});
  /** A stream does not keep the nodes that feed it from the garbage collector. */
  const feeders = [];
  function streamOf(frequency) {
    const [source, sink] = [
      new OscillatorNode(live.context, {frequency}),
      new MediaStreamAudioDestinationNode(live.context),
    ];
    source.connect(sink);
    source.start();
    feeders.push(source, sink);
    return sink.stream;
  }

  it('an element plays through the nodes inside it', async () => {
    const url = URL.createObjectURL(
      new Blob([wavOf(RATE * 5, (frame) => Math.sin((2 * Math.PI * 500 * frame) / RATE))]),
    );
    const {fixture} = show(
      `<audio src="${url}" loop waMediaElementAudioSourceNode><i waGainNode gain="0.25">${OUT}</i></audio>`,
    );
    await fixture.nativeElement.querySelector('audio').play();
    await live.hears(tone(500, 0.25));
  });

  it('a stream destination feeds a stream source, which follows its binding', async () => {
    const {host, set, errors} = show(
      `<i waOscillatorNode frequency="300" autoplay><i #sink="AudioNode" waMediaStreamAudioDestinationNode></i></i>
       <i *waNodeOptions="{mediaStream}" waMediaStreamAudioSourceNode>${OUT}</i>`,
      {mediaStream: null},
    );
    set({mediaStream: host.ref('sink').stream});
    await live.hears(pitch(300));
    set({mediaStream: streamOf(700)});
    await live.hears(pitch(700));
    set({mediaStream: null});
    await live.hears((audio) => audio.peak() === 0);
    expect(errors).toEqual([]);
  });

  it('a stream and a track come from their tokens', async () => {
    show(`<i waMediaStreamAudioSourceNode>${OUT}</i>`, {}, [{provide: MEDIA_STREAM, useValue: streamOf(400)}]);
    await live.hears(pitch(400));
    const useValue = streamOf(600).getAudioTracks()[0];
    show(`<i waMediaStreamTrackAudioSourceNode>${OUT}</i>`, {}, [{provide: MEDIA_STREAM_TRACK, useValue}]);
    await live.hears(pitch(600));
  });

  for (const [what, template, providers] of [
    [
      'a stream destination and a stream source',
      `<i waOscillatorNode frequency="400" autoplay><i #sink="AudioNode" waMediaStreamAudioDestinationNode></i></i>
       <i *waNodeOptions="{mediaStream: sink.stream}" waMediaStreamAudioSourceNode>${OUT}</i>`,
    ],
    [
      'a track source',
      `<i waMediaStreamTrackAudioSourceNode>${OUT}</i>`,
      [{provide: MEDIA_STREAM_TRACK, useFactory: () => streamOf(400).getAudioTracks()[0]}],
    ],
  ]) {
    itUnless(WEBKIT_GTK.softensStream, `a tone keeps its level through ${what}`, async () => {
      show(template, {}, providers);
      await live.hears(tone(400, 1));
    });
  }

  it('says how to give a stream that is missing', async () => {
    const {errors} = show('<i waMediaStreamAudioSourceNode></i>');
    await sleep();
    expect(errors).toEqual([expect.stringMatching(/waNodeOptions="{mediaStream: …}", or provide .*MEDIA_STREAM/)]);
  });
});
