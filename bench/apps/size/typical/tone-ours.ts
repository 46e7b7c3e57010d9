import '../tone-ours';
import './app';
