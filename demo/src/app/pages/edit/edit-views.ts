// All that makes or changes a board loads together, on first use.
export {EditGrid} from './edit-grid';
export {Making} from './making';
export {PadEditor} from './pad-editor';
export {SelectionEditor} from './selection-editor';
