import {Directive, output, signal} from '@angular/core';

function hasFiles(event: DragEvent): boolean {
  return !!event.dataTransfer?.types.includes('Files');
}

/** Takes files and folders that are dropped anywhere on the page. */
@Directive({
  selector: '[appFileDrop]',
  exportAs: 'appFileDrop',
  host: {
    '(document:dragover)': 'onOver($event)',
    '(document:dragleave)': 'hovering.set(false)',
    '(document:drop)': 'onDrop($event)',
  },
})
export class FileDrop {
  readonly appFileDrop = output<(FileSystemEntry | File)[]>();
  readonly hovering = signal(false);

  protected onOver(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    this.hovering.set(true);
  }

  protected onDrop(event: DragEvent): void {
    this.hovering.set(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    // The items are gone once this event has returned.
    const items = Array.from(event.dataTransfer!.items, (item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? entry : item.getAsFile();
    });
    this.appFileDrop.emit(items.filter((item) => item !== null));
  }
}
