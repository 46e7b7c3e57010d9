import {TestBed} from '@angular/core/testing';
import {render, serving} from '../testing/template.fixture';
import {expectNote, flat, levels, soundfontOf} from './instrument.fixture';
import {InstrumentService} from './public-api';

describe('InstrumentService', () => {
  const service = () => TestBed.inject(InstrumentService);

  it('plays a file without a template', async () => {
    const run = async () => void (await service().load('font.js')).play('E4');
    const providers = [serving({'font.js': soundfontOf({C4: 'C4'})})];
    expectNote(await render('', {at: [{time: 0, run}], providers}), 'E4');
  });

  it('takes options, changes of them and an output, and is silent once destroyed', async () => {
    let instrument;
    const start = (_, context) => {
      const output = new GainNode(context, {gain: 0.5});
      output.connect(context.destination);
      instrument = service().create(flat(), {output, volume: 0.8, decay: 0, sustain: 0.5, release: 9});
      instrument.handleMidi([0x90, 60, 127]);
    };
    const at = [
      {time: 0, run: start},
      {time: 0.03, run: () => instrument.set({volume: 0.4})},
      {time: 0.06, run: () => (instrument.destroy(), void instrument.play(60))},
    ];
    expect(levels(await render('', {at}), 0.02, 0.05, 0.08)).toEqual([0.2, 0.1, 0]);
  });

  it('rejects when the file does not load', async () => {
    let message;
    const run = () =>
      service()
        .load('gone.js')
        .catch((error) => (message = error.message));
    await render('', {at: [{time: 0, run}], providers: [serving({})], errors: []});
    expect(message).toBe('InstrumentService: Cannot load gone.js: the server answered 404.');
  });
});
