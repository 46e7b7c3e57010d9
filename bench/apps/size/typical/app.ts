// What most apps have before they have sound. Each file beside this one adds a small app to it, so that the parts of
// Angular that both need are counted once.
import {HttpClient, provideHttpClient} from '@angular/common/http';
import {Component, computed, effect, inject, input, output, signal} from '@angular/core';
import {toSignal} from '@angular/core/rxjs-interop';
import {bootstrapApplication} from '@angular/platform-browser';
import {provideRouter, RouterLink, RouterOutlet} from '@angular/router';

@Component({selector: 'app-item', template: `<button (click)="chosen.emit()">{{ name() }}</button>`})
class Item {
  readonly name = input.required<string>();
  readonly chosen = output();
}

@Component({
  selector: 'app-list',
  imports: [Item],
  template: `
    @for (name of sorted(); track name) {
      <app-item [name]="name" (chosen)="current.set(name)" />
    }
  `,
})
class List {
  private readonly names = toSignal(inject(HttpClient).get<string[]>('names.json'), {initialValue: []});
  protected readonly sorted = computed(() => [...this.names()].sort());
  protected readonly current = signal('');

  constructor() {
    effect(() => (document.title = this.current()));
  }
}

@Component({
  selector: 'app-shell',
  imports: [RouterLink, RouterOutlet],
  template: `<a routerLink="/">Home</a><router-outlet />`,
})
class Shell {}

void bootstrapApplication(Shell, {providers: [provideRouter([{path: '', component: List}]), provideHttpClient()]});
