import {inject, Injectable} from '@angular/core';
import {Activity, isCancellation, type Report} from '../../common/messages/activity';
import {messageOf} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {BoardSaver} from '../../model/storage/board-saver';
import {markedImport} from '../../model/storage/import-mark';
import {LimitError} from '../zip/read-zip';
import type {ImportReport} from './import-report';
import type {ImportListener} from './sound-importer';

/** One file's worth of work, which ends in a change to the board. */
export interface ImportJob {
  path: string;
  run(listener: ImportListener): Promise<void>;
}

/** Works through files, with progress and Cancel. It saves each before the next, so that a reload keeps those. */
@Injectable({providedIn: 'root'})
export class ImportLoop {
  private readonly saver = inject(BoardSaver);
  private readonly activity = inject(Activity);

  run(jobs: readonly ImportJob[], report: ImportReport): Promise<void> {
    const what = counted(jobs.length, 'file');
    return this.activity.run(`Adding ${what}`, (progress) =>
      markedImport(what, () => this.work(jobs, report, progress)),
    );
  }

  private async work(jobs: readonly ImportJob[], report: ImportReport, progress: Report): Promise<void> {
    for (const [index, job] of jobs.entries()) {
      const damage: string[] = [];
      try {
        progress(index, jobs.length);
        await job.run({
          onProgress: (fraction) => progress(index + fraction, jobs.length),
          onDamage: (loss) => damage.push(`${job.path}: ${loss}`),
        });
        report.damaged.push(...damage);
        await this.saver.save();
      } catch (error) {
        if (isCancellation(error)) return void (report.untried += jobs.length - index);
        report.failed.push(`${job.path}: ${messageOf(error)}`);
        if (error instanceof LimitError) return void (report.untried += jobs.length - index - 1);
      }
    }
  }
}
