import {type DirectiveHost, VoiceGroup, VoiceOwner} from 'ngx-audio-graph/internal';
import {lowPass} from '../sf2/filter';
import type {LayeredNote} from '../sf2/layered-note';

const MOST_VOICES = 64;
/** A shared filter stays until the segment ends, and costs a little even in silence. */
const MOST_FILTERS = 4;

/**
 * The voices of a song's channel. A filter costs as much as the rest of a note, so notes whose filters are alike and
 * stand still play through one.
 */
export class ChannelVoices extends VoiceGroup {
  private readonly direct: VoiceOwner;
  private readonly byFilter = new Map<string, VoiceOwner>();

  constructor(output: AudioNode, host: DirectiveHost, parent: VoiceGroup) {
    super(parent);
    this.direct = new VoiceOwner(output, host, this);
    this.direct.limits.maxVoices = MOST_VOICES;
  }

  /** What is to make a note's voice. Where that plays into a shared filter, the note gives up its own. */
  ownerFor(note: LayeredNote): VoiceOwner {
    const {direct, byFilter} = this;
    const {steadyCutoff, isStereo} = note;
    if (!steadyCutoff) return direct;
    const key = `${steadyCutoff} ${isStereo}`;
    if (!byFilter.has(key)) {
      if (byFilter.size === MOST_FILTERS) return direct;
      const filter = lowPass(direct.context, steadyCutoff);
      // A filter that changes its number of channels starts afresh, with a click.
      filter.channelCount = isStereo ? 2 : 1;
      filter.channelCountMode = 'explicit';
      filter.connect(direct.output);
      byFilter.set(key, new VoiceOwner(filter, direct.host, this, direct.limits));
    }
    note.dropFilters();
    return byFilter.get(key)!;
  }
}
