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
 * @param name The param's name, where it is not the property's.
 * @example
 * \@audioParam() readonly bits = input<AudioParamInput>();
 */
export function audioParam(name?: string): (prototype: object, property: string) => void {
  // The property is only marked: an accessor here would be hidden by the class field.
  return (prototype, property) => {
    (prototype as Marked)[MARKED] = new Map(markedInputs(prototype)).set(property, name ?? property);
  };
}
