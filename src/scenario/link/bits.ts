import { InputError } from '../../algebra/InputError';

export const bitsFor = (size: number) => 32 - Math.clz32(size - 1);

/** Writes unsigned integers of up to 24 bits, the lowest bit first. */
export class BitWriter {
  private readonly bytes: number[] = [];
  private pending = 0;
  private count = 0;

  write(value: number, bits: number): void {
    this.pending |= value << this.count;
    for (this.count += bits; this.count >= 8; this.count -= 8) {
      this.bytes.push(this.pending & 255);
      this.pending >>>= 8;
    }
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.count > 0 ? [...this.bytes, this.pending] : this.bytes);
  }
}

export class BitReader {
  private at = 0;
  private pending = 0;
  private count = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(bits: number): number {
    for (; this.count < bits; this.count += 8) {
      if (this.at === this.bytes.length) throw new InputError('The scenario in it ends too early.');
      this.pending |= this.bytes[this.at++] << this.count;
    }
    const value = this.pending & (2 ** bits - 1);
    this.pending >>>= bits;
    this.count -= bits;
    return value;
  }

  /** The bytes that have not been touched. */
  rest(): Uint8Array {
    return this.bytes.subarray(this.at);
  }
}
