import { argument } from '../entry-points';
import type { KeySpec, Library } from '../model';
import { literal, nameFirst } from '../shorthands';

function input(description: string, style: 'snakecase' | 'headercase' = 'snakecase'): KeySpec {
  return {
    ...nameFirst,
    role: 'request',
    description,
    naming: { case: style, default: 'keep', ignoresCase: true },
    dashWithOptions: 'skip',
    assign: ':',
    embedding: 'always-flat',
    duplicates: 'shared',
    options: {
      required: { description: 'Binding fails if the request lacks it.', effect: 'required' },
      default: {
        description: 'The value to use when the request has none; | separates elements (v3).',
        parameter: { ...literal, separator: '|' },
        effect: 'default',
      },
      omitempty: { description: 'Does nothing when a request is bound.', unlisted: true },
    },
  };
}

export const fiber: Library = {
  imports: ['github.com/gofiber/fiber'],
  onlyIfImported: true,
  keys: {
    query: input('The query parameter that fills the field.'),
    form: input('The form field that fills the field.'),
    uri: input('The path parameter that fills the field (v3).'),
    params: input('The path parameter that fills the field (v2).'),
    header: input('The request header that fills the field (v3).', 'headercase'),
    reqHeader: input('The request header that fills the field (v2).', 'headercase'),
    respHeader: input('The response header that fills the field (v3).', 'headercase'),
    cookie: input('The cookie that fills the field.'),
  },
  api: [
    {
      gives: { 'Ctx.Status': 'Ctx', 'Ctx.Bind': 'Bind' },
      entryPoints: [
        {
          key: 'json',
          through: 'encoding/json',
          read: { 'Bind.JSON': 0 },
          write: { 'Ctx.JSON': 0 },
        },
        { key: 'query', read: argument(0, 'Ctx.QueryParser Bind.Query') },
        {
          key: 'json',
          through: 'encoding/json',
          read: argument(0, 'Ctx.BodyParser Bind.Body'),
          sometimes: true,
        },
        { key: 'form', read: argument(0, 'Ctx.BodyParser Bind.Body'), sometimes: true },
      ],
    },
  ],
};
