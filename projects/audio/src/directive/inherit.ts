import type {Type} from '@angular/core';

/** Makes a constructor function a subclass. Unlike a class, it is free to choose which constructor makes `this`. */
export function inherit<T>(constructor: () => object, base: Type<object>): T {
  constructor.prototype = Object.create(base.prototype, {constructor: {value: constructor}});
  return Object.setPrototypeOf(constructor, base);
}
