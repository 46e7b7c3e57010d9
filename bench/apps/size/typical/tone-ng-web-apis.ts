import '../tone-ng-web-apis';
import './app';
