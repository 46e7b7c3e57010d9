import '../sound-howler';
import './app';
