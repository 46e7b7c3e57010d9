// The specs run on the source. This runs on what the Angular compiler has made of it, with no Web Audio.
import '@angular/compiler';
import assert from 'node:assert/strict';
import {it} from 'node:test';
import {Component, signal, ViewChild} from '@angular/core';
import {bootstrapApplication, provideClientHydration} from '@angular/platform-browser';
import {provideServerRendering, renderApplication} from '@angular/platform-server';
import * as library from 'ngx-audio-graph';
import {WebAudioSynth} from 'ngx-audio-graph/instrument';
import {WebAudioBus, WebAudioSound} from 'ngx-audio-graph/player';

/** Renders a template on the server, and gives what `#node` refers to. */
async function nodeOf(template) {
  let node;
  class Page {
    set node(found) {
      node = found;
    }
  }
  ViewChild('node')(Page.prototype, 'node');
  Component({selector: 'app-page', imports: [library.WebAudioModule], template})(Page);
  const start = (context) => bootstrapApplication(Page, {providers: [provideServerRendering()]}, context);
  await renderApplication(start, {document: '<app-page></app-page>'});
  return node;
}

for (const [name, type] of Object.entries(library)) {
  const inputs = Object.keys(type).flatMap((key) => /^ngAcceptInputType_(\w+)Input$/.exec(key)?.[1] ?? []);
  if (!inputs.length) continue;

  it(`${name} hands its inputs to its node`, async () => {
    const [[, selector]] = type.ɵdir.selectors;
    const node = await nodeOf(`<i #node="AudioNode" ${selector}></i>`);
    assert.deepEqual(
      inputs.filter((input) => Object.hasOwn(node, `${input}Input`)),
      [],
    );
    const params = inputs.filter((input) => node[input]?.setValueAtTime);
    const bound = await nodeOf(
      `<i #node="AudioNode" ${selector} ${params.map((param, n) => `[${param}]="${n + 0.5}"`).join(' ')}></i>`,
    );
    assert.deepEqual(
      params.map((param) => bound[param].value),
      params.map((_, n) => n + 0.5),
    );
  });
}

it('takes a long curve on a server', async () => {
  const node = await nodeOf(
    `<i #node="AudioNode" waGainNode [gain]="{value: [${Array(500).fill(1)}], duration: 5}"></i>`,
  );
  assert.equal(node.gain.value, 1);
});

it('runs createAudio on a server, and adds nothing to the page', async () => {
  const render = (make) => {
    class Page {
      level = signal(0.25);
      shown = make(this.level);
      ngOnInit() {
        this.level.set(0.5);
      }
    }
    Component({selector: 'app-page', template: '@if (shown()) {<p>{{ shown() }}</p>}'})(Page);
    const providers = [provideServerRendering(), provideClientHydration()];
    const start = (context) => bootstrapApplication(Page, {providers}, context);
    return renderApplication(start, {document: '<app-page></app-page>'});
  };
  const withAudio = await render((volume) => {
    const parent = library.createAudio(WebAudioBus, {volume});
    library.createAudio(WebAudioSound, {waSound: 'a.mp3', autoplay: true}, {parent});
    library.createAudio(WebAudioSynth, {}, {parent}).play('C4');
    return parent.volume;
  });
  const without = await render((level) => level);
  // What the page hydrates from: its elements, each with its entry in a list. The ids of templates count up in a process.
  const hydrated = (html) => {
    const entries = JSON.parse(/<script id="ng-state"[^>]*>(.*?)<\/script>/.exec(html)[1]).__nghData__;
    return html
      .replace(/<script.*<\/script>/, '')
      .replace(/ngh="(\d+)"/g, (_, index) => JSON.stringify(entries[index]).replace(/"t\d+"/g, '"t"'));
  };
  assert.match(withAudio, /<p>0.5<\/p>/);
  assert.equal(hydrated(withAudio), hydrated(without));
});
