import {DestroyRef, ErrorHandler, inject, Injector, untracked} from '@angular/core';
import {ONSET} from '../clock/onset';
import type {Seconds} from '../platform/units';
import {outsideZone} from '../platform/zone';
import {LazyOutput} from './lazy-output';

/** A value as an error message shows it. */
function show(value: unknown): string {
  const plain = typeof value === 'string' || Array.isArray(value) || value?.constructor === Object;
  const text = plain
    ? JSON.stringify(value, (_, part) => (typeof part === 'number' && !isFinite(part) ? `${part}` : part))
    : `${value}`;
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}

/** A directive's tie to Angular: its name, its lifetime and where its errors go. Made in an injection context. */
export class DirectiveHost {
  readonly injector = inject(Injector);
  readonly destroyRef = inject(DestroyRef);
  readonly errors = new LazyOutput<Error>(this.destroyRef);
  /** The synth's note whose view it is in. */
  readonly onset = inject(ONSET, {optional: true});
  /** Why the directive is silent, where it knows: for the inspector. */
  failure?: Error;
  /** What was asked of the directive before its first inputs came. */
  #early?: (() => void)[];

  /** @param name The selector. */
  constructor(readonly name: string) {}

  get hasInputs(): boolean {
    return !this.#early;
  }

  /** When its sounds and automations start instead of now: the time of its note, until that has come. */
  onsetIn(context: BaseAudioContext): Seconds | undefined {
    const {onset} = this;
    return onset?.context === context && onset.time > context.currentTime ? onset.time : undefined;
  }

  /** A parent can reach the directive, in `ngOnInit` for one, before its inputs have come. */
  expectInputs(): void {
    this.#early = [];
  }

  receiveInputs(): void {
    const early = this.#early;
    this.#early = undefined;
    early?.forEach((work) => work());
  }

  /** Runs work now, or when the expected inputs have come or the directive has gone. */
  afterInputs(work: () => void): void {
    if (this.#early) this.#early.push(work);
    else work();
  }

  /** As `afterInputs`, for work that has a result. */
  withInputs<T>(work: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve) => this.afterInputs(() => resolve(work())));
  }

  /** Runs work after change detection, unless the directive has gone by then. */
  later(work: () => void): void {
    outsideZone(() => queueMicrotask(() => this.destroyRef.destroyed || work()));
  }

  /** Hands an error to the `(error)` output if that is listened to, and else to Angular. */
  report(error: Error): void {
    // A listener may change what the view shows, which it must not do while that view is checked.
    if (this.errors.observed) this.later(() => (this.errors.observed ? this.errors.emit(error) : this.report(error)));
    else if (!this.destroyRef.destroyed) untracked(() => this.injector.get(ErrorHandler).handleError(error));
  }

  /** Reports a fault under the directive's name. `cause` is the fix in words, or what was thrown. */
  fail(problem: string, cause: unknown): void {
    this.report(new Error(`${this.name}: ${problem}. ${(cause as Error).message ?? cause}`, {cause}));
  }

  refuse(input: string, value: unknown, cause: unknown): void {
    this.fail(`[${input}] cannot be ${show(value)}`, cause);
  }

  /** Applies an input, and reports it if that throws. @returns Whether it was applied. */
  attempt(input: string, value: unknown, apply: () => void): boolean {
    try {
      apply();
      return true;
    } catch (cause) {
      this.refuse(input, value, cause);
      return false;
    }
  }

  /** Reports that the native constructor threw, once the template has had its chance to listen. */
  failToBuild(options: object, cause: unknown): void {
    this.failure = cause as Error;
    this.later(() => this.fail(`cannot be made with ${show(options)}`, cause));
  }
}
