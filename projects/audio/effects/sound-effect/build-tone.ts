import type {Hertz, Seconds} from 'ngx-audio-graph';
import {automate, DECLICK} from 'ngx-audio-graph/internal';
import {noise} from '../common/noise';
import {ECHO_DEFAULTS, echoParts, echoTail} from '../echo/echo-parts';
import {blend} from '../effect/mixer';
import {impulseOf} from '../reverb/impulse';
import {REVERB_DEFAULTS, reverbParts} from '../reverb/reverb-parts';
import type {Tone} from './tones';

function naturalLength({attack, decay, echo, reverb}: Tone): Seconds {
  return attack + decay + (echo ? echoTail(echo) : 0) + (reverb ? (reverb.duration ?? REVERB_DEFAULTS.duration) : 0);
}

/** When a tone is over, counted from the start of the whole effect. */
export function endOf(tone: Tone): Seconds {
  return tone.wait + Math.min(naturalLength(tone), tone.maxDuration);
}

function noiseSource(context: BaseAudioContext): AudioBufferSourceNode {
  const {sampleRate} = context;
  const buffer = new AudioBuffer({length: Math.round(2 * sampleRate), sampleRate});
  buffer.copyToChannel(Float32Array.from({length: buffer.length}, noise(3)), 0);
  return new AudioBufferSourceNode(context, {buffer, loop: true});
}

/** One oscillator, or filtered noise, that bends from `from`. */
function partial(context: BaseAudioContext, {type, wait, attack, decay, pitchBend}: Tone, from: Hertz): AudioNode {
  const playable = (frequency: Hertz): Hertz => Math.min(Math.max(frequency, 1), context.sampleRate / 2);
  const frequency = playable(from);
  const tuned =
    type === 'noise'
      ? new BiquadFilterNode(context, {frequency, Q: 0})
      : new OscillatorNode(context, {frequency, type});
  const source = 'start' in tuned ? tuned : noiseSource(context);
  if (source !== tuned) source.connect(tuned);
  const duration = attack + decay;
  if (pitchBend) {
    automate(context, tuned.frequency, {value: playable(from + pitchBend), duration, mode: 'exponential'}, wait);
  }
  source.start(wait);
  source.stop(wait + duration);
  return tuned;
}

/** Schedules a tone on a context that has not started. @returns The node that it comes out of. */
export function buildTone(context: BaseAudioContext, tone: Tone): AudioNode {
  const {wait, attack, decay, dissonance, echo, reverb, maxDuration} = tone;
  const frequency = tone.frequency + (Math.random() - 0.5) * tone.randomRange;
  const offsets = dissonance ? [0, -dissonance, dissonance] : [0];
  const envelope = new GainNode(context, {gain: 0});
  for (const offset of offsets) partial(context, tone, frequency + offset).connect(envelope);
  // A panner takes up to 3 dB from the louder side, the most in the middle.
  const louderSide = Math.cos(((1 - Math.abs(tone.pan)) * Math.PI) / 4);
  const peak = tone.volume / louderSide / offsets.length;
  const rise = {value: peak, duration: attack, mode: 'linear'} as const;
  automate(context, envelope.gain, [rise, {value: 0, duration: decay, mode: 'linear'}], wait);

  let last: AudioNode = envelope.connect(new StereoPannerNode(context, {pan: tone.pan}));
  if (echo) last = blend(last, echoParts(context, echo), echo.mix ?? ECHO_DEFAULTS.mix).output;
  if (reverb) {
    const room = {...REVERB_DEFAULTS, ...reverb};
    const parts = reverbParts(context);
    parts.input.buffer = impulseOf(room, context.sampleRate);
    last = blend(last, parts, room.mix).output;
  }
  if (naturalLength(tone) <= maxDuration) return last;

  const gate = new GainNode(context);
  const duration = Math.min(DECLICK, maxDuration);
  automate(context, gate.gain, {value: 0, duration, mode: 'linear'}, wait + maxDuration - duration);
  return last.connect(gate);
}
