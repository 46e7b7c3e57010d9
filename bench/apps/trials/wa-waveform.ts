import {Component, type ComponentRef, createComponent, input, signal, type Type, viewChild} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioWaveform} from 'ngx-audio-graph/visuals';
import {longestWait, type Trials} from './measure';
import {fileOf, HOUR_URL, ROW_HEIGHT, waveformTrials} from './waveform-trials';

@Component({
  selector: 'app-picture',
  imports: [WebAudioWaveform],
  template: `<wa-waveform [source]="url()" normalize />`,
})
class Picture {
  readonly url = input.required<string>();
}

@Component({
  selector: 'app-player',
  imports: [WebAudioSound, WebAudioWaveform],
  template: `<div [waSound]="url()"><wa-waveform [style.height.px]="height" /></div>`,
})
class Player {
  readonly url = input.required<string>();
  readonly sound = viewChild.required(WebAudioSound);
  readonly height = ROW_HEIGHT;
}

@Component({
  selector: 'app-list',
  imports: [WebAudioSound, WebAudioWaveform],
  template: `
    <div [waSound]="url()">
      @for (row of rows(); track row) {
        <wa-waveform />
      }
    </div>
  `,
})
class List {
  readonly url = input.required<string>();
  readonly rows = signal([0]);
}

const SONG_SECONDS = 180;
const application = createApplication();

async function drawn<T>(type: Type<T>, url: string): Promise<ComponentRef<T>> {
  const app = await application;
  const hostElement = document.body.appendChild(document.createElement('div'));
  const component = createComponent(type, {environmentInjector: app.injector, hostElement});
  component.setInput('url', url);
  app.attachView(component.hostView);
  await new Promise((resolve) => {
    // A long file is drawn from left to right, and until then its last bar is the lowest that there is.
    const selector = type === (Picture as unknown) ? 'path[d^="M"]:not([d$="v30"])' : 'path[d^="M"]';
    const observer = new MutationObserver(() => hostElement.querySelector(selector) && resolve(observer.disconnect()));
    observer.observe(hostElement, {subtree: true, attributeFilter: ['d']});
  });
  return component;
}

/**
 * Adds waveforms to a sound that has one. @returns The longest that a timer then waits: unlike a `longtask` observer,
 * that also counts short tasks that run back to back.
 */
async function longestTaskOfMany(count: number): Promise<number> {
  const list = await drawn(List, fileOf(SONG_SECONDS));
  const longest = await longestWait(2000, () => list.instance.rows.set(Array.from({length: count}, (_, row) => row)));
  const second = list.location.nativeElement.querySelector('wa-waveform:nth-child(2) path[d^="M"]');
  if (!second) throw new Error('The new waveforms are not drawn.');
  return longest;
}

const shared = waveformTrials({
  async draw(url) {
    const picture = await drawn(Picture, url);
    return () => picture.destroy();
  },
  async playOneOf(count, url) {
    const [first] = await Promise.all(Array.from({length: count}, () => drawn(Player, url)));
    return first.instance.sound().play().position;
  },
});

async function hour(): Promise<number> {
  const start = performance.now();
  await drawn(Picture, HOUR_URL);
  return performance.now() - start;
}

export const trials: Trials = {...shared, longestTaskOfMany, hour};
