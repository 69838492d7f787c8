import { labelledLayout, type FormatReader } from './format';
import { readWithRaw } from './join-raw';

export const isocorr: FormatReader = {
  format: 'isocorr',
  // The first is the program's own spelling.
  sheetNames: ['absolte', 'absolute'],
  fits: (sheet) => sheet.has('compound', 'isotopeLabel', 'medMz', 'medRt'),
  read({ corrected }, report) {
    const layout = labelledLayout(corrected, report);
    return layout && readWithRaw(layout, undefined, report);
  },
};

export const isoautocorr: FormatReader = {
  format: 'isoautocorr',
  sheetNames: ['cor_abs'],
  // Only the sheet's name tells it from IsoCorr, and a lone table of either reads the same.
  fits: () => false,
  read({ corrected, original }, report) {
    const layout = labelledLayout(corrected, report);
    return layout && readWithRaw(layout, labelledLayout(original, report), report);
  },
};
