import {inputBinding, signal, twoWayBinding} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {SecondsField} from './seconds-field';

function typed(text: string, ending: Event) {
  const value = signal(2);
  const bindings = [inputBinding('label', () => 'Wait'), inputBinding('max', () => 90), twoWayBinding('value', value)];
  const fixture = TestBed.createComponent(SecondsField, {bindings});
  const host = fixture.nativeElement as HTMLElement;
  fixture.detectChanges();
  const field = host.querySelector('input')!;
  field.value = text;
  field.dispatchEvent(ending);
  fixture.detectChanges();
  return {shown: field.value, saved: value(), advised: !!host.querySelector('[role="alert"]')};
}

describe('SecondsField', () => {
  it.each([
    ['1:20', 80, false],
    ['2,0', 2, false],
    ['91', 2, true],
    ['soon', 2, true],
  ])('shows what is saved after “%s”', (text, saved, advised) => {
    expect(typed(text, new Event('change'))).toEqual({shown: `${saved}`, saved, advised});
  });

  it('saves what was typed before Escape closes its dialog', () => {
    expect(typed('5', new KeyboardEvent('keydown', {key: 'Escape'})).saved).toBe(5);
  });
});
