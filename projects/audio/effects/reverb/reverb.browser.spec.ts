import {useLiveContext} from '../../testing/live.fixture';
import {mount, RATE, until} from '../../testing/template.fixture';
import {WebAudioReverb} from '../public-api';

describe('a slider on a live waReverb', () => {
  const live = useLiveContext();

  it('makes its first room at once, then only its last', async () => {
    const {host, set} = mount('<i #hall="AudioNode" waReverb [duration]="duration"></i>', {
      imports: [WebAudioReverb],
      state: {duration: 0.1},
      providers: live.providers,
    });
    const rooms = [];
    Object.defineProperty(host.ref('hall').parts.input, 'buffer', {set: ({length}) => rooms.push(length / RATE)});
    for (let step = 11; step <= 100; step++) set({duration: step / 100});
    expect(rooms).toEqual([0.11]);
    await until(() => rooms.length > 1);
    set({duration: 0.5});
    expect(rooms).toEqual([0.11, 1, 0.5]);
  });
});
