// These fail when a release of Angular changes something that it does not promise.
import {
  afterEveryRender,
  Component,
  ContentChildren,
  Directive,
  inject,
  Injector,
  signal,
  TemplateRef,
} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {mount, sleep} from '../../testing/template.fixture';
import {
  hasComponent,
  inputsAt,
  isGivenAt,
  isNgTemplate,
  mayGrow,
  placeOf,
  strayAttributesAt,
  watch,
} from './angular-internals';

const Probe = Directive({
  selector: '[waProbe]',
  exportAs: 'Probe',
  inputs: ['level', 'pan', 'rate'],
})(
  class {
    injector = inject(Injector);
  },
);
ContentChildren(TemplateRef)(Probe.prototype, 'templates');
const Inner = Directive({inputs: ['depth', 'hidden']})(class {});
const Outer = Directive({selector: '[waOuter]', hostDirectives: [{directive: Inner, inputs: ['depth']}]})(class {});
const Panel = Component({selector: 'app-panel', template: ''})(class {});

const probeIn = (template) => mount(template, {imports: [Probe, Outer, Panel]}).host.ref('probe');

describe('what the library uses of Angular’s internals', () => {
  it('watches signals, once for a batch of changes, with clean-ups and no change detection', async () => {
    mount('');
    let renders = 0;
    afterEveryRender(() => renders++, {injector: TestBed.inject(Injector)});
    await sleep(50);
    const before = renders;
    const [value, other] = [signal(1), signal(0)];
    const log = [];
    const stop = watch((onCleanup) => {
      log.push(value());
      onCleanup(() => log.push(`clean ${other()}`));
    });
    expect(log).toEqual([]);
    await sleep(0);
    value.set(2);
    value.set(3);
    await sleep(0);
    other.set(1);
    await sleep(0);
    stop();
    value.set(4);
    await sleep(50);
    expect([log, renders]).toEqual([[1, 'clean 0', 3, 'clean 1'], before]);
  });

  it('tells an ng-template from a block', () => {
    const {templates} = probeIn(
      '<p #probe="Probe" waProbe>@if (true) {a} <ng-template /> @for (n of [1]; track n) {b}</p>',
    );
    expect(templates.map(isNgTemplate)).toEqual([false, true, false]);
  });

  it('reads the attributes and inputs at a directive’s place', () => {
    const probe = probeIn('<ng-container #probe="Probe" waProbe waOuter level="1" [pan]="0" depth="1" levle="2" />');
    const place = placeOf(probe);
    expect(strayAttributesAt(place)).toEqual(['levle']);
    expect([inputsAt(place, probe), inputsAt(place, new Inner())]).toEqual([['level', 'pan', 'rate'], ['depth']]);
    expect(['level', 'pan', 'rate'].map((name) => isGivenAt(place, name))).toEqual([true, true, false]);
  });

  it('finds components and blocks at a place and inside it', () => {
    const read = (tag, content) => {
      const place = placeOf(probeIn(`<${tag} #probe="Probe" waProbe>${content}</${tag}>`));
      return [hasComponent(place), mayGrow(place)];
    };
    expect(read('p', '<i waProbe></i>')).toEqual([false, false]);
    expect(read('p', '<i></i><b>@if (false) {a}</b>')).toEqual([false, true]);
    expect(read('p', '<app-panel />')).toEqual([false, true]);
    expect(read('app-panel', '')).toEqual([true, true]);
  });
});
