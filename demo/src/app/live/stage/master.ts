import {Injectable, signal} from '@angular/core';

/** No sample of the master is above this, in dBFS. */
export const CEILING_DB = -3;

/** The two ends of the stage's master chain, for the parts of the app that are outside the stage. */
@Injectable({providedIn: 'root'})
export class Master {
  /** Feed it to be heard as the pads are: at the master volume, limited, on the chosen device. */
  readonly input = signal<AudioNode | undefined>(undefined);
  /** What comes out of the limiter. */
  readonly output = signal<AudioNode | undefined>(undefined);
  /** Counts the uses of "Stop all", for a page whose sound is not made of voices. */
  readonly stops = signal(0);
  /** Set while such a page is open: it may sound at any time. */
  readonly hasFreeSound = signal(false);
}
