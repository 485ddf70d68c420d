/** A text without its byte-order mark, and a function that encodes a changed text in the same way as the file. */
export interface Decoded {
  readonly text: string;
  encode(text: string): Uint8Array;
}

export const BOM = '\uFEFF';
