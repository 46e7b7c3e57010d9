// These load together, when Edit is first pressed.
export {EditGrid} from './edit-grid';
export {PadEditor} from './pad-editor';
export {SelectionEditor} from './selection-editor';
