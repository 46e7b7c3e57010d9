// Safari refuses the microphone under the audio session 'playback', so the page has another while one is open.

const open = new Set<MediaStream>();
let opening = 0;

function chooseSession(): void {
  const {audioSession} = navigator as {audioSession?: {type: string}};
  if (audioSession) audioSession.type = opening || open.size ? 'play-and-record' : 'playback';
}

/** Give what it returns to `closeMicrophone`. */
export async function openMicrophone(audio: MediaTrackConstraints | true = true): Promise<MediaStream> {
  opening++;
  chooseSession();
  try {
    const stream = await navigator.mediaDevices.getUserMedia({audio});
    open.add(stream);
    return stream;
  } finally {
    opening--;
    chooseSession();
  }
}

export function closeMicrophone(stream: MediaStream | null | undefined): void {
  if (!stream) return;
  for (const track of stream.getTracks()) track.stop();
  open.delete(stream);
  chooseSession();
}
