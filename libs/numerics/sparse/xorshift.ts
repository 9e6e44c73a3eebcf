/** Marsaglia's generator of 32-bit integers. It always starts alike, so that results repeat. */
export class Xorshift {
  private state = 0x2545f491;

  next(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    return (this.state = state ^ (state << 5));
  }

  below(limit: number): number {
    return (this.next() >>> 2) % limit;
  }
}
