import {AUDIO_CONTEXT} from 'ngx-audio-graph';
import {mountPlayer, steady} from '../../player/player.fixture';
import {itUnless} from '../../testing/engine.fixture';
import {OUT} from '../../testing/template.fixture';
import {canPauseRender} from './render-limit';

const NO_LIMIT = canPauseRender(new OfflineAudioContext(1, 1, 8000)) && 'a render that can pause has no limit';

describe('a render that cannot pause', () => {
  const [COUNT, SECONDS] = [1000, 10_001];
  const PIECES = `
      <i #sound="Sound" [waSound]="file"></i>
      <i #sequence="Sequence" [waSequence]="items"></i>
      <i #source="AudioNode" waOscillatorNode>${OUT}</i>`;

  itUnless(
    NO_LIMIT,
    'is refused past 10 million sounds times seconds, counting plays, starts and items together',
    async () => {
      const context = new OfflineAudioContext(1, SECONDS * 8000, 8000);
      const file = steady(480);
      const {host} = mountPlayer(PIECES, {
        state: {file, items: Array(COUNT / 2).fill(file)},
        providers: [{provide: AUDIO_CONTEXT, useValue: context}],
      });
      await host.ref('sequence').load();
      host.ref('sequence').play();
      for (let second = 0; second < COUNT / 4; second++) {
        host.ref('sound').play({when: second});
        host.ref('source').start(second);
      }
      const message = await context.startRendering().catch((error) => error.message);
      expect(message).toMatch(/^100[01] sounds times 10001 s is over this engine's limit of 10000000\./);
    },
  );
});
