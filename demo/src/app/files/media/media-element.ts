const GIVE_UP_MS = 10_000;

/**
 * Opens a file in a media element, which is what streams it.
 * @returns Its length in seconds, 0 if the element does not say, or undefined if it refuses the file.
 */
export async function elementDuration(file: Blob): Promise<number | undefined> {
  const url = URL.createObjectURL(file);
  const element = new Audio();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve) => {
      element.onloadedmetadata = () => resolve(Number.isFinite(element.duration) ? element.duration : 0);
      element.onerror = () => resolve(undefined);
      // A hidden tab may put off loading media for as long as it stays hidden.
      timer = setTimeout(() => resolve(0), GIVE_UP_MS);
      element.preload = 'metadata';
      element.src = url;
    });
  } finally {
    clearTimeout(timer);
    element.removeAttribute('src');
    element.load();
    URL.revokeObjectURL(url);
  }
}
