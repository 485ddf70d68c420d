// These types describe the files of a plan. The JSON output and the library both expose them unchanged.

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

export interface Change {
  readonly field: string;
  /** `from` and `to` are `null` if the value is absent. */
  readonly from: Json;
  readonly to: Json;
  /** In a list of people, the name of the person whose entry changes. */
  readonly person?: string;
  /** The position of the value in the file before the change. */
  readonly line?: number;
  readonly column?: number;
}

export interface PlannedFile {
  /** The path is relative to the working folder, and has forward slashes. */
  readonly path: string;
  readonly status: 'unchanged' | 'changed' | 'created';
  readonly changes: readonly Change[];
  /** The fields that change in this run, and of which a `skip` keeps this file from getting the new value. */
  readonly skipped?: readonly string[];
}
