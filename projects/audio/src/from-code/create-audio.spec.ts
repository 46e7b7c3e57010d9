import {
  ApplicationRef,
  Component,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  inject,
  Injector,
  input,
  type OnInit,
  signal,
} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {
  createAudio,
  destroyAudio,
  WebAudioChannel,
  WebAudioConstantSource,
  WebAudioDelay,
  WebAudioDestination,
  WebAudioGain,
  WebAudioOscillator,
} from 'ngx-audio-graph';
import {ELEMENTS_FROM_CODE, graphOf} from 'ngx-audio-graph/internal';
import {WebAudioBus, WebAudioPlaylist, WebAudioSound} from 'ngx-audio-graph/player';
import {describeGraph, renderAudio} from 'ngx-audio-graph/testing';
import {WebAudioPattern, WebAudioTransport} from 'ngx-audio-graph/transport';
import {steady} from '../../player/player.fixture';
import {runsOfEffect} from '../../testing/angular.fixture';
import {
  block,
  componentOf,
  expectSamples,
  mount,
  offline,
  one,
  OUT,
  render,
  sleep,
} from '../../testing/template.fixture';
import {useWarnings} from '../../testing/warnings.fixture';
import {maker} from './from-code.fixture';

const MONO = {seconds: 0.1, channels: 1};
const imports = [WebAudioBus, WebAudioTransport];

function constant(offset, options) {
  const source = createAudio(WebAudioConstantSource, {offset, autoplay: true}, options);
  createAudio(WebAudioDestination, {}, {parent: source});
  return source;
}

function setUp(template = '', options = {}) {
  const {context, provider, heard} = offline(options);
  const mounted = mount(template, {imports, providers: [provider]});
  return {...mounted, context, heard, injector: TestBed.inject(EnvironmentInjector)};
}

