import {
  type AfterViewInit,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  type OnChanges,
  type OutputRef,
  signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import {
  AUDIO_NODE,
  type AudioSource,
  type Binding,
  type FlagBinding,
  type NumberBinding,
  type Seconds,
} from 'ngx-audio-graph';
import {clamp, LazyOutput, listen, type NodeDirective, numberWithin, outsideZone} from 'ngx-audio-graph/internal';
import {VisualHost} from '../common/visual-host';
import {checkMarkers, checkRegions, markersOfChapters} from './annotations';
import {barsPath, HEIGHT, largestOf} from './bars';
import {isPeaks, WaveformPeaks} from './waveform-peaks';
import {setUpPlayhead} from './playhead';
import {bindRegion, checkRegion, type Scale} from './region';
import {hasModifier} from './slider';
import {STYLES} from './styles';
import type {WaveformMarker, WaveformPlayer, WaveformRegion} from './types';
import {Viewport} from './viewport';

/** Browsers lay out nothing that is much wider. */
const MAX_ZOOM = 1000;
const ZOOM_KEYS: Readonly<Record<string, number | undefined>> = {'+': 2, '=': 2, '-': 0.5};

function isPlayer(value: unknown): value is WaveformPlayer {
  const {position, duration} = (value ?? {}) as Partial<WaveformPlayer>;
  return typeof position === 'function' && typeof duration === 'function';
}

function injectPlayer(): WaveformPlayer | undefined {
  let node: (AudioNode & Partial<NodeDirective>) | null | undefined = inject(AUDIO_NODE);
  // The player's effects may lie between.
  while (node && !isPlayer(node)) node = node.ɵhost?.injector.get(AUDIO_NODE, null, {skipSelf: true});
  return node ?? undefined;
}

/**
 * A picture of a whole sound, which is also its seek bar. It is a block that fills its width, and is 64 px high until
 * you set its `height`.
 *
 * It draws the first of these that it has: `peaks`, `source`, the `peaks` of a playlist's track, or the player's
 * decoded audio. A stream has no decoded audio. With nothing to draw, the waveform is a plain seek bar.
 *
 * | To                  | Pointer                                 | Keys                                             |
 * | ------------------- | --------------------------------------- | ------------------------------------------------ |
 * | Seek                | Click, or drag and let go               | Arrows: 5 s, or 1/20 of the view if that is less |
 * | Move a region's end | Drag its handle                         | Arrows: 1/100 of the view                        |
 * | Move either further |                                         | Page Up and Down: 1/10 of the whole. Home, End   |
 * | Move either finely  |                                         | Shift and an arrow: 1/10 of a step               |
 * | Zoom                | Ctrl and the wheel, or a trackpad pinch | `+` and `-`                                      |
 * | Go to a marker      | Click it                                | Tab to the markers, then the arrows              |
 * | Make a region       | Drag                                    | R, at the playhead                               |
 * | Remove a region     | Double-click a handle                   | Delete on a handle                               |
 *
 * Making and removing a region need `editRegions`. A drag that is under way when the track changes seeks nothing.
 *
 * These CSS properties set its colours. Its greys come from the colour of the text around it.
 *
 * | Property                               | Colours                                       |
 * | -------------------------------------- | --------------------------------------------- |
 * | `--wa-accent`                          | What has been played                          |
 * | `--wa-wave`                            | What is still to play, and has loaded         |
 * | `--wa-unbuffered`                      | What has not loaded                           |
 * | `--wa-cursor`                          | The playhead                                  |
 * | `--wa-region`                          | Regions and their handles                     |
 * | `--wa-marker`                          | Markers                                       |
 * | `--wa-label`, `--wa-label-background`  | The labels of markers and regions             |
 *
 * - Drawing causes no change detection. Off screen or in a hidden tab, nothing is drawn. A server renders it empty, at
 *   its full size.
 * - The playhead keeps to about a pixel. A seek, a pause and a new track show at once. Where it can, a Web Animation
 *   moves the playhead, which `animation: none` in the page's styles does not stop.
 * - Waveforms of the same audio share one download and one set of peaks, made when the first comes on screen. All
 *   waveforms together work for about 12 ms at a time.
 *
 * @example
 * <button #song="Sound" waSound="song.mp3" (click)="song.play()">Play</button>
 * <wa-waveform [for]="song" />
 */
@Component({
  selector: 'wa-waveform',
  exportAs: 'Waveform',
  outputs: ['zoomChange', 'regionChange', 'regionsChange', 'markerClick', 'error'],
  template: `
    <div class="view">
      <div class="track plain">
        <div class="head">
          <div class="behind">
            <svg class="played" preserveAspectRatio="none" aria-hidden="true"><path /></svg>
          </div>
          <div class="ahead">
            <svg class="buffered" preserveAspectRatio="none" aria-hidden="true"><path /></svg>
            <svg class="rest" preserveAspectRatio="none" aria-hidden="true"><path /></svg>
          </div>
          <div class="cursor" hidden></div>
        </div>
        <div
          class="seek"
          role="slider"
          tabindex="0"
          aria-valuenow="0"
          hidden
          [attr.aria-label]="label() ?? 'Position'"
        ></div>
        <div class="region" hidden>
          <div
            class="handle start"
            role="slider"
            tabindex="0"
            aria-valuenow="0"
            [attr.aria-label]="startLabel() ?? 'Start'"
          ></div>
          <div
            class="handle end"
            role="slider"
            tabindex="0"
            aria-valuenow="0"
            [attr.aria-label]="endLabel() ?? 'End'"
          ></div>
          <span class="label"></span>
        </div>
        <div class="regions"></div>
        <div class="markers">
          <span class="marker" hidden><span class="label"></span></span>
        </div>
      </div>
    </div>
  `,
  styles: STYLES,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WebAudioWaveform implements OnChanges, AfterViewInit {
  /** The player or voice that it follows and seeks. @defaultValue The player around it */
  readonly for = input<Binding<WaveformPlayer>>(injectPlayer());
  /**
   * A file to download and decode for the picture, once the waveform is on screen. Only its peaks are kept. Do not give
   * it live radio, whose download never ends.
   *
   * - A file of up to 1 MB is decoded whole.
   * - A larger WAV or MP3 file of over two minutes is decoded 30 s at a time, and its picture grows as that goes on.
   * - Any other larger file is decoded whole, at 8 kHz to save memory, so its picture lacks what is above 4 kHz. It is
   *   refused beyond 15 minutes, or beyond 15 MB if the browser cannot tell its length.
   *
   * The whole file is downloaded first. So for a podcast that many people open, store its `peaks`.
   */
  readonly source = input<Binding<AudioSource>>();
  /** A magnitude from 0 to 1 for each equal slice, as `peaksOf` gives them. With these, nothing is decoded. */
  readonly peaks = input<Binding<ArrayLike<number>>>();
  /** The length in seconds, for when neither the player nor the source tells it. Regions and markers need a length. */
  readonly duration = input<NumberBinding>();
  /** Gives the largest peak the full height. @defaultValue false */
  readonly normalize = input<FlagBinding>();
  /**
   * How many times wider than the element the whole is, from 1 to 1,000. Zoomed in, it scrolls, and follows the
   * playhead unless the user has scrolled away from that.
   *
   * A waveform makes 200 peaks a second, more for short audio, and fewer for audio of over 20 minutes. Zooming shows no
   * finer detail.
   *
   * @defaultValue 1
   */
  readonly zoom = input<NumberBinding>();
  /** One stretch with a handle at each end. It is only a value: pass it to a sound's `play()` to hear it. */
  readonly region = input<Binding<WaveformRegion>>();
  /** Up to 2,000 regions, each with its two handles. Any other fields of yours are kept through a change. */
  readonly regions = input<Binding<readonly WaveformRegion[]>>();
  /**
   * Lets the user add to `regions` and take from them. A drag then makes a region, and only a click seeks. R makes one
   * at the playhead. Delete or a double click on a handle removes its region.
   * @defaultValue false
   */
  readonly editRegions = input<FlagBinding>();
  /** Up to 2,000 points that a click or a key seeks to. @defaultValue The chapters of the player's track */
  readonly markers = input<Binding<readonly WaveformMarker[]>>();
  /** What a screen reader calls the seek bar. @defaultValue `'Position'` */
  readonly label = input<Binding<string>>();
  /** What a screen reader calls the first handle of a region. @defaultValue `'Start'` */
  readonly startLabel = input<Binding<string>>();
  /** What a screen reader calls the second handle of a region. @defaultValue `'End'` */
  readonly endLabel = input<Binding<string>>();

  private readonly host = new VisualHost('wa-waveform', this);
  private readonly zoomed = new LazyOutput<number>(this.host.destroyRef);
  private readonly moved = new LazyOutput<WaveformRegion>(this.host.destroyRef);
  private readonly edited = new LazyOutput<WaveformRegion[]>(this.host.destroyRef);
  private readonly chosen = new LazyOutput<WaveformMarker>(this.host.destroyRef);

  /** Emits the new zoom when the user zooms. */
  readonly zoomChange: OutputRef<number> = this.zoomed;
  /** Emits the new `region` on each move of a handle. */
  readonly regionChange: OutputRef<WaveformRegion> = this.moved;
  /** Emits a new list on each move of a handle, and when a region has been made or removed. */
  readonly regionsChange: OutputRef<WaveformRegion[]> = this.edited;
  /** Emits the marker that the user has chosen, after the seek to it. */
  readonly markerClick: OutputRef<WaveformMarker> = this.chosen;
  /** Emits wrong inputs and failed loads. While nothing listens, they go to Angular's `ErrorHandler`. */
  readonly error: OutputRef<Error> = this.host.errors;

  private readonly player = this.host.setting('for', this.for, undefined, (value): WaveformPlayer | undefined => {
    if (isPlayer(value)) return value;
    throw new Error('Give it a sound, a sequence or a playlist. A reference needs a name: #song="Sound".');
  });
  private readonly givenPeaks = this.host.setting('peaks', this.peaks, undefined, (value) => {
    if (isPeaks(value)) return value;
    throw new Error('Use one list of numbers from 0 to 1, as peaksOf gives it.');
  });
  private readonly givenDuration = this.host.setting('duration', this.duration, 0, (value) =>
    numberWithin(value, 0, Infinity),
  );
  private readonly givenMarkers = this.host.setting('markers', this.markers, undefined, checkMarkers);
  private readonly data = new WaveformPeaks(this.host, this.player, this.source, this.givenPeaks);
  /** 0 where it is unknown, and for live radio. */
  private readonly length = computed((): Seconds => {
    const given = this.givenDuration();
    const seconds = this.player()?.duration() || this.data.duration() || given;
    return seconds > 0 && seconds < Infinity ? seconds : 0;
  });
  /** These three are what was bound, or what the user has made of it since. */
  private readonly currentZoom = signal(1);
  private readonly currentRegion = signal<WaveformRegion | undefined>(undefined);
  private readonly currentRegions = signal<readonly WaveformRegion[]>([]);

  ngOnChanges(changes: SimpleChanges): void {
    const [zoom, region] = [this.zoom() ?? 1, this.region()];
    if (changes['zoom']) this.host.attempt('zoom', zoom, () => this.currentZoom.set(numberWithin(zoom, 1, MAX_ZOOM)));
    if (changes['region']) {
      this.host.attempt('region', region, () => this.currentRegion.set(region ? checkRegion(region) : undefined));
    }
    if (changes['regions']) {
      this.host.attempt('regions', this.regions(), () => this.currentRegions.set(checkRegions(this.regions() ?? [])));
    }
  }

  ngAfterViewInit(): void {
    const {host, length, currentZoom, currentRegion} = this;
    const changeRegion = (region: WaveformRegion): void => {
      currentRegion.set(region);
      this.moved.emit(region);
    };
    host.start(() => {
      const viewport = new Viewport(host);
      this.data.follow();
      this.setUpZoom(viewport);
      this.setUpBars(viewport);
      setUpPlayhead(host, viewport, this.player, length, currentZoom);
      const scale = {viewport, duration: length, zoom: currentZoom};
      host.watch(bindRegion(host.part('.region'), scale, currentRegion, changeRegion));
      this.setUpMarkers(scale);
      this.setUpRegions(scale);
    });
  }

  private setUpMarkers(scale: Scale): void {
    const {host, player} = this;
    const markers = computed(() => this.givenMarkers() ?? markersOfChapters(player()?.track?.()));
    const choose = (marker: WaveformMarker): void => {
      player()?.seek?.(Math.max(0, marker.time - (player()?.ɵshape?.origin?.() ?? 0)));
      this.chosen.emit(marker);
    };
    this.loadWhen(
      () => markers().length > 0,
      async () => (await import('./markers')).setUpMarkers(host, scale, markers, choose),
    );
  }

  private setUpRegions(scale: Scale): void {
    const {host, currentRegions: regions} = this;
    const list = {
      regions,
      isEditable: () => booleanAttribute(this.editRegions()),
      position: () => (this.player()?.position() ?? 0) + (this.player()?.ɵshape?.origin?.() ?? 0),
      handleLabels: () => [this.startLabel() ?? 'Start', this.endLabel() ?? 'End'],
      change: (changed: WaveformRegion[]): void => {
        regions.set(changed);
        this.edited.emit(changed);
      },
    };
    this.loadWhen(
      () => regions().length > 0 || list.isEditable(),
      async () => (await import('./region-list')).setUpRegionList(host, scale, list),
    );
  }

  /** Most waveforms have neither markers nor a list of regions, and so never download the code of those. */
  private loadWhen(isNeeded: () => boolean, load: () => Promise<void>): void {
    let loading: Promise<void> | undefined;
    const fail = (cause: unknown): void => this.host.fail('cannot load a part of its code', cause);
    this.host.watch(() => isNeeded() && (loading ??= outsideZone(() => load().catch(fail))));
  }

  private setUpBars(viewport: Viewport): void {
    const {peaks} = this.data;
    const top = computed(() => (booleanAttribute(this.normalize()) && largestOf(peaks() ?? [])) || 1);
    // The page in view is drawn with one on each side, so that scrolling seldom draws, and never shows a gap.
    const page = computed(() => Math.round(viewport.scroll() / viewport.width()) || 0);
    this.host.watch(() => {
      if (!this.host.onScreen()) return;
      const shown = peaks() ?? [];
      const pixelRatio = viewport.pixelRatio();
      const pageWidth = viewport.width() * pixelRatio;
      const layout = {
        width: pageWidth * this.currentZoom(),
        bar: Math.ceil(2 * pixelRatio - 0.5),
        gap: Math.round(pixelRatio) || 1,
        from: (page() - 1) * pageWidth,
        to: (page() + 2) * pageWidth,
      };
      const path = shown.length ? barsPath(shown, top(), layout) : '';
      viewport.track.classList.toggle('plain', !shown.length);
      for (const svg of viewport.track.querySelectorAll('svg')) {
        svg.setAttribute('viewBox', `0 0 ${layout.width || 1} ${HEIGHT}`);
        svg.setAttribute('stroke-width', `${layout.bar}`);
        svg.firstElementChild!.setAttribute('d', path);
      }
    });
  }

  private setUpZoom(viewport: Viewport): void {
    const zoomBy = (event: Event, factor: number, anchor?: number): void => {
      // With nothing to enlarge, the gesture stays the page's.
      if (!this.data.peaks()?.length && this.currentZoom() === 1) return;
      event.preventDefault();
      const zoom = clamp(this.currentZoom() * factor, 1, MAX_ZOOM);
      if (zoom === this.currentZoom()) return;
      viewport.zoomTo(zoom, anchor);
      this.currentZoom.set(zoom);
      this.zoomed.emit(zoom);
    };
    listen<KeyboardEvent>(viewport.view, 'keydown', (event) => {
      const factor = ZOOM_KEYS[event.key];
      if (factor && !hasModifier(event)) zoomBy(event, factor);
    });
    // A pinch on a trackpad comes as this too.
    listen<WheelEvent>(viewport.view, 'wheel', (event) => {
      if (event.ctrlKey) zoomBy(event, 2 ** clamp(-event.deltaY / 100, -0.5, 0.5), viewport.fractionOf(event));
    });
    this.host.watch(() => {
      const zoom = this.currentZoom();
      untracked(() => viewport.zoomTo(zoom));
    });
  }
}
