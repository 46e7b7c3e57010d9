// Streams that are no plain URL. The test server's "second" of MP3 is 1.008 s.
import {itUnless, WEBKIT_GTK} from '../../testing/engine.fixture';
import {useLiveContext} from '../../testing/live.fixture';
import {until} from '../../testing/template.fixture';
import {bytesAt, hlsPlaylist, mountStream, silence, sounding, steps, tone} from './stream.fixture';

const NO_MP3_SOURCE = !globalThis.MediaSource?.isTypeSupported('audio/mpeg') && 'its MediaSource takes no MP3';
const HAS_HLS = !!new Audio().canPlayType('application/vnd.apple.mpegurl');

describe('a stream from elsewhere', () => {
  const live = useLiveContext();

  /** A body of which `send` gives the next bytes. */
  function body(bytes) {
    const line = {isCancelled: false};
    let [controller, sent] = [undefined, 0];
    line.stream = new ReadableStream({start: (own) => (controller = own), cancel: () => (line.isCancelled = true)});
    line.send = (part) => controller.enqueue(new Uint8Array(bytes.slice(sent, (sent = bytes.byteLength * part))));
    line.end = (error) => (error ? controller.error(error) : controller.close());
    return line;
  }

  itUnless(NO_MP3_SOURCE, 'starts a response before it has all come, and then knows its length', async () => {
    const line = body(await bytesAt('/buzz.mp3'));
    const response = new Response(line.stream, {headers: {'content-type': 'audio/mpeg'}});
    const {sound, errors} = mountStream(live, Promise.resolve(response), 'stream');
    const voice = sound.play();
    line.send(0.5);
    await live.hears(sounding);
    expect([sound.status(), sound.duration()]).toEqual(['loaded', Infinity]);
    line.send(1);
    line.end();
    await until(() => Math.abs(sound.duration() - 8.064) < 0.1);
    voice.seek(7);
    await voice.finished;
    expect(voice.state()).toBe('ended');
    await live.hears(silence);
    sound.play();
    await live.hears(sounding);
    expect(errors).toEqual([]);
  });

  itUnless(NO_MP3_SOURCE, 'tells an MP3 by its bytes, and lets go of its stream when it goes', async () => {
    const line = body(await bytesAt('/buzz.mp3'));
    const {fixture, errors} = mountStream(live, line.stream, 'stream autoplay');
    line.send(0.5);
    await live.hears(sounding);
    fixture.destroy();
    await until(() => line.isCancelled);
    expect(errors).toEqual([]);
  });

  it('plays a type that no MediaSource takes, once it has all come', async () => {
    const line = body(steps(3));
    const {sound, errors} = mountStream(live, line.stream, 'stream autoplay');
    line.send(0.9);
    expect([(await live.record(0.3)).peak(), sound.status()]).toEqual([0, 'loading']);
    line.send(1);
    line.end();
    await live.hears(tone(400));
    expect([sound.duration(), errors]).toEqual([3, []]);
  });

  it('reports a response that breaks off, once, and plays what came', async () => {
    const line = body(await bytesAt('/buzz.mp3'));
    const {sound, errors} = mountStream(live, line.stream, 'stream');
    const voice = sound.play();
    line.send(0.3);
    await live.record(0.1);
    line.end(new Error('Reset by the server'));
    await live.hears(sounding);
    await voice.finished;
    expect([voice.state(), errors]).toEqual([
      'ended',
      ['waSound: Cannot load all of the given data: Reset by the server.'],
    ]);
  });

  for (const inputs of ['stream', '']) {
    it(`names the status of a refusal, ${inputs ? 'streamed' : 'decoded'}`, async () => {
      const {errors} = mountStream(live, new Response('{}', {status: 401}), inputs);
      await until(() => errors.length);
      expect(errors).toEqual(['waSound: Cannot load the given data: the server answered 401.']);
    });
  }

  it('decodes a response or a stream where it is not to stream', async () => {
    for (const source of [new Response(steps(1)), new Response(steps(1)).body]) {
      const {sound} = mountStream(live, source, '');
      await sound.load();
      expect(sound.duration()).toBe(1);
    }
  });

  it('says that a response has been read already', async () => {
    const response = new Response(steps(1));
    await response.arrayBuffer();
    const {errors} = mountStream(live, response, 'stream');
    await until(() => errors.length);
    expect(errors).toEqual(['waSound: Cannot load the given data: it has been read already.']);
  });

  itUnless(NO_MP3_SOURCE || WEBKIT_GTK.readsAhead, 'plays the URL of a MediaSource, which opens once', async () => {
    const [source, bytes] = [new MediaSource(), await bytesAt('/buzz.mp3')];
    let opened = 0;
    source.onsourceopen = () => {
      opened++;
      const buffer = source.addSourceBuffer('audio/mpeg');
      buffer.onupdateend = () => source.endOfStream();
      buffer.appendBuffer(bytes);
    };
    const {sound, errors} = mountStream(live, URL.createObjectURL(source), 'stream');
    await until(() => Math.abs(sound.duration() - 8.064) < 0.1);
    const voice = sound.play();
    await live.hears(sounding);
    voice.pause();
    await live.hears(silence);
    voice.seek(7.5);
    voice.resume();
    await voice.finished;
    expect(voice.state()).toBe('ended');
    sound.play();
    await live.hears(sounding);
    expect([sound.position() < 4, opened, errors]).toEqual([true, 1, []]);
  });

  it('plays an HLS playlist with no length where an element does, and else names hls.js', async () => {
    const {sound, errors} = mountStream(live, `${await hlsPlaylist()}?chunked`, 'stream');
    const element = new Audio(`${await hlsPlaylist()}?chunked`);
    const elementLoads = HAS_HLS && new Promise((resolve) => (element.onloadedmetadata = element.onerror = resolve));
    if ((await elementLoads)?.type === 'loadedmetadata') {
      await sound.load();
      expect([Math.round(sound.duration()), errors]).toEqual([8, []]);
    } else {
      await until(() => errors.length);
      expect(errors).toEqual([expect.stringContaining('Use hls.js, with waMediaPlayer.')]);
    }
  });
});