describe('createAudio', () => {
  const warnings = useWarnings();

  describe('inputs', () => {
    it('follows a signal', async () => {
      const level = signal(0.25);
      const at = [{time: block(10), run: () => level.set(0.5)}];
      const audio = await renderAudio(
        maker(() => constant(level)),
        {...MONO, at},
      );
      expectSamples(audio, (_, frame) => (frame < 1280 ? 0.25 : 0.5));
    });

    it('follows a signal with no help from a test', async () => {
      const {injector} = setUp();
      const volume = signal(0.25);
      const bus = createAudio(WebAudioBus, {volume}, {injector});
      await TestBed.inject(ApplicationRef).whenStable();
      volume.set(0.5);
      await TestBed.inject(ApplicationRef).whenStable();
      expect(bus.volume()).toBe(0.5);
    });

    it('takes a required input before that has its value', async () => {
      @Component({template: ''})
      class Level {
        level = input.required();
        source = constant(this.level);
      }
      expectSamples(await renderAudio(Level, {...MONO, inputs: {level: 0.25}}), () => 0.25);
    });

    it('lets a playlist in a bus play at once', async () => {
      const music = maker(() => {
        const parent = createAudio(WebAudioBus, {volume: signal(0.5)});
        createAudio(WebAudioPlaylist, {waPlaylist: signal([steady()]), crossfade: 3}, {parent}).play();
      });
      expect((await renderAudio(music, MONO)).at(0.05)).toBeCloseTo(0.5, 5);
    });

    for (const place of ['a constructor', 'ngOnInit', 'an effect', 'a click']) {
      it(`are applied before it returns, in ${place}`, () => {
        const seen = [];
        @Component({selector: 'app-early', template: '<button (click)="make(\'a click\')">Go</button>'})
        class Early implements OnInit {
          injector = inject(Injector);
          constructor() {
            this.make('a constructor');
            effect(() => this.make('an effect'));
          }
          ngOnInit() {
            this.make('ngOnInit');
          }
          make(here) {
            if (here !== place) return;
            const {type, frequency} = createAudio(
              WebAudioOscillator,
              {type: signal('square'), frequency: 5},
              {injector: this.injector},
            );
            seen.push(type, frequency.value);
          }
        }
        const {fixture, errors} = mount('<app-early />', {imports: [Early], providers: [offline().provider]});
        fixture.nativeElement.querySelector('button').click();
        expect([seen, errors]).toEqual([['square', 5], []]);
      });
    }

    it('are no dependencies of an effect that calls it', async () => {
      const {injector} = setUp();
      const value = signal(1);
      const work = () => createAudio(WebAudioDelay, {maxDelayTime: value, delayTime: value}, {injector});
      expect(await runsOfEffect(work, () => value.set(0.5))).toBe(1);
    });
  });

  describe('parent', () => {
    const under = (template, make, options) =>
      render(template, {imports, at: [{time: 0, run: (host) => void make(host.ref('it'))}], ...options});

    it('may be a template’s bus', async () => {
      expectSamples(
        await under('<i #it="Bus" waBus volume="0.5"></i>', (parent) => constant(0.5, {parent})),
        () => 0.25,
      );
    });

    it('may be a template’s node', async () => {
      const make = (parent) => createAudio([WebAudioGain, WebAudioDestination], [{gain: 0.5}], {parent});
      expectSamples(await under(one('<i #it="AudioNode" waGainNode gain="0.5"></i>'), make), () => 0.25);
    });

    it('may be a template’s transport', async () => {
      const make = (parent) =>
        createAudio([WebAudioSound, WebAudioPattern], [{waSound: steady(480)}, {waPattern: '.x..'}], {parent});
      const at = [{time: 0, run: (host) => (make(host.ref('it')), host.ref('it').play())}];
      const audio = await render('<i #it="Transport" waTransport bpm="600"></i>', {imports, at});
      expect([0.02, 0.03, 0.04].map((time) => audio.at(time))).toEqual([0, 1, 0]);
    });

    it('may be a template’s context', () => {
      const {host} = setUp('<i #it="AudioContext" waOfflineAudioContext length="128" sampleRate="8000"></i>');
      expect(createAudio(WebAudioGain, {}, {parent: host.ref('it')}).context === host.ref('it')).toBe(true);
    });

    it('numbers a merger’s children at once, and again when one goes', async () => {
      const {host, heard} = setUp(`<i #it="AudioNode" waChannelMergerNode numberOfInputs="3">${OUT}</i>`, {
        channels: 3,
      });
      const [first] = [1, 2, 3].map((offset) => {
        const channel = createAudio(WebAudioChannel, {}, {parent: host.ref('it')});
        createAudio(WebAudioConstantSource, {offset, autoplay: true}, {parent: channel}).connect(channel);
        return channel;
      });
      destroyAudio(first);
      expectSamples(await heard(), (_time, _frame, channel) => [2, 3, 0][channel]);
    });

    it('is what is around the component by default', async () => {
      const Inner = maker(() => constant(0.5));
      const tag = Inner.ɵcmp.selectors[0][0];
      const outer = componentOf(`<i waBus volume="0.5"><${tag} /></i>`, {}, [WebAudioBus, Inner]);
      expectSamples(await renderAudio(outer, MONO), () => 0.25);
    });
  });

  describe('lifetime', () => {
    it('ends with destroyAudio, for its element and its children too', async () => {
      const {injector, heard, context} = setUp();
      const [bus, transport] = createAudio([WebAudioBus, WebAudioTransport], [], {injector});
      const source = constant(1, {parent: bus});
      for (const directive of [transport, transport, bus, source]) destroyAudio(directive);
      expect([...graphOf(context)].length).toBe(0);
      expectSamples(await heard(), () => 0);
    });

    it('ends with its injector, though its parent lives', async () => {
      const {injector, heard} = setUp();
      const parent = createAudio(WebAudioBus, {}, {injector});
      const scope = createEnvironmentInjector([], injector);
      constant(0.25, {parent});
      constant(1, {parent, injector: scope});
      const component = TestBed.createComponent(maker(() => constant(2, {parent})));
      scope.destroy();
      component.destroy();
      expectSamples(await heard(), () => 0.25);
    });

    it('ends with a template’s parent, which does not then fall back to the speakers', async () => {
      const {context, provider, heard} = offline();
      const template = '@if (on) {<i #it="Sound" [waSound]="file" autoplay></i>}';
      const {host, set} = mount(template, {
        state: {on: true, file: steady()},
        imports: [WebAudioSound],
        providers: [provider],
      });
      constant(1, {parent: createAudio(WebAudioGain, {}, {parent: host.ref('it')})});
      set({on: false});
      expect([...graphOf(context)].length).toBe(0);
      expect((await heard()).slice(0.02).peak()).toBe(0);
    });

    it('leaves nothing behind after 10,000', () => {
      const {injector, context} = setUp();
      const parent = createAudio(WebAudioBus, {}, {injector});
      const lifetime = parent.ɵhost.destroyRef;
      // Angular's own list of what waits for the parent to go.
      const waiting = () => lifetime._lView.flat().filter((slot) => typeof slot === 'function').length;
      const counts = () => [
        TestBed.inject(ApplicationRef).viewCount,
        injector.get(ELEMENTS_FROM_CODE).size,
        [...graphOf(context)].length,
        injector._onDestroyHooks.length,
        waiting(),
      ];
      const cycle = () => destroyAudio(createAudio(WebAudioDestination, {quietAfter: signal(1)}, {parent, injector}));
      cycle();
      const before = counts();
      for (let count = 0; count < 10_000; count++) cycle();
      expect(counts()).toEqual(before);
    });
  });

  describe('errors', () => {
    it('reports a wrong value as a template does', async () => {
      const inTemplate = mount('<i waOscillatorNode [frequency]="0 / 0" type="sin"></i>', {
        providers: [offline().provider],
      });
      await sleep();
      const {injector, errors} = setUp();
      createAudio(WebAudioOscillator, {frequency: NaN, type: 'sin'}, {injector});
      await sleep();
      expect(errors.length).toBe(2);
      expect(errors.sort()).toEqual(inTemplate.errors.sort());
    });

    it('gives those of the first inputs to a listener that is added at once', async () => {
      const {injector, errors} = setUp();
      const heard = [];
      createAudio(WebAudioBus, {volume: NaN}, {injector}).error.subscribe(({message}) => heard.push(message));
      await sleep();
      expect([heard.length, errors]).toEqual([1, []]);
      expect(heard[0]).toContain('waBus: [volume] cannot be NaN');
    });

    it('reports a change of a fixed option', () => {
      const {injector, errors} = setUp();
      const maxDelayTime = signal(2);
      createAudio(WebAudioDelay, {maxDelayTime}, {injector});
      maxDelayTime.set(3);
      TestBed.tick();
      expect(errors.join()).toContain('[maxDelayTime] cannot be 3. It is fixed');
    });

    it('throws for an unknown input, and keeps nothing', () => {
      const {injector, context} = setUp();
      expect(() => createAudio(WebAudioGain, {gian: 1}, {injector})).toThrow(
        /WebAudioGain.* does not have an input .*"gian"/,
      );
      expect([...graphOf(context)].length).toBe(0);
    });

    it('throws for a missing, foreign or destroyed owner', () => {
      const {injector, context} = setUp();
      const parent = createAudio(WebAudioGain, {}, {injector});
      const scope = createEnvironmentInjector([], injector);
      destroyAudio(parent);
      scope.destroy();
      expect(() => createAudio(WebAudioGain)).toThrow('Give it a {parent} or an {injector}');
      expect(() => createAudio(WebAudioGain, {}, {parent: context.createGain()})).toThrow('must be a directive');
      expect(() => createAudio(WebAudioGain, {}, {parent})).toThrow('has been destroyed');
      expect(() => createAudio(WebAudioGain, {}, {injector: scope})).toThrow('has been destroyed');
      expect(() => destroyAudio(context)).toThrow('that createAudio made');
    });

    it('does not warn of a source that code may connect later', async () => {
      const act = () => createAudio(WebAudioOscillator, {autoplay: true}, {injector: TestBed.inject(Injector)});
      expect(await warnings.of('', {act, providers: [offline().provider]})).toEqual([]);
    });
  });

  it('is described beside a template', () => {
    const {fixture, host} = setUp('<i #it="Bus" waBus></i>');
    constant(1, {parent: host.ref('it')});
    expect(describeGraph(fixture)).toBe('waBus -> speakers\nwaConstantSourceNode -> waBus');
  });

  afterEach(() => expect(warnings.printed.filter((text) => !`${text}`.includes('waWaveShaperNode'))).toEqual([]));
});
