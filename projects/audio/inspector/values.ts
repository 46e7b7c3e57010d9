import {isSignal} from '@angular/core';
import {type GraphLink, type GraphNode, valueAt} from 'ngx-audio-graph/internal';
import {membersOf} from './members';

export type NamedValue = readonly [name: string, text: string];

/** Three digits, or all those of a whole number. */
function format(value: unknown): string {
  if (typeof value !== 'number') return String(value);
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(3)));
}

function fileName(source: unknown): NamedValue[] {
  const [url] = [source].flat();
  return typeof url === 'string' && url && !/^(data|blob):/.test(url)
    ? [['file', url.split('?')[0].split('/').pop()!]]
    : [];
}

function paramValues(node: GraphNode, into: readonly GraphLink[]): NamedValue[] {
  const {context, ɵhost: host} = node.directive!;
  const {spec} = host;
  const members = membersOf(node);
  return [...node.params].flatMap(([name, param], index): NamedValue[] => {
    const text = format(valueAt(param, context.currentTime));
    if (members.ɵvoices && name === 'gain') return [['volume', text]];
    const usual = spec.params?.[name];
    // The gain of an effect, a recorder or a channel is no input of theirs.
    const isMain = index === 0 && (name !== 'gain' || host.name === 'waGainNode');
    const isShown = isMain || text !== format(usual) || into.some((link) => link.param === name);
    return isShown ? [[name, text]] : [];
  });
}

/** Properties that a node reports, and that no input sets. */
const READINGS = ['frequencyBinCount', 'reduction'];

function propValues(node: GraphNode): NamedValue[] {
  const {spec, options} = node.directive!.ɵhost;
  const members = membersOf(node);
  const changed = Object.entries(spec.props ?? {}).filter(([name, usual]) => {
    const value = members[name];
    const isSetting = !READINGS.includes(name) && typeof value !== 'object';
    return isSetting && (name === 'type' || value !== [usual].flat()[0]);
  });
  const processor = options['name'] ? [['name', format(options['name'])] as const] : [];
  return [...processor, ...changed.map(([name]) => [name, format(members[name])] as const)];
}

/** What a node's box lists: its main param, and whatever is modulated or differs from its default. */
export function valuesOf(node: GraphNode, into: readonly GraphLink[]): NamedValue[] {
  if (!node.directive) return [];
  const {bufferInput, waSound, status, ɵvoices: voices} = membersOf(node);
  const values = [...fileName((bufferInput ?? waSound)?.()), ...propValues(node), ...paramValues(node, into)];
  if (voices && isSignal(status) && status() !== 'loaded') values.push(['status', status()]);
  if (voices) values.push(['voices', format(voices.members.size)]);
  return values;
}
