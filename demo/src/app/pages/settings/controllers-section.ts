import {ChangeDetectionStrategy, Component, computed, inject} from '@angular/core';
import {FrontTab} from '../../common/browser/front-tab';
import {Preferences} from '../../common/browser/preferences';
import {Controllers} from '../../live/controllers/controllers';
import {CONTROLLER_KINDS, type ControllerKind} from '../../live/controllers/shared/controller';

interface Wording {
  name: string;
  about: string;
  lacking?: string;
  add?: string;
}

const WORDING: Record<ControllerKind, Wording> = {
  midi: {
    name: 'MIDI',
    about: 'Pads, pedals and knobs. Plug one in at any time, and bind its controls below.',
    lacking: 'This browser has no Web MIDI. Use Chrome, Edge or Firefox, on localhost or HTTPS.',
  },
  streamDeck: {
    name: 'Stream Deck',
    about: 'Its keys show the current bank, and any of them can be bound below. Quit Elgato’s app first.',
    lacking: 'This browser has no WebHID. Use Chrome or Edge on a computer, on localhost or HTTPS.',
    add: 'Add a Stream Deck',
  },
  gamepad: {
    name: 'Gamepads',
    about: 'Press a button to wake one. Browsers read gamepads only while this page can be seen.',
    lacking: 'This browser has no Gamepad API here. Use a current browser, on localhost or HTTPS.',
  },
  footSwitch: {
    name: 'Foot switches',
    about: 'A pedal that types a key works while this page has the focus. Other USB pedals need Chrome or Edge.',
    add: 'Add a USB pedal',
  },
};

@Component({
  selector: 'app-controllers-section',
  templateUrl: './controllers-section.html',
  styleUrl: './section.css',
  styles: '.cards { --card-width: 22rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ControllersSection {
  private readonly controllers = inject(Controllers);
  private readonly tab = inject(FrontTab);
  protected readonly preferences = inject(Preferences);

  protected readonly cards = computed(() =>
    CONTROLLER_KINDS.map((kind) => ({
      ...WORDING[kind],
      kind,
      supported: this.controllers.isSupported(kind),
      controller: this.controllers.running()[kind],
      status: this.statusOf(kind),
    })),
  );

  private statusOf(kind: ControllerKind): {name: string; tone?: string} {
    const controller = this.controllers.running()[kind];
    if (!this.controllers.isSupported(kind)) return {name: 'Not in this browser', tone: 'warning'};
    if (!this.preferences.all()[kind]) return {name: 'Off'};
    if (!controller) return {name: this.tab.isFront() ? 'Starting…' : 'In another tab'};
    if (controller.problems().length) return {name: 'Needs attention', tone: 'error'};
    return controller.devices().length ? {name: 'Ready', tone: 'success'} : {name: 'No device', tone: 'warning'};
  }
}
