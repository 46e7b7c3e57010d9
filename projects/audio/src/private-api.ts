// Shared with the other entry points. Names that start with ɵ are no part of the public API.
export {atAudioTime as ɵatAudioTime, isLive as ɵisLive, soon as ɵsoon} from './context/clock';
export {GESTURES as ɵGESTURES, isSuspendedByApp as ɵisSuspendedByApp} from './context/keep-running';
export {holdRender as ɵholdRender, whenReadyToRender as ɵwhenReadyToRender} from './context/render-holds';
export {
  type Binding as ɵBinding,
  type FlagBinding as ɵFlagBinding,
  type NumberBinding as ɵNumberBinding,
  type ParamBinding as ɵParamBinding,
  toNumber as ɵtoNumber,
} from './directive/bindings';
export {DirectiveHost as ɵDirectiveHost} from './directive/directive-host';
export {injectNumber as ɵinjectNumber} from './directive/fixed-options';
export {LazyOutput as ɵLazyOutput} from './directive/lazy-output';
export {
  type NodeDirective as ɵNodeDirective,
  nodeClass as ɵnodeClass,
  provideNode as ɵprovideNode,
} from './directive/node-class';
export {joinErrors as ɵjoinErrors, loadError as ɵloadError, underName as ɵunderName} from './loading/audio-load-error';
export {
  alternativesOf as ɵalternativesOf,
  isAudioBuffer as ɵisAudioBuffer,
  nameOf as ɵnameOf,
  sameSource as ɵsameSource,
} from './loading/audio-source';
export {download as ɵdownload} from './loading/download';
export {toMoves as ɵtoMoves} from './params/audio-param-input';
export {automate as ɵautomate, bindParam as ɵbindParam, valueAt as ɵvalueAt} from './params/automate';
export {Timeline as ɵTimeline} from './params/timeline';
export {GAIN as ɵGAIN} from './platform/node-specs';
export {isNative as ɵisNative} from './platform/support';
export {
  isInert as ɵisInert,
  StandInBuffer as ɵStandInBuffer,
  StandInParam as ɵStandInParam,
} from './platform/stand-ins';
export {listen as ɵlisten, outsideZone as ɵoutsideZone} from './platform/zone';
export {BUS as ɵBUS, injectDestination as ɵinjectDestination} from './wiring/audio-destination';
export {type Adopter as ɵAdopter} from './wiring/parent';
export {
  type GraphLink as ɵGraphLink,
  type GraphNode as ɵGraphNode,
  readGraph as ɵreadGraph,
  Tap as ɵTap,
} from './wiring/read-graph';
export {Cable as ɵCable, cablesOf as ɵcablesOf, release as ɵrelease, setSenders as ɵsetSenders} from './wiring/wiring';
export {stopAt as ɵstopAt} from './sources/stop-at';
