import {writeFileSync} from 'node:fs';
import {apiReport, REPORT} from './report';

writeFileSync(REPORT, apiReport());
console.log(`Wrote ${REPORT}`);
