// A file that exports only public names is listed with `*`. An app that builds from this source then gets each in the
// chunk that uses it, where one used name in braces would make esbuild put all that the app uses into its first load.
export {type Playback, type PlayOptions, type Retrigger, type Voice, type VoiceState} from 'ngx-audio-graph/internal';
export * from './bus/bus';
export * from './media-session/media-session';
export {WebAudioPlayerModule} from './player-module';
export * from './playlist/playlist';
export {type MediaInfo, type PlaylistItem, type Track} from './playlist/track';
export * from './sequence/sequence';
export {type SequenceClip, type SequenceItem} from './sequence/sequence-item';
export {provideSounds, type SoundDefinition} from './service/provide-sounds';
export {SoundService, type SoundServiceOptions} from './service/sound-service';
export * from './sound/sound';
export {type SoundStatus} from './sound/sound-file';
export * from './sprite/parse-sprite';
