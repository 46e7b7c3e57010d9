// One description of a graph, from which both a template and calls of `createAudio` are made.
import {Component} from '@angular/core';
import {createAudio} from 'ngx-audio-graph';
import {componentOf} from '../../testing/template.fixture';

/**
 * An element. `types` and `inputs` are as for `createAudio`. An input `{ref}` is the earlier element of that
 * `name`. `options` are those that a template gives by `*waNodeOptions`.
 */
export const el = (types, inputs = {}, children = [], more = {}) => ({types, inputs, children, ...more});

let made = 0;

/** A component that calls `make` in its constructor. */
export function maker(make, {template = '', imports = []} = {}) {
  class Maker {
    constructor() {
      this.made = make(this);
    }
  }
  return Component({selector: `maker-${made++}`, template, imports})(Maker);
}

export function inCode(elements) {
  return maker((host) => {
    const named = {};
    host.ref = (name) => named[name];
    const resolve = (inputs) =>
      Object.fromEntries(Object.entries(inputs).map(([key, value]) => [key, value?.ref ? named[value.ref] : value]));
    const make = ({types, inputs, children, name, options}, parent) => {
      const given = Array.isArray(types) ? inputs.map(resolve) : {...resolve(inputs), ...options};
      const [directive] = [createAudio(types, given, {parent})].flat();
      named[name] = directive;
      children.forEach((child) => make(child, directive));
    };
    elements.forEach((element) => make(element));
  });
}

export function inTemplate(elements) {
  const values = [];
  const imports = new Set();
  const valueOf = (value) => value?.ref ?? `values[${values.push(value) - 1}]`;
  const write = ({types, inputs, children, name, options}) => {
    const all = [types].flat();
    all.forEach((type) => imports.add(type));
    const given = Object.assign({}, ...[inputs].flat());
    const attributes = [
      options ? `*waNodeOptions="${valueOf(options)}"` : '',
      name ? `#${name}="${all[0].ɵdir.exportAs[0]}"` : '',
      ...all.map((type) => type.ɵdir.selectors[0][1]).filter((selector) => !(selector in given)),
      ...Object.entries(given).map(([key, value]) => `[${key}]="${valueOf(value)}"`),
    ];
    const tag = all[0].ɵdir.selectors[0][0] || 'i';
    return `<${tag} ${attributes.join(' ')}>${children.map(write).join('')}</${tag}>`;
  };
  const template = elements.map(write).join('');
  return componentOf(template, {values}, [...imports]);
}
