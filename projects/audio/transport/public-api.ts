export {WebAudioTransport} from './engine/transport';
export {WebAudioPattern} from './pattern/pattern';
export type {PatternStep, StepEvent, StepOptions} from './pattern/steps';
export {WebAudioStem} from './stem/stem';
export type {Quarters} from './time/quarters';
export {WebAudioTransportModule} from './transport-module';
