import {guardDoubleClicks} from './double-clicks';

let underPointer: Element;
let heard: string[];
let stop: () => void;

function button(name: string, once = false) {
  const element = document.body.appendChild(document.createElement('button'));
  element.toggleAttribute('data-once', once);
  for (const type of ['pointerdown', 'click']) element.addEventListener(type, () => heard.push(`${type} ${name}`));
  return element;
}

function press(target: Element, {detail = 1, pointerType = 'mouse', clientX = 0, at = 0} = {}) {
  underPointer = target;
  for (const type of ['pointerdown', 'mousedown', 'click']) {
    const event = new MouseEvent(type, {bubbles: true, clientX, detail: type === 'pointerdown' ? 0 : detail});
    target.dispatchEvent(Object.defineProperties(event, {pointerType: {value: pointerType}, timeStamp: {value: at}}));
  }
}

const clicks = () => heard.filter((line) => line.startsWith('click')).length;

beforeEach(() => {
  heard = [];
  // jsdom has no layout.
  document.elementFromPoint = () => underPointer;
  stop = guardDoubleClicks();
});
afterEach(() => {
  stop();
  document.body.replaceChildren();
});

describe('the second half of a double click', () => {
  it('counts on a button that stays', () => {
    const undo = button('undo');
    for (const detail of [1, 2, 3]) press(undo, {detail});
    expect(heard).toHaveLength(6);
  });

  it('does not reach what took the button’s place, not even a pad that plays on the way down', () => {
    press(button('done'));
    press(button('pad'), {detail: 2});
    expect(heard).toEqual(['pointerdown done', 'click done']);
  });

  it('is dropped on a marked button, at whatever speed the system counts it, and the next click is not', () => {
    const clear = button('clear', true);
    press(clear);
    press(clear, {detail: 2, at: 900});
    expect(clicks()).toBe(1);
    press(clear, {detail: 3, at: 1000});
    expect(clicks()).toBe(2);
  });

  it.each([
    [{at: 200, clientX: 15}, 1],
    [{at: 700, clientX: 15}, 2],
    [{at: 200, clientX: 40}, 2],
  ])('is told by its time and place where taps are not counted: %j', (second, count) => {
    const clear = button('clear', true);
    press(clear, {pointerType: 'touch'});
    press(clear, {pointerType: 'touch', ...second});
    expect(clicks()).toBe(count);
  });

  it('counts on a pad that a key has brought there', () => {
    press(button('kick'));
    document.body.dispatchEvent(new KeyboardEvent('keydown', {key: ']'}));
    press(button('coin'), {detail: 2});
    expect(heard).toHaveLength(4);
  });
});

describe('a held Enter', () => {
  it('does not repeat a marked button', () => {
    const repeats = (target: Element) =>
      target.dispatchEvent(new KeyboardEvent('keydown', {key: 'Enter', repeat: true, cancelable: true}));
    expect([repeats(button('delete', true)), repeats(button('undo'))]).toEqual([false, true]);
  });
});
