// No value is re-exported by name here: esbuild would then put all that any lazy page of the demo uses in its first load.
export * from './bus/bus';
export * from './player-module';
export * from './sequence/sequence';
export {type SequenceClip, type SequenceItem} from './sequence/sequence-item';
export * from './service/sound-service';
export * from './sound/sound';
export {type Retrigger} from './sound/sound-engine';
export {type SoundStatus} from './sound/sound-file';
export * from './sprite/parse-sprite';
export * from './voice/voice';

export * from './named-api';
export * from './private-api';
