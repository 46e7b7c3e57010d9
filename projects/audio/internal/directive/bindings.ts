// What a template may give an input: the value, its spelling as an attribute, or nothing yet.
import type {AudioParamInput} from '../automation/audio-param-input';

/** A value, or nothing yet, as the async pipe gives at first. */
export type Binding<T> = T | null | undefined;

/** For a param: a number, automation, or a number as an attribute (`gain="0.5"`). */
export type ParamBinding = Binding<AudioParamInput | string>;

/** A number, or a number as an attribute (`rate="2"`). */
export type NumberBinding = Binding<number | string>;

/** A boolean, or an attribute (a bare `loop`, or `loop="false"`). */
export type FlagBinding = Binding<boolean | string>;
