const MARKED = /* @__PURE__ */ Symbol();

interface Marked {
  [MARKED]?: ReadonlyMap<string, string>;
}

/** Each property that `@audioParam()` marks on this directive, with the name of its param. */
export function markedInputs(directive: object): ReadonlyMap<string, string> {
  return (directive as Marked)[MARKED] ?? new Map();
}

/**
 * Makes an input of a `WebAudioWorklet` subclass drive one of its processor's params.
 *
 * Angular does not inherit providers, so the subclass must provide `AUDIO_NODE` for its children to find it. With no
 * constructor, it takes the processor's name from a `name` attribute.
 *
 * @param name The param's name, where it is not the property's.
 * @example
 * \@Directive({
 *   selector: '[appCrusher]',
 *   exportAs: 'AudioNode',
 *   providers: [{provide: AUDIO_NODE, useExisting: Crusher}],
 * })
 * export class Crusher extends WebAudioWorklet {
 *   \@audioParam() readonly bits = input<AudioParamInput>();
 *
 *   constructor() {
 *     super(inject(AUDIO_CONTEXT), inject(AUDIO_NODE, {skipSelf: true}), 'crusher');
 *   }
 * }
 */
export function audioParam(name?: string): (prototype: object, property: string) => void {
  // The property is only marked: an accessor here would be hidden by the class field.
  return (prototype, property) => {
    (prototype as Marked)[MARKED] = new Map(markedInputs(prototype)).set(property, name ?? property);
  };
}
