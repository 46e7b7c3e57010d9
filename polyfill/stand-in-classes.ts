import * as specs from '../projects/audio/internal/platform/node-specs';
import {StandInBuffer, StandInContext, StandInNode, StandInParam} from '../projects/audio/internal/platform/stand-ins';

type Options = Record<string, unknown>;
type NodeClass = new (context: object, options?: Options) => StandInNode;

function nodeClasses(): Record<string, NodeClass> {
  const {LISTENER, WORKLET, ...nodes} = specs;
  const nothing = (): void => undefined;
  return {
    ...Object.fromEntries(
      Object.values(nodes).map((spec) => [
        spec.name,
        class extends StandInNode {
          constructor(context: object, options?: Options) {
            super(context, spec, options);
          }
        },
      ]),
    ),
    AudioWorkletNode: class extends StandInNode {
      readonly parameters = new Map();
      readonly port = Object.assign(new EventTarget(), {postMessage: nothing, start: nothing, close: nothing});

      constructor(context: object) {
        super(context, WORKLET);
      }
    },
  };
}

/** Every class of Web Audio, inert, by its global name. */
export function standInClasses(): Record<string, object> {
  const nodes = nodeClasses();

  class PeriodicWave {}

  class AudioListener extends StandInNode {
    constructor(context: object) {
      super(context, specs.LISTENER);
    }
  }

  class BaseAudioContext extends StandInContext {
    readonly listener = new AudioListener(this);
    readonly audioWorklet = {addModule: (): Promise<void> => Promise.resolve()};

    createBuffer(numberOfChannels: number, length: number, sampleRate: number): StandInBuffer {
      return new StandInBuffer({numberOfChannels, length, sampleRate});
    }

    createPeriodicWave(): PeriodicWave {
      return new PeriodicWave();
    }

    async decodeAudioData(): Promise<StandInBuffer> {
      return this.createBuffer(1, 0, this.sampleRate);
    }
  }
  for (const [name, Node] of Object.entries(nodes)) {
    // GainNode comes from createGain, and AudioBufferSourceNode from createBufferSource.
    Object.assign(BaseAudioContext.prototype, {
      [`create${name.replace(/Audio|Node/g, '')}`](this: object): StandInNode {
        return new Node(this);
      },
    });
  }

  class AudioContext extends BaseAudioContext {
    readonly baseLatency = 0;
    readonly outputLatency = 0;
  }

  class OfflineAudioContext extends BaseAudioContext {
    readonly length: number;
    private readonly channels: number;

    constructor(first: number | OfflineAudioContextOptions, length = 0, sampleRate?: number) {
      const options = typeof first === 'number' ? {numberOfChannels: first, length, sampleRate} : first;
      super(options);
      this.length = options.length;
      this.channels = options.numberOfChannels ?? 1;
    }

    async startRendering(): Promise<StandInBuffer> {
      return this.createBuffer(this.channels, this.length, this.sampleRate);
    }
  }

  const classes = {
    ...nodes,
    AudioNode: StandInNode,
    AudioScheduledSourceNode: class extends StandInNode {},
    AudioDestinationNode: class extends StandInNode {},
    AudioParam: StandInParam,
    AudioBuffer: StandInBuffer,
    AudioListener,
    PeriodicWave,
    BaseAudioContext,
    AudioContext,
    OfflineAudioContext,
  };
  // WEB_AUDIO_SUPPORT reads this.
  for (const type of Object.values(classes)) Object.assign(type, {standIn: true});
  return classes;
}
