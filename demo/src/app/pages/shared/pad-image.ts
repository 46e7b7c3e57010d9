import {Directive, effect, inject, input, signal} from '@angular/core';
import {BoardFiles} from '../../model/storage/board-files';

/** Shows one of the board's stored images. If it is missing, the pad does without. */
@Directive({
  selector: 'img[appPadImage]',
  host: {'[attr.src]': 'url()', '[hidden]': '!url()', '(error)': 'url.set(null)'},
})
export class PadImage {
  readonly appPadImage = input.required<string>();
  protected readonly url = signal<string | null>(null);

  constructor() {
    const files = inject(BoardFiles);
    effect((onCleanup) => {
      const url = files.blob(this.appPadImage()).then(
        (image) => URL.createObjectURL(image),
        () => null,
      );
      let current = true;
      void url.then((made) => current && this.url.set(made));
      onCleanup(() => {
        current = false;
        void url.then((made) => made && URL.revokeObjectURL(made));
      });
    });
  }
}
