import { decodeText, refuseIfTooLarge } from '../../model/decode.ts';
import { BinaryNumbers, Cursor, type Numbers } from './cursor.ts';
import { type ElementType, elementType } from './element-types.ts';
import { gmshMessage } from './messages.ts';

const MAX_MESH_BYTES = 32 * 1024 * 1024;

export interface MshElement {
  tag: number;
  type: ElementType;
  /** Counted from 0 in the file's order. */
  nodes: number[];
  /** The numbers of its physical groups. */
  groups: number[];
  /** Its offset in the file. */
  at: number;
}

const headOf = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes.subarray(0, 4096));

/** By its name or content. Gmsh's geometry counts, so that it is refused as a mesh. */
export const isMesh = (bytes: Uint8Array, name = ''): boolean =>
  /\.(msh[24]?|geo)$/i.test(name) || /^\W*\$MeshFormat\s/.test(headOf(bytes).replaceAll('\0', ''));

function plainBytes(bytes: Uint8Array): Uint8Array {
  refuseIfTooLarge(bytes.length, MAX_MESH_BYTES);
  if (/\$MeshFormat\s+[\d.]+[ \t]+1[ \t]/.test(headOf(bytes))) return bytes;
  return new TextEncoder().encode(
    decodeText(bytes, MAX_MESH_BYTES).replace(/\r+\n?/g, (end) =>
      end.endsWith('\n') ? '\n' : '\n'.repeat(end.length),
    ),
  );
}

/** The records of a file in the format 2.2 or 4.1, as text or binary. Throws `InputError`. */
export class MshFile {
  readonly cursor: Cursor;
  readonly coordinates: number[] = [];
  readonly elements: MshElement[] = [];
  /** By dimension and number. */
  readonly names = [0, 1, 2, 3].map(() => new Map<number, string>());
  private readonly entities = [0, 1, 2, 3].map(() => new Map<number, number[]>());
  private readonly nodes = new Map<number, number>();
  private readonly byNodes = new Map<string, MshElement>();
  private numbers: Numbers;
  private isOld = false;

  constructor(bytes: Uint8Array) {
    const cursor = (this.numbers = this.cursor = new Cursor(plainBytes(bytes)));
    const readers = new Map<string, () => void>([
      ['$MeshFormat', () => this.readFormat()],
      ['$PhysicalNames', () => this.readNames()],
      ['$Entities', () => this.readEntities()],
      ['$Nodes', () => (this.isOld ? this.readOldNodes(false) : this.readNodes())],
      ['$ParametricNodes', () => this.readOldNodes(true)],
      ['$Elements', () => (this.isOld ? this.readOldElements() : this.readElements())],
    ]);
    const seen = new Set<string>();
    while (cursor.skipBlanks()) {
      const section = cursor.line();
      if (seen.size === 0 && section !== '$MeshFormat' && section !== '$Comments')
        throw cursor.error(gmshMessage('not-msh'));
      if (!/^\$(?!End)\w{1,60}$/.test(section)) throw cursor.error(gmshMessage('damaged'));
      if (section === '$PartitionedEntities') throw cursor.error(gmshMessage('partitioned'));
      if (seen.has(section)) throw cursor.error(gmshMessage('section-twice', { section }));
      const [read, expected] = [readers.get(section), `$End${section.slice(1)}`];
      if (read) seen.add(section);
      read?.();
      while (cursor.line() !== expected) if (read) throw cursor.error(gmshMessage('expected', { expected }));
    }
    if (seen.size === 0) throw cursor.error(gmshMessage('not-msh'));
    if (!seen.has('$Elements')) throw cursor.error(gmshMessage('expected', { expected: '$Elements' }));
  }

  /** Binary data start right after the end of a line. */
  private data(): Numbers {
    if (this.numbers !== this.cursor) this.cursor.at++;
    return this.numbers;
  }

  /** One record of text, or its twin in binary. */
  private record(numbers: Numbers, ...kinds: ('int' | 'size')[]): number[] {
    const values = kinds.map((kind) => numbers[kind]());
    numbers.endRecord();
    return values;
  }

