// Opening and closing an input device. Safari refuses that under an audio session that is only for playing, so the page
// has another one while a device is open.

interface AudioSession {
  type: string;
}

const CAPTURING_SESSION = 'play-and-record';

/** How many streams are open or asked for. */
let captures = 0;
let sessionBefore: string | undefined;

function countCapture(change: 1 | -1): void {
  captures += change;
  const session = (navigator as {audioSession?: AudioSession}).audioSession;
  if (!session) return;
  if (captures && session.type !== 'auto' && session.type !== CAPTURING_SESSION) {
    sessionBefore = session.type;
    session.type = CAPTURING_SESSION;
  } else if (!captures && sessionBefore) {
    // The app may have chosen another in the meantime.
    if (session.type === CAPTURING_SESSION) session.type = sessionBefore;
    sessionBefore = undefined;
  }
}

/** There are none on a server, or on a page that is neither HTTPS nor localhost. */
export function mediaDevices(): MediaDevices | undefined {
  return globalThis.navigator?.mediaDevices;
}

/** Give what it returns to `closeCapture`, once. Rejects as `getUserMedia` does. */
export async function openCapture(audio: MediaTrackConstraints | true): Promise<MediaStream> {
  const devices = mediaDevices();
  if (!devices) {
    throw globalThis.isSecureContext === false
      ? new DOMException('The page is not secure', 'InsecureError')
      : new DOMException('There are no media devices here', 'NotFoundError');
  }
  countCapture(1);
  try {
    return await devices.getUserMedia({audio});
  } catch (error) {
    countCapture(-1);
    throw error;
  }
}

export function closeCapture(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
  countCapture(-1);
}
