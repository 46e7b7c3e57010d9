// Opening and closing an input device.
import {setCapturing} from 'ngx-audio-graph/internal';

/** How many streams are open or asked for. */
let captures = 0;

function countCapture(change: 1 | -1): void {
  setCapturing((captures += change) > 0);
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
