// Two ways to play a stream on a device. Each is silent until the device is set, or it would start on the default one.

export interface DeviceLink {
  /** Starts it if it is not playing. The browser may want a gesture for that. */
  play(): void;
  close(): void;
}

type ContextWithSinkId = AudioContext & {setSinkId(id: string): Promise<void>};

const ignore = (): void => undefined;

/** Preferred: on a busy machine, Chromium's media element plays a stream up to 10 % sharp to catch up. */
async function throughContext(
  from: MediaStreamAudioDestinationNode,
  id: string,
  onError: () => void,
): Promise<DeviceLink> {
  const options = {sampleRate: from.context.sampleRate, sinkId: {type: 'none'}};
  const context = new AudioContext(options) as ContextWithSinkId;
  const close = (): void => void context.close().catch(ignore);
  await context.setSinkId(id).catch((cause) => (close(), Promise.reject(cause)));
  context.addEventListener('error', onError);
  const source = context.createMediaStreamSource(from.stream);
  return {
    play() {
      source.connect(context.destination);
      if (context.state !== 'running') context.resume().catch(ignore);
    },
    close,
  };
}

async function throughElement(
  from: MediaStreamAudioDestinationNode,
  id: string,
  onError: () => void,
): Promise<DeviceLink> {
  const element = new Audio();
  await element.setSinkId(id);
  element.addEventListener('error', onError);
  element.srcObject = from.stream;
  return {
    play: () => void (element.paused && element.play().catch(ignore)),
    close() {
      element.pause();
      element.srcObject = null;
    },
  };
}

export function linkToDevice(
  from: MediaStreamAudioDestinationNode,
  id: string,
  onError: () => void,
): Promise<DeviceLink> {
  return ('setSinkId' in AudioContext.prototype ? throughContext : throughElement)(from, id, onError);
}
