import { quote, withoutControls } from '../text';
import type { Definitions, Schema, TypeName } from './model';

/** An exported type for each definition. It names no global type, since a Go struct may hide one. */
export function printTypeScript(definitions: Definitions): string {
  return Array.from(definitions, ([name, schema]) => {
    const type = typeOf(schema, '');
    const declaration = schema.properties
      ? `export interface ${name} ${type}`
      : `export type ${name} = ${type};${remarkOn(schema)}`;
    return `${docOf(schema, '')}${declaration}\n`;
  }).join('\n');
}

function typeOf(schema: Schema, indent: string): string {
  return choicesOf(schema, indent).join(' | ');
}

function choicesOf(schema: Schema, indent: string): string[] {
  if (schema.$ref !== undefined) return [schema.$ref];
  if (schema.enum) return schema.enum.map(literal);
  const choices = schema.type
    ? [schema.type].flat().flatMap((type) => choicesOfType(type, schema, indent))
    : (schema.anyOf?.flatMap((each) => choicesOf(each, indent)) ?? ['unknown']);
  return [...new Set(choices)];
}

function choicesOfType(type: TypeName, schema: Schema, indent: string): string[] {
  if (type === 'object') return [objectType(schema, indent)];
  if (type === 'array') {
    const elements = choicesOf(schema.items ?? {}, indent);
    return [elements.length > 1 ? `(${elements.join(' | ')})[]` : `${elements[0]}[]`];
  }
  // As after `omitempty,oneof=a b,max=5`.
  if (schema.anyOf?.every((each) => each.enum))
    return schema.anyOf.flatMap((each) => each.enum!.map(literal));
  return [type === 'integer' ? 'number' : type];
}

function objectType(schema: Schema, indent: string): string {
  const { properties, required, propertyNames, additionalProperties: others } = schema;
  if (!properties) {
    const keys = propertyNames?.enum ? `[key in ${typeOf(propertyNames, '')}]?` : '[key: string]';
    return `{ ${keys}: ${typeOf(others ?? {}, indent)} }`;
  }
  const inner = `${indent}  `;
  const needed = new Set(required);
  const lines = Object.entries(properties).map(([name, each]) => {
    const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
    const member = `${key}${needed.has(name) ? '' : '?'}: ${typeOf(each, inner)};`;
    return `${docOf(each, inner)}${inner}${member}${remarkOn(each)}\n`;
  });
  // An index signature has to allow the types of the named members too.
  if (others) lines.push(`${inner}[key: string]: unknown;\n`);
  // Without it, TypeScript would take a number or a string for an empty struct.
  else if (lines.length === 0) lines.push(`${inner}[key: string]: never;\n`);
  if (schema.$comment) lines.push(`${inner}// ${withoutControls(schema.$comment)}\n`);
  return `{\n${lines.join('')}${indent}}`;
}

function literal(value: unknown): string {
  return withoutControls(JSON.stringify(value));
}

/** What is unknown about a type or its elements. An object with members says it inside. */
function remarkOn(schema: Schema): string {
  if (schema.properties) return '';
  if (schema.$comment) return ` // ${withoutControls(schema.$comment)}`;
  const inner = schema.items ?? schema.additionalProperties ?? schema.anyOf?.[0];
  return inner ? remarkOn(inner) : '';
}

function docOf(schema: Schema, indent: string): string {
  const lines = [
    ...(schema.description?.split('\n').map(withoutControls) ?? []),
    ...('default' in schema ? [`@default ${literal(schema.default)}`] : []),
    ...(schema.examples ?? []).map((example) => `@example ${literal(example)}`),
  ].map((line) => line.replaceAll('*/', '*\\/'));
  if (lines.length === 0) return '';
  if (lines.length === 1) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${indent} *${line && ' '}${line}\n`).join('')}${indent} */\n`;
}
