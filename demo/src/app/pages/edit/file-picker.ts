import {Directive, ElementRef, inject, output} from '@angular/core';

/** A hidden file input that a button opens. It reports the same file again if that is picked twice. */
@Directive({selector: 'input[appPicked]', host: {type: 'file', hidden: '', '(change)': 'onChange()'}})
export class FilePicker {
  private readonly input = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;

  readonly appPicked = output<File[]>();

  protected onChange(): void {
    const files = [...(this.input.files ?? [])];
    this.input.value = '';
    if (files.length) this.appPicked.emit(files);
  }
}
