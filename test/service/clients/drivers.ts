import * as elastic from '@elastic/elasticsearch';
import * as opensearch from '@opensearch-project/opensearch';

// The clients differ in where a body goes and how an answer is wrapped. Each driver spells that the way its users do.

export const elasticsearchDriver = {
  name: '@elastic/elasticsearch',
  library: elastic,
  compression: { compression: true },
  withBody: (parameters, body) => ({ ...parameters, ...body }),
  withDocument: (parameters, document) => ({ ...parameters, document }),
  bodyOf: (answer) => answer,
  credentials: {
    'an API key': ({ key }) => ({ auth: { apiKey: key } }),
    'an encoded API key': ({ id, key }) => ({ auth: { apiKey: btoa(`${id}:${key}`) } }),
    'an API key with its id': ({ id, key }) => ({ auth: { apiKey: { id, api_key: key } } }),
    'a bearer token': ({ key }) => ({ auth: { bearer: key } }),
  },
};

export const opensearchDriver = {
  name: '@opensearch-project/opensearch',
  library: opensearch,
  compression: { compression: 'gzip', suggestCompression: true },
  withBody: (parameters, body) => ({ ...parameters, body }),
  withDocument: (parameters, body) => ({ ...parameters, body }),
  bodyOf: (answer) => answer.body,
  credentials: {
    'a bearer token in a header': ({ key }) => ({ headers: { authorization: `Bearer ${key}` } }),
  },
};
