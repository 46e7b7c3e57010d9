export {WebAudioPcmCapture} from './capture/capture';
export {WebAudioPcmModule} from './pcm-module';
export {type PcmChunks} from './player/chunk-reader';
export {WebAudioPcmPlayer} from './player/pcm-player';
export {type PcmPlayOptions} from './player/queue-player';
export {type PcmChunk, type PcmFormat} from './samples/chunk-decoder';
