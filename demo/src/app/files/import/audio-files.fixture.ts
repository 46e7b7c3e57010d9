export const RATE = 8000;

export function sine(hertz: number, seconds: number, level = 0.5, rate = RATE) {
  return Float32Array.from(
    {length: Math.round(seconds * rate)},
    (_, index) => level * Math.sin((2 * Math.PI * hertz * index) / rate),
  );
}

function numbers(littleEndian: boolean, width: 2 | 4, values: Iterable<number>) {
  const bytes = Buffer.from((width === 2 ? Int16Array : Int32Array).from(values).buffer);
  if (littleEndian) return bytes;
  return width === 2 ? bytes.swap16() : bytes.swap32();
}

function chunk(littleEndian: boolean, id: string, parts: Buffer[], size?: number) {
  const content = Buffer.concat(parts);
  return Buffer.concat([Buffer.from(id), numbers(littleEndian, 4, [size ?? content.length]), content]);
}

function pcm(littleEndian: boolean, samples: Float32Array) {
  return numbers(
    littleEndian,
    2,
    samples.map((sample) => Math.round(sample * 32767)),
  );
}

/** 16-bit and interleaved, with a chunk after the audio that must not be taken for sound. `tag` only mislabels the codec. */
export function wavFile(samples: Float32Array, {container = 'RIFF', tag = 1, rate = RATE, channels = 1} = {}) {
  const little = container !== 'RIFX';
  const unsized = container === 'RF64' ? -1 : undefined;
  const chunks = [
    ...(unsized ? [chunk(true, 'ds64', [numbers(true, 4, [0, 0, samples.length * 2, 0, samples.length, 0, 0])])] : []),
    chunk(little, 'fmt ', [
      numbers(little, 2, [tag, channels]),
      numbers(little, 4, [rate, rate * 2 * channels]),
      numbers(little, 2, [2 * channels, 16]),
    ]),
    chunk(little, 'data', [pcm(little, samples)], unsized),
    chunk(little, 'JUNK', [Buffer.from('made for a test.')]),
  ];
  return new Uint8Array(chunk(little, container, [Buffer.from('WAVE'), ...chunks], unsized));
}

export function aiffFile(samples: Float32Array) {
  const rateAs80BitFloat = Buffer.from([0x40, 0x0b, 0xfa, 0, 0, 0, 0, 0, 0, 0]);
  const common = [
    numbers(false, 2, [1]),
    numbers(false, 4, [samples.length]),
    numbers(false, 2, [16]),
    rateAs80BitFloat,
  ];
  const chunks = [chunk(false, 'COMM', common), chunk(false, 'SSND', [Buffer.alloc(8), pcm(false, samples)])];
  return new Uint8Array(chunk(false, 'FORM', [Buffer.from('AIFF'), ...chunks]));
}

export function cafFile(samples: Float32Array) {
  const wide = (id: string, parts: Buffer[]) => [
    Buffer.from(id),
    numbers(false, 4, [0, Buffer.concat(parts).length]),
    ...parts,
  ];
  const rate = Buffer.from(Float64Array.of(RATE).buffer).swap64();
  const description = wide('desc', [rate, Buffer.from('lpcm'), numbers(false, 4, [0, 2, 1, 1, 16])]);
  const data = wide('data', [Buffer.alloc(4), pcm(false, samples)]);
  return new Uint8Array(Buffer.concat([Buffer.from('caff'), numbers(false, 2, [1, 0]), ...description, ...data]));
}
