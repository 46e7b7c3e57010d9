import {AUDIO_CONTEXT, AudioContextService} from 'ngx-audio-graph';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioVisualsModule} from 'ngx-audio-graph/visuals';
import {eventually, inspect} from '../inspector/inspector.fixture';
import {useFakeHardware} from '../src/devices/hardware.fixture';
import {useLiveContext} from './live.fixture';
import {bufferOf, mount, OUT, RATE, until, wavOf} from './template.fixture';
import {useWarnings} from './warnings.fixture';

const imports = [WebAudioPlayerModule];
const buffer = bufferOf(RATE, () => 0);
const ANALYSER = '<i waAnalyserNode></i>';

describe('the warnings of development mode, on a live context', () => {
  const live = useLiveContext();
  const warnings = useWarnings();
  const hardware = useFakeHardware(() => live.context.createMediaStreamDestination().stream);

  it('tell of a sound or an element that is only analysed, but not of a microphone or a stream', async () => {
    const template = `
      <i #sound="Sound" [waSound]="buffer" autoplay loop>${ANALYSER}</i>
      <audio #element waMediaElementAudioSourceNode [src]="url">${ANALYSER}</audio>
      <i [waSound]="buffer" autoplay>${ANALYSER}${OUT}</i>
      <i [waSound]="buffer" autoplay><i waMediaStreamAudioDestinationNode></i></i>
      <i #mic="Microphone" waMicrophone enabled>${ANALYSER}</i>
      <i #bare="Microphone" waMicrophone enabled></i>
      <i *waNodeOptions="{mediaStream}" waMediaStreamAudioSourceNode>${ANALYSER}</i>`;
    const url = URL.createObjectURL(new Blob([wavOf(RATE, () => 0)], {type: 'audio/wav'}));
    const state = {buffer, url, mediaStream: live.context.createMediaStreamDestination().stream};
    async function act({host}) {
      for (const request of hardware.requests) request.grant();
      await host.ref('element').nativeElement.play();
      await until(() => host.ref('sound').playing() && ['mic', 'bare'].every((name) => host.ref(name).stream()));
    }
    expect((await warnings.of(template, {imports, state, act, providers: live.providers})).sort()).toEqual([
      expect.stringMatching(/^waMediaElementAudioSourceNode: Reaches no speakers.*analyser/),
      expect.stringMatching(/^waSound: Reaches no speakers.*analyser.*waAudioDestinationNode/),
    ]);
  });

  it('take a meter for a use of a microphone or an oscillator, but not of what is nested in a player', async () => {
    const template = `
      <i #mic="Microphone" waMicrophone enabled><wa-meter /></i>
      <i waOscillatorNode autoplay><wa-meter /></i>
      <i #list="Playlist" [waPlaylist]="[buffer]" autoplay><wa-waveform [for]="list" /><wa-spectrum /></i>
      <i [waPlaylist]="[buffer]" autoplay><i waGainNode><wa-meter /></i></i>
      <i [waSound]="buffer" autoplay><wa-meter />${ANALYSER}</i>`;
    const act = ({host}) => (hardware.requests[0].grant(), until(host.ref('mic').stream));
    const options = {imports: [...imports, WebAudioVisualsModule], state: {buffer}, act, providers: live.providers};
    expect((await warnings.of(template, options)).sort()).toEqual([
      expect.stringMatching(/^waPlaylist: Reaches no speakers/),
      expect.stringMatching(/^waSound: Reaches no speakers/),
    ]);
  });

  it('are marked by the inspector: a sound that is only analysed', async () => {
    const template = `<i waSound>${ANALYSER}@if (wired) {${OUT}}</i><i waMicrophone>${ANALYSER}</i>`;
    const {byBox, set} = await inspect(template, {context: live.context, state: {wired: false}});
    expect(byBox('.mark')).toEqual({waSound: ['Reaches no speakers']});
    set({wired: true});
    await eventually(() => byBox('.mark'), {});
  });

  it('tell once of plays that a locked context drops, which the inspector marks until they are heard', async () => {
    // Nothing resumes this context, as if the browser held it back.
    await live.context.suspend();
    const template = '<i #one="Sound" [waSound]="buffer" autoplay></i><i [waSound]="buffer" autoplay></i>';
    const {byBox, host} = await inspect(`${template}<i [waSound]="buffer" autoplay loop></i>`, {
      context: live.context,
      state: {buffer},
    });
    const mark = ['A play was dropped'];
    await eventually(() => byBox('.mark'), {'waSound#1': mark, 'waSound#2': mark});
    expect(warnings.printed).toEqual([expect.stringMatching(/^waSound: A play was dropped.*click/)]);
    await live.context.resume();
    host.ref('one').play();
    await eventually(() => byBox('.mark'), {'waSound#2': mark});
  });

  it('do not tell of a play that is dropped because the app has suspended its context', async () => {
    const {host, fixture} = mount('<i #sound="Sound" [waSound]="buffer"></i>', {imports, state: {buffer}});
    const {injector} = fixture.componentRef;
    await until(() => injector.get(AUDIO_CONTEXT).state === 'running');
    await injector.get(AudioContextService).suspend();
    await host.ref('sound').play().finished;
    expect(warnings.printed).toEqual([]);
  });
});
