import {afterNextRender, Injectable, signal} from '@angular/core';

const US_NAMES = new Map(
  Object.entries({
    Control: 'Ctrl',
    Semicolon: ';',
    Comma: ',',
    Period: '.',
    Slash: '/',
    Quote: "'",
    Backquote: '`',
    Minus: '-',
    Equal: '=',
    BracketLeft: '[',
    BracketRight: ']',
    Backslash: '\\',
  }),
);

interface KeyboardNavigator {
  keyboard?: {getLayoutMap(): Promise<ReadonlyMap<string, string>>};
}

/** What is printed on a physical key: the user's own layout where the browser tells it, else the US one. */
@Injectable({providedIn: 'root'})
export class KeyNames {
  private readonly layout = signal<ReadonlyMap<string, string>>(US_NAMES);

  constructor() {
    afterNextRender(() => {
      (navigator as KeyboardNavigator).keyboard?.getLayoutMap().then(
        (layout) => this.layout.set(layout),
        () => undefined,
      );
    });
  }

  /** Of a key's code, or of a chord such as 'Control+Digit1'. */
  of(chord: string): string {
    return chord
      .split('+')
      .map((part) => this.nameOf(part))
      .join('+');
  }

  private nameOf(code: string): string {
    const printed = code.startsWith('Digit') ? undefined : this.layout().get(code)?.toUpperCase();
    return printed ?? US_NAMES.get(code) ?? code.replace(/^(Key|Digit|Arrow)/, '').replace('Numpad', 'Num ');
  }
}
