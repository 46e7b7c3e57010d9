import type {OutputRef, SimpleChanges} from '@angular/core';
import type {NodeSpec} from '../platform/node-specs';
import type {Cable} from '../wiring/wiring';
import {DirectiveHost} from './directive-host';
import type {Options} from './fixed-options';

export interface NativeInput {
  value: unknown;
  /** These two are kept, because asking the browser for them costs as much as setting the param. */
  readonly context: BaseAudioContext;
  readonly param?: AudioParam;
}

/**
 * All that the library keeps for a node directive, apart from the members that users see.
 * What few directives have is only declared, and so adds nothing to the others or to an app's size.
 */
export class NodeHost extends DirectiveHost {
  /** Each native input that has been set, by its place among the node's. */
  readonly inputs: (NativeInput | undefined)[] = [];
  /** The params of a directive that is made of several nodes. */
  declare params?: ReadonlyMap<string, AudioParam>;
  /**
   * For a node with a say in how a child is connected. Called in the child's injection context, before it is.
   * False says that it is no child.
   */
  declare adopt?: (cable: Cable) => unknown;
  /** What a pattern on its element plays it as. Without this, a pattern cannot play it. */
  declare playsAs?: 'source' | 'sound' | 'effect' | 'instrument';
  /** For a pattern on its element. Called when an input has changed how its next play sounds. */
  declare onRetune?: () => void;
  /** Whether its view has been checked, so that every binding has come. That may be tasks after it was made. */
  declare isBound?: boolean;
  /** What waits for that. */
  declare onBound?: (() => void)[];

  /** @param options What the native constructor is given. */
  constructor(
    name: string,
    readonly spec: NodeSpec,
    readonly options: Options,
  ) {
    super(name);
  }
}

/** What every node directive adds to its native class. */
export interface NodeDirective {
  /**
   * Its errors. While nothing listens, they go to Angular's `ErrorHandler`. A wrong input changes nothing, and the rest
   * of the graph plays on.
   */
  readonly error: OutputRef<Error>;
  readonly ɵhost: NodeHost;
  /** Does nothing unless the directive has inputs that depend on one another. A subclass may always call it. */
  ngOnChanges(changes: SimpleChanges): void;
}
