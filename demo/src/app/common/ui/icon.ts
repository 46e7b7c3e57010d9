import {ChangeDetectionStrategy, Component, input} from '@angular/core';

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  add: 'M10 4v12M4 10h12',
  banks: 'M3 5h14M3 10h14M3 15h14M7 3v4M13 8v4M8 13v4',
  close: 'M5 5l10 10M15 5L5 15',
  down: 'M5 8l5 5 5-5',
  download: 'M10 3v10M6 9l4 4 4-4M4 16.5h12',
  edit: 'M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3',
  fade: 'M3 4v12h14C9 16 9 4 3 4z',
  file: 'M5 2.5h6l4 4v11H5zM11 2.5v4h4',
  folder: 'M2.5 4.5h5l2 2h8v9h-15z',
  grip: 'M5 7h10M5 13h10',
  hold: 'M8.5 10a1.5 1.5 0 103 0 1.5 1.5 0 00-3 0M3.5 10a6.5 6.5 0 1013 0 6.5 6.5 0 00-13 0',
  left: 'M12 5l-5 5 5 5',
  lock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 016 0v3',
  loop: 'M3 10V9a3 3 0 013-3h10l-3-3M17 10v1a3 3 0 01-3 3H4l3 3',
  microphone: 'M7.5 5a2.5 2.5 0 015 0v4a2.5 2.5 0 01-5 0zM4.5 9a5.5 5.5 0 0011 0M10 14.5v3',
  minus: 'M4 10h12',
  moon: 'M16.5 12A7 7 0 018 3.5a7 7 0 108.5 8.5z',
  muted: 'M7.5 5a2.5 2.5 0 015 0v4a2.5 2.5 0 01-5 0zM4.5 9a5.5 5.5 0 0011 0M10 14.5v3M3 3l14 14',
  pause: 'M7 4.5v11M13 4.5v11',
  play: 'M6 4l10 6-10 6z',
  redo: 'M13 4l4 4-4 4M17 8H7.5a4 4 0 000 8H10',
  rewind: 'M5 4v12M15 4l-7 6 7 6z',
  right: 'M8 5l5 5-5 5',
  scene: 'M10 3l7.5 4-7.5 4-7.5-4zM2.5 11.5l7.5 4 7.5-4',
  search: 'M3 8.5a5.5 5.5 0 1011 0 5.5 5.5 0 00-11 0M12.5 12.5L17 17',
  shuffle: 'M2.5 6h3l6 8h6M2.5 14h3l6-8h6M15 3.5L17.5 6 15 8.5M15 11.5l2.5 2.5-2.5 2.5',
  speaker: 'M3 8v4h3l4 4V4L6 8zM13 7.5a3.5 3.5 0 010 5M15.5 5a7 7 0 010 10',
  stop: 'M5 5h10v10H5z',
  sun: 'M7 10a3 3 0 106 0 3 3 0 00-6 0M10 2v2M10 16v2M2 10h2M16 10h2M4.5 4.5l1 1M14.5 14.5l1 1M4.5 15.5l1-1M14.5 5.5l1-1',
  top: 'M5 4h10M10 16.5V8M6 11.5l4-4 4 4',
  trash: 'M3.5 6h13M8 6V3.5h4V6M5.5 6l.5 11h8l.5-11',
  undo: 'M7 4L3 8l4 4M3 8h9.5a4 4 0 010 8H10',
  up: 'M5 12l5-5 5 5',
  warning: 'M10 3l8 14H2zM10 8.5v3.5M10 14.5v.1',
  wave: 'M3 9v2M6.5 6v8M10 3v14M13.5 7v6M17 9v2',
} as const;

/** Decoration only: whatever holds an icon must have a name of its own. */
@Component({
  selector: 'app-icon',
  template: '<svg viewBox="0 0 20 20"><path [attr.d]="paths[name()]" /></svg>',
  styles: `
    :host {
      display: inline-flex;
      flex: none;
    }

    svg {
      width: 1.2em;
      height: 1.2em;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.6;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {'aria-hidden': 'true'},
})
export class Icon {
  readonly name = input.required<keyof typeof PATHS>();
  protected readonly paths = PATHS;
}
