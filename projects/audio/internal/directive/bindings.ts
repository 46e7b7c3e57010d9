// What a template may give an input: the value, its spelling as an attribute, or nothing yet.
import type {AudioParamInput} from '../automation/audio-param-input';

/**
 * A value, or nothing yet, as the async pipe and an unset signal give: `[buffer]="url$ | async"`.
 *
 * Use this, `NumberBinding`, `FlagBinding` or `ParamBinding` for an input of your own that passes its value on to one
 * of the library's.
 */
export type Binding<T> = T | null | undefined;

/**
 * What the input of a param takes: an `AudioParamInput`, or a number as an attribute (`gain="0.5"`). Under null, the
 * param goes on as it was. An attribute beside a binding is the value that the binding starts from.
 */
export type ParamBinding = Binding<AudioParamInput | string>;

/** A number, or a number as an attribute (`rate="2"`). */
export type NumberBinding = Binding<number | string>;

/** A boolean, or an attribute (a bare `loop`, or `loop="false"`). */
export type FlagBinding = Binding<boolean | string>;
