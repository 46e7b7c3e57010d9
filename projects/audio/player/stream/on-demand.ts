// The one way into this folder, which loads on demand. With a second, a bundler would split what they share with the app
// into a further chunk, and so add to its first load.
export {ElementAudio} from './element-audio';
export {openStream} from './open-stream';
