// Fetches an import, which happens only when the user asks for it.

import { asError, type SourceFile } from "../worker/protocol";

const TIME_LIMIT_S = 120;
const SIZE_LIMIT_MB = 300;
const ACCEPT = "application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.8, */*;q=0.1";

export const canFetch = (iri: string) => /^https?:\/\//i.test(iri);

export async function fetchImport(iri: string): Promise<SourceFile> {
  // A page served over HTTPS may not fetch over HTTP.
  const url = location.protocol === "https:" ? iri.replace(/^http:/i, "https:") : iri;
  const signal = AbortSignal.timeout(TIME_LIMIT_S * 1000);
  try {
    const response = await fetch(url, {
      signal,
      headers: { Accept: ACCEPT },
      credentials: "omit",
      referrerPolicy: "no-referrer",
    });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const chunks: BlobPart[] = [];
    const reader = response.body.getReader();
    for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      if (size > SIZE_LIMIT_MB * 1e6) {
        await reader.cancel();
        throw new Error(`it is larger than ${SIZE_LIMIT_MB} MB`);
      }
      chunks.push(next.value);
    }
    return { name: iri, blob: new Blob(chunks), satisfies: iri };
  } catch (thrown) {
    const { name, message } = asError(thrown);
    const reasons: Record<string, string | undefined> = {
      TimeoutError: `it took more than ${TIME_LIMIT_S} seconds`,
      TypeError: "its server cannot be reached, or does not let web pages read it",
    };
    throw new Error(
      `<${iri}> could not be fetched: ${reasons[signal.aborted ? "TimeoutError" : name] ?? message}. Download it and add the file.`,
      {
        cause: thrown,
      },
    );
  }
}
