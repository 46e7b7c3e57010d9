import {Injectable} from '@angular/core';

/** The audio and images that pads name by path. */
@Injectable({providedIn: 'root'})
export class BoardFiles {
  async blob(path: string): Promise<Blob> {
    return (await fetch(path)).blob();
  }
}
