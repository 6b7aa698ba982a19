import type { ModelContent, PermissionEdits } from '@formwork/client';
import type { Path } from '@formwork/spec';
import { RELATED } from '../../../../examples/related.ts';
import { statusOf } from '../page/status.tsx';
import type { ValidDefinition } from '../workbench/reading.ts';
import { getSession } from '../session/session.ts';

function replaceAt(whole: unknown, path: Path, value: string): void {
  const holder = path.slice(0, -1).reduce((part, key) => (part as Record<string, unknown>)[key], whole);
  (holder as Record<string, unknown>)[String(path.at(-1))] = value;
}

/** Creates a model under an id of this browser's own, unless it is there already. */
async function ensureModel(
  name: string,
  content: (id: string) => Promise<ModelContent> | ModelContent,
): Promise<string> {
  const { client, id: owner = 'anonymous' } = await getSession();
  const id = `${name}-${owner.slice(0, 12)}`;
  try {
    await client.getDefinition(id);
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
    await client.putModel(id, await content(id));
  }
  return id;
}

/** The definition as the server needs it: the examples' related models are published too, and named by their ids. */
async function withRelated({ definition, spec }: ValidDefinition): Promise<unknown> {
  const copy = structuredClone(definition);
  for (const { model, path } of spec.references) {
    const related = RELATED.get(model);
    if (!related) continue;
    const content = (id: string): ModelContent => ({
      ...related,
      definition: JSON.parse(
        JSON.stringify(related.definition).replaceAll(`"model":"${model}"`, `"model":"${id}"`),
      ) as unknown,
      permissions: { Everyone: ['read_definition', 'read_all_records'] },
    });
    replaceAt(copy, path, await ensureModel(model, content));
  }
  return copy;
}

export async function publish(sound: ValidDefinition, permissions: PermissionEdits): Promise<string> {
  const { client } = await getSession();
  return client.createModel({ definition: await withRelated(sound), permissions });
}

/** FNV-1a. `crypto.subtle` is missing on a page that is not served over HTTPS. */
function fingerprint(text: string): string {
  const hash = new TextEncoder()
    .encode(text)
    .reduce((sum, byte) => BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n);
  return hash.toString(36);
}

/** The playground keeps one private model for each definition that was tried. */
export function publishTrial(sound: ValidDefinition): Promise<string> {
  return ensureModel(`trial-${fingerprint(JSON.stringify(sound.definition))}`, async () => ({
    definition: await withRelated(sound),
  }));
}
