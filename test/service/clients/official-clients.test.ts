import { Readable } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startKeyedServer } from '../../support/keyed-server.ts';
import { elasticsearchDriver, opensearchDriver } from './drivers.ts';

const { url, newKey } = await startKeyedServer();
const basic = ({ key }) => ({ auth: { username: 'anyone', password: key } });
const termsOf = ({ tokens }) => tokens.map(({ token }) => token);
let tenants = 0;

function connect({ library }, options) {
  const client = new library.Client({ node: url, ...options });
  onTestFinished(() => client.close());
  return client;
}

const connectAsNewTenant = async (driver, options = {}) =>
  connect(driver, { ...basic(await newKey(`tenant-${tenants++}`)), ...options });

const BIRDS = {
  settings: { analysis: { analyzer: { folded: { tokenizer: 'standard', filter: ['lowercase', 'asciifolding'] } } } },
  mappings: { properties: { name: { type: 'text', analyzer: 'folded' }, span: { type: 'integer' } } },
};

describe.each([elasticsearchDriver, opensearchDriver])('$name', (driver) => {
  const { withBody, withDocument, library } = driver;
  const answerTo = async (call) => driver.bodyOf(await call);
  const index = 'birds';

  async function connectWithBirds(options = {}) {
    const client = await connectAsNewTenant(driver, options);
    await client.indices.create(withBody({ index }, BIRDS));
    return client;
  }

  async function expectRefusal(call, statusCode, type) {
    const error = await call.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(library.errors.ResponseError);
    expect(error).toMatchObject({ statusCode, body: { status: statusCode, error: { type, root_cause: [{ type }] } } });
    expect(error.message).toContain(type);
    return error;
  }

  test('pings, reads the version and health, and analyzes without a key', async () => {
    const client = connect(driver, {});
    expect(await answerTo(client.ping())).toBe(true);
    expect(await answerTo(client.info())).toMatchObject({ name: 'edge-analyze', version: { number: '9.0.0' } });
    const health = await answerTo(client.cluster.health({ wait_for_status: 'yellow', timeout: '5s' }));
    expect(health.status).toBe('green');
    const analysis = await answerTo(client.indices.analyze(withBody({}, { analyzer: 'english', text: 'The Herons' })));
    expect(analysis.tokens).toEqual([
      { token: 'heron', start_offset: 4, end_offset: 10, type: '<ALPHANUM>', position: 1 },
    ]);
  });

  test.each(
    Object.entries({
      ...driver.credentials,
      'an API key in a header': ({ key }) => ({ headers: { authorization: `ApiKey ${key}` } }),
      'a password': basic,
      'a password in the URL': ({ key }) => ({ node: url.replace('//', `//anyone:${key}@`) }),
    }),
  )('signs in with %s', async (_, optionsFor) => {
    const { id, key } = await newKey('keys', 'read');
    const reader = connect(driver, optionsFor({ id, key }));
    expect(await answerTo(reader.cat.indices({ format: 'json' }))).toEqual([]);
    await expectRefusal(reader.indices.create({ index }), 403, 'security_exception');
    const stranger = connect(driver, optionsFor({ id, key: `${key}x` }));
    await expectRefusal(stranger.cat.indices(), 401, 'security_exception');
  });

  test('is refused stored data without a key', async () => {
    await expectRefusal(connect(driver, {}).indices.get({ index }), 401, 'security_exception');
  });

  test('works with compression on, with a body and without', async () => {
    const client = await connectWithBirds(driver.compression);
    const sent = [];
    (client.diagnostic ?? client).on('response', (_, { meta }) => sent.push(meta.request.params.headers));
    const analysis = await answerTo(
      client.indices.analyze(withBody({ index }, { field: 'name', text: 'Grèbe '.repeat(5000) })),
    );
    expect(termsOf(analysis)).toEqual(Array(5000).fill('grebe'));
    expect(sent).toMatchObject([{ 'content-encoding': 'gzip', 'accept-encoding': 'gzip,deflate' }]);
    await client.bulk({ index, body: [{ index: {} }, { name: 'Smew' }] });
    await client.indices.refresh({ index });
    expect((await answerTo(client.count({ index }))).count).toBe(1);
  });

  test('explains a chain', async () => {
    const body = {
      tokenizer: 'whitespace',
      filter: [{ type: 'truncate', length: 3 }],
      text: ['Little Egret'],
      explain: true,
    };
    const { detail } = await answerTo(connect(driver, {}).indices.analyze(withBody({}, body)));
    expect([detail.tokenizer, ...detail.tokenfilters].map(termsOf)).toEqual([
      ['Little', 'Egret'],
      ['Lit', 'Egr'],
    ]);
  });

  test('takes an index from creation to deletion', async () => {
    const { indices, cat } = await connectWithBirds();
    expect(await answerTo(indices.exists({ index }))).toBe(true);
    expect(await answerTo(indices.get({ index }))).toMatchObject({
      birds: { mappings: BIRDS.mappings, settings: { index: BIRDS.settings } },
    });

    await indices.putMapping(withBody({ index }, { properties: { family: { type: 'keyword' } } }));
    const { birds } = await answerTo(indices.getMapping({ index }));
    expect(Object.keys(birds.mappings.properties).sort()).toEqual(['family', 'name', 'span']);

    const change = {
      index,
      body: { analysis: { analyzer: { loud: { tokenizer: 'keyword', filter: ['uppercase'] } } } },
    };
    await expectRefusal(indices.putSettings(change), 400, 'illegal_argument_exception');
    await indices.close({ index });
    expect(await answerTo(cat.indices({ format: 'json', h: ['index', 'status'] }))).toEqual([
      { index, status: 'close' },
    ]);
    await indices.putSettings(change);
    await indices.open({ index });
    expect(await answerTo(indices.getSettings({ index, name: '*.loud.tokenizer', flat_settings: true }))).toEqual({
      birds: { settings: { 'index.analysis.analyzer.loud.tokenizer': 'keyword' } },
    });
    expect(termsOf(await answerTo(indices.analyze(withBody({ index }, { analyzer: 'loud', text: 'coot' }))))).toEqual([
      'COOT',
    ]);
    expect(await answerTo(cat.indices({ index: 'b*', h: 'index,docs.count', v: true }))).toBe(
      'index docs.count\nbirds 0\n',
    );

    await indices.delete({ index });
    expect(await answerTo(indices.exists({ index }))).toBe(false);
    expect(await answerTo(indices.delete({ index, ignore_unavailable: true }))).toEqual({ acknowledged: true });
  });

  test('stores, reads, updates and deletes a document whose id needs escaping', async () => {
    const client = await connectWithBirds();
    const address = { index, id: 'a/b c+é%?' };
    const stored = await answerTo(client.index(withDocument({ ...address, refresh: 'wait_for' }, { name: 'Smew' })));
    expect(stored).toMatchObject({ _id: address.id, result: 'created' });
    await client.update(withBody({ ...address, retry_on_conflict: 3 }, { doc: { span: 62 } }));
    expect(await answerTo(client.get(address))).toMatchObject({ _version: 2, _source: { name: 'Smew', span: 62 } });
    expect(await answerTo(client.exists(address))).toBe(true);
    expect((await answerTo(client.delete(address))).result).toBe('deleted');
    expect(await answerTo(client.exists(address))).toBe(false);
    await expect(client.get(address)).rejects.toMatchObject({ statusCode: 404, body: { found: false } });
  });

  test('the bulk helper drops a bad document and stores the rest, which searches find', async () => {
    const client = await connectWithBirds();
    const documents = [
      { name: 'Great Grèbe', span: 88 },
      { name: 'Dodo', span: 'none' },
      { name: 'Little Grebe', span: 42 },
      { name: 'Smew', span: 62 },
    ];
    const dropped = [];
    const totals = await client.helpers.bulk({
      datasource: Readable.from(documents),
      onDocument: ({ name }) => ({ index: { _index: index, _id: name } }),
      onDrop: (drop) => dropped.push(drop),
      flushBytes: 100,
      refreshOnCompletion: true,
    });
    expect(totals).toMatchObject({ total: 4, successful: 3, failed: 1, retry: 0 });
    expect(dropped).toMatchObject([
      { status: 400, document: documents[1], error: { reason: expect.stringContaining('span') } },
    ]);

    const query = { match: { name: 'GREBE' } };
    expect((await answerTo(client.count(withBody({ index }, { query })))).count).toBe(2);
    const { hits } = await answerTo(client.search(withBody({ index: [index] }, { query, sort: ['span'], size: 1 })));
    expect(hits).toMatchObject({ total: { value: 2, relation: 'eq' }, hits: [{ _id: 'Little Grebe' }] });
    expect(await client.helpers.search(withBody({ index }, { query, sort: ['span'] }))).toMatchObject([
      documents[2],
      documents[0],
    ]);
    expect(await client.helpers.search({ index, q: 'name:dodo' })).toEqual([]);
  });

  test('takes the options that change nothing on one shard', async () => {
    const client = await connectWithBirds();
    await client.index(withDocument({ index }, { name: 'Smew' }));
    const target = {
      index: ['birds', 'fish'],
      ignore_unavailable: true,
      allow_no_indices: true,
      expand_wildcards: 'open',
    };
    expect((await answerTo(client.indices.refresh(target)))._shards.successful).toBe(1);
    expect((await answerTo(client.count(target))).count).toBe(1);
    const tuning = { request_cache: false, allow_partial_search_results: false, max_concurrent_shard_requests: 2 };
    expect((await answerTo(client.search({ ...target, ...tuning }))).hits.total.value).toBe(1);
    const health = { wait_for_events: 'languid', wait_for_no_initializing_shards: true, expand_wildcards: 'all' };
    expect((await answerTo(client.cluster.health(health))).status).toBe('green');
  });

  test('is told by name which calls we lack', async () => {
    const client = await connectWithBirds();
    const calls = {
      _mget: () => client.mget(withBody({ index }, { ids: ['1'] })),
      _msearch: () => client.msearch({ body: [{ index }, {}] }),
      _delete_by_query: () => client.deleteByQuery(withBody({ index }, { query: { match_all: {} } })),
      _alias: () => client.indices.putAlias({ index, name: 'fowl' }),
      _nodes: () => client.nodes.info(),
    };
    for (const [name, call] of Object.entries(calls)) {
      expect((await expectRefusal(call(), 400, 'illegal_argument_exception')).message).toContain(name);
    }
  });

  test('throws typed errors', async () => {
    const client = await connectWithBirds();
    await expectRefusal(client.indices.create({ index }), 400, 'resource_already_exists_exception');
    await expectRefusal(client.search({ index: 'fish' }), 404, 'index_not_found_exception');
    const create = () => client.create(withDocument({ index, id: '1' }, { name: 'Smew' }));
    await create();
    await expectRefusal(create(), 409, 'version_conflict_engine_exception');
    const misspelled = client.indices.analyze(withBody({}, { analyzer: 'englsh', text: 'a' }));
    expect((await expectRefusal(misspelled, 400, 'illegal_argument_exception')).message).toContain('[english]');
    const scroll = client.helpers.scrollSearch(withBody({ index }, { query: { match_all: {} } })).next();
    expect((await expectRefusal(scroll, 400, 'illegal_argument_exception')).message).toContain('[scroll]');
  });
});

