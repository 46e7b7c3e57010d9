import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {WebAudioEffectsModule} from 'ngx-audio-graph/effects';
import {WebAudioInspector} from 'ngx-audio-graph/inspector';
import {WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {WebAudioMeter} from 'ngx-audio-graph/visuals';
import {mount, until} from '../testing/template.fixture';

/** Shows a template under an inspector, and reads what that draws. */
export async function inspect(template, {context, attributes = '', state, providers = []} = {}) {
  const mounted = mount(`<wa-inspector ${attributes} />${template}`, {
    state,
    imports: [WebAudioInspector, WebAudioMeter, WebAudioPlayerModule, WebAudioEffectsModule],
    providers: [...providers, ...(context ? [{provide: AUDIO_CONTEXT, useValue: context}] : [])],
  });
  const element = mounted.fixture.nativeElement.querySelector('wa-inspector');
  /** A box's label is given in full. */
  const texts = (selector, root = element) =>
    [...root.querySelectorAll(selector)].map((node) => (node.matches('.label') ? node.title : node.textContent.trim()));
  /** The texts of one kind in each box that has any, by the box's label. */
  const byBox = (selector) =>
    Object.fromEntries(
      [...element.querySelectorAll('.node')]
        .map((box) => [texts('.label', box)[0], texts(selector, box)])
        .filter(([, found]) => found.length),
    );
  await until(() => element.querySelector('.canvas'));
  return {...mounted, element, texts, byBox};
}

/** Waits for the picture to catch up. */
export async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected), 10).catch(() => undefined);
  expect(read()).toEqual(expected);
}
