// Safari's audio session says what kind of sound the page makes. The app's own choice holds, with two exceptions.

interface AudioSession {
  type: string;
}

let isCapturing = false;
let wantsPlayback = false;
/** While the type is one that was set here: that, and the app's own. */
let override: {readonly type: string; readonly appsType: string} | undefined;

export function pageSession(): AudioSession | undefined {
  return (globalThis.navigator as {audioSession?: AudioSession} | undefined)?.audioSession;
}

function update(): void {
  const session = pageSession();
  if (!session) return;
  // The app may have chosen another in the meantime.
  const appsType = session.type === override?.type ? override.appsType : session.type;
  let type = appsType;
  if (isCapturing && appsType !== 'auto') type = 'play-and-record';
  if (!isCapturing && wantsPlayback && appsType === 'auto') type = 'playback';
  override = type === appsType ? undefined : {type, appsType};
  if (session.type !== type) session.type = type;
}

/** Safari opens no input device under a session that is only for playing. */
export function setCapturing(value: boolean): void {
  isCapturing = value;
  update();
}

/** Under any other session, Safari interrupts a page that goes to the background. */
export function setWantsPlayback(value: boolean): void {
  wantsPlayback = value;
  update();
}
