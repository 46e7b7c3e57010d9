import {offline} from '../../testing/template.fixture';
import {listen} from './zone';

describe('listen', () => {
  it('stops listening to a node when it is told to', async () => {
    const {context, heard} = offline();
    const source = new ConstantSourceNode(context);
    const seen = [];
    listen(source, 'ended', () => seen.push('removed'))();
    const ended = new Promise((resolve) => listen(source, 'ended', () => resolve(seen.push('kept'))));
    source.connect(context.destination);
    source.start();
    source.stop(0.01);
    await Promise.all([heard(), ended]);
    expect(seen).toEqual(['kept']);
  });
});
