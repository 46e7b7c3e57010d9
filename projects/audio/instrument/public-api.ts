export {MidiService, type MidiStatus} from './midi/midi-service';
