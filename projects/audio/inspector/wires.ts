import type {GraphLink, GraphNode} from 'ngx-audio-graph/internal';
import {BOX_WIDTH, type Coordinates} from './layout';

export interface Wire {
  readonly kind: 'signal' | 'param' | 'feedback';
  readonly path: string;
  readonly arrow: string;
  readonly label: Coordinates & {readonly text: string};
}

function portName({endpoint}: GraphNode, count: 'numberOfInputs' | 'numberOfOutputs', name: string): string[] {
  return (endpoint as AudioNode)[count] > 1 ? [name] : [];
}

/** What there is to say of a link besides its ends. */
export function labelsOf({from, to, param, output, input}: GraphLink, isFeedback: boolean): string[] {
  return [
    ...portName(from, 'numberOfOutputs', `out ${output}`),
    ...(param ? [param] : portName(to, 'numberOfInputs', `in ${input}`)),
    ...(isFeedback ? ['feedback'] : []),
  ];
}

/** A short way out of the top of a box and back in. */
export function routeToItself({x, y}: Coordinates): Coordinates[] {
  const right = x + BOX_WIDTH;
  return [
    {x: right - 4, y},
    {x: right - 10, y: y - 16},
    {x: right - 18, y},
  ];
}

/** @param points In the direction of the signal. */
export function wireOf(link: GraphLink, points: readonly Coordinates[], isFeedback: boolean): Wire {
  const curves = points.slice(1).map(({x, y}, index) => {
    const from = points[index];
    const halfway = (from.y + y) / 2;
    return `C${from.x} ${halfway} ${x} ${halfway} ${x} ${y}`;
  });
  const end = points[points.length - 1];
  const isDown = end.y > points[points.length - 2].y;
  return {
    kind: isFeedback ? 'feedback' : link.param ? 'param' : 'signal',
    path: `M${points[0].x} ${points[0].y}${curves.join('')}`,
    arrow: `M${end.x} ${end.y}l-4 ${isDown ? -7 : 7}h8z`,
    label: {x: end.x + 6, y: end.y + (isDown ? -5 : 12), text: labelsOf(link, isFeedback).join(', ')},
  };
}
