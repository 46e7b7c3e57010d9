import {createCue} from './create';
import {padName} from './queries';
import type {Cue, Pad, SetList} from './schema';

/** New cues for pads, numbered on from the highest of `earlier`. */
export function cuesFor(padIds: readonly string[], earlier: readonly Cue[] = [], values: Partial<Cue> = {}): Cue[] {
  const highest = earlier.reduce((most, {number}) => Math.max(most, parseInt(number) || 0), 0);
  return padIds.map((padId, index) => createCue({padId, number: String(highest + index + 1), ...values}));
}

export function hasTarget({action}: Cue): boolean {
  return action === 'fade' || action === 'stop';
}

/** A cue that did nothing but fade or stop one of them goes with them. One that has a pad keeps playing that. */
export function withoutCues(cues: readonly Cue[], isGone: (cue: Cue) => boolean): Cue[] {
  const gone = new Set(cues.filter(isGone).map(({id}) => id));
  return cues.flatMap((cue): Cue | [] => {
    if (gone.has(cue.id)) return [];
    if (!gone.has(cue.targetId)) return cue;
    if (!hasTarget(cue)) return {...cue, targetId: ''};
    return cue.padId ? {...cue, action: 'over', targetId: ''} : [];
  });
}

export function setListName({name}: SetList): string {
  return name.trim() || 'Untitled set list';
}

/** A cue in the user's words. */
export interface CueLine {
  id: string;
  number: string;
  label: string;
  note: string;
  /** How it differs from a plain cue, as in "after 2 s · plays over". */
  manner: string;
}

const FOLLOWS = {go: '', start: 'next starts with it', end: 'next follows on'};

export function cueLines(cues: readonly Cue[], pads: ReadonlyMap<string, Pad>): CueLine[] {
  const byId = new Map(cues.map((cue, index) => [cue.id, {...cue, number: cue.number || String(index + 1)}]));
  const padLabel = ({padId}: Cue): string => {
    const pad = pads.get(padId);
    return pad ? padName(pad) : padId && 'Missing pad';
  };
  const deed = ({action, targetId}: Cue): string => {
    const target = byId.get(targetId);
    const name = target ? `${target.number} ${padLabel(target)}`.trim() : targetId ? 'a missing cue' : 'every cue';
    return {end: 'End every cue', over: 'Nothing', fade: `Fade ${name}`, stop: `Stop ${name}`}[action];
  };
  return [...byId.values()].map((cue) => ({
    id: cue.id,
    number: cue.number,
    label: padLabel(cue) || deed(cue),
    note: cue.note,
    manner: [
      cue.wait && `after ${cue.wait} s`,
      cue.padId && (hasTarget(cue) ? deed(cue) : cue.action === 'over' && 'plays over'),
      cue.action === 'fade' && `over ${cue.fade} s`,
      FOLLOWS[cue.follow],
    ]
      .filter(Boolean)
      .join(' · '),
  }));
}
