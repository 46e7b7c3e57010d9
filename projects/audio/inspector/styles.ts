import {BOX_WIDTH} from './layout';

// Text keeps the page's colour, and the accents stand out on dark and on light.
export const STYLES = `
  :host {
    --signal: var(--wa-inspector-signal, #1a9683);
    --param: var(--wa-inspector-param, #9670e8);
    --feedback: var(--wa-inspector-feedback, #3d86e0);
    --problem: var(--wa-inspector-problem, #d9611c);
    display: block;
    min-height: 16px;
    font: 12px/16px system-ui, sans-serif;
    text-align: left;
    direction: ltr;
  }
  p, ul { margin: 0; padding: 0; list-style: none; }
  .scroller { overflow-x: auto; padding: 16px 0 4px; }
  .canvas { position: relative; margin: auto; }
  svg { position: absolute; overflow: visible; }
  .signal { --wire: var(--signal); }
  .param { --wire: var(--param); stroke-dasharray: 2 3; }
  .feedback { --wire: var(--feedback); stroke-dasharray: 6 3; }
  .line { fill: none; stroke: var(--wire); stroke-width: 1.5; }
  .arrow { fill: var(--wire); }
  text { fill: currentColor; font-size: 10px; }
  .node {
    position: absolute;
    box-sizing: border-box;
    width: ${BOX_WIDTH}px;
    padding: 7px 8px;
    border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
    border-radius: 8px;
    background: color-mix(in srgb, currentColor 5%, transparent);
  }
  .node.bus { outline: 1px solid var(--signal); outline-offset: 2px; }
  .node.deadEnd { border-style: dashed; background: none; }
  .node.troubled { border-color: var(--problem); }
  .label, .value span, .mark { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .label { font-weight: 700; }
  .value, .level { display: flex; align-items: center; justify-content: space-between; gap: 6px; }
  .value span:first-child { flex: none; max-width: 70%; }
  .level { font-variant-numeric: tabular-nums; }
  wa-meter { --wa-accent: var(--signal); --wa-clipping: var(--problem); flex: none; width: 84px; height: 4px; }
  .mark, .notes li { border-left: 3px solid var(--problem); background: color-mix(in srgb, var(--problem) 14%, transparent); }
  .mark { margin: 0 -8px; padding-left: 5px; }
  .notes li { margin-top: 6px; padding: 6px 8px; overflow-wrap: anywhere; }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`;
