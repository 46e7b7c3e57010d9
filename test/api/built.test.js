// The specs run on the source. This runs on what the Angular compiler has made of it, with no Web Audio.
import '@angular/compiler';
import assert from 'node:assert/strict';
import {it} from 'node:test';
import {Component, ViewChild} from '@angular/core';
import {bootstrapApplication} from '@angular/platform-browser';
import {provideServerRendering, renderApplication} from '@angular/platform-server';
import * as library from 'ngx-audio-graph';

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
