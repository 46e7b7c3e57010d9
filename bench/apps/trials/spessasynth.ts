import {BasicMIDI} from 'spessasynth_core';
import {WorkletSynthesizer} from 'spessasynth_lib';
import type {Trials} from './measure';
import {PROCESSOR_URL, timeSong} from './song-trials';

export const trials: Trials = {
  renderSong: (seconds) =>
    timeSong(seconds, async (context, song, bank) => {
      await context.audioWorklet.addModule(PROCESSOR_URL);
      const synth = new WorkletSynthesizer(context, {eventsEnabled: false});
      synth.connect(context.destination);
      // The library has no reverb or chorus of its own.
      synth.setSystemParameter('effectsEnabled', false);
      await synth.startOfflineRender({
        midiSequence: BasicMIDI.fromArrayBuffer(song),
        loopCount: 0,
        soundBankList: [{bankOffset: 0, soundBankBuffer: bank}],
        sequencerOptions: {skipToFirstNoteOn: false},
      });
      await synth.isReady;
    }),
};
