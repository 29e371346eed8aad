import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  provide,
  shallowRef,
  toValue,
  triggerRef,
} from 'vue';
import { watch, watchSyncEffect, type MaybeRefOrGetter } from 'vue';
import { PLACE, type Framework, type Read } from '../ui/follow';
import type { Place } from '../ui/place';

/** Vue does not show a component what it has provided itself. */
const ownPlaces = /* @__PURE__ */ new WeakMap<object, Read<Place>>();

export const vue: Framework = {
  place: () =>
    ownPlaces.get(getCurrentInstance() ?? vue) ?? inject<Read<Place> | undefined>(PLACE, undefined),
  provide(place) {
    provide(PLACE, place);
    const instance = getCurrentInstance();
    if (instance) ownPlaces.set(instance, place);
  },
  signal() {
    const cell = shallowRef();
    return [() => cell.value, () => triggerRef(cell)];
  },
  // Vue minds neither a stray dependency nor a write during a read.
  untrack: (work) => work(),
  watch: (read, run) =>
    onMounted(() => watch(read, (value) => run(value), { immediate: true, flush: 'post' })),
  // A server runs no unmount hooks, but stops synchronous watchers when its render ends.
  onEnd: (end) => watchSyncEffect((onCleanup) => onCleanup(end)),
};

/** Reads a value, a ref or a getter. A getter runs again only when what it read has changed. */
export function reader<T>(source: MaybeRefOrGetter<T>): Read<T> {
  const value = computed(() => toValue(source));
  return () => value.value;
}
