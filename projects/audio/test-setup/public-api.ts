// This runs before the library is imported, so it imports nothing of it, or of Angular.
export type {AssetFolder} from './asset-fetch';
export {installWebAudio, type WebAudioSetup} from './install-web-audio';
