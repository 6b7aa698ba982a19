// A survey with every kind of answer that the results can chart, and its owner's browser.
import { createClient } from '@formwork/client';
import { serve, visitor } from './harness.ts';

const MARKS = ['Good', 'Bad'];
const optional = (fields) => fields.map((field) => ({ required: false, ...field }));

export const definition = {
  title: 'Panels',
  fields: optional([
    { name: 'place', type: 'point' },
    { name: 'note', type: 'string' },
    { name: 'kind', type: 'enum', choices: ['Poster', 'Screen', 'Banner'] },
    { name: 'photo', type: 'file' },
    { name: 'lit', type: 'boolean' },
    { name: 'height', type: 'decimal' },
    { name: 'stars', type: 'rating' },
    { name: 'built', type: 'date' },
    { name: 'state', type: 'matrix', rows: ['Frame', 'Glass'], choices: MARKS },
    { name: 'worries', type: 'ranking', choices: ['Light', 'Size'] },
    { name: 'firm', type: 'oneof', model: 'firms' },
    { name: 'code', type: 'password' },
    {
      name: 'faces',
      type: 'list',
      item: {
        type: 'object',
        fields: optional([
          { name: 'side', type: 'enum', choices: ['Front', 'Back'] },
          { name: 'area', type: 'int' },
          { name: 'wear', type: 'matrix', rows: ['Paint'], choices: MARKS },
        ]),
      },
    },
  ]),
};

export const answerOf = (index) => ({
  place: [2.3 + (index % 6) / 100, 48.8 + Math.floor(index / 6) / 100],
  note: `panel ${index} ${index % 2 ? 'odd' : 'even'}`,
  kind: index % 3 ? 'Poster' : 'Screen',
  lit: index < 10,
  height: index + 0.5,
  stars: 4 + (index % 2),
  built: `${2000 + (index % 30)}-06-01`,
  state: { Frame: 'Good', Glass: MARKS[index % 2] },
  worries: index < 6 ? ['Light', 'Size'] : ['Size', 'Light'],
  firm: index < 12 ? 'a' : 'b',
  code: 'hunter2',
  faces: [{ side: 'Front', area: 2 }, ...(index < 3 ? [{ side: 'Back', area: 13, wear: { Paint: 'Bad' } }] : [])],
});

/** Only the owner may read the survey's answers. */
export async function ownSurvey({ count = 30, database } = {}) {
  const { url } = await serve({ database });
  const { token } = await createClient({ url }).createToken();
  const client = createClient({ url, token });
  const firms = [
    { id: 'a', name: 'Acme' },
    { id: 'b', name: 'Bright & Co' },
  ];
  await client.putModel('firms', { definition: [{ name: 'name', type: 'string' }], records: firms });
  await client.putModel('panels', {
    definition,
    records: Array.from({ length: count }, (_, index) => answerOf(index)),
  });
  const owner = await visitor({ timezoneId: 'UTC' });
  await owner.page.goto(`${url}/token`);
  await owner.page.getByLabel('Token: keep it secret').waitFor();
  await owner.box('Token from another browser').fill(token);
  await owner.button('Use this token').click();
  await owner.sees('This browser now uses that token');
  return { url, address: `${url}/forms/panels`, client, owner };
}
