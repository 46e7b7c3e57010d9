import {afterNextRender, Directive, ElementRef, inject} from '@angular/core';

/** Each handle also reaches inwards, below the other, so both can still be taken when they are close. */
const STYLES = `
  .region { isolation: isolate; }
  .handle::before { content: ''; position: absolute; z-index: -1; inset: 0 -16px; }
`;

/** A waveform clips a handle at either end to 8 px, too little for a finger, and has no CSS property for it. */
@Directive({selector: 'wa-waveform[appWideHandles]'})
export class WideHandles {
  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLES);
      host.shadowRoot?.adoptedStyleSheets.push(sheet);
    });
  }
}
