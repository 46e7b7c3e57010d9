import {computed, effect, inject, linkedSignal, untracked} from '@angular/core';
import type {StreamDeckWeb} from '@elgato-stream-deck/webhid';
import {Preferences} from '../../../common/browser/preferences';
import {BoardStore} from '../../../model/board/board-store';
import {Performer} from '../../../model/board/performer';
import type {Action} from '../../../model/board/schema';
import {PadPictures} from '../../../model/storage/pad-pictures';
import {Controls, type ControlSource} from '../shared/controls';
import type {OpenDevice} from '../shared/hid-devices';
import {actionName} from '../shared/names';
import {type KeyRole, layOut} from './deck-layout';
import {DeckPainter, type Key} from './deck-painter';
import {BLANK, type KeyFace} from './key-face';

const SYMBOLS: Partial<Record<Action['type'], string>> = {
  nextBank: '»',
  previousBank: '«',
  stopAll: '■',
  fadeAll: '◣',
  pauseAll: 'II',
  resumeAll: '▷',
  togglePause: 'II',
  go: '►',
  back: '↑',
  previous: '◄',
};
const GREY = '#6b7484';
const VOLUME_STEP = 0.02;

const controlOf = ({type, index}: {type: string; index: number}): string =>
  `${type === 'button' ? 'key' : 'dial'}:${index + 1}`;

/** One open Stream Deck, which mirrors the active bank. It must be made in an injection context. */
export class Deck implements OpenDevice {
  private readonly store = inject(BoardStore);
  private readonly performer = inject(Performer);
  private readonly controls = inject(Controls);
  private readonly pictures = inject(PadPictures);
  private readonly preferences = inject(Preferences);
  private readonly source: ControlSource;
  private readonly keys: readonly Key[];
  private readonly stopPainting: () => void;

  private readonly bankId = computed(() => this.performer.activeBank()?.id);
  private readonly page = linkedSignal({source: this.bankId, computation: () => 0});
  private readonly roles = computed(() =>
    layOut({
      keys: this.keys,
      bound: this.boundKeys(),
      padIds: this.performer.activeBank()?.pads.map(({id}) => id) ?? [],
      severalBanks: this.performer.banks().length > 1,
      page: this.page(),
    }),
  );

  readonly name: string;

  constructor(
    private readonly deck: StreamDeckWeb,
    onPainted: (failed: boolean) => void,
  ) {
    this.name = deck.PRODUCT_NAME;
    this.source = this.controls.source(this.device);
    this.keys = deck.CONTROLS.filter((control) => control.type === 'button').sort(
      (a, b) => a.row - b.row || a.column - b.column,
    );
    deck.on('down', (control) => {
      this.press(controlOf(control), control.type === 'button' ? this.roles().get(control.index) : undefined);
    });
    deck.on('up', (control) => this.source.up(controlOf(control)));
    deck.on('rotate', ({index}, steps) => {
      this.controls.turn({device: this.device, control: `turn:${index + 1}`}, steps * VOLUME_STEP);
    });

    const painter = new DeckPainter(deck, onPainted);
    const painting = effect(() => {
      const faces = new Map(this.keys.map((key) => [key, this.faceOf(this.roles().get(key.index))]));
      untracked(() => painter.show(faces));
    });
    this.stopPainting = () => {
      painting.destroy();
      painter.show(new Map());
    };
  }

  async close(): Promise<void> {
    this.stopPainting();
    this.deck.removeAllListeners();
    this.source.releaseAll();
    try {
      // While the controller is still on, another tab is taking over, and a reset would wipe what it draws.
      if (!this.preferences.all().streamDeck) await this.deck.resetToLogo();
    } finally {
      await this.deck.close();
    }
  }

  private get device(): string {
    return `stream-deck:${this.name}`;
  }

  private boundKeys(): Map<number, Action> {
    return new Map(
      this.keys.flatMap((key) => {
        const action = this.controls.actionOf({device: this.device, control: controlOf(key)});
        return action ? [[key.index, action] as const] : [];
      }),
    );
  }

  private press(control: string, role: KeyRole | undefined): void {
    if (role?.type !== 'page') this.source.down(control, {fallback: role});
    else if (this.controls.learning()) this.source.down(control);
    else this.page.set(role.page + 1);
  }

  private faceOf(role: KeyRole | undefined): KeyFace {
    if (!role) return BLANK;
    if (role.type === 'page') return {...BLANK, color: GREY, label: 'Page', symbol: `${role.page + 1}/${role.pages}`};
    const label = actionName(role, this.store);
    if (role.type !== 'pad') return {...BLANK, color: GREY, label, symbol: SYMBOLS[role.type] ?? ''};
    const pad = this.store.pads().get(role.padId);
    if (!pad) return BLANK;
    const playing = this.performer.playingPadIds().has(pad.id);
    return {label, symbol: pad.emoji, color: pad.color, picture: this.pictures.get(pad.image)?.canvas, playing};
  }
}
