export {WebAudioInspector} from './inspector';
