import { z } from 'zod';
import { limits } from '@/lib/tables/limits';

const word = z.string().max(100);

export const termQuerySchema = z.object({
  text: z.string().max(limits.cellCharacters).describe('The cell: a label, a URI or pairs'),
  vocabulary: word.optional().describe('The header of the vocabulary that has such terms, if one has'),
  ontologies: z.array(word).max(50).describe('Those that the template allows'),
  parent: word.optional().describe('The accession that the term must descend from'),
});

export const termAnswerSchema = termQuerySchema.extend({
  status: z
    .enum(['known', 'unchecked', 'unknown', 'mismatch', 'obsolete', 'outside'])
    .describe('mismatch: name and accession disagree. outside: the term is not under the parent'),
  proposal: z.object({ name: z.string(), accession: z.string().optional() }).optional(),
  isDoubtful: z.boolean().optional().describe('The matcher would have a person confirm the proposal'),
  accessionName: z.string().optional().describe('For a mismatch, the name that the written accession has'),
});

export type TermQuery = z.infer<typeof termQuerySchema>;
export type TermAnswer = z.infer<typeof termAnswerSchema>;
