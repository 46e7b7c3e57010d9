const GIVE_UP_MS = 10_000;

/** A file's length in seconds, read from its header without decoding it. Undefined if the browser cannot stream it. */
export async function mediaDuration(file: Blob): Promise<number | undefined> {
  const url = URL.createObjectURL(file);
  const element = new Audio();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve) => {
      element.onloadedmetadata = () => resolve(element.duration);
      element.onerror = () => resolve(undefined);
      // A hidden tab may put off loading media for as long as it stays hidden.
      timer = setTimeout(() => resolve(undefined), GIVE_UP_MS);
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
