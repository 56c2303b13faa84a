// The server's routes. They are relative, and so carry the token in the page's address.

/**
 * @param {string} route
 * @param {Record<string, string>} [query]
 */
export function address(route, query = {}) {
  const parameters = new URLSearchParams(query).toString();
  return `api/${route}${parameters && "?"}${parameters}`;
}

/**
 * Calls a route, and throws the server's message if it refuses.
 * @param {string} method
 * @param {string} route
 * @param {Record<string, string>} [query]
 * @param {string} [body]
 * @returns {Promise<any>}
 */
export async function call(method, route, query, body) {
  const response = await fetch(address(route, query), { method, body });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.error);
  }
  return answer;
}

/** @param {unknown} thrown */
export function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
