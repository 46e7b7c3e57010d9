// The public names of files that also export something internal.
export {provideSounds, type SoundDefinition} from './service/provide-sounds';
