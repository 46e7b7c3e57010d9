import {signal} from '@angular/core';
import {appSignal, EARLY, renderEarly, runsOfEffect} from '../../testing/angular.fixture';
import {mount, offline, serving} from '../../testing/template.fixture';
import {imports} from '../instrument.fixture';
import {note} from './midi-file.fixture';
import {BANK, levels, songOf} from './play-song.fixture';

describe('waMidiFile in Angular', () => {
  const file = songOf(note(0, 40, 60), note(60, 20, 60, {velocity: 64}));
  const template = '<i #it="MidiFile" [waMidiFile]="file" [soundfont]="bank" [rate]="rate()" [loop]="true"></i>';

  for (const place of EARLY) {
    it(`takes a seek and a play in ${place}, before its inputs`, async () => {
      const state = {file, bank: BANK, rate: signal(0.5)};
      const audio = await renderEarly(place, template, (song) => [song.seek(0.06), song.play()], {imports, state});
      expect(levels(audio, 0.03, 0.06, 0.095)).toEqual([0.25, 0, 1]);
    });
  }

  for (const bank of [BANK, 'gone.sf2']) {
    it(`tracks nothing for an effect that calls it, with ${bank === BANK ? 'a' : 'no'} bank`, async () => {
      const [app, rate] = [appSignal(), signal(1)];
      const providers = [offline().provider, app.errorHandler, serving({})];
      const song = mount(template, {imports, providers, state: {file, bank, rate}}).host.ref('it');
      await song.load().catch(() => undefined);
      for (const name of ['started', 'paused', 'stopped']) song[name].subscribe(app.read);
      const work = () => [song.load().catch(() => undefined), song.play(), song.seek(0.01), song.pause(), song.stop()];
      expect(await runsOfEffect(work, () => [app.change(), rate.set(2), work()])).toBe(1);
    });
  }
});
