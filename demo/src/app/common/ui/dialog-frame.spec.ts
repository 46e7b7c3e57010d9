import {ChangeDetectionStrategy, Component, signal} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {DialogFrame} from './dialog-frame';
import {Dialogs} from './dialogs';

const unsaved = signal('');

@Component({
  selector: 'app-work-dialog',
  imports: [DialogFrame],
  template: '<app-dialog-frame heading="Work" [unsaved]="unsaved()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class WorkDialog {
  protected readonly unsaved = unsaved;
}

const find = (selector: string) => document.querySelector<HTMLElement>(selector);
const escape = () =>
  document.body.dispatchEvent(new KeyboardEvent('keydown', {key: 'Escape', keyCode: 27, bubbles: true}));
const WAYS_OUT: [string, () => unknown][] = [
  ['Escape', escape],
  ['a click beside it', () => find('.cdk-overlay-backdrop')!.click()],
  ['Close', () => find('[aria-label="Close"]')!.click()],
  ['the browser’s Back', () => dispatchEvent(new PopStateEvent('popstate'))],
];

function after(act: () => unknown) {
  act();
  TestBed.tick();
  if (!find('app-work-dialog')) return 'closed';
  return find('app-discard-question p')?.textContent ?? 'open';
}

function open(work: string) {
  unsaved.set(work);
  after(() => TestBed.inject(Dialogs).ask(WorkDialog));
}

describe('a dialog', () => {
  it.each(WAYS_OUT)('with nothing to lose closes at %s', (_, leave) => {
    open('');
    expect(after(leave)).toBe('closed');
  });

  it.each(WAYS_OUT)('with unsaved work asks at %s', (_, leave) => {
    open('this design');
    expect(after(leave)).toBe('Discard this design?');
    expect(document.activeElement?.textContent).toBe('Keep working');
    expect(after(escape)).toBe('open');
    after(leave);
    expect(after(() => find('app-discard-question .danger')!.click())).toBe('closed');
  });

  it('with unsaved work has the browser ask before the page closes', () => {
    open('this design');
    expect(dispatchEvent(new Event('beforeunload', {cancelable: true}))).toBe(false);
  });
});