  private list(count: number, read: () => number): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(read());
    return values;
  }

  private dimension(value: number): number {
    if (value < 0 || value > 3) throw this.cursor.error(gmshMessage('damaged'));
    return value;
  }

  private readFormat(): void {
    const { cursor } = this;
    const version = cursor.real();
    const [isBinary, size] = this.record(cursor, 'int', 'int');
    this.isOld = version >= 2 && version <= 2.2;
    if (!this.isOld && version !== 4.1) throw cursor.error(gmshMessage('version', { version: version.toFixed(1) }));
    if (!isBinary) return;
    if (size !== 8 && (this.isOld || size !== 4)) throw cursor.error(gmshMessage('damaged'));
    cursor.at++;
    this.numbers = new BinaryNumbers(cursor, size);
  }

  private readNames(): void {
    const { cursor } = this;
    for (let [left] = this.record(cursor, 'size'); left > 0; left--) {
      const [dimension, number] = [this.dimension(cursor.int()), cursor.int()];
      const name = /^"(\P{Cc}{0,256})"$/u.exec(cursor.rest());
      if (!name) throw cursor.error(gmshMessage('damaged'));
      this.names[dimension].set(number, name[1].trim().normalize());
    }
  }

  private readEntities(): void {
    const numbers = this.data();
    const tags = () => this.list(numbers.size(), () => Math.abs(numbers.int()));
    this.record(numbers, 'size', 'size', 'size', 'size').forEach((count, dimension) => {
      for (let left = count; left > 0; left--) {
        const tag = numbers.int();
        this.list(dimension === 0 ? 3 : 6, () => numbers.real());
        this.entities[dimension].set(tag, [...new Set(tags())]);
        if (dimension > 0) tags();
        numbers.endRecord();
      }
    });
  }

  private addNode(node: number): void {
    if (this.nodes.has(node)) throw this.cursor.error(gmshMessage('node-twice', { node }));
    this.nodes.set(node, this.nodes.size);
  }

  private readPosition(): void {
    this.coordinates.push(this.numbers.real(), this.numbers.real(), this.numbers.real());
  }

  private readNodes(): void {
    const numbers = this.data();
    const [blocks, total] = this.record(numbers, 'size', 'size', 'size', 'size');
    for (let block = 0; block < blocks; block++) {
      const [dimension, , isParametric, count] = this.record(numbers, 'int', 'int', 'int', 'size');
      for (let i = 0; i < count; i++) this.addNode(this.record(numbers, 'size')[0]);
      for (let i = 0; i < count; i++) {
        this.readPosition();
        if (isParametric) this.list(dimension % 3, () => numbers.real());
        numbers.endRecord();
      }
    }
    if (this.nodes.size !== total) throw this.cursor.error(gmshMessage('damaged'));
  }

  private readOldNodes(isParametric: boolean): void {
    const [count] = this.record(this.cursor, 'size');
    const numbers = this.data();
    for (let i = 0; i < count; i++) {
      this.addNode(numbers.int());
      this.readPosition();
      const [dimension] = isParametric ? [numbers.int(), numbers.int()] : [0];
      this.list(dimension % 3, () => numbers.real());
      numbers.endRecord();
    }
  }

  private typeOf(number: number): ElementType {
    const type = elementType(number);
    if ('code' in type) throw this.cursor.error(type);
    return type;
  }

  private element(tag: number, type: ElementType, groups: number[], read: () => number): MshElement {
    const nodes = this.list(type.count, read).map((node) => {
      const index = this.nodes.get(node);
      if (index === undefined) throw this.cursor.error(gmshMessage('no-node', { cell: tag, node }));
      return index;
    });
    this.numbers.endRecord();
    return { tag, type, nodes, groups, at: this.cursor.at };
  }

  private readElements(): void {
    const numbers = this.data();
    const [blocks, total] = this.record(numbers, 'size', 'size', 'size', 'size');
    for (let block = 0; block < blocks; block++) {
      const [dimension, entity, number, count] = this.record(numbers, 'int', 'int', 'int', 'size');
      const type = this.typeOf(number);
      const entities = this.entities[type.dimension];
      // A file may have no entities at all, but one that lacks some would lose groups unnoticed.
      if (dimension !== type.dimension || (entities.size > 0 && !entities.has(entity)))
        throw this.cursor.error(gmshMessage('damaged'));
      const groups = entities.get(entity) ?? [];
      for (let i = 0; i < count; i++)
        this.elements.push(this.element(numbers.size(), type, groups, () => numbers.size()));
    }
    if (this.elements.length !== total) throw this.cursor.error(gmshMessage('damaged'));
  }

  private readOldElements(): void {
    let [left] = this.record(this.cursor, 'size');
    const numbers = this.data();
    for (; left > 0 && numbers === this.cursor; left--)
      this.readOldElement(numbers.int(), this.typeOf(numbers.int()), numbers.size());
    while (left > 0) {
      const [type, count, tags] = this.record(numbers, 'int', 'int', 'int');
      if (count < 1 || count > left) throw this.cursor.error(gmshMessage('damaged'));
      for (let i = 0; i < count; i++, left--) this.readOldElement(numbers.int(), this.typeOf(type), tags);
    }
  }

  /** This format repeats an element for each group that it is in. */
  private readOldElement(tag: number, type: ElementType, tags: number): void {
    const read = () => this.numbers.int();
    const [group = 0, entity = 0] = this.list(tags, read).map(Math.abs);
    const element = this.element(tag, type, group ? [group] : [], read);
    const key = [type.dimension, entity, ...element.nodes.toSorted((a, b) => a - b)].join();
    const same = this.byNodes.get(key);
    if (same && group && !same.groups.includes(group)) same.groups.push(group);
    else this.byNodes.set(key, this.elements[this.elements.push(element) - 1]);
  }
}
