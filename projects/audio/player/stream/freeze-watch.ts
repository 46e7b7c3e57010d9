import type {Seconds} from 'ngx-audio-graph';
import {Alarms} from './alarms';
import type {Connection} from './connection';

/** An element that has its data, and stands still for this long, has frozen. */
const LONGEST_STANDSTILL: Seconds = 2;
/** Times that are this close are one place. */
const SAME_PLACE: Seconds = 0.01;

/**
 * WebKitGTK may freeze an element that is paused and played in quick succession, or never finish its seek. Only loading
 * it anew helps.
 */
export class FreezeWatch {
  private readonly alarms: Alarms<'freeze'>;
  private reloadedAt: Seconds = -Infinity;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly connection: Connection,
  ) {
    this.alarms = new Alarms(context);
  }

  /** Call it at each change. @param isWaiting Whether the element is to play, and does not. */
  review(isWaiting: boolean): void {
    const {alarms, connection, context} = this;
    // One that stands still in the same place again has another cause.
    const seemsFrozen =
      isWaiting && connection.hasAmpleData && Math.abs(connection.time - this.reloadedAt) > SAME_PLACE;
    if (!seemsFrozen) alarms.cancel('freeze');
    else if (!alarms.has('freeze')) alarms.at('freeze', context.currentTime + LONGEST_STANDSTILL, () => this.reload());
  }

  private reload(): void {
    const {connection} = this;
    this.reloadedAt = connection.time;
    connection.close();
    connection.open();
  }
}
