import {DialogRef} from '@angular/cdk/dialog';
import {TestBed} from '@angular/core/testing';
import {NEVER} from 'rxjs';
import {Notices} from '../messages/notices';
import {DialogFrame} from './dialog-frame';
import {NoticeList} from './notice-list';

describe('a notice', () => {
  it('is shown in the dialog that was open when it came, and on the page once that has closed', () => {
    TestBed.configureTestingModule({
      providers: [{provide: DialogRef, useValue: {backdropClick: NEVER, keydownEvents: NEVER}}],
    });
    const notices = TestBed.inject(Notices);
    const page = TestBed.createComponent(NoticeList);
    notices.error('Before');
    const dialog = TestBed.createComponent(DialogFrame);
    dialog.componentRef.setInput('heading', 'Manage');
    notices.error('During');
    const textsOf = (view: typeof page | typeof dialog) => {
      view.detectChanges();
      return Array.from((view.nativeElement as HTMLElement).querySelectorAll('.notice p'), (it) => it.textContent);
    };
    expect([textsOf(page), textsOf(dialog)]).toEqual([['Before'], ['During']]);
    dialog.destroy();
    expect(textsOf(page)).toEqual(['Before', 'During']);
  });
});
