import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  inject,
  Injector,
  runInInjectionContext,
  signal,
} from '@angular/core';
import {watchLocal, writeLocal} from '../../common/browser/local-values';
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
    const injector = inject(Injector);
    const follow = (): void =>
      watchLocal('theme', (theme = this.root.dataset['theme']) => this.show(theme === 'light'));
    afterNextRender(() => runInInjectionContext(injector, follow));
  }

  protected toggle(): void {
    this.show(!this.light());
    writeLocal('theme', this.root.dataset['theme']);
  }

  private show(light: boolean): void {
    this.light.set(light);
    this.root.dataset['theme'] = light ? 'light' : 'dark';
  }
}
