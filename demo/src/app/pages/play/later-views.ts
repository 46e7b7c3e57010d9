// These load together, once a board has a set list or plays a sound. Each lazy entry of its own would split the first
// load further.
export {CueControls} from './cue-controls';
export {CueList} from './cue-list';
export {ListChooser} from './list-chooser';
export {PhoneDock} from './phone-dock';
export {PlayingList} from './playing-list';
export {ShowBar} from './show-bar';
export {ShowView} from './show-view';
