export {describeGraph} from './describe-graph';
export {renderAudio, type RenderOptions, type RenderStep} from './render-audio';
export {RenderedAudio} from './rendered-audio';
