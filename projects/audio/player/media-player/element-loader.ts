import type {AudioLoadError} from 'ngx-audio-graph';
import {type DirectiveHost, listen, Loader, loadError} from 'ngx-audio-graph/internal';

/** Follows the load of an element that the app gives its media. It has loaded once it knows its length. */
export class ElementLoader extends Loader {
  constructor(
    context: BaseAudioContext,
    host: DirectiveHost,
    private readonly element: HTMLMediaElement,
  ) {
    super(context, host);
  }

  /** Call it at each of the element's events. */
  follow({type}: Pick<Event, 'type'>): void {
    const {element} = this;
    if (type === 'emptied') this.reset();
    if (this.currentStatus === 'idle' && (element.preload !== 'none' || element.readyState || !element.paused)) {
      this.start();
    } else if (this.currentStatus === 'loaded' && element.error) {
      const error = this.explain(this.#failure());
      this.host.report(error);
      this.settle(error);
    }
  }

  override load(): Promise<void> {
    const {element} = this;
    // An element never tries again by itself. One that has a part of its media is left for the app to recover.
    if (this.currentStatus === 'error' && element.networkState === element.NETWORK_NO_SOURCE) element.load();
    return super.load();
  }

  protected needsLoad(): boolean {
    const {element} = this;
    // Not `currentSrc`, which stays when the media has been taken away.
    const hasMedia = !!(element.src || element.srcObject || element.querySelector('source'));
    return hasMedia && this.currentStatus !== 'loaded';
  }

  protected fetch(signal: AbortSignal): Promise<void> {
    const {element} = this;
    if (element.preload === 'none') element.preload = 'metadata';
    return new Promise((resolve, reject) => {
      const check = (event?: Event): void => {
        // The failure of a `<source>` is the element's only if it was the last.
        const hasFailed =
          element.error || (event?.type === 'error' && element.networkState === element.NETWORK_NO_SOURCE);
        if (!hasFailed && !element.readyState && !signal.aborted) return;
        stops.forEach((stop) => stop());
        if (hasFailed) reject(this.#failure());
        else resolve();
      };
      const stops = [
        listen(element, 'loadedmetadata', check),
        listen(element, 'error', check),
        listen(signal, 'abort', check),
      ];
      check();
    });
  }

  /** An element gives one error for a file that is missing and one that it cannot play. */
  #failure(): AudioLoadError {
    const {currentSrc, error} = this.element;
    const isUndecodable = error?.code === MediaError.MEDIA_ERR_DECODE;
    const failure = loadError(currentSrc || 'its media', isUndecodable ? 'undecodable' : 'network', this.element);
    if (error?.message) failure.message += ` The element says: ${error.message}`;
    return failure;
  }
}
