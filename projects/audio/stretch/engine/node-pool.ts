import {afterPlanning, isLive, outsideZone, whenReadyToRender} from 'ngx-audio-graph/internal';
import {type Excerpt, StretchNode} from './stretch-node';

/** So many sounds have a node each from their load on. Further ones share those. */
const MOST_PREPARED = 8;
/** Each is an instance of WebAssembly, of which a page gets about a hundred. */
const MOST_NODES = 64;

/** Gives a node back at once, if its voice is as good as over. */
type GiveUp = () => void;

const pools = /* @__PURE__ */ new WeakMap<BaseAudioContext, NodePool>();

/** A worklet takes its orders by messages, which a render would outrun. So it waits for them, at each pause too. */
function waitForOrders(context: OfflineAudioContext): void {
  // This makes the scheduler, which wraps the same methods, and must get its turn first.
  afterPlanning(context, () => undefined);
  for (const name of ['startRendering', 'resume'] as const) {
    const goOn: (() => Promise<unknown>) | undefined = context[name];
    const waitAndGoOn = async (): Promise<unknown> => {
      await whenReadyToRender(context, () => new Promise<void>((resolve) => afterPlanning(context, resolve)));
      return goOn.call(context);
    };
    if (name in context) Object.assign(context, {[name]: waitAndGoOn});
  }
}

/** The engine's nodes in one context. They cannot be ended, and so are used again. */
export class NodePool {
  readonly #idle = new Set<StretchNode>();
  /** The nodes of voices, each with a way to ask for it. */
  readonly #lent = new Map<StretchNode, GiveUp>();
  #count = 0;

  /** @param url The value of `STRETCH_WORKLET_URL`. */
  static of(context: BaseAudioContext, url: string | null): NodePool {
    if (!pools.has(context)) pools.set(context, new NodePool(context, url));
    return pools.get(context)!;
  }

  private constructor(
    readonly context: BaseAudioContext,
    private readonly url: string | null,
  ) {
    if (!isLive(context)) waitForOrders(context as OfflineAudioContext);
  }

  /** Resolves when a node is ready to play this. */
  async prepare(excerpt: Excerpt): Promise<void> {
    const channels = excerpt.buffer.numberOfChannels;
    const found = this.#bestIdle(channels, excerpt);
    const isOthers = found?.size && !found.holds(excerpt);
    const node = !found || (isOthers && this.#count < MOST_PREPARED) ? this.#create(channels) : found;
    node.load(excerpt);
    await node.ready;
  }

  /** The node that holds these samples, or else the one that has least to lose. @throws If there are too many. */
  take(channels: number, excerpt?: Excerpt, giveUp?: GiveUp): StretchNode {
    // After a stop and a play in one go, a second copy of a long file would come too late, and double its memory.
    for (const [node, ask] of this.#lent) if (excerpt && node.holds(excerpt)) ask();
    const node = this.#bestIdle(channels, excerpt) ?? this.#create(channels);
    this.#idle.delete(node);
    if (giveUp) this.#lent.set(node, giveUp);
    // A new one takes a moment, which the next voice would miss.
    const wantsSpare = excerpt && isLive(this.context) && this.#count < MOST_NODES && !this.#bestIdle(channels);
    if (wantsSpare) this.#create(channels);
    return node;
  }

  giveBack(node: StretchNode): void {
    this.#lent.delete(node);
    node.schedule([{active: false}]);
    this.#makeIdle(node);
  }

  #bestIdle(channels: number, excerpt?: Excerpt): StretchNode | undefined {
    const costOf = (node: StretchNode): number => (excerpt && node.holds(excerpt) ? -1 : node.size);
    return [...this.#idle].filter((node) => node.channels === channels).sort((a, b) => costOf(a) - costOf(b))[0];
  }

  #create(channels: number): StretchNode {
    if (this.#count >= MOST_NODES) throw new Error(`At most ${MOST_NODES} voices can be stretched or planned at once.`);
    this.#count++;
    const node = new StretchNode(this.context, channels, this.url);
    outsideZone(() => node.ready.catch(() => this.#count--));
    this.#makeIdle(node);
    return node;
  }

  #makeIdle(node: StretchNode): void {
    this.#idle.add(node);
    outsideZone(() => node.ready.catch(() => this.#idle.delete(node)));
  }
}
