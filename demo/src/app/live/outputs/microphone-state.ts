import {Injectable, signal} from '@angular/core';

/** What the microphone's code, which loads on first use, tells the rest of the page. */
@Injectable({providedIn: 'root'})
export class MicrophoneState {
  /** Whether this tab has it open, muted or not. */
  readonly open = signal(false);
  /** What it adds to the main output. */
  readonly signal = signal<AudioNode | undefined>(undefined);
}
