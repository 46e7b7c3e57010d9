// Renders a template with every directive of the library on the server, and prints what happened.
import '@angular/compiler';
import {type AfterViewInit, Component, ErrorHandler, inject, ViewChild} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {provideServerRendering, renderApplication} from '@angular/platform-server';
import * as core from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInspector} from 'ngx-audio-graph/inspector';
import {WebAudioInstrumentModule} from 'ngx-audio-graph/instrument';
import {WebAudioPcmModule} from 'ngx-audio-graph/pcm';
import {provideSounds, SoundService, WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioStretchModule} from 'ngx-audio-graph/stretch';
import {WebAudioTransportModule} from 'ngx-audio-graph/transport';
import {WebAudioVisualsModule} from 'ngx-audio-graph/visuals';

@Component({
  selector: 'app-root',
  imports: [
    core.WebAudioModule,
    WebAudioPlayerModule,
    WebAudioEffectsModule,
    WebAudioInstrumentModule,
    WebAudioPcmModule,
    WebAudioStretchModule,
    WebAudioTransportModule,
    WebAudioVisualsModule,
    WebAudioInspector,
  ],
  template: `
    <div waAudioContext sinkId="phones" [positionX]="1 | waAudioParam: 1">
      <i #tone="AudioNode" waOscillatorNode autoplay [periodicWave]="[0, 1] | waPeriodicWave" (ended)="ignore()">
        <i waBiquadFilterNode type="notch" [frequency]="[1, 2] | waAudioParam: 1">
          <i #echo="AudioNode" waDelayNode maxDelayTime="2"
            ><i [waOutput]="echo"></i><i [waOutput]="tone.detune"></i
          ></i>
        </i>
        <i waMicrophone enabled deviceId="usb"><i waPcmCapture (frame)="ignore()"></i></i>
        <i waAnalyserNode fftSize="64" (timeByte)="ignore()"></i>
        <i waConvolverNode buffer="/hall.wav"
          ><i waDynamicsCompressorNode
            ><i waGainNode gain="2"><i waAudioDestinationNode (quiet)="ignore()"></i></i></i
        ></i>
        <i *waNodeOptions="{feedforward: [1], feedback: [1]}" waIIRFilterNode></i>
        <i waPannerNode
          ><i waStereoPannerNode
            ><i waWaveShaperNode><i waMediaStreamAudioDestinationNode></i></i></i
        ></i>
        <i waScriptProcessorNode (audioprocess)="ignore()"></i>
        <i waAudioWorkletNode name="crusher" [parameters]="{bits: 4}" (message)="ignore()"></i>
        <i waChannelSplitterNode><i [waOutput]="left"></i><i waAudioDestinationNode (quiet)="ignore()"></i></i>
        <i waEq low="3"
          ><i waDistortion
            ><i waBitCrusher><i waLimiter ceiling="-3"></i></i></i
        ></i>
        <i waChorus
          ><i waPhaser
            ><i waTremolo
              ><i waGate><i waDucker [by]="tone"></i></i></i></i
        ></i>
        <i waLfo type="square" max="10"><i [waOutput]="tone.detune"></i></i>
        <i waEcho delayTime="0.2"
          ><i waReverb duration="1"><i waRecorder></i></i
        ></i>
      </i>
      <i waChannelMergerNode><i #left="AudioNode" waChannel></i></i>
    </div>
    <div waOfflineAudioContext length="100" sampleRate="48000" autoplay (complete)="ignore()">
      <i waAudioBufferSourceNode buffer="/kick.wav" autoplay><i waAudioDestinationNode (quiet)="ignore()"></i></i>
      <i waConstantSourceNode autoplay></i>
    </div>
    <audio waMediaElementAudioSourceNode></audio>
    <i waMediaStreamAudioSourceNode></i><i waMediaStreamTrackAudioSourceNode></i>
    <div waBus sinkId="phones" volume="0.5">
      <p #sound="Sound" waSound="/kick.wav" autoplay>{{ sound.status() }}</p>
      <wa-waveform [for]="sound" [region]="{start: 0, end: 1}" zoom="2" /><wa-waveform source="/kick.wav" />
      <wa-meter /><wa-spectrum /><wa-scope [for]="sound" />
      <i waPcmPlayer="AAAA" autoplay></i>
      <video #film="MediaPlayer" waMediaPlayer autoplay muted rate="2">{{ film.position() }}</video>
      <wa-waveform [markers]="[{time: 1}]" [regions]="[{start: 0, end: 1}]" editRegions />
      <i waSound="/radio" stream autoplay></i>
      <p #song="Sequence" [waSequence]="['/a.wav']" autoplay>{{ song.position() }}</p>
      <p #list="Playlist" [waPlaylist]="[{source: '/a.mp3', title: 'Dawn'}]" waMediaSession crossfade="3" autoplay>
        {{ list.track().title }} {{ list.position() }}
      </p>
      <b #beat="Transport" waTransport autoplay>
        <i waSound="/bass.wav" waStem tempo="90" waStretch><i waPitchShift semitones="2"></i></i>
        <i #line="Pattern" waSynth waPattern="x." (due)="ignore()"><ng-template waVoice /></i>
        {{ beat.bar() }} {{ beat.nextBar() }} {{ line.step() }}
      </b>
      <i #jump="SoundEffect" waSoundEffect="jump"></i>
      <i waMidiFile="song.mid" soundfont="bank.sf2" autoplay></i>
      <i #piano="Instrument" waInstrument="acoustic_grand_piano"></i>
    </div>
    <wa-inspector />
    <p>{{ audio.state() }} {{ supported }}</p>
  `,
})
class Page implements AfterViewInit {
  @ViewChild('tone') tone;
  @ViewChild('jump') jump;
  @ViewChild('piano') piano;
  audio = inject(core.AudioContextService);
  supported = inject(core.WEB_AUDIO_SUPPORT);
  sounds = inject(SoundService);
  buffers = inject(core.AudioBufferService);

  ignore() {
    return undefined;
  }

  ngAfterViewInit() {
    this.tone.start();
    this.jump.play();
    this.piano.play('C4');
    this.piano.schedule(0, [{time: 60, note: 'C4', duration: 1}]);
    this.sounds.play('kick').position();
    void Promise.all([this.sounds.preload(), this.piano.load(), this.buffers.fetch('/kick.wav')]);
  }
}

const [errors, requests] = [[], []];
globalThis.fetch = async (url) => (requests.push(`${url}`), new Response(''));
const providers = [
  provideServerRendering(),
  provideSounds({kick: '/kick.wav'}),
  {provide: core.AUDIO_WORKLET_PROCESSORS, useValue: ['/crusher.js']},
  {provide: ErrorHandler, useValue: {handleError: (error) => errors.push(error.message)}},
];
const html = await renderApplication((context) => bootstrapApplication(Page, {providers}, context), {
  document: '<app-root></app-root>',
});
const paragraphs = [...html.matchAll(/<p\b[^>]*>([^<]*)<\/p>/g)].map((match) => match[1]);
process.on('exit', () => console.log(JSON.stringify({paragraphs, errors, requests})));
