import type {Limits} from '../common/limits';

/** Of the inputs that a gate and a ducker share. */
export const GATE_LIMITS: Readonly<Record<string, Limits>> = {
  threshold: [-100, 0],
  attack: [0, 10],
  hold: [0, 10],
  release: [0, 10],
};
