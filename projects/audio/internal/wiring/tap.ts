import {Cable} from './wiring';

/** A cable that only measures, and is no part of the graph. */
export class Tap extends Cable {}
