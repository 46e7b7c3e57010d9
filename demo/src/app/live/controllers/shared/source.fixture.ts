import type {ControlSource} from './controls';

/** A source that writes down what it is told, as in "down note:1:36". */
export function recordingSource(): ControlSource & {log: string[]} {
  const log: string[] = [];
  return {
    log,
    down: (control, options) => log.push(`down ${control} ${options?.level?.toFixed(2) ?? ''}`.trim()),
    up: (control) => log.push(`up ${control}`),
    tap: (control) => log.push(`tap ${control}`),
    move: (control, value) => log.push(`move ${control} ${value.toFixed(2)}`),
    releaseAll: () => log.push('releaseAll'),
  };
}
