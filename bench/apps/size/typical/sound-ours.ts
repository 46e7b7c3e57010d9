import '../sound-ours';
import './app';
