import type {ControlSource} from './controls';

const SETTLE_MS = 30;

interface Contact {
  closed: boolean;
  reported: boolean;
  changedAt: number;
  timer?: ReturnType<typeof setTimeout>;
}

/** Passes a switch's first edge on at once, so a press is not delayed, and ignores the chatter that follows it. */
export class Debouncer {
  private readonly contacts = new Map<string, Contact>();

  constructor(private readonly source: Pick<ControlSource, 'down' | 'up' | 'releaseAll'>) {}

  set(control: string, closed: boolean): void {
    const contact = this.contacts.get(control) ?? {closed: false, reported: false, changedAt: -Infinity};
    if (contact.closed === closed) return;
    this.contacts.set(control, contact);
    contact.closed = closed;
    clearTimeout(contact.timer);
    // The clock decides, and the timer only catches a last edge, because a hidden tab's timers can be a second late.
    if (performance.now() - contact.changedAt >= SETTLE_MS) this.report(control, contact);
    else contact.timer = setTimeout(() => this.report(control, contact), SETTLE_MS);
    // Afterwards, because the chatter has to wait for as long as the press takes.
    contact.changedAt = performance.now();
  }

  releaseAll(): void {
    for (const {timer} of this.contacts.values()) clearTimeout(timer);
    this.contacts.clear();
    this.source.releaseAll();
  }

  private report(control: string, contact: Contact): void {
    if (contact.closed === contact.reported) return;
    contact.reported = contact.closed;
    if (contact.closed) this.source.down(control);
    else this.source.up(control);
  }
}
