import path from 'node:path';
import { parse, YAMLError } from 'yaml';
import { ZodError } from 'zod';
import { distinct, distinctBy } from '@/lib/collections';
import { BUILT_IN_TEMPLATES } from '@/lib/sdrf/templates/built-in';
import { declarationOf } from '@/lib/sdrf/templates/choose';
import { fromOfficial } from '@/lib/sdrf/templates/official';
import type { Template } from '@/lib/sdrf/templates/template';
import { lineageOf } from '@/lib/sdrf/templates/versions';
import { quote } from '@/lib/sheets/wording';
import { listFolder, readBytes } from '../disk';
import { AppError } from '../errors';

const refusal = (file: string, cause: string) =>
  new AppError('environment', `The template ${file} cannot be used: ${cause}.`);

/** Nothing for YAML that is no template, such as the official manifest. */
function readTemplate(file: string, warn: (message: string) => void): Template | undefined {
  try {
    const parsed: unknown = parse(new TextDecoder().decode(readBytes(file)), { logLevel: 'error' });
    if (typeof parsed !== 'object' || parsed === null || !('columns' in parsed || 'extends' in parsed))
      return undefined;
    const { template, skipped } = fromOfficial(parsed);
    for (const validator of skipped)
      warn(`${file}: the validator ${validator} is unknown or out of shape, and is skipped.`);
    return template;
  } catch (error) {
    const issue = error instanceof ZodError ? error.issues[0] : undefined;
    if (issue) throw refusal(file, `${issue.path.join('.')}: ${issue.message}`);
    // An alias that is unknown, or used too often, is a ReferenceError.
    if (error instanceof YAMLError || error instanceof ReferenceError)
      throw refusal(file, error.message.replace(/:?\n.*/s, ''));
    throw error;
  }
}

/**
 * The built-in templates, and those of a folder of official YAML at any depth. One from the folder takes the place of
 * the built-in one of its name and version. `warn` is told of each validator that had to be skipped.
 */
export function loadTemplates(folder?: string, warn: (message: string) => void = () => undefined): Template[] {
  if (folder === undefined) return BUILT_IN_TEMPLATES;
  const files = listFolder(folder).flatMap((name) =>
    /\.ya?ml$/i.test(name) ? path.join(/* turbopackIgnore: true */ folder, name) : [],
  );
  const read = files.flatMap((file) => {
    const template = readTemplate(file, warn);
    return template ? { file, template } : [];
  });
  if (read.length === 0)
    throw new AppError(
      'environment',
      `${folder} has no templates. It must hold their YAML files, such as human/1.1.0/human.yaml.`,
    );

  const templates = distinctBy([...read.map(({ template }) => template), ...BUILT_IN_TEMPLATES], declarationOf);
  for (const { file, template } of read) {
    const { parent } = lineageOf(templates, template)[0] ?? template;
    if (!parent) continue;
    const isKnown = templates.some(({ name }) => name === parent.name);
    throw refusal(
      file,
      isKnown ? 'its parents extend each other in a circle' : `it descends from ${parent.name}, which is not there`,
    );
  }
  return templates;
}

/** Refuses a name that a person asked for, where a name in a file would only draw a warning. */
export function requireTemplates(templates: readonly Template[], names: readonly string[] = []): void {
  const known = distinct(templates.map(({ name }) => name));
  const unknown = names.find((name) => !known.includes(name.toLowerCase()));
  if (unknown !== undefined)
    throw new AppError('bad-request', `There is no template ${quote(unknown)}. Choose from ${known.join(', ')}.`);
}
