import {DECLICK, type DirectiveHost, type PlayerVoice, VoiceGroup, VoicePool} from 'ngx-audio-graph/internal';
import type {PlayOptions} from 'ngx-audio-graph/player';
import {lowPass} from '../sf2/filter';
import type {LayeredNote} from '../sf2/layered-note';

const MOST_VOICES = 64;
/** A shared filter stays until the segment ends, and costs a little even in silence. */
const MOST_FILTERS = 4;

export type NoteStart = Required<Pick<PlayOptions, 'when' | 'offset' | 'fadeIn'>>;

/**
 * The voices of a song's channel. Each node of a note costs, so notes whose filters are alike and stand still play
 * through one, and a note's envelope is its voice's fade where it can be.
 *
 * `steadyCutoff` says which notes can share. A shared filter comes after the volume envelope, and leaves out the small
 * move of the cutoff. Pan, bend, the pedal, exclusive classes and the limit on voices work as without it.
 */
export class ChannelVoices extends VoiceGroup {
  /** Makes the voices that need no shared filter. All the pools count towards its limits. */
  private readonly direct: VoicePool;
  private readonly byFilter = new Map<string, VoicePool>();

  constructor(output: AudioNode, host: DirectiveHost, parent: VoiceGroup) {
    super(parent);
    this.direct = new VoicePool(output, host, this);
    this.direct.limits.maxVoices = MOST_VOICES;
  }

  /** Gives a note its voice, which plays into a shared filter or else has the note's own. */
  play(note: LayeredNote, {when, offset, fadeIn}: NoteStart): PlayerVoice {
    const filtered = this.#filteredPoolFor(note);
    if (filtered) note.dropFilters();
    // A note that joins late needs the fade for itself.
    const envelope = offset ? undefined : note.handOverEnvelope(this.direct.context);
    // A voice with a fade-in is silent until its start. From there the envelope takes the place of that fade.
    const voice = (filtered ?? this.direct).create({
      when,
      offset,
      fadeIn: envelope ? DECLICK : fadeIn,
      waitForUnlock: true,
    });
    if (envelope) voice.fadeAlong(envelope);
    voice.setAudio(note);
    return voice;
  }

  /** Nothing where no fixed filter can do for the note, or the channel has no room for another. */
  #filteredPoolFor({steadyCutoff, isStereo}: LayeredNote): VoicePool | undefined {
    if (steadyCutoff === undefined) return undefined;
    const {direct, byFilter} = this;
    const key = `${steadyCutoff} ${isStereo}`;
    if (!byFilter.has(key) && byFilter.size < MOST_FILTERS) {
      const filter = lowPass(direct.context, steadyCutoff);
      // A filter that changes its number of channels starts afresh, with a click.
      filter.channelCount = isStereo ? 2 : 1;
      filter.channelCountMode = 'explicit';
      filter.connect(direct.output);
      byFilter.set(key, new VoicePool(filter, direct.host, this, direct.limits));
    }
    return byFilter.get(key);
  }
}
