import {ChangeDetectionStrategy, Component, computed, inject, input, output} from '@angular/core';
import {Notices} from '../../common/messages/notices';
import {counted} from '../../common/messages/words';
import {ActionSelect} from '../../common/ui/action-select';
import {Gestures} from '../../common/ui/gestures';
import {Icon} from '../../common/ui/icon';
import {BoardStore} from '../../model/board/board-store';
import {createBank, createPad, createSetList} from '../../model/board/create';
import {setListName} from '../../model/board/cues';
import {addCues, addPads, addSetList, movePad, together, updatePad} from '../../model/board/edits';
import {Performer} from '../../model/board/performer';
import {bankName, isScene, padsName} from '../../model/board/queries';
import type {Pad} from '../../model/board/schema';
import {ColorPicker} from './color-picker';
import {Deleter} from './deleter';
import {PadBehaviour} from './pad-behaviour';
import {Trimming} from './trimming';

/** What can be done to several pads at once. Each deed is one step to undo. */
@Component({
  selector: 'app-selection-editor',
  imports: [ActionSelect, ColorPicker, Icon, PadBehaviour],
  templateUrl: './selection-editor.html',
  styleUrl: './pad-editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {role: 'region', 'aria-label': 'Selected pads'},
})
export class SelectionEditor {
  private readonly gestures = inject(Gestures);
  private readonly performer = inject(Performer);
  private readonly notices = inject(Notices);
  protected readonly store = inject(BoardStore);
  protected readonly deleter = inject(Deleter);
  protected readonly trimming = inject(Trimming);

  readonly pads = input.required<readonly Pad[]>();
  /** The ids of the pads to select instead. */
  readonly selectedChange = output<string[]>();

  protected readonly bankName = bankName;
  protected readonly setListName = setListName;
  protected readonly name = computed(() => padsName(this.pads()));
  /** Those of the server's folder cannot be changed, but can be cues and parts of a scene. */
  protected readonly own = computed(() =>
    this.pads().filter(({id}) => !this.store.isExtra(this.store.banksByPad().get(id)!)),
  );
  protected readonly sharedColor = computed(() => {
    const colors = new Set(this.own().map(({color}) => color));
    return colors.size === 1 ? [...colors][0] : undefined;
  });

  protected setColor(color: string): void {
    const ids = this.own().map(({id}) => id);
    const edit = together(ids.map((id) => updatePad(id, {color})));
    this.store.change(`Colour ${padsName(this.own())}`, edit, this.gestures.group(`${ids} color`));
  }

  protected moveTo(bankId: string): void {
    this.store.change(`Move ${padsName(this.own())}`, together(this.own().map(({id}) => movePad(id, bankId))));
    this.performer.selectBank(bankId);
  }

  /** Any id that no list has makes a new one. */
  protected addToList(listId: string): void {
    const {setLists} = this.store.board();
    const known = setLists.find(({id}) => id === listId);
    const list = known ?? createSetList({name: `Set ${setLists.length + 1}`});
    const cues = addCues(
      list,
      this.pads().map(({id}) => id),
    );
    const added = counted(this.pads().length, 'cue');
    this.store.change(`Add ${added}`, known ? cues : together([addSetList(list), cues]));
    this.performer.setList.choose(list.id);
    this.notices.show({text: `Added ${added} to ${setListName(list)}.`});
  }

  protected makeScene(): void {
    const members = this.pads().flatMap((pad) => (isScene(pad) ? pad.scene : pad.id));
    const scene = createPad({
      label: 'Scene',
      color: this.pads()[0].color,
      retrigger: 'stop',
      scene: [...new Set(members)],
    });
    const active = this.performer.activeBank();
    const bank =
      active && !this.store.isExtra(active) ? active : (this.store.board().banks.at(0) ?? createBank({name: 'Scenes'}));
    this.store.change('Make a scene', addPads(bank, [scene]));
    this.performer.selectBank(bank.id);
    this.selectedChange.emit([scene.id]);
  }
}
