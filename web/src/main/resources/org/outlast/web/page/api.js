// Talks to the server. The token comes after the # of the address, which a browser sends to no one.

const token = new URLSearchParams(location.hash.slice(1)).get('token') ?? '';

async function call(method, path, body) {
  let response;
  try {
    response = await fetch(`/api/${path}`, {method, body, keepalive: method === 'DELETE', headers: {'X-Outlast-Token': token}});
  } catch {
    throw new Error('Outlast does not answer. If it was stopped, run "outlast serve" again and open the address that it prints.');
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const json = async (...request) => (await call(...request)).json();

/** Encodes fields and options. Options map a name to a text for each time that it is given. */
function form(fields, options = {}, readingOptions = {}) {
  const encoded = new URLSearchParams(fields);
  for (const [prefix, given] of [['--', options], ['read--', readingOptions]]) {
    for (const [name, texts] of Object.entries(given)) texts.forEach(text => encoded.append(prefix + name, text));
  }
  return encoded;
}

export const catalogue = () => json('GET', 'catalogue');
export const upload = (name, content) => json('POST', `uploads?${form({name})}`, content);
export const example = name => json('POST', `examples?${form({name})}`);
export const startJob = ({fields, options, readingOptions}) => json('POST', 'jobs', form(fields, options, readingOptions));
export const jobStatus = job => json('GET', `jobs/${job}`);
export const discardJob = job => call('DELETE', `jobs/${job}`);
export const commandLine = async (job, format, options) => (await call('GET', `jobs/${job}/command?${form({format}, options)}`)).text();
export const output = async (job, format, options) => (await call('GET', `jobs/${job}/output?${form({format}, options)}`)).blob();

/** A frame can send no header, so its address carries the token. */
export const reportAddress = job => `/api/jobs/${job}/report?${form({token})}`;
