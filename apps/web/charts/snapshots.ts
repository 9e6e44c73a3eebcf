/** How a canvas gives its picture for an export: as a data address, with `density` pixels to each on the screen. */
export const snapshots = new WeakMap<Element, (density: number) => string>();
