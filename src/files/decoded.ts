/** A text without its byte-order mark, and the way back to bytes of the same kind. */
export interface Decoded {
  readonly text: string;
  encode(text: string): Uint8Array;
}

export const BOM = '\uFEFF';
