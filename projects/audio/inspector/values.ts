import {isSignal} from '@angular/core';
import {type ɵGraphLink, type ɵGraphNode, ɵvalueAt} from 'ngx-audio-graph';
import {membersOf} from './members';

export type Value = readonly [name: string, text: string];

/** Three digits, or all those of a whole number. */
function format(value: unknown): string {
  if (typeof value !== 'number') return String(value);
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(3)));
}

function fileName(source: unknown): Value[] {
  const [url] = [source].flat();
  return typeof url === 'string' && url && !/^(data|blob):/.test(url)
    ? [['file', url.split('?')[0].split('/').pop()!]]
    : [];
}

function paramValues(node: ɵGraphNode, into: readonly ɵGraphLink[]): Value[] {
  const {context, ɵspec: spec} = node.directive!;
  const members = membersOf(node);
  return [...node.params].flatMap(([name, param], index): Value[] => {
    const text = format(ɵvalueAt(param, context.currentTime));
    if (members.ɵvoices && name === 'gain') return [['volume', text]];
    const usual = spec.params?.[name];
    // The gain of an effect, a recorder or a channel is no input of theirs.
    const isMain = index === 0 && `${name}Input` in members;
    const isShown = isMain || text !== format(usual) || into.some((link) => link.param === name);
    return isShown ? [[name, text]] : [];
  });
}

function propValues(node: ɵGraphNode): Value[] {
  const {ɵspec: spec, ɵoptions: options} = node.directive!;
  const members = membersOf(node);
  const changed = Object.entries(spec.props ?? {}).filter(([name, usual]) => {
    const value = members[name];
    const isSetting = `${name}Input` in members && typeof value !== 'object';
    return isSetting && (name === 'type' || value !== [usual].flat()[0]);
  });
  const processor = options['name'] ? [['name', format(options['name'])] as const] : [];
  return [...processor, ...changed.map(([name]) => [name, format(members[name])] as const)];
}

/** What a node's box lists: its main param, and whatever is modulated or differs from its default. */
export function valuesOf(node: ɵGraphNode, into: readonly ɵGraphLink[]): Value[] {
  if (!node.directive) return [];
  const {bufferInput, waSound, status, ɵvoices} = membersOf(node);
  const values = [...fileName((bufferInput ?? waSound)?.()), ...propValues(node), ...paramValues(node, into)];
  if (ɵvoices && isSignal(status) && status() !== 'loaded') values.push(['status', status()]);
  if (ɵvoices) values.push(['voices', format(ɵvoices.members.size)]);
  return values;
}
