import {Directive, inject} from '@angular/core';
import {Cable, CHANNEL_INPUTS, GAIN, nodeClass, provideNode} from 'ngx-audio-graph/internal';
import {WebAudioChannelMerger} from './channel-merger';

/**
 * One input of the `waChannelMergerNode` around it. Send to it with `waOutput`.
 *
 * @example
 * <ng-container #left="AudioNode" waChannel />
 */
@Directive({
  selector: '[waChannel]',
  exportAs: 'AudioNode',
  inputs: [...CHANNEL_INPUTS],
  outputs: ['error'],
  providers: [provideNode(WebAudioChannel)],
})
export class WebAudioChannel extends nodeClass<GainNode>({...GAIN, source: true}, {name: 'waChannel'}) {
  constructor() {
    super();
    const merger = inject(WebAudioChannelMerger, {optional: true});
    if (merger?.context === this.context) {
      const cable = new Cable();
      merger.ɵslots.add(cable);
      cable.move({from: this, to: merger});
    } else {
      this.ɵhost.later(() => this.ɵhost.fail('has no merger', 'Put it inside a waChannelMergerNode.'));
    }
  }
}
