import type { Connection, Log } from '@quoin/data';
import { ViewModel } from 'quoin/view-model';
import type { Section } from './layout';
import { fallback, type Layouts } from './layouts';
import type { SectionRenderer } from './section-renderer';

/** The sections of the home screen that this host can draw. */
export interface HomeState {
  readonly sections: readonly { readonly section: Section; readonly renderer: SectionRenderer }[];
}

/** Pairs each section of the server's layout with the host's renderer for its type. */
export class HomeViewModel extends ViewModel<HomeState> {
  readonly #layouts: Layouts;
  readonly #renderers: readonly SectionRenderer[];
  readonly #connection: Connection;
  readonly #log: Log;

  constructor(layouts: Layouts, renderers: SectionRenderer[], connection: Connection, log: Log) {
    super(pair(layouts.sections, renderers));
    this.#layouts = layouts;
    this.#renderers = renderers;
    this.#connection = connection;
    this.#log = log;
  }

  protected override onStart(): void {
    this.onClear(this.#layouts.subscribe(() => this.#show()));
    this.onClear(this.#connection.onRefresh(() => this.#layouts.refresh()));
    this.#show();
  }

  #show(): void {
    const { sections } = this.#layouts;
    for (const { id, type } of sections) {
      if (this.#renderers.some((renderer) => renderer.type === type)) continue;
      this.#log.warn(`Skipped home section "${id}": this app has no renderer for the type "${type}".`);
    }
    this.setState(pair(sections, this.#renderers));
  }
}

function pair(sections: readonly Section[], renderers: readonly SectionRenderer[]): HomeState {
  const byType = new Map(renderers.map((renderer) => [renderer.type, renderer]));
  const drawable = (from: readonly Section[]): HomeState['sections'] =>
    from.flatMap((section) => {
      const renderer = byType.get(section.type);
      return renderer ? [{ section, renderer }] : [];
    });
  const paired = drawable(sections);
  return { sections: paired.length > 0 ? paired : drawable(fallback) };
}
