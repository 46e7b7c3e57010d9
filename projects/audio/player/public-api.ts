export {
  type AudioPlayer,
  type Playback,
  type PlayOptions,
  type Retrigger,
  type SoundStatus,
  type Voice,
  type VoiceState,
} from 'ngx-audio-graph/internal';
export {WebAudioBus} from './bus/bus';
export {WebAudioMediaPlayer} from './media-player/media-player';
export {type MediaActions, WebAudioMediaSession} from './media-session/media-session';
export {WebAudioPlayerModule} from './player-module';
export {WebAudioPlaylist} from './playlist/playlist';
export {type Repeat} from './playlist/playlist-player';
export {type Chapter, type MediaInfo, type PlaylistItem, type Track} from './playlist/track';
export {WebAudioSequence} from './sequence/sequence';
export {type SequenceClip, type SequenceItem} from './sequence/sequence-item';
export {provideSounds, type SoundDefinition} from './service/provide-sounds';
export {SoundService, type SoundServiceOptions} from './service/sound-service';
export {WebAudioSound} from './sound/sound';
export {type Clip, parseSprite, type Sprite, type SpriteFormat} from './sprite/parse-sprite';
