// Fakes the hardware at `navigator.mediaDevices`. Each request waits for the test to answer it, as under a prompt.

/** Firefox gives a track's listeners no event that a script has made. */
function withOwnEvents(stream) {
  for (const track of stream.getTracks()) {
    const events = new EventTarget();
    for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent'])
      track[name] = events[name].bind(events);
  }
  return stream;
}

/** The pitch that each fake microphone hears. */
export const PITCHES = {default: 400, usb: 700, headset: 1000};

const device = (kind, deviceId) => ({kind, deviceId, label: deviceId});
export const microphone = (id) => device('audioinput', id);
export const speaker = (id) => device('audiooutput', id);

function pretend(object, name, value) {
  const own = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, {value, configurable: true, writable: true});
  return () => (own ? Object.defineProperty(object, name, own) : delete object[name]);
}

/** Call it in `describe`. `streamOf` makes what a request is granted. */
export function useFakeHardware(streamOf) {
  const hardware = {
    pretend: (object, name, value) => undo.push(pretend(object, name, value)),
    plug(devices) {
      hardware.devices = devices;
      navigator.mediaDevices.dispatchEvent(new Event('devicechange'));
    },
  };
  const undo = [];
  beforeEach(() => {
    Object.assign(hardware, {requests: [], devices: []});
    const getUserMedia = ({audio}) =>
      new Promise((resolve, reject) => {
        const request = {
          audio,
          session: navigator.audioSession?.type,
          grant: () => (
            resolve((request.stream = withOwnEvents(streamOf(audio.deviceId?.exact ?? 'default')))),
            request.stream
          ),
          refuse: (name) => reject(new DOMException('Refused', name)),
        };
        hardware.requests.push(request);
      });
    const enumerateDevices = async () => hardware.devices.map((one) => ({...one}));
    hardware.pretend(navigator, 'mediaDevices', Object.assign(new EventTarget(), {getUserMedia, enumerateDevices}));
    hardware.pretend(navigator, 'permissions', {query: async () => ({state: 'granted'})});
  });
  afterEach(() => {
    while (undo.length) undo.pop()();
  });
  return hardware;
}
