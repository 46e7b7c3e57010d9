import {mount, until} from './template.fixture';

/** Call it in `describe`. It collects what each test prints with `console.warn`. */
export function useWarnings() {
  const {warn} = console;
  const warnings = {
    /**
     * Shows a template, and gives its warnings once their time is up. A mistake that is made last tells when that is.
     * @param act Is given what `mount` returns.
     */
    async of(template, {act, ...options} = {}) {
      const isLast = (text) => text.includes('ends in waWaveShaperNode');
      const last = '<i #last="AudioNode" waConstantSourceNode><i waWaveShaperNode></i></i>';
      const mounted = mount(template + last, options);
      await act?.(mounted);
      mounted.host.ref('last').start();
      await until(() => warnings.printed.some(isLast));
      expect(mounted.errors).toEqual([]);
      return warnings.printed.filter((text) => !isLast(text));
    },
  };
  beforeEach(() => {
    const printed = (warnings.printed = []);
    console.warn = (text) => printed.push(text);
  });
  afterEach(() => void (console.warn = warn));
  return warnings;
}
