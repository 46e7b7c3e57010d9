import {writeFileSync} from 'node:fs';
import {WORKLET_MODULE} from './module';

writeFileSync('dist/worklets.js', WORKLET_MODULE);
