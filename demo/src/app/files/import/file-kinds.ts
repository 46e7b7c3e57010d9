import {IMAGE_FILE} from '../../model/board/extensions';

/** Such as an album's cover. */
export function isPicture(path: string): boolean {
  return IMAGE_FILE.test(path);
}

export function isSpriteDefinition(path: string): boolean {
  return /\.json$/i.test(path);
}

export function isPlaylist(path: string): boolean {
  return /\.m3u8?$/i.test(path);
}

export function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** Anything else is tried as a sound, whatever it is called. */
export function isSound(path: string): boolean {
  return !isPicture(path) && !isSpriteDefinition(path) && !isPlaylist(path);
}
