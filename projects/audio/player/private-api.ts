// Shared with the other entry points. Names that start with ɵ are no part of the public API.
export {BufferTape as ɵBufferTape} from './voice/buffer-tape';
export {Fader as ɵFader} from './voice/fader';
export {playerClass as ɵplayerClass, type PlayerDirective as ɵPlayerDirective} from './voice/player-class';
export {type Cue as ɵCue, type Run as ɵRun, type Tape as ɵTape} from './voice/tape';
export {type TapeVoice as ɵTapeVoice} from './voice/tape-voice';
export {BUS_VOICES as ɵBUS_VOICES, type Member as ɵMember, VoiceGroup as ɵVoiceGroup} from './voice/voice-group';
export {VoiceOwner as ɵVoiceOwner} from './voice/voice-owner';
