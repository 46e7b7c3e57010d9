/** The browser reads the URL some time after the click, and gives no sign when it has. */
const KEEP_URL_MS = 60_000;

/** A file name from any text: letters and digits only, so that it can never be a path. */
export function fileNameFrom(text: string, fallback: string): string {
  const words = text.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [fallback];
  return [...words.join('-')].slice(0, 60).join('');
}

export function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {href: URL.createObjectURL(file), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
