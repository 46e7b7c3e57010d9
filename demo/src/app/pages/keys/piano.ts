import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import {midiToNote} from 'ngx-audio-graph/instrument';
import {KeyNames} from '../../common/ui/key-names';
import {Fingers} from './fingers';
import {NOTE_CODES, TypingKeys} from './typing-keys';

/** Three octaves. A narrow screen shows the first of them. */
const KEYS = 37;
const TAP_MS = 300;

/** The keys on the screen. Each finger plays one, and may slide to another. */
@Component({
  selector: 'app-piano',
  hostDirectives: [TypingKeys],
  template: `
    @for (key of keys(); track $index) {
      <button
        type="button"
        [class.black]="key.black"
        [class.down]="down().includes(key.note)"
        [class.stands-in]="standIns().includes(key.note)"
        [tabIndex]="$index === tabStop() ? 0 : -1"
        [attr.data-note]="key.note"
        [attr.aria-label]="key.label"
        [attr.aria-keyshortcuts]="key.code && keyNames.of(key.code)"
        (focus)="tabStop.set($index)"
        (keydown)="onKeyDown($event, key.note)"
        (click)="onClick($event, key.note)"
      >
        <span class="name">{{ key.note % 12 ? '' : key.label }}</span>
      </button>
    }
  `,
  styleUrl: './piano.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'toolbar',
    'aria-label': 'Piano',
    '(pointerdown)': 'onPointerDown($event)',
    '(pointermove)': 'onPointerMove($event)',
    '(lostpointercapture)': 'onPointerEnd($event)',
    '(contextmenu)': '$event.preventDefault()',
  },
})
export class Piano {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly fingers = inject(Fingers);
  protected readonly keyNames = inject(KeyNames);

  /** The notes to show as pressed. */
  readonly down = input.required<readonly number[]>();

  protected readonly tabStop = signal(0);
  protected readonly keys = computed(() =>
    Array.from({length: KEYS}, (_, index) => {
      const note = this.fingers.lowest() + index;
      const name = midiToNote(note, {sharps: true});
      return {note, black: name.includes('#'), label: name.replace('#', ' sharp '), code: NOTE_CODES.at(index)};
    }),
  );

  private readonly keysShown = signal(KEYS);
  /** For each note beyond the keys that are shown, the nearest key of the same name. */
  protected readonly standIns = computed(() => {
    const lowest = this.fingers.lowest();
    const highest = lowest + this.keysShown() - 1;
    return this.down().flatMap((note) => {
      if (note < lowest) return note + 12 * Math.ceil((lowest - note) / 12);
      return note > highest ? note - 12 * Math.ceil((note - highest) / 12) : [];
    });
  });

  constructor() {
    afterRenderEffect((onCleanup) => {
      const keys = [...this.element.querySelectorAll('button')];
      const observer = new ResizeObserver(() => this.keysShown.set(keys.filter((key) => key.offsetWidth).length));
      observer.observe(this.element);
      onCleanup(() => observer.disconnect());
    });
  }

  reveal(): void {
    this.element.scrollIntoView({block: 'nearest'});
  }

  focus(): void {
    this.element.querySelector('button')!.focus({preventScroll: true});
  }

  protected onPointerDown(event: PointerEvent): void {
    if (event.button) return;
    this.element.setPointerCapture(event.pointerId);
    this.onPointerMove(event);
  }

  protected onPointerMove({pointerId, clientX, clientY}: PointerEvent): void {
    if (!this.element.hasPointerCapture(pointerId)) return;
    const note = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-note]')?.dataset['note'];
    this.fingers.place(`pointer ${pointerId}`, note ? Number(note) : undefined);
  }

  protected onPointerEnd({pointerId, target}: PointerEvent): void {
    if (target === this.element) this.fingers.place(`pointer ${pointerId}`);
  }

  protected onKeyDown(event: KeyboardEvent, note: number): void {
    const key = event.currentTarget as HTMLElement;
    const neighbours: Record<string, Element | null> = {
      ArrowLeft: key.previousElementSibling,
      ArrowRight: key.nextElementSibling,
    };
    if (event.key !== 'Enter' && !(event.key in neighbours)) return;
    event.preventDefault();
    if (event.key !== 'Enter') (neighbours[event.key] as HTMLElement | null)?.focus();
    else if (!event.repeat) this.fingers.place(event.code, note);
  }

  /** A screen reader clicks with no press and no release. */
  protected onClick({detail}: MouseEvent, note: number): void {
    if (detail) return;
    this.fingers.place(`tap ${note}`, note);
    setTimeout(() => this.fingers.place(`tap ${note}`), TAP_MS);
  }
}
