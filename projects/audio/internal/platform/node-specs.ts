// What each native node has, as plain data: the directives, their stand-ins and the polyfill all read it.

export interface NodeSpec {
  /** The name of the native class. */
  readonly name: string;
  /** Each `AudioParam` with its default. */
  readonly params?: Readonly<Record<string, number>>;
  /** Each plain property with its default. A list holds the words allowed, the default first. */
  readonly props?: Readonly<Record<string, unknown>>;
  /** The options that only the constructor takes and that an attribute can spell. */
  readonly fixed?: readonly string[];
  readonly methods?: readonly string[];
  /** Set where the node takes no signal from its parent. */
  readonly source?: true;
}

export const ANALYSER: NodeSpec = {
  name: 'AnalyserNode',
  props: {fftSize: 2048, frequencyBinCount: 1024, minDecibels: -100, maxDecibels: -30, smoothingTimeConstant: 0.8},
  methods: ['getByteFrequencyData', 'getFloatFrequencyData', 'getByteTimeDomainData', 'getFloatTimeDomainData'],
};

export const BIQUAD_FILTER: NodeSpec = {
  name: 'BiquadFilterNode',
  params: {frequency: 350, detune: 0, Q: 1, gain: 0},
  props: {type: ['lowpass', 'highpass', 'bandpass', 'lowshelf', 'highshelf', 'peaking', 'notch', 'allpass']},
  methods: ['getFrequencyResponse'],
};

export const BUFFER_SOURCE: NodeSpec = {
  name: 'AudioBufferSourceNode',
  params: {playbackRate: 1, detune: 0},
  props: {loop: false, loopStart: 0, loopEnd: 0},
  methods: ['start', 'stop'],
  source: true,
};

export const CHANNEL_MERGER: NodeSpec = {
  name: 'ChannelMergerNode',
  props: {numberOfInputs: 6},
  fixed: ['numberOfInputs'],
  source: true,
};

export const CHANNEL_SPLITTER: NodeSpec = {
  name: 'ChannelSplitterNode',
  props: {numberOfOutputs: 6},
  fixed: ['numberOfOutputs'],
};

export const CONSTANT_SOURCE: NodeSpec = {
  name: 'ConstantSourceNode',
  params: {offset: 1},
  methods: ['start', 'stop'],
  source: true,
};

export const CONVOLVER: NodeSpec = {name: 'ConvolverNode', props: {buffer: null, normalize: true}};

export const DELAY: NodeSpec = {name: 'DelayNode', params: {delayTime: 0}, fixed: ['maxDelayTime']};

export const DYNAMICS_COMPRESSOR: NodeSpec = {
  name: 'DynamicsCompressorNode',
  params: {threshold: -24, knee: 30, ratio: 12, attack: 0.003, release: 0.25},
  props: {reduction: 0},
};

export const GAIN: NodeSpec = {name: 'GainNode', params: {gain: 1}};

export const IIR_FILTER: NodeSpec = {name: 'IIRFilterNode', methods: ['getFrequencyResponse']};

export const MEDIA_ELEMENT_SOURCE: NodeSpec = {
  name: 'MediaElementAudioSourceNode',
  props: {mediaElement: null},
  source: true,
};

export const MEDIA_STREAM_DESTINATION: NodeSpec = {name: 'MediaStreamAudioDestinationNode', props: {stream: null}};

export const MEDIA_STREAM_SOURCE: NodeSpec = {
  name: 'MediaStreamAudioSourceNode',
  props: {mediaStream: null},
  source: true,
};

export const MEDIA_STREAM_TRACK_SOURCE: NodeSpec = {name: 'MediaStreamTrackAudioSourceNode', source: true};

export const OSCILLATOR: NodeSpec = {
  name: 'OscillatorNode',
  params: {frequency: 440, detune: 0},
  props: {type: ['sine', 'square', 'sawtooth', 'triangle']},
  methods: ['start', 'stop', 'setPeriodicWave'],
  source: true,
};

export const PANNER: NodeSpec = {
  name: 'PannerNode',
  params: {positionX: 0, positionY: 0, positionZ: 0, orientationX: 1, orientationY: 0, orientationZ: 0},
  props: {
    panningModel: ['equalpower', 'HRTF'],
    distanceModel: ['inverse', 'linear', 'exponential'],
    refDistance: 1,
    maxDistance: 10000,
    rolloffFactor: 1,
    coneInnerAngle: 360,
    coneOuterAngle: 360,
    coneOuterGain: 0,
  },
  methods: ['setPosition', 'setOrientation'],
};

export const SCRIPT_PROCESSOR: NodeSpec = {
  name: 'ScriptProcessorNode',
  props: {bufferSize: 0},
  fixed: ['bufferSize', 'numberOfInputChannels', 'numberOfOutputChannels'],
};

export const STEREO_PANNER: NodeSpec = {name: 'StereoPannerNode', params: {pan: 0}};

export const WAVE_SHAPER: NodeSpec = {name: 'WaveShaperNode', props: {curve: null, oversample: ['none', '2x', '4x']}};

export const WORKLET: NodeSpec = {
  name: 'AudioWorkletNode',
  fixed: ['name', 'numberOfInputs', 'numberOfOutputs'],
};

export const LISTENER: NodeSpec = {
  name: 'AudioListener',
  params: {positionX: 0, positionY: 0, positionZ: 0, forwardX: 0, forwardY: 0, forwardZ: -1, upX: 0, upY: 1, upZ: 0},
  methods: ['setPosition', 'setOrientation'],
};
