// Three copies of the bars show what is played, what is buffered and the rest, so CSS has all the colours. The head
// moves to the playhead with a window on each side of it, and the bars in those move back by as much. So playing
// changes only transforms.
export const STYLES = `
  :host { display: block; height: 64px; direction: ltr; }
  :host([hidden]) { display: none; }
  .view { height: 100%; overflow: hidden; scrollbar-width: thin; }
  .view:has(.seek:focus-visible), .handle:focus-visible::after { outline: 2px solid; outline-offset: 2px; }
  .zoomed { overflow-x: auto; }
  .track { --played: 0; --buffered: 1; position: relative; isolation: isolate; height: 100%; overflow: clip; user-select: none; -webkit-user-select: none; }
  svg, .head, .behind, .ahead, .seek, .cursor, .region, .handle, .handle::after, .markers { position: absolute; inset: 0; }
  .head { transform: translateX(calc(var(--played) * 100%)); }
  .behind, .ahead { overflow: clip; }
  .behind { translate: -100%; }
  svg { transform: translateX(calc(var(--played) * -100%)); width: 100%; height: 100%; stroke: currentColor; shape-rendering: crispEdges; }
  .plain svg { height: 4px; margin: auto; border-radius: 2px; background: currentColor; }
  .played { color: var(--wa-accent, #1a9683); translate: 100%; }
  .buffered {
    color: var(--wa-wave, color-mix(in srgb, currentColor 50%, transparent));
    clip-path: inset(0 calc(100% - var(--buffered) * 100%) 0 0);
  }
  .rest {
    color: var(--wa-unbuffered, color-mix(in srgb, currentColor 25%, transparent));
    clip-path: inset(0 0 0 calc(var(--buffered) * 100%));
  }
  .cursor {
    --size: 2px;
    left: clamp(var(--played) * -100%, var(--size) / -2, 100% - var(--played) * 100% - var(--size));
    width: var(--size);
    background: var(--wa-cursor, currentColor);
  }
  .plain .cursor { --size: 12px; height: 12px; margin: auto 0; border-radius: 50%; background: var(--wa-cursor, var(--wa-accent, #1a9683)); }
  .seek { outline: 0; cursor: pointer; touch-action: pan-y pinch-zoom; }
  .zoomed .seek { touch-action: manipulation; }
  .seek[aria-disabled='true'] { cursor: auto; }
  .region {
    --tint: color-mix(in srgb, var(--wa-region, #3d86e0) 20%, transparent);
    background: linear-gradient(90deg, #0000 calc(var(--start) * 100%), var(--tint) 0 calc(var(--end) * 100%), #0000 0);
    pointer-events: none;
  }
  /* Each handle reaches outwards, so both can be taken however close they are. */
  .handle { width: 24px; outline: 0; cursor: ew-resize; pointer-events: auto; touch-action: none; }
  .start { left: clamp(-16px, var(--start) * 100% - 24px, 100% - 32px); }
  .end { left: clamp(8px, var(--end) * 100%, 100% - 8px); }
  .handle::after { content: ''; width: 8px; height: 50%; margin: auto; border-radius: 3px; background: var(--wa-region, #3d86e0); }
  /* What can be seen is hit before the unseen reach of a neighbour. */
  .handle::after, .marker .label { z-index: 1; }
  .start::after { margin-right: 0; }
  .end::after { margin-left: 0; }
  .label { position: absolute; box-sizing: border-box; padding: 0 4px; overflow: hidden; font-size: 11px; line-height: 16px; text-align: left; text-overflow: ellipsis; white-space: nowrap; }
  .label:not(:empty) { background: var(--wa-label-background, color-mix(in srgb, Canvas 85%, transparent)); color: var(--wa-label, CanvasText); }
  .label:empty { padding: 0; }
  .region .label { bottom: 0; left: calc(var(--start) * 100%); max-width: calc((var(--end) - var(--start)) * 100%); }
  .markers { container-type: inline-size; pointer-events: none; }
  /* A marker has the room up to the next one, and is clicked at its top, so that the rest stays the seek bar. */
  .marker {
    all: unset; box-sizing: border-box; position: absolute; top: 0; left: calc(var(--start) * 100%); width: calc((var(--end) - var(--start)) * 100%); height: 100%;
    border-left: 1px solid var(--wa-marker, #c26a00); cursor: pointer; pointer-events: none;
  }
  .marker[hidden] { display: none; }
  .marker::before { content: ''; position: absolute; top: 0; left: -8px; width: 24px; height: 24px; pointer-events: auto; }
  .marker .label { top: 0; min-width: 6px; max-width: 100%; height: 16px; box-shadow: inset 0 2px var(--wa-marker, #c26a00); pointer-events: auto; }
  /* A pointer gets the whole label as a tooltip: a wider one would take the clicks of the markers under it. */
  .marker:focus-visible { z-index: 2; }
  .marker:focus-visible .label {
    max-width: 20em; translate: min(0px, (1 - var(--start)) * 100cqw - 100% - 1px);
    background: var(--wa-label-background, Canvas); outline: 2px solid; outline-offset: -2px;
  }
  @media (forced-colors: active) { .track { forced-color-adjust: none; color: CanvasText; } }
`;
