export {WebAudioBus} from './bus/bus';
export {WebAudioPlayerModule} from './player-module';
export {WebAudioSequence} from './sequence/sequence';
export {type SequenceClip, type SequenceItem} from './sequence/sequence-item';
export {provideSounds, type SoundDefinition} from './service/provide-sounds';
export {SoundService, type SoundServiceOptions} from './service/sound-service';
export {WebAudioSound} from './sound/sound';
export {type Retrigger} from './sound/sound-engine';
export {type SoundStatus} from './sound/sound-file';
export {type Clip, parseSprite, type Sprite, type SpriteFormat} from './sprite/parse-sprite';
export {type Playback, type PlayOptions, type Voice, type VoiceState} from './voice/voice';

export * from './private-api';
