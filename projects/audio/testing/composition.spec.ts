// What docs/graphs.md says under "Projection, outlets and @defer": each surprise, and its fix.
import {NgTemplateOutlet} from '@angular/common';
import {Component, Input} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {WebAudioModule} from 'ngx-audio-graph';
import {WebAudioBus, WebAudioPlayerModule} from 'ngx-audio-graph/player';
import {RenderedAudio} from './rendered-audio';
import {bufferOf, componentOf, expectSamples, one, OUT, RATE, render, until} from './template.fixture';

const imports = [WebAudioModule, WebAudioPlayerModule, NgTemplateOutlet];
const state = {buffer: bufferOf(RATE, () => 1)};
const SOUND = '<i [waSound]="buffer" autoplay></i>';

describe('content that is projected into a component', () => {
  it('bypasses a bus in the template of that component', async () => {
    const template = '<section waBus volume="0.5"><ng-content /></section>';
    const panel = Component({selector: 'app-panel', template, imports})(class {});
    expectSamples(await render(`<app-panel>${SOUND}</app-panel>`, {imports: [...imports, panel], state}), () => 1);
  });

  it('goes through a bus that is its host directive', async () => {
    const hostDirectives = [{directive: WebAudioBus, inputs: ['volume']}];
    const panel = Component({selector: 'app-panel', template: '<ng-content />', hostDirectives})(class {});
    const template = `<app-panel volume="0.5">${SOUND}</app-panel>`;
    expectSamples(await render(template, {imports: [...imports, panel], state}), () => 0.5);
  });
});

describe('a template that is shown in a node', () => {
  const HALF = `<i waGainNode gain="0.5">${OUT}</i>`;
  const outlet = (more = '') => one(`<ng-container *ngTemplateOutlet="half${more}" />`);

  it('gets no signal where it is declared outside that node', async () => {
    expectSamples(await render(`<ng-template #half>${HALF}</ng-template>${outlet()}`, {imports}), () => 0);
  });

  it('gets it where it is declared inside', async () => {
    const template = one(`<ng-template #half>${HALF}</ng-template><ng-container *ngTemplateOutlet="half" />`);
    expectSamples(await render(template, {imports}), () => 0.5);
  });

  it("gets it with the outlet's injector", async () => {
    const template = `<ng-template #half>${HALF}</ng-template>${outlet("; injector: 'outlet'")}`;
    expectSamples(await render(template, {imports}), () => 0.5);
  });

  it("goes through a component's own bus with the outlet's injector", async () => {
    class Panel {}
    Input()(Panel.prototype, 'content');
    const bus = `<i waBus volume="0.5"><ng-container *ngTemplateOutlet="content; injector: 'outlet'" /></i>`;
    Component({selector: 'app-panel', template: bus, imports})(Panel);
    const template = `<ng-template #sound>${SOUND}</ng-template><app-panel [content]="sound" />`;
    expectSamples(await render(template, {imports: [...imports, Panel], state}), () => 0.5);
  });
});

describe('@defer and an offline render', () => {
  const context = (inside) =>
    `<div waOfflineAudioContext length="128" sampleRate="48000" autoplay (complete)="renders.push($event)">${inside}</div>`;
  const deferred = (inside) => `@defer (when isDue) {${inside}}`;
  const heard = async (template, whenDue) => {
    const renders = [];
    const host = componentOf(template, {renders, isDue: false});
    await TestBed.configureTestingModule({imports: [host]}).compileComponents();
    const fixture = TestBed.createComponent(host);
    await fixture.whenStable();
    await whenDue?.(renders);
    fixture.componentInstance.isDue = true;
    fixture.changeDetectorRef.markForCheck();
    await until(() => renders.length);
    return RenderedAudio.from(renders[0]);
  };

  it('does not wait for a block inside it', async () => {
    expectSamples(await heard(context(deferred(one(OUT))), (renders) => until(() => renders.length)), () => 0);
  });

  it('has all of a block that is around it', async () => {
    expectSamples(await heard(deferred(context(one(OUT)))), () => 1);
  });
});
