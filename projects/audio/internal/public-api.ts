// What the entry points share. It is no part of the public API, and any release may change it.
export {
  type AudioParamAutomation,
  type AudioParamAutomationMode,
  type AudioParamCurve,
  type AudioParamInput,
  toMoves,
  type Move,
} from './automation/audio-param-input';
export {automate, timelineOf, valueAt} from './automation/automate';
export {ParamWriter, renderedUntil} from './automation/param-writer';
export {between, type Point, Timeline} from './automation/timeline';
export {atAudioTime, BLOCK, DECLICK, isLive, onSample, soon, taskTime} from './clock/clock';
export {heardTime} from './clock/heard-time';
export {
  computedOnClock,
  type MovingSignal,
  movingSignal,
  peekPosition,
  releaseHeldValues,
  type SteadyRate,
} from './clock/moving-signal';
export {ONSET, type Onset} from './clock/onset';
export {holdRender, whenReadyToRender} from './clock/render-holds';
export {checkRenderSize, countSound} from './clock/render-limit';
export {afterPlanning, Plan, planAlarm} from './clock/scheduler';
export {stopAt} from './clock/stop-at';
export {TimeQueue} from './clock/time-queue';
export {AUDIO_CONTEXT} from './context/audio-context';
export {setCapturing, setWantsPlayback} from './context/audio-session';
export {AUDIO_DESTINATION, BUS, injectDestination} from './context/audio-destination';
export {GESTURES, keepRunning, tryToWake} from './context/keep-running';
export {prepareTap} from './context/sample-tap';
export {isLocked} from './context/unlock';
export {provideWebAudio, WEB_AUDIO_OPTIONS, type WebAudioOptions} from './context/web-audio-options';
export {loadModule, loadProcessor, type Processor} from './context/worklet-modules';
export {analysesSignal, isMeantToBeHeard, ONLY_ANALYSED, findDeadEnd, usesSignal} from './directive/dead-end';
export {isGivenAt, isNgTemplate, placeOf, watch, type WatchFn} from './directive/angular-internals';
export {checkAttributes} from './directive/attribute-names';
export {Autoplay} from './directive/autoplay';
export {type Binding, type FlagBinding, type NumberBinding, type ParamBinding} from './directive/bindings';
export {BufferInput} from './directive/buffer-input';
export {isClosed, reportIfClosed} from './directive/closed-context';
export {DirectiveHost} from './directive/directive-host';
export {inDocumentOrder} from './directive/document-order';
export {
  checkFixed,
  fromOptionOrToken,
  injectAttribute,
  injectNumber,
  injectOptions,
  type Options,
  withOptions,
} from './directive/fixed-options';
export {ELEMENTS_FROM_CODE, IS_FROM_CODE} from './directive/from-code';
export {applyInputs, changedInputs, type Inputs} from './directive/inputs';
export {eventOutput, LazyOutput} from './directive/lazy-output';
export {Loader, type SoundStatus} from './directive/loader';
export {bindParam, CHANNEL_INPUTS, type ChannelSetters, setProp} from './directive/native-inputs';
export {bareNodeClass, nodeClass, provideNode, releaseParam} from './directive/node-class';
export {type NodeDirective} from './directive/node-host';
export {checkContextOptions} from './directive/option-names';
export {AS_GRAPH_CHILD, AUDIO_NODE, feedFrom, GRAPH_CHILD, injectParent} from './directive/parent';
export {type GraphLink, type GraphNode, readGraph} from './directive/read-graph';
export {warnIfUnconnected, checkOutput} from './directive/unconnected';
export {warn, type Warning, warningsIn} from './directive/warnings';
export {AudioBufferService, type AudioLoadOptions} from './loading/audio-buffer-service';
export {AudioLoadError, type AudioLoadFailure, joinErrors, loadError, underName} from './loading/audio-load-error';
export {
  alternativesOf,
  type AudioSource,
  isAudioBuffer,
  isPromise,
  isResponse,
  keyOfSource,
  nameOf,
  resolveSource,
  sameSource,
  type SingleSource,
} from './loading/audio-source';
export {decode} from './loading/decode';
export {
  AUDIO_FETCHER,
  type AudioFetcher,
  bytesOf,
  download,
  downloadWith,
  fetcherOf,
  rejectNonAudio,
} from './loading/download';
export {isAgent, isFirefox} from './platform/engines';
export {listenTogether} from './platform/listen-together';
export {
  ANALYSER,
  BIQUAD_FILTER,
  BUFFER_SOURCE,
  CHANNEL_MERGER,
  CHANNEL_SPLITTER,
  CONSTANT_SOURCE,
  CONVOLVER,
  DELAY,
  DYNAMICS_COMPRESSOR,
  GAIN,
  IIR_FILTER,
  LISTENER,
  MEDIA_ELEMENT_SOURCE,
  MEDIA_STREAM_DESTINATION,
  MEDIA_STREAM_SOURCE,
  MEDIA_STREAM_TRACK_SOURCE,
  type NodeSpec,
  OSCILLATOR,
  PANNER,
  SCRIPT_PROCESSOR,
  STEREO_PANNER,
  WAVE_SHAPER,
  WORKLET,
} from './platform/node-specs';
export {
  clamp,
  numberWithin,
  positiveNumber,
  toLimit,
  toPosition,
  toNumber,
  wholeNumberWithin,
} from './platform/numbers';
export {
  defaultOf,
  define,
  globalClass,
  isInert,
  StandInBuffer,
  StandInContext,
  StandInParam,
} from './platform/stand-ins';
export {AUDIO_WORKLET_SUPPORT, isNative, WEB_AUDIO_SUPPORT} from './platform/support';
export {type Hertz, type Seconds} from './platform/units';
export {wavFile, type WavFormat} from './platform/wav-file';
export {whileOnScreen} from './platform/while-on-screen';
export {inCurrentZone, listen, outsideZone} from './platform/zone';
export {BufferAudio} from './player/buffer-audio';
export {type AudioPlayer} from './player/audio-player';
export {Fader} from './player/fader';
export {Player} from './player/player';
export {PlayerDirective} from './player/player-directive';
export {type PlacedClip, type Shape, wholeClip} from './player/shape';
export {SingleVoicePlayer} from './player/single-voice-player';
export {type Stretcher} from './player/stretcher';
export {BUS_VOICES, type GroupMember, VoiceGroup} from './player/voice-group';
export {VoiceGroupDirective} from './player/voice-group-directive';
export {voiceOutput} from './player/voice-output';
export {VoicePool} from './player/voice-pool';
export {PlayerVoice, type VoiceOptions} from './voice/player-voice';
export {Segment} from './voice/segment';
export {isOver, type Playback, type PlayOptions, type Retrigger, type Voice, type VoiceState} from './voice/voice';
export {
  type PlayRange,
  positionAt,
  positionInClip,
  type SegmentPlan,
  type SegmentSource,
  type VoiceAudio,
} from './voice/voice-audio';
export {downstreamOf} from './wiring/downstream';
export {markShown} from './wiring/shown';
export {Tap} from './wiring/tap';
export {Cable, cablesOf, register, graphOf, plugReceiver, plugSender, release} from './wiring/wiring';
