import {isPlatformServer} from '@angular/common';
import {DestroyRef, inject, Injectable, PLATFORM_ID, type Signal, signal} from '@angular/core';
import {listen} from 'ngx-audio-graph/internal';

/**
 * Whether the page has access to MIDI devices.
 *
 * - `'idle'`: `connect()` has not been called. On a server it stays so.
 * - `'asking'`: the browser has not answered yet, and may be asking the user.
 * - `'ready'`: access was granted.
 * - `'denied'`: access was refused.
 * - `'unsupported'`: the browser has no Web MIDI, or the system's own MIDI is missing or has failed.
 */
export type MidiStatus = 'idle' | 'unsupported' | 'asking' | 'denied' | 'ready';

function isSupported(): boolean {
  return !!globalThis.navigator?.requestMIDIAccess;
}

function pluggedIn<T extends MIDIPort>(ports: {forEach(visit: (port: T) => void): void}): T[] {
  const found: T[] = [];
  // Chromium keeps listing a port that was unplugged.
  ports.forEach((port) => port.state !== 'disconnected' && found.push(port));
  return found;
}

/** Opening a port is a change of state too, and must not look like a new list. */
function samePorts(a: readonly MIDIPort[], b: readonly MIDIPort[]): boolean {
  return a.length === b.length && a.every((port, index) => port === b[index]);
}

/**
 * The MIDI devices that are plugged in. Nothing is asked of the user before `connect()`.
 *
 * @example
 * <button (click)="midi.connect()">Use MIDI</button>
 * <ng-container waInstrument="marimba" [midiInput]="midi.inputs()" />
 */
@Injectable({providedIn: 'root'})
export class MidiService {
  private readonly destroyRef = inject(DestroyRef);
  // A server cannot know what the visitor's browser supports.
  private readonly onServer = isPlatformServer(inject(PLATFORM_ID));
  private readonly state = signal<MidiStatus>(this.onServer || isSupported() ? 'idle' : 'unsupported');
  private readonly inputList = signal<readonly MIDIInput[]>([], {equal: samePorts});
  private readonly outputList = signal<readonly MIDIOutput[]>([], {equal: samePorts});
  private request?: Promise<void>;

  /** Whether the page has access. In a browser with no Web MIDI it is `'unsupported'` from the start. */
  readonly status: Signal<MidiStatus> = this.state.asReadonly();
  /** The inputs that are plugged in now, for an instrument's `midiInput`. Empty until access is granted. */
  readonly inputs: Signal<readonly MIDIInput[]> = this.inputList.asReadonly();
  /** The outputs that are plugged in now. Empty until access is granted. */
  readonly outputs: Signal<readonly MIDIOutput[]> = this.outputList.asReadonly();

  /** Asks for access, without system-exclusive messages. Never rejects: see `status`. After a refusal it asks again. */
  connect(): Promise<void> {
    if (this.onServer || !isSupported()) return Promise.resolve();
    return (this.request ??= this.ask().then((granted) => {
      if (!granted) this.request = undefined;
    }));
  }

  private async ask(): Promise<boolean> {
    this.state.set('asking');
    try {
      this.follow(await navigator.requestMIDIAccess());
      this.state.set('ready');
      return true;
    } catch (error) {
      // These two mean that the system's own MIDI is missing or failed, not that the user said no.
      const broken = ['NotSupportedError', 'InvalidStateError'].includes((error as Error).name);
      this.state.set(broken ? 'unsupported' : 'denied');
      return false;
    }
  }

  private follow(access: MIDIAccess): void {
    if (this.destroyRef.destroyed) return;
    const list = (): void => {
      this.inputList.set(pluggedIn(access.inputs));
      this.outputList.set(pluggedIn(access.outputs));
    };
    list();
    this.destroyRef.onDestroy(listen(access, 'statechange', list));
  }
}
