import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {WebAudioBus} from 'ngx-audio-graph/player';
import {RenderedAudio} from 'ngx-audio-graph/testing';
import {StandInContext} from 'ngx-audio-graph/internal';
import {expectSamples, mount, OUT, render, until} from '../../testing/template.fixture';
import {renderSoundEffect, WebAudioSoundEffect} from '../public-api';

describe('waSoundEffect', () => {
  const imports = [WebAudioSoundEffect, WebAudioBus];
  const play = (time = 0, options = {}) => ({time, run: (host) => void host.ref('fx').play(options)});
  const heard = (attributes, options) =>
    render(`<i #fx="SoundEffect" ${attributes}></i>`, {imports, at: [play()], ...options});

  it('plays a preset as it renders', async () => {
    const expected = RenderedAudio.from(await renderSoundEffect('coin'));
    expectSamples(await heard('waSoundEffect="coin"', {seconds: expected.duration, channels: 2}), expected);
  });

  it('makes a tone of its inputs, which also change a preset', async () => {
    for (const source of ['waSoundEffect', 'waSoundEffect="blip"']) {
      const audio = await heard(
        `${source} type="sine" frequency="700" attack="0" decay="0.05" wait="0.02" volume="0.5"`,
      );
      const tone = (time) => 0.25 * Math.sin(2 * Math.PI * 700 * time) * (1 - time / 0.05);
      expectSamples(audio, (time) => (time < 0.02 || time > 0.07 ? 0 : tone(time - 0.02)), 2e-3);
    }
  });

  it('leaves the type of a button to the button', async () => {
    const template = '<button type="button" #fx="SoundEffect" waSoundEffect="coin"></button>';
    expectSamples(await render(template, {imports, at: [play()]}), await heard('waSoundEffect="coin"'));
  });

  it('peaks at the volume of its tone wherever that is panned', async () => {
    for (const pan of [-1, 0, 0.5]) {
      const {channels} = RenderedAudio.from(await renderSoundEffect({pan, frequency: 4000, decay: 0.1, volume: 1}));
      expect(Math.max(...channels.flatMap((samples) => [...samples]))).toBeCloseTo(1, 2);
    }
  });

  it('reports a wrong sound once, however often its volume changes', async () => {
    const errors = [];
    const at = [{time: 0, set: {volume: 0.5}}];
    await heard('waSoundEffect="nope" [volume]="volume"', {state: {volume: 1}, at, errors});
    expect(errors.length).toBe(1);
  });

  it('delays a whole jingle by wait, and is silent for null', async () => {
    const {samples} = await heard('waSoundEffect="coin"', {seconds: 0.2});
    const late = await heard('waSoundEffect="coin" wait="0.05"', {seconds: 0.2});
    expectSamples(late, (_, frame) => samples[frame - 2400] ?? 0, 0.02);
    expect((await heard('[waSoundEffect]="null"')).peak()).toBe(0);
  });

  it('follows a change, and keeps its sound when the change is wrong', async () => {
    const errors = [];
    const at = [{time: 0, set: {tone: {frequency: 900}}}, {time: 0, set: {tone: {pan: 3}}}, play()];
    const audio = await heard('[waSoundEffect]="tone"', {state: {tone: {frequency: 300}}, at, errors});
    expect(audio.pitch()).toBeCloseTo(900, 0);
    expect(errors).toEqual(['waSoundEffect: cannot make this sound. pan cannot be 3. Use a number from -1 to 1.']);
  });

  it('draws a new pitch for every play', async () => {
    const times = [0, 0.05, 0.1, 0.15];
    const at = [{time: 0, run: (host) => times.forEach((when) => host.ref('fx').play({when}))}];
    const audio = await heard('waSoundEffect frequency="900" randomRange="600" decay="0.04"', {at, seconds: 0.2});
    const pitches = times.map((time) => audio.slice(time, time + 0.04).pitch());
    expect(pitches.every((pitch) => Math.abs(pitch - 900) < 305)).toBe(true);
    expect(Math.max(...pitches) - Math.min(...pitches)).toBeGreaterThan(1);
  });

  it('feeds the nodes nested in it, and stops with its bus', async () => {
    const template = `<i #bus="Bus" waBus><i #fx="SoundEffect" waSoundEffect decay="9"><i waGainNode gain="0.2">${OUT}</i></i></i>`;
    const audio = await render(template, {imports, at: [play(), {time: 0.05, run: (host) => host.ref('bus').stop()}]});
    expect([+audio.peak().toFixed(2), audio.slice(0.06).peak()]).toEqual([0.1, 0]);
  });

  it('tells when it has ended, and renders to a buffer', async () => {
    const ends = [];
    let buffer;
    const at = [play(), {time: 0, run: async (host) => (buffer = await host.ref('fx').render())}];
    await heard('waSoundEffect decay="0.045" (ended)="ends.push($event.state())"', {state: {ends}, at});
    await until(() => ends.length);
    expect([ends, buffer.duration]).toEqual([['ended'], 0.05]);
  });

  it('is inert where there is no Web Audio', () => {
    const providers = [{provide: AUDIO_CONTEXT, useValue: new StandInContext()}];
    const {host, errors} = mount('<i #fx="SoundEffect" waSoundEffect="laser"></i>', {imports, providers});
    expect([host.ref('fx').play().state(), errors]).toEqual(['stopped', []]);
  });
});
