import {pad} from '../../model/board/boards.fixture';
import {copyOf} from './copy-pad';

describe('the copy of a pad', () => {
  it('does not claim a key that works from any bank', () => {
    const copy = copyOf(pad('Horn', {key: 'KeyH', anyBank: true, volume: 0.5}));
    expect(copy).toMatchObject({label: 'Horn copy', key: null, anyBank: false, volume: 0.5});
  });
});
