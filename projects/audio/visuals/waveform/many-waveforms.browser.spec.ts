import {useLiveContext} from '../../testing/live.fixture';
import {bufferOf, RATE, serving, wavOf} from '../../testing/template.fixture';
import {eventually, show, useFrameCount} from '../visuals.fixture';

describe('many waveforms', () => {
  const live = useLiveContext();
  const frames = useFrameCount();

  /** A list of 500 rows, of which the first three can be seen. */
  function showList(row, {state, files = {}, requests = []}) {
    const shown = show(
      `<section style="position: fixed; top: 0"><div style="width: 300px; height: 50px; overflow: auto" [hidden]="hidden" [waSound]="audio">
        @for (row of rows; track row) { <div style="height: 20px; overflow: hidden">${row}</div> }
      </div></section>`,
      {
        state: {rows: [...Array(500).keys()], ...state},
        providers: [...live.providers, serving(files, requests)],
      },
    );
    const paths = () => [...shown.fixture.nativeElement.querySelectorAll('.played path')];
    return {...shown, drawn: () => paths().flatMap((path, index) => (path.getAttribute('d') ? [index] : []))};
  }

  it('scan their sound once, when the first is seen, and draw only on screen', async () => {
    const audio = bufferOf(RATE, () => 0.5);
    let scans = 0;
    audio.getChannelData = (channel) => (scans++, AudioBuffer.prototype.getChannelData.call(audio, channel));
    const {drawn, set, find} = showList('<wa-waveform />', {state: {audio, hidden: true}});
    await frames.during(10);
    expect(scans).toBe(0);
    set({hidden: false});
    await eventually(drawn, [0, 1, 2]);
    find('div').scrollTop = 2005;
    await eventually(drawn, [0, 1, 2, 100, 101, 102]);
    expect(scans).toBe(1);
  });

  it('download a source once, and try one that failed again', async () => {
    const [files, requests] = [{}, []];
    const {drawn, find, errors} = showList('<wa-waveform source="a.wav" />', {files, requests});
    await eventually(() => [errors.length, requests], [3, ['a.wav']]);
    files['a.wav'] = wavOf(RATE, () => 0.5);
    find('div').scrollTop = 2005;
    await eventually(drawn, [100, 101, 102]);
    expect(requests).toEqual(['a.wav', 'a.wav']);
  });
});
