import '../blank';
import './app';
