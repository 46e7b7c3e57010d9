import {BasicMIDI, InterpolationTypes} from 'spessasynth_core';
import {WorkletSynthesizer} from 'spessasynth_lib';
import type {Trials} from './measure';
import {PROCESSOR_URL, timeSong} from './song-trials';

export const trials: Trials = {
  renderSong: (seconds) =>
    timeSong(seconds, async (context, song, bank) => {
      await context.audioWorklet.addModule(PROCESSOR_URL);
      const synth = new WorkletSynthesizer(context, {eventsEnabled: false});
      synth.connect(context.destination);
      // The library has no reverb or chorus of its own, and Chromium interpolates in straight lines.
      synth.setSystemParameter('effectsEnabled', false);
      synth.setSystemParameter('interpolationType', InterpolationTypes.linear);
      await synth.startOfflineRender({
        midiSequence: BasicMIDI.fromArrayBuffer(song),
        loopCount: 0,
        soundBankList: [{bankOffset: 0, soundBankBuffer: bank}],
        sequencerOptions: {skipToFirstNoteOn: false},
      });
      await synth.isReady;
    }),
};
