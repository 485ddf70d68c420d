import { type Diagnostic, error, Failure, type Place } from '../diagnostics/diagnostic.js';
import { applyEdits } from '../documents/patch.js';
import { type Path, sameValue, type Value, valueAt } from '../documents/value.js';
import { type Claim, type Draft, placeOf } from './draft.js';

type Claimant = Pick<Claim, 'field' | 'source'>;

export function conflict(first: Claimant, second: Claimant, place: Place): Diagnostic {
  return error(
    'conflicting-values',
    `The ${first.field} from ${first.source} and the ${second.field} from ${second.source} want different values here.`,
    'Make them agree, or let only one of them write this place, with `skip` or `no_sync_…`.',
    place,
  );
}

function isChange({ document }: Draft, { path, value }: Claim): boolean {
  return !sameValue(valueAt(document.data, path), value);
}

function findEdits(draft: Draft): Claim[] {
  const keyOf = (path: Path): string => JSON.stringify(path);
  const firstAt = new Map(draft.claims.toReversed().map((claim) => [keyOf(claim.path), claim]));
  const conflicts: Diagnostic[] = [];
  const outermost = draft.claims.filter((claim) => {
    const enclosing = claim.path.map((_, depth) => firstAt.get(keyOf(claim.path.slice(0, depth + 1))));
    const outer = enclosing.find((other) => other !== undefined) ?? claim;
    if (!sameValue(valueAt(outer.value, claim.path.slice(outer.path.length)), claim.value)) {
      conflicts.push(conflict(outer, claim, placeOf(draft, claim.path)));
    }
    return outer === claim;
  });
  if (conflicts.length > 0) throw new Failure(conflicts);
  return outermost.filter((claim) => isChange(draft, claim));
}

/** What the claims on a draft amount to. Several steps of a run ask for it, and most make no further claim. */
interface Outcome {
  readonly count: number;
  readonly lastClaim: Claim | undefined;
  readonly edits: readonly Claim[];
  readonly data: Value;
}

const outcomes = new WeakMap<Draft, Outcome>();

function outcomeOf(draft: Draft): Outcome {
  const { claims, document } = draft;
  const [count, lastClaim] = [claims.length, claims.at(-1)];
  const known = outcomes.get(draft);
  if (known?.count === count && known.lastClaim === lastClaim) return known;
  // If the earlier claims are still there and have changed nothing, only the later ones need a look.
  const checked = known?.edits.length === 0 && claims[known.count - 1] === known.lastClaim ? known.count : 0;
  const edits = claims.slice(checked).some((claim) => isChange(draft, claim)) ? findEdits(draft) : [];
  const outcome = {
    count,
    lastClaim,
    edits,
    data: edits.length > 0 ? applyEdits(document.data, edits) : document.data,
  };
  outcomes.set(draft, outcome);
  return outcome;
}

/** The claims that change the file, with one for each place. It fails if two claims contradict each other. */
export function editsOf(draft: Draft): readonly Claim[] {
  return outcomeOf(draft).edits;
}

/** The data as the claims made so far would leave it. If they change nothing, it is the document's own object. */
export function wantedData(draft: Draft): Value {
  return outcomeOf(draft).data;
}

/** Replaces each claim on a draft with what `revise` makes of it. */
export function reviseClaims(draft: Draft, revise: (claim: Claim) => Claim): void {
  draft.claims.splice(0, draft.claims.length, ...draft.claims.map(revise));
  outcomes.delete(draft);
}
