import {Component, type ComponentRef, createComponent, input, type Type, viewChild} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {WebAudioSound} from 'ngx-audio-graph/player';
import {WebAudioWaveform} from 'ngx-audio-graph/visuals';
import {ROW_HEIGHT, waveformTrials} from './waveform-trials';

@Component({selector: 'app-picture', imports: [WebAudioWaveform], template: `<wa-waveform [source]="url()" />`})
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

const application = createApplication();

async function drawn<T>(type: Type<T>, url: string): Promise<ComponentRef<T>> {
  const app = await application;
  const hostElement = document.body.appendChild(document.createElement('div'));
  const component = createComponent(type, {environmentInjector: app.injector, hostElement});
  component.setInput('url', url);
  app.attachView(component.hostView);
  await new Promise((resolve) => {
    const observer = new MutationObserver(
      () => hostElement.querySelector('path[d^="M"]') && resolve(observer.disconnect()),
    );
    observer.observe(hostElement, {subtree: true, attributeFilter: ['d']});
  });
  return component;
}

export const trials = waveformTrials({
  async draw(url) {
    const picture = await drawn(Picture, url);
    return () => picture.destroy();
  },
  async playOneOf(count, url) {
    const [first] = await Promise.all(Array.from({length: count}, () => drawn(Player, url)));
    return first.instance.sound().play().position;
  },
});
