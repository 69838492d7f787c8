import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { corpusFile, corpusJson, corpusList } from '../support/corpus';
import { freshServer } from '../support/http';

const app = freshServer();

test.each([
  ['cl-basic.obo', 'cellType', 2535, 'Kupffer cells', 'CL:0000091'],
  ['bto.obo', 'organ', 6511, 'cotyledons', 'BTO:0000300'],
  ['names.dmp', 'species', 283, 'Norway rat', 'NCBITaxon:10116'],
  ['uo.obo', 'massUnit', 20, 'mg', 'UO:0000022'],
])('%s imports under %s', async (file, header, terms, written, id) => {
  const response = await app.fetch(`/api/vocabularies/${header}/import?replace=true`, {
    method: 'POST',
    body: corpusFile('matching/obo', file).bytes,
  });
  expect(response.status).toBe(200);
  expect((await app.json('/api/vocabularies')).vocabularies.find((each) => each.header === header).terms).toBe(terms);
  expect(
    (await app.json(`/api/vocabularies/${header}/match`, { written: [written] })).results[0].candidates[0].id,
  ).toBe(id);
});

test('every reconciliation reply passes its schema', async () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
  const schemas = Object.fromEntries(
    corpusList('reconciliation', /\.json$/).map((name) => [name, corpusJson('reconciliation', name)]),
  );
  for (const schema of Object.values(schemas)) ajv.addSchema({ ...schema, id: undefined }, schema.$id ?? schema.id);

  const batch = await app.json(
    `/api/reconcile?${new URLSearchParams({ queries: JSON.stringify({ a: { query: 'human' }, b: { query: 'qwzx', type: 'sex' } }) })}`,
  );
  const extend = { ids: [batch.a.result[0].id, 'species:0'], properties: [{ id: 'id' }, { id: 'synonyms' }] };
  const replies = {
    'manifest.json': await app.json('/api/reconcile'),
    'reconciliation-result-batch.json': batch,
    'suggest-entities-response.json': await app.json('/api/reconcile/suggest/entity?prefix=mus'),
    'suggest-types-response.json': await app.json('/api/reconcile/suggest/type?prefix=cell'),
    'suggest-properties-response.json': await app.json('/api/reconcile/suggest/property?prefix=id'),
    'data-extension-property-proposal.json': await app.json('/api/reconcile/properties?type=species'),
    'data-extension-response.json': await app.json(
      `/api/reconcile?${new URLSearchParams({ extend: JSON.stringify(extend) })}`,
    ),
  };
  for (const [name, reply] of Object.entries(replies)) {
    const validate = ajv.getSchema(schemas[name].$id);
    expect([name, validate(reply) || validate.errors]).toEqual([name, true]);
    expect(reply.result?.length).not.toBe(0);
  }
  expect(replies['data-extension-response.json'].rows[extend.ids[0]].id).toEqual([{ str: 'NCBITaxon:9606' }]);
});
