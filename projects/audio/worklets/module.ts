import {BIT_CRUSHER_PROCESSOR} from '../effects/bit-crusher/bit-crusher-processor';
import {GATE_PROCESSOR} from '../effects/dynamics/gate-processor';
import {LIMITER_PROCESSOR} from '../effects/dynamics/limiter-processor';
import {TAP_PROCESSOR} from '../internal/context/tap-processor';

/** All of the library's processors as one worklet module: what an app serves at `workletUrl`. */
export const WORKLET_MODULE = [BIT_CRUSHER_PROCESSOR, GATE_PROCESSOR, LIMITER_PROCESSOR, TAP_PROCESSOR]
  .map(({code}) => `${code}\n`)
  .join('');
