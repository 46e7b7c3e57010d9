import {afterNextRender, ChangeDetectionStrategy, Component, DOCUMENT, inject, signal} from '@angular/core';
import {writeLocal} from '../../common/browser/local-values';
import {Icon} from '../../common/ui/icon';

/** index.html applies the saved theme, or else the system's, before the first paint. */
@Component({
  selector: 'app-theme-toggle',
  imports: [Icon],
  template: `
    <button
      type="button"
      class="button quiet icon"
      [attr.aria-label]="light() ? 'Dark theme' : 'Light theme'"
      (click)="toggle()"
    >
      <app-icon [name]="light() ? 'moon' : 'sun'" />
    </button>
  `,
  styles: ':host { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ThemeToggle {
  private readonly root = inject(DOCUMENT).documentElement;
  protected readonly light = signal(false);

  constructor() {
    afterNextRender(() => this.light.set(this.root.dataset['theme'] === 'light'));
  }

  protected toggle(): void {
    this.light.update((light) => !light);
    const theme = this.light() ? 'light' : 'dark';
    this.root.dataset['theme'] = theme;
    writeLocal('theme', theme);
  }
}
