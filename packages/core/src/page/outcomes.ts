/** What was heard after a press. */
export interface Heard {
  /** A control that its form would not send, and a message of the page's that objects. */
  invalid?: string;
  complaint?: string;
  /** Of each answer of the server, 0 where the browser does not tell. */
  statuses: number[];
  hasSubmitted: boolean;
  hasLeft: boolean;
}

/** What the press is known to lead to. */
export interface Expected {
  saves: boolean;
  submits?: boolean;
  requests?: boolean;
}

export type Refusal =
  | { kind: 'invalid' | 'complaint'; text: string }
  | { kind: 'status'; status: number }
  | { kind: 'not-sent' };

export type Outcome =
  | { state: 'confirmed' }
  | { state: 'refused'; refusal: Refusal }
  | { state: 'unconfirmed'; lacks: 'answer' | 'next-page' | 'evidence' };

/** Did that work? */
export function judge(heard: Heard, { saves, submits, requests }: Expected): Outcome {
  const { invalid, complaint, statuses, hasSubmitted, hasLeft } = heard;
  const refused = (refusal: Refusal): Outcome => ({ state: 'refused', refusal });
  const status = statuses.find((each) => each >= 400 && (saves || requests));
  if (hasLeft) return { state: 'unconfirmed', lacks: 'next-page' };
  if (invalid) return refused({ kind: 'invalid', text: invalid });
  if (complaint) return refused({ kind: 'complaint', text: complaint });
  if (submits && !hasSubmitted && !requests) return refused({ kind: 'not-sent' });
  if (status) return refused({ kind: 'status', status });
  if (statuses.length) return { state: 'confirmed' };
  return { state: 'unconfirmed', lacks: requests ? 'answer' : 'evidence' };
}
