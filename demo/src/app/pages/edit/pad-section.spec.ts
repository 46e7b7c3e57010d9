import {ChangeDetectionStrategy, Component} from '@angular/core';
import {TestBed} from '@angular/core/testing';
import {pad} from '../../model/board/boards.fixture';
import {setUp} from '../../model/board/performer.fixture';
import {PadSection} from './pad-section';

@Component({selector: 'app-volume', template: '', changeDetection: ChangeDetectionStrategy.OnPush})
class Volume extends PadSection {
  slide(...volumes: number[]) {
    for (const volume of volumes) this.adjust({volume});
  }
}

function editor() {
  const {store} = setUp([pad('a'), pad('b'), pad('c')]);
  const {componentRef, componentInstance} = TestBed.createComponent(Volume);
  function select(...ids: string[]) {
    const [first, ...others] = ids.map((id) => store.pads().get(id));
    componentRef.setInput('pad', first);
    componentRef.setInput('others', others);
  }
  function volumesAfterUndo() {
    store.undo();
    return [...store.pads().values()].map(({volume}) => volume);
  }
  select('a', 'b');
  return {section: componentInstance, select, volumesAfterUndo};
}

describe('undo in the pad editor', () => {
  it.each([
    ['a press', new Event('pointerdown'), 0.8],
    ['Tab', new KeyboardEvent('keydown', {key: 'Tab'}), 0.8],
    ['an arrow key', new KeyboardEvent('keydown', {key: 'ArrowLeft'}), 1],
  ])('takes back one gesture, with %s between two runs of a slider', (_, between, volume) => {
    const {section, volumesAfterUndo} = editor();
    section.slide(0.9, 0.8);
    dispatchEvent(between);
    section.slide(0.7, 0.6);
    expect(volumesAfterUndo()).toEqual([volume, volume, 1]);
  });

  it('keeps apart two selections that start with the same pad', () => {
    const {section, select, volumesAfterUndo} = editor();
    section.slide(0.5);
    select('a', 'c');
    section.slide(0.2);
    expect(volumesAfterUndo()).toEqual([0.5, 0.5, 1]);
  });
});