const SHOP = {
  analysis: {
    filter: { same: { type: 'synonym_graph', synonyms_set: 'seats', updateable: true } },
    analyzer: { query: { tokenizer: 'standard', filter: ['same'] } },
  },
};

test('@elastic/elasticsearch manages synonym sets', async () => {
  const { synonyms, indices } = await connectAsNewTenant(elasticsearchDriver);
  const analyze = async () => termsOf(await indices.analyze({ index: 'shop', analyzer: 'query', text: 'sofa' }));
  const rule = { set_id: 'seats', rule_id: 'one' };
  const created = await synonyms.putSynonym({ id: 'seats', synonyms_set: [{ id: 'one', synonyms: 'sofa => couch' }] });
  expect(created.result).toBe('created');
  await indices.create({ index: 'shop', settings: SHOP });
  expect(await analyze()).toEqual(['couch']);

  await synonyms.putSynonymRule({ ...rule, synonyms: 'sofa => settee', refresh: true });
  expect(await analyze()).toEqual(['settee']);
  expect(await synonyms.getSynonymRule(rule)).toEqual({ id: 'one', synonyms: 'sofa => settee' });
  expect(await synonyms.getSynonymsSets()).toEqual({ count: 1, results: [{ synonyms_set: 'seats', count: 1 }] });
  const { reload_details } = await indices.reloadSearchAnalyzers({ index: 'shop' });
  expect(reload_details).toMatchObject([{ index: 'shop', reloaded_analyzers: ['query'] }]);

  await synonyms.deleteSynonymRule(rule);
  expect(await synonyms.getSynonym({ id: 'seats', size: 5 })).toEqual({ count: 0, synonyms_set: [] });
  await expect(synonyms.deleteSynonym({ id: 'seats' })).rejects.toMatchObject({ statusCode: 400 });
  await indices.delete({ index: 'shop' });
  await synonyms.deleteSynonym({ id: 'seats' });
  await expect(synonyms.getSynonym({ id: 'seats' })).rejects.toMatchObject({ statusCode: 404 });
});

test.each([elasticsearchDriver, opensearchDriver])(
  '$name reaches sets and files through its transport',
  async (driver) => {
    const client = await connectAsNewTenant(driver);
    const put = (path, body) => client.transport.request({ method: 'PUT', path, body });
    await put('/_synonyms/seats', { synonyms_set: [{ synonyms: 'sofa => couch' }] });
    await put('/_files/noise.txt', 'um\ner\n');
    const filter = [
      { type: 'stop', stopwords_path: 'noise.txt' },
      { type: 'synonym', synonyms_set: 'seats' },
    ];
    const answer = await client.indices.analyze(
      driver.withBody({}, { tokenizer: 'standard', filter, text: 'er sofa' }),
    );
    expect(termsOf(driver.bodyOf(answer))).toEqual(['couch']);
  },
);
