import {inject, Injectable} from '@angular/core';
import {Activity, isCancellation, type Report} from '../../common/messages/activity';
import {messageOf} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {BoardSaver} from '../../model/storage/board-saver';
import {markedImport} from '../../model/storage/import-mark';
import type {OnProgress} from '../media/sound-measurer';
import {LimitError} from '../zip/read-zip';

/** One file's worth of work, which ends in a change to the board. */
export interface ImportJob {
  path: string;
  run(onProgress: OnProgress): Promise<void>;
}

/** Works through files, with progress and Cancel. It saves each before the next, so that a reload keeps those. */
@Injectable({providedIn: 'root'})
export class ImportLoop {
  private readonly saver = inject(BoardSaver);
  private readonly activity = inject(Activity);

  /** Resolves with a line for each file that failed. */
  run(jobs: readonly ImportJob[]): Promise<string[]> {
    const what = counted(jobs.length, 'file');
    return this.activity.run(`Adding ${what}`, (report) => markedImport(what, () => this.work(jobs, report)));
  }

  private async work(jobs: readonly ImportJob[], report: Report): Promise<string[]> {
    const problems: string[] = [];
    for (const [index, job] of jobs.entries()) {
      try {
        report(index, jobs.length);
        await job.run((fraction) => report(index + fraction, jobs.length));
        await this.saver.save();
      } catch (error) {
        if (isCancellation(error)) break;
        problems.push(`${job.path}: ${messageOf(error)}`);
        if (error instanceof LimitError) break;
      }
    }
    return problems;
  }
}
