import type { Pixel, Vector } from '../frame/camera.ts';
import { pointOf } from './cells.ts';
import type { Mesh } from './mesh.ts';
import type { Scene } from './scene.ts';
import type { PointSet } from './topics.ts';
import { type MeshView, projected } from './view.ts';

/** More than any cell has nodes. */
const CORNERS = 32;
/** A member is hit from this many pixels away. */
const REACH = 6;

/** A probe is one number, which names a cell and one of its nodes. */
const probeOf = ({ cells }: Mesh, cell: number, node: number) => cell * CORNERS + cells.nodesOf(cell).indexOf(node);

export function readProbe({ cells }: Mesh, probe: number) {
  const cell = Math.floor(probe / CORNERS);
  const isMember = cell >= cells.elementCount;
  const on: PointSet = isMember ? 'members' : 'elements';
  return { cell, on, at: isMember ? cell - cells.elementCount : cell, node: cells.nodesOf(cell)[probe % CORNERS] };
}

/** Undefined for a node that no cell has. */
export function probeAt(mesh: Mesh, on: PointSet, at: number): number | undefined {
  if (on !== 'nodes') return (on === 'members' ? mesh.cells.elementCount + at : at) * CORNERS;
  const cell = mesh.cells.cellAt(at);
  return cell < 0 ? undefined : probeOf(mesh, cell, at);
}

export function placeOf({ cells }: Mesh, positions: ArrayLike<number>, on: PointSet, at: number): Vector {
  return on === 'nodes'
    ? pointOf(positions, at)
    : cells.centreOf(on === 'members' ? cells.elementCount + at : at, positions);
}

/** The nearest face under a pixel, or a member there, with its node that is nearest on the sheet. */
export function probeUnder({ mesh, positions, topic }: Scene, view: MeshView, [x, y]: Pixel): number | undefined {
  const { cells, skin } = mesh;
  const pixels = projected(view, positions);
  const away = (node: number) => Math.hypot(pixels[3 * node] - x, pixels[3 * node + 1] - y);
  const nearestOf = (nodes: Int32Array) => nodes.reduce((best, node) => (away(node) < away(best) ? node : best));
  const turn = (a: number, b: number) => (pixels[a] - x) * (pixels[b + 1] - y) - (pixels[b] - x) * (pixels[a + 1] - y);

  let hit = { vertex: -1, depth: -Infinity };
  for (let at = 0; at < skin.triangles.length; at += 3) {
    const a = 3 * skin.nodes[skin.triangles[at]];
    const b = 3 * skin.nodes[skin.triangles[at + 1]];
    const c = 3 * skin.nodes[skin.triangles[at + 2]];
    const area = turn(b, c) + turn(c, a) + turn(a, b);
    if (area === 0 || turn(b, c) / area < 0 || turn(c, a) / area < 0 || turn(a, b) / area < 0) continue;
    const depth = (turn(b, c) * pixels[a + 2] + turn(c, a) * pixels[b + 2] + turn(a, b) * pixels[c + 2]) / area;
    if (depth > hit.depth) hit = { vertex: skin.triangles[at], depth };
  }

  let member = { cell: -1, distance: topic.on === 'members' ? 3 * REACH : hit.vertex < 0 ? REACH : REACH / 3 };
  for (let cell = cells.elementCount; cell < cells.count; cell++) {
    const [a, b] = cells.nodesOf(cell).map((node) => 3 * node);
    const [right, down] = [pixels[b] - pixels[a], pixels[b + 1] - pixels[a + 1]];
    const share = Math.min(
      Math.max(((x - pixels[a]) * right + (y - pixels[a + 1]) * down) / (right ** 2 + down ** 2) || 0, 0),
      1,
    );
    const distance = Math.hypot(pixels[a] + share * right - x, pixels[a + 1] + share * down - y);
    if (distance < member.distance) member = { cell, distance };
  }
  if (member.cell >= 0) return probeOf(mesh, member.cell, nearestOf(cells.nodesOf(member.cell)));
  if (hit.vertex < 0) return undefined;
  const face = skin.faces[hit.vertex];
  return probeOf(
    mesh,
    skin.elements[hit.vertex],
    nearestOf(skin.nodes.filter((_, vertex) => skin.faces[vertex] === face)),
  );
}
