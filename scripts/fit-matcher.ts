// Prints the matcher's cross-validated accuracy on the corpus, then fits its weights to all of it: npm run fit
import fs from 'node:fs';
import { crossValidate, gatherExamples, printFigures } from '@/bench/matching/accuracy';
import { fitModel } from '@/bench/matching/fit';

const { examples, segments } = gatherExamples();
printFigures(crossValidate(examples, segments));
fs.writeFileSync('lib/matching/ranking/weights.json', `${JSON.stringify(fitModel(examples), null, 2)}\n`);
