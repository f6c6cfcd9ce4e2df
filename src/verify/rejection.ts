/** Why a certificate proves nothing. */
export class Rejection extends Error {}

export function demand(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Rejection(otherwise);
}
