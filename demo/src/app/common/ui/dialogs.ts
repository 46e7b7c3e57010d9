import {Dialog} from '@angular/cdk/dialog';
import {inject, Injectable, type Type} from '@angular/core';
import {firstValueFrom} from 'rxjs';
import {DIALOG_TITLE_ID} from './dialog-frame';

@Injectable({providedIn: 'root'})
export class Dialogs {
  private readonly dialog = inject(Dialog);

  /** Opens a component that is wrapped in `DialogFrame`, and resolves with its answer, if it gives one. */
  ask<Answer = never>(component: Type<unknown>, data?: unknown, size?: 'wide'): Promise<Answer | undefined> {
    const width = size ? '52rem' : '36rem';
    const options = {data, ariaLabelledBy: DIALOG_TITLE_ID, ariaModal: true, width, maxWidth: '94vw'};
    // The frame closes it when the browser goes back, unless it has unsaved work.
    return firstValueFrom(this.dialog.open<Answer>(component, {...options, closeOnNavigation: false}).closed);
  }
}
