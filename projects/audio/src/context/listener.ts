import {
  atAudioTime,
  bindParam,
  type DirectiveHost,
  injectNumber,
  isInert,
  isLive,
  LISTENER,
  type Seconds,
  StandInParam,
  timelineOf,
  valueAt,
} from 'ngx-audio-graph/internal';

const STEP: Seconds = 0.01;

/** The nine params of a context's listener. Firefox lacks them, and is moved in small steps instead. */
export class ListenerParams {
  private readonly params = new Map<string, AudioParam>();
  private readonly stepped: boolean;
  private cancelStep?: () => void;

  constructor(
    private readonly context: BaseAudioContext,
    private readonly host: DirectiveHost,
  ) {
    this.stepped = !isInert(context) && !context.listener.positionX;
    for (const [name, value] of Object.entries(LISTENER.params!)) {
      const param = (context.listener?.[name as never] ?? new StandInParam(value)) as AudioParam;
      const start = injectNumber(name);
      if (start !== undefined) param.value = start;
      this.params.set(name, param);
    }
    host.destroyRef.onDestroy(() => this.cancelStep?.());
  }

  /** Ignores a name that is not the listener's. */
  set(name: string, input: unknown, isFirst: boolean): void {
    const param = this.params.get(name);
    if (param) this.host.attempt(name, input, () => bindParam(this.host, this.context, param, input, isFirst));
  }

  /** Call after a batch of `set`: Firefox refuses an orientation that is only half changed. */
  flush(): void {
    if (!this.stepped) return;
    const {context} = this;
    const now = context.currentTime;
    const params = [...this.params.values()];
    const [x, y, z, ...orientation] = params.map((param) => valueAt(param, now));
    context.listener.setPosition(x, y, z);
    context.listener.setOrientation(...(orientation as Parameters<AudioListener['setOrientation']>));

    this.cancelStep?.();
    // An offline render outruns any timer, so steps would land at random.
    const moving = isLive(context) && params.some((param) => (timelineOf(param)?.end.time ?? 0) > now);
    this.cancelStep = moving ? atAudioTime(context, now + STEP, () => this.flush()) : undefined;
  }
}
