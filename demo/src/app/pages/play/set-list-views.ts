// These load together, once a board has a set list. Each lazy entry of its own would split the first load further.
export {CueControls} from './cue-controls';
export {CueList} from './cue-list';
export {ListChooser} from './list-chooser';
export {PhoneDock} from './phone-dock';
export {ShowBar} from './show-bar';
export {ShowView} from './show-view';
