import type { NodeLp, Separator } from '../model/model.js';
import type { Row } from '../model/rows.js';

/** Shows a family that reasons about 0-1 variables only the rows that have no others. */
export function onBinaryRows(family: Separator): Separator {
  return {
    name: family.name,
    separate(point, lp: NodeLp) {
      const { domains } = lp;
      if (domains.areAllBinary) return family.separate(point, lp);
      const isBinary = (row: Row) => row.variables.every((variable) => domains.isBinary(variable));
      const view: Partial<NodeLp> = {
        fractional: lp.fractional.filter((variable) => domains.isBinary(variable)),
        rows: () => lp.rows().filter(isBinary),
        modelRows: () => lp.modelRows().filter(isBinary),
        tableauRow: (variable) => lp.tableauRow(variable).filter(({ row }) => isBinary(row)),
      };
      return family.separate(point, view as NodeLp);
    },
  };
}
