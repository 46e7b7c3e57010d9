import {isPlatformBrowser} from '@angular/common';
import {
  computed,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  inject,
  Injectable,
  PLATFORM_ID,
  signal,
  type Type,
} from '@angular/core';
import {FrontTab} from '../../common/browser/front-tab';
import {Preferences} from '../../common/browser/preferences';
import {messageOf, Notices} from '../../common/messages/notices';
import {type Controller, CONTROLLER_KINDS, type ControllerKind} from './shared/controller';

interface Adapter {
  /** The member of `navigator` without which it cannot work. */
  needs?: 'requestMIDIAccess' | 'hid' | 'getGamepads';
  load(): Promise<Type<Controller>>;
}

const ADAPTERS: Record<ControllerKind, Adapter> = {
  midi: {needs: 'requestMIDIAccess', load: async () => (await import('./midi/midi-controller')).MidiController},
  streamDeck: {needs: 'hid', load: async () => (await import('./stream-deck/deck-controller')).DeckController},
  gamepad: {needs: 'getGamepads', load: async () => (await import('./gamepad/gamepad-controller')).GamepadController},
  footSwitch: {load: async () => (await import('./foot-switch/switch-controller')).SwitchController},
};

/** Loads and runs the controllers that are switched on, in the front tab alone. */
@Injectable({providedIn: 'root'})
export class Controllers {
  private readonly injector = inject(EnvironmentInjector);
  private readonly notices = inject(Notices);
  private readonly inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  private readonly started = signal<Partial<Record<ControllerKind, Controller>>>({});

  readonly running = this.started.asReadonly();

  constructor() {
    const preferences = inject(Preferences);
    const tab = inject(FrontTab);
    for (const kind of CONTROLLER_KINDS) {
      const wanted = computed(() => preferences.all()[kind] && tab.isFront() && this.isSupported(kind));
      effect((onCleanup) => {
        if (wanted()) onCleanup(this.start(kind));
      });
    }
  }

  /** The server cannot know, and assumes the best. */
  isSupported(kind: ControllerKind): boolean {
    const {needs} = ADAPTERS[kind];
    return !this.inBrowser || !needs || !!navigator[needs];
  }

  private start(kind: ControllerKind): () => void {
    let stopped = false;
    let scope: EnvironmentInjector | undefined;
    ADAPTERS[kind]
      .load()
      .then((type) => {
        if (stopped) return;
        scope = createEnvironmentInjector([type], this.injector);
        const controller = scope.get(type);
        this.started.update((all) => ({...all, [kind]: controller}));
      })
      .catch((error: unknown) => {
        this.notices.error('A controller could not start. Reload the page to try again.', [messageOf(error)]);
      });
    return () => {
      stopped = true;
      scope?.destroy();
      this.started.update((all) => ({...all, [kind]: undefined}));
    };
  }
}
