import {computed, untracked} from '@angular/core';
import {clamp, listen} from 'ngx-audio-graph/internal';
import type {VisualHost} from '../common/visual-host';
import type {Scale} from './region';
import {clockTime, hasModifier} from './slider';
import type {WaveformMarker} from './types';

const MOVES: Readonly<Record<string, number | undefined>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Shows a button for each marker. Together they are one stop of the Tab key, and the arrows move between them. */
export function setUpMarkers(
  host: VisualHost,
  {viewport, duration}: Scale,
  markers: () => readonly WaveformMarker[],
  choose: (marker: WaveformMarker) => void,
): void {
  if (host.destroyRef.destroyed) return;
  const [parent, model] = [host.part('.markers'), host.part('.marker')];
  const shown = computed(() =>
    markers()
      .filter(({time}) => duration() && time <= duration())
      .sort((a, b) => a.time - b.time),
  );
  const buttons: HTMLElement[] = [];
  let tabStop = 0;
  const setTabStop = (index: number): void => {
    tabStop = clamp(index, 0, Math.max(0, buttons.length - 1));
    buttons.forEach((button, at) => (button.tabIndex = at === tabStop ? 0 : -1));
  };

  const addButton = (index: number): HTMLElement => {
    // The model is no button, since a waveform without markers may lie inside one.
    const button = parent.appendChild(model.ownerDocument.createElement('button'));
    // One of them is what the component's styles ask for.
    for (const {name, value} of model.attributes) button.setAttribute(name, value);
    Object.assign(button, {type: 'button', hidden: false}).append(model.firstElementChild!.cloneNode());
    listen(button, 'click', () => choose(untracked(shown)[index]));
    listen(button, 'focus', () => setTabStop(index));
    listen<KeyboardEvent>(button, 'keydown', (event) => {
      const move = MOVES[event.key];
      if (!move || hasModifier(event)) return;
      event.preventDefault();
      setTabStop(index + move);
      buttons[tabStop].focus({preventScroll: true});
      viewport.reveal(shown()[tabStop].time / duration());
    });
    return button;
  };

  host.watch(() => {
    const list = shown();
    for (const button of buttons.splice(list.length)) button.remove();
    list.forEach(({time, label}, index) => {
      const button = (buttons[index] ??= addButton(index));
      button.style.setProperty('--start', `${time / duration()}`);
      button.style.setProperty('--end', `${(list[index + 1]?.time ?? duration()) / duration()}`);
      button.firstElementChild!.textContent = label ?? '';
      button.title = label ? `${label}, ${clockTime(time, 0)}` : clockTime(time, 0);
      button.setAttribute('aria-label', button.title);
    });
    setTabStop(tabStop);
  });
}
