/** What `prove` and `verify` take and give. */
import type { Bridge } from '../hashi/puzzle/puzzle.js';
import type { LpBackend } from '../lp/index.js';

/** The options of `prove`. The limits cover finding the answer and proving it. */
export interface ProveOptions {
  /** For a board: prove which solution is the shortest, and not that there is only one. */
  readonly minimize?: 'length';
  readonly timeLimitMs?: number;
  readonly nodeLimit?: number;
  readonly seed?: number;
  /** It must give duals and rays. */
  readonly lpBackend?: LpBackend;
}

/** What a certificate can prove of a board. `objective` is the length of the shortest solution. */
export type BoardClaim =
  | { status: 'infeasible' }
  | { status: 'unique'; bridges: Bridge[] }
  | { status: 'optimal'; bridges: Bridge[]; objective: number };

/** What a certificate can prove of a program. */
export type ProgramClaim =
  { status: 'infeasible' } | { status: 'optimal'; values: number[]; objective: number };

/** A certificate that proves nothing of the problem. `message` names the line and the cause. */
export interface Rejected {
  status: 'rejected';
  message: string;
  line: number;
}

/** `limit` is `size` if the proof grew too large to hold, and `search` after a limit of the options or an abort. */
export interface Unproved {
  status: 'stopped';
  limit: 'search' | 'size';
}

/** What `prove` gives for a board. A board with several solutions gets two of them, and no certificate. */
export type BoardProof =
  (BoardClaim & { certificate: string }) | { status: 'several'; solutions: [Bridge[], Bridge[]] } | Unproved;

/** What `prove` gives for a program. */
export type ProgramProof = (ProgramClaim & { certificate: string }) | Unproved;
