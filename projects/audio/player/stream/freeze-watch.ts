import type {Seconds} from 'ngx-audio-graph';
import {isWebKitGtk} from 'ngx-audio-graph/internal';
import {Alarms} from './alarms';
import type {Connection} from './connection';

/** An element that has its data, and stands still for this long, has frozen. */
const LONGEST_STANDSTILL: Seconds = 2;
/** Times that are this close are one place. */
const SAME_PLACE: Seconds = 0.01;

/**
 * WebKitGTK may freeze an element that is paused and played in quick succession, or never finish its seek. Only loading
 * it anew helps. Other engines are left alone: an element looks just the same in Firefox when it runs dry, and in
 * Chromium when its output leads nowhere, and a new load would cost it its data and perhaps its place.
 */
export class FreezeWatch {
  private readonly alarms: Alarms<'freeze'>;
  private readonly mayFreeze = isWebKitGtk();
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
    const seemsFrozen = this.mayFreeze && isWaiting && connection.hasAmpleData && !this.isAt(this.reloadedAt);
    if (!seemsFrozen) return alarms.cancel('freeze');
    if (alarms.has('freeze')) return;
    const {time} = connection;
    // On a busy page the alarm can come before the news that the element has moved on.
    const onAlarm = (): void => (this.isAt(time) ? this.reload() : this.review(true));
    alarms.at('freeze', context.currentTime + LONGEST_STANDSTILL, onAlarm);
  }

  private isAt(time: Seconds): boolean {
    return Math.abs(this.connection.time - time) <= SAME_PLACE;
  }

  private reload(): void {
    const {connection} = this;
    this.reloadedAt = connection.time;
    connection.close();
    connection.open();
  }
}
