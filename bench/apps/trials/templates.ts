// The two Angular libraries take the same templates.
import {
  ApplicationRef,
  createComponent,
  Directive,
  type ProviderToken,
  signal,
  type Type,
  viewChild,
} from '@angular/core';
import {createApplication} from '@angular/platform-browser';
import {
  CUTOFF,
  frequencies,
  heapGrowth,
  idleCallbacks,
  offlineContext,
  runningContext,
  sleep,
  suspendedContext,
  time,
  timeRender,
  timeUpdates,
  type Trials,
  VOICE_GAIN,
} from './measure';

export const VOICES = `
  @for (frequency of items(); track frequency) {
    <ng-container waOscillatorNode [frequency]="frequency" autoplay>
      <ng-container waBiquadFilterNode [frequency]="cutoff">
        <ng-container waGainNode [gain]="level()"><ng-container waAudioDestinationNode /></ng-container>
      </ng-container>
    </ng-container>
  }`;

export const GAINS = `
  <ng-container #sum="AudioNode" waGainNode><ng-container waAudioDestinationNode /></ng-container>
  @for (item of items(); track item) {
    <ng-container #gain="AudioNode" waGainNode [gain]="level()"><ng-container [waOutput]="sum" /></ng-container>
  }`;

export const GLIDE = `
  <ng-container waOscillatorNode autoplay>
    <ng-container waGainNode [gain]="level() | waAudioParam: 0.05"><ng-container waAudioDestinationNode /></ng-container>
  </ng-container>`;

@Directive()
export class Patch {
  readonly gain = viewChild<GainNode>('gain');
  readonly cutoff = CUTOFF;
  readonly items = signal<number[]>([]);
  readonly level = signal(VOICE_GAIN);
}

/** Shows a component in an app of its own for the length of `use`, then closes the context. */
export async function withApp<T>(
  component: Type<T>,
  token: ProviderToken<BaseAudioContext>,
  context: BaseAudioContext,
  use: (instance: T, app: ApplicationRef) => number | Promise<number>,
): Promise<number> {
  const app = await createApplication({providers: [{provide: token, useValue: context}]});
  const {hostView, instance} = createComponent(component, {environmentInjector: app.injector});
  app.attachView(hostView);
  app.tick();
  const result = await use(instance, app);
  app.destroy();
  if (context instanceof AudioContext) await context.close();
  return result;
}

export function templateTrials(
  token: ProviderToken<BaseAudioContext>,
  {Voices, Gains, Glide}: Record<string, Type<Patch>>,
): Trials {
  const show = (patch: Patch, app: ApplicationRef, count: number): void => {
    patch.items.set(frequencies(count));
    app.tick();
  };
  const setLevel = (patch: Patch, app: ApplicationRef, value: number): void => {
    patch.level.set(value);
    app.tick();
  };

  return {
    render(count) {
      const context = offlineContext();
      return withApp(Voices, token, context, (patch, app) => {
        show(patch, app, count);
        return timeRender(count, () => context.startRendering());
      });
    },
    mount: async (count) =>
      withApp(Voices, token, await suspendedContext(), (patch, app) =>
        time(() => {
          show(patch, app, count);
          show(patch, app, 0);
        }),
      ),
    update: async (count) =>
      withApp(Gains, token, await runningContext(), async (patch, app) => {
        show(patch, app, count);
        const ms = timeUpdates((value) => setLevel(patch, app, value / 2));
        await sleep(100);
        const {value} = patch.gain()!.gain;
        if (value !== 0.5) throw new Error(`The gain is ${value}, not 0.5.`);
        return ms;
      }),
    idle: async (count) =>
      withApp(Voices, token, await runningContext(), (patch, app) => {
        show(patch, app, count);
        return idleCallbacks();
      }),
    paramHeap: async (count) =>
      withApp(Glide, token, await runningContext(), (patch, app) =>
        heapGrowth(count, async (times) => {
          for (let step = 0; step < times; step++) {
            setLevel(patch, app, (1 + (step % 7)) / 100);
            if (step % 100 === 0) await sleep(0);
          }
        }),
      ),
  };
}
