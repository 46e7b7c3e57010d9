// The shared names that are not worth a chunk of their own.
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
export {atAudioTime, atOneMoment, BLOCK, DECLICK, isLive, onSample, soon} from './clock/clock';
export {heardTime} from './clock/heard-time';
export {ONSET, type Onset} from './clock/onset';
export {holdRender, whenReadyToRender} from './clock/render-holds';
export {checkRenderSize, countSound} from './clock/render-limit';
export {afterPlanning, Plan, planAlarm} from './clock/scheduler';
export {stopAt} from './clock/stop-at';
export {TimeQueue} from './clock/time-queue';
export {AUDIO_CONTEXT} from './context/audio-context';
export {AUDIO_DESTINATION, BUS, injectDestination} from './context/audio-destination';
export {GESTURES, keepRunning, tryToWake} from './context/keep-running';
export {isLocked} from './context/unlock';
export {provideWebAudio, type WebAudioOptions} from './context/web-audio-options';
export {analysesSignal, isMeantToBeHeard, ONLY_ANALYSED, findDeadEnd, usesSignal} from './directive/dead-end';
export {checkAttributes} from './directive/attribute-names';
export {Autoplay} from './directive/autoplay';
export {type Binding, type FlagBinding, type NumberBinding, type ParamBinding} from './directive/bindings';
export {BufferInput} from './directive/buffer-input';
export {changeApplier} from './directive/changes';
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
export {eventOutput, LazyOutput} from './directive/lazy-output';
export {bindParam, CHANNEL_INPUTS, setProp} from './directive/native-inputs';
export {bareNodeClass, nodeClass, provideNode, releaseParam} from './directive/node-class';
export {type NodeDirective} from './directive/node-host';
export {checkContextOptions} from './directive/option-names';
export {AS_GRAPH_CHILD, AUDIO_NODE, feedFrom, GRAPH_CHILD, injectParent} from './directive/parent';
export {isGivenAt, isNgTemplate, placeOf, watch, type WatchFn} from './directive/angular-internals';
export {warnIfUnconnected, checkOutput} from './directive/unconnected';
export {warn, type Warning, warningsIn} from './directive/warnings';
export {AudioBufferService, type AudioLoadOptions} from './loading/audio-buffer-service';
export {AudioLoadError, type AudioLoadFailure, joinErrors, loadError, underName} from './loading/audio-load-error';
export {alternativesOf, type AudioSource, isAudioBuffer, nameOf, sameSource} from './loading/audio-source';
export {decode} from './loading/decode';
export {AUDIO_FETCHER, type AudioFetcher, bytesOf, download, downloadWith, rejectNonAudio} from './loading/download';
export {isWebKitGtk} from './platform/engines';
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
export {clamp, numberWithin, toNumber, wholeNumberWithin} from './platform/numbers';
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
export {whileOnScreen} from './platform/while-on-screen';
export {listen, outsideZone} from './platform/zone';
export {Fader} from './player/fader';
export {Player} from './player/player';
export {playerClass, type PlayerDirective} from './player/player-class';
export {type PlacedClip, type Shape, wholeClip} from './player/shape';
export {SoloCursor} from './player/solo-cursor';
export {SingleVoicePlayer} from './player/single-voice-player';
export {VOICE_OUTPUTS, type VoiceEvents, voiceOutput, voicesClass} from './player/voice-outputs';
export {BufferAudio} from './voice/buffer-audio';
export {checked} from './voice/checks';
export {peekPosition, movingSignal, releaseHeldValues, type SteadyRate} from './voice/moving-signal';
export {PlayerVoice} from './voice/player-voice';
export {type Playback, type PlayOptions, type Retrigger, type Voice, type VoiceState} from './voice/voice';
export {type LoadedAudio, positionAt, type SegmentPlan, type SegmentSource, type VoiceAudio} from './voice/voice-audio';
export {BUS_VOICES, isOver, type GroupMember, VoiceGroup} from './voice/voice-group';
export {VoicePool, type VoiceTuning} from './voice/voice-pool';
export {type VoiceOptions} from './voice/voice-settings';
export {downstreamOf} from './wiring/downstream';
export {markShown} from './wiring/shown';
export {Tap} from './wiring/tap';
export {Cable, cablesOf, register, graphOf, plugReceiver, plugSender, release} from './wiring/wiring';
