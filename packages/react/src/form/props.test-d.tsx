import { type JsonObject, parseDefinition, validate, type ValuesOf } from '@formwork/spec';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useRef } from 'react';
import { type Resolver, useForm } from 'react-hook-form';
import { expectTypeOf } from 'vitest';
import { fieldsResolver, Form, type FormHandle } from '../index.ts';

const walls = [
  { name: 'name', type: 'string', required: 'true' },
  { name: 'tags', type: 'String', size: '2+' },
  { name: 'one', type: 'int', size: '1-' },
  { name: 'pairs', type: 'mapping', size: '3' },
  { name: 'kind', type: 'enum', choices: ['a', { value: 2, label: 'Two' }], required: true },
  { name: 'inner', type: 'form', fields: [{ name: 'deep', type: 'boolean' }] },
  { type: 'annotation', label: 'Note' },
] as const;

interface Walls {
  name: string;
  tags?: string[];
  one?: number;
  pairs?: Record<string, string>;
  kind: 'a' | 2;
  inner: { deep?: boolean };
}
expectTypeOf<ValuesOf<typeof walls>>().toEqualTypeOf<Walls>();

const daybed = {
  fields: [
    {
      type: 'group',
      fields: [
        { name: 'age', type: 'int' },
        { name: 'nick', type: 'string', required: false },
      ],
    },
    { type: 'group', visibleWhen: { var: 'age' }, fields: [{ name: 'maybe', type: 'date' }] },
    {
      name: 'rows',
      type: 'list',
      item: { type: 'object', fields: [{ name: 'picks', type: 'choices', choices: ['x', 'y'] }] },
    },
  ],
} as const;

interface Daybed {
  age: number;
  nick?: string;
  maybe?: string;
  rows: { picks: ('x' | 'y')[] }[];
}
expectTypeOf<ValuesOf<typeof daybed>>().toEqualTypeOf<Daybed>();
expectTypeOf<ValuesOf<{ definition: typeof daybed }>>().toEqualTypeOf<Daybed>();

const loose = [{ name: 'a', type: 'string' }];
expectTypeOf<ValuesOf<typeof loose>>().toEqualTypeOf<JsonObject>();
expectTypeOf<ValuesOf<string>>().toEqualTypeOf<JsonObject>();
expectTypeOf<ValuesOf<unknown>>().toEqualTypeOf<JsonObject>();

const spec = parseDefinition(daybed);
const result = validate(spec, {});
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Daybed>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof spec>>().toEqualTypeOf<Daybed>();

expectTypeOf<StandardSchemaV1.InferInput<typeof spec>>().toEqualTypeOf<Daybed>();

declare const hostResolver: Resolver<{ count: string }, unknown, { count: number }>;

export function Hosted() {
  const named = useForm({ defaultValues: { nickname: '' }, resolver: fieldsResolver(walls, { name: 'a.b' }) });
  named.handleSubmit(({ a, nickname }) =>
    expectTypeOf([a.b, nickname] as const).toEqualTypeOf<readonly [Walls, string]>(),
  );
  const beside = useForm({ resolver: fieldsResolver(walls, { resolver: hostResolver }) });
  beside.handleSubmit(({ kind, count }) =>
    expectTypeOf([kind, count] as const).toEqualTypeOf<readonly ['a' | 2, number]>(),
  );
  useForm<{ nickname: string; details: Walls }>({ resolver: fieldsResolver(walls, { name: 'details' }) });
  useForm<{ nickname: string }>({ resolver: fieldsResolver('[]') });
  const bare = useForm({ resolver: fieldsResolver(walls, { name: 'details' }) });
  bare.handleSubmit(({ details }) => expectTypeOf(details).toEqualTypeOf<Walls>());
  return <input {...bare.register('anything')} />;
}

export function Typed() {
  const untyped = useRef<FormHandle>(null);
  const ref = useRef<FormHandle<Daybed>>(null);
  return (
    <>
      <Form definition={walls} onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<Walls>()} />
      <Form
        definition={spec}
        ref={ref}
        defaultValues={{ rows: [{}] }}
        onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<Daybed>()}
      />
      <Form
        definition={[{ name: 'inline', type: 'int' }]}
        onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<{ inline?: number }>()}
      />
      <Form
        definition="[]"
        defaultValues={{ any: 1 }}
        onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<JsonObject>()}
      />
      <Form definition={walls} ref={untyped} defaultValues={{ one: null, inner: { deep: null } }} />
      {/* @ts-expect-error -- not one of the choices */}
      <Form definition={walls} defaultValues={{ kind: 'b' }} />
    </>
  );
}
