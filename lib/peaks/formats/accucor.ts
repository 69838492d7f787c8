import { missingPeakColumn, unsupportedLabelColumn } from '../findings';
import { labelledLayout, requireColumns, type FormatReader } from './format';
import { readWithRaw } from './join-raw';
import { CARBON_13, countedLabels, DEUTERIUM, NITROGEN_15, type Isotope } from './label-readers';
import { isCountColumn } from './peak-sheet';

const ISOTOPES: Record<string, Isotope> = {
  clabel: CARBON_13,
  nlabel: NITROGEN_15,
  dlabel: DEUTERIUM,
  hlabel: DEUTERIUM,
};

export const accucor: FormatReader = {
  format: 'accucor',
  sheetNames: ['Corrected'],
  fits: (sheet) => sheet.has('Compound') && sheet.keys.some(isCountColumn),

  read({ corrected: sheet, original }, report) {
    const column = sheet.keys.findIndex(isCountColumn);
    const written = sheet.headers.filter((_, at) => isCountColumn(sheet.keys[at] ?? ''));
    const isotope = ISOTOPES[sheet.keys[column] ?? ''];
    if (!isotope || written.length > 1) {
      const place = sheet.place(sheet.headerRow, column);
      const expected = ['C_Label', 'N_Label', 'D_Label'];
      report.add(column < 0 ? missingPeakColumn(place, expected) : unsupportedLabelColumn(place, written));
      return undefined;
    }
    if (!requireColumns(sheet, ['Compound'], report)) return undefined;
    return readWithRaw(
      { sheet, labels: countedLabels([{ column, isotope }]) },
      labelledLayout(original, report),
      report,
    );
  },
};
