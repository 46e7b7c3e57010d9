// Angular does not tell TypeScript what a directive's inputs are called in a template. These types find that out from
// the way in which the library declares its inputs.
import type {InputSignalWithTransform, Signal, Type} from '@angular/core';
import type {Binding, ChannelSetters, NumberBinding, ParamBinding} from 'ngx-audio-graph/internal';

/** The member `gainInput` is the input `gain`. An instrument has the two exceptions. */
type TemplateName<Directive, Member> = Member extends 'midiInput'
  ? Member
  : [Directive, Member] extends [{handleMidi: unknown}, 'source']
    ? 'waInstrument'
    : Member extends `${infer Name}Input`
      ? Name
      : Member;

/** What a signal input gives and what it takes. It is `never` for any other member. */
type InputTypes<Member> =
  Member extends InputSignalWithTransform<infer Read, infer Write> ? {read: Read; write: Write} : never;

type SignalInputs<Directive> = {
  [
    Member in keyof Directive as InputTypes<Directive[Member]> extends never ? never : TemplateName<Directive, Member>
  ]: InputTypes<Directive[Member]>['write'];
};

type SetterInputs<Class> = {
  [Member in keyof Class as Member extends `ngAcceptInputType_${infer Name}Input` ? Name : never]: Class[Member];
};

interface ChannelInputs {
  channelCount: NumberBinding;
  channelCountMode: Binding<ChannelCountMode>;
  channelInterpretation: Binding<ChannelInterpretation>;
}

type ListenerInputs = Record<`${'position' | 'forward' | 'up'}${'X' | 'Y' | 'Z'}`, ParamBinding>;

type Inputs<Class extends Type<object>> = SignalInputs<InstanceType<Class>> &
  SetterInputs<Class> &
  (InstanceType<Class> extends ChannelSetters ? ChannelInputs : unknown) &
  (InstanceType<Class> extends BaseAudioContext ? ListenerInputs : unknown);

/**
 * What `createAudio` takes for a directive's class: its inputs by their names in a template, each a value or a signal,
 * and the options that only its constructor takes.
 */
export type AudioInputs<Class extends Type<object>> = {
  readonly [Name in keyof Inputs<Class>]?: Inputs<Class>[Name] | Signal<Inputs<Class>[Name]>;
} & (Class extends {ɵoptions: infer Options} ? Partial<Options> : unknown);
