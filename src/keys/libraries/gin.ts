import { argument, methods, type Calls } from '../entry-points';
import type { Library, KeySpec } from '../model';
import { bool, choice, layout, literal, nameFirst, strict, textKey } from '../shorthands';
import { registrationCalls, validation } from './validator';

function input(description: string, naming: KeySpec['naming']): KeySpec {
  return {
    ...nameFirst,
    role: 'request',
    description,
    naming: naming && { noun: 'parameter', ...naming },
    nesting: { named: 'both' },
    singleValues: { methods: ['UnmarshalParam'], types: ['mime/multipart.FileHeader'] },
    // It takes JSON for a map or a struct. An `any` is left to the body, which is where it comes from.
    parses: { kinds: ['list', 'map', 'object', 'any'] },
    embedding: 'always-flat',
    duplicates: 'shared',
    contested: true,
    options: {
      default: {
        description: 'The value to use when the request has none; semicolons separate elements.',
        parameter: strict({ ...literal, separator: ';', retypedBy: ['collection_format'] }),
        effect: 'default',
      },
      omitempty: { description: 'Does nothing in gin; encoders of forms read it.', unlisted: true },
      parser: {
        description: 'Reads the value with the UnmarshalText method of its type.',
        parameter: choice('encoding.TextUnmarshaler'),
      },
    },
  };
}

/** `Context.BindJSON` and `Context.ShouldBindJSON`, for each of these endings. */
function binds(endings: string): Calls {
  const names = endings
    .split(' ')
    .flatMap((each) =>
      each.startsWith('Body') ? `ShouldBind${each}` : [`Bind${each}`, `ShouldBind${each}`],
    );
  return methods('Context', argument(0, names.join(' ')));
}

/** The request's content type, or a second argument, says how these read it. */
const anyBody = methods(
  'Context',
  argument(0, 'Bind ShouldBind MustBindWith ShouldBindWith ShouldBindBodyWith'),
);

export const gin: Library = {
  imports: ['github.com/gin-gonic/gin'],
  keys: {
    binding: {
      ...validation,
      registration: {
        calls: registrationCalls,
        signs: ['gin.Context'],
        starts: ['gin.New(', 'gin.Default('],
      },
      description: 'The rules that the value must pass when gin binds a request.',
      mistakes: new Map([['optional', 'omitempty']]),
    },
    form: input('The form field or query parameter that fills the field.', {
      case: 'snakecase',
      default: 'keep',
    }),
    uri: input('The path parameter that fills the field.', { case: 'snakecase', default: 'keep' }),
    header: input('The request header that fills the field.', {
      case: 'headercase',
      default: 'keep',
      ignoresCase: true,
    }),
    time_format: {
      ...textKey('The Go layout or Unix unit in which the time arrives.', {
        ...layout,
        values: [...layout.values!, 'unix', 'unixmilli', 'unixmicro', 'unixnano'],
      }),
      timeFormat: { under: ['form', 'uri', 'header'], default: '2006-01-02T15:04:05Z07:00' },
    },
    time_utc: textKey('Whether the time is read as UTC.', bool),
    time_location: textKey('The time zone in which the time is read.'),
    collection_format: textKey(
      'How the elements of a slice arrive.',
      strict(choice('multi', 'csv', 'ssv', 'tsv', 'pipes')),
    ),
  },
  api: [
    {
      entryPoints: [
        {
          key: 'json',
          through: 'encoding/json',
          read: binds('JSON BodyWithJSON'),
          write: methods(
            'Context',
            argument(
              1,
              'JSON IndentedJSON SecureJSON PureJSON AsciiJSON JSONP AbortWithStatusJSON',
            ),
          ),
          mapByPointer: true,
        },
        {
          key: 'xml',
          through: 'encoding/xml',
          read: binds('XML BodyWithXML'),
          write: { 'Context.XML': 1 },
        },
        { key: 'form', read: binds('Query') },
        { key: 'uri', read: binds('Uri') },
        { key: 'header', read: binds('Header') },
        { key: 'json', through: 'encoding/json', read: anyBody, sometimes: true },
        { key: 'xml', through: 'encoding/xml', read: anyBody, sometimes: true },
        { key: 'form', read: anyBody, sometimes: true },
        {
          key: 'binding',
          validate: {
            ...binds('JSON BodyWithJSON XML BodyWithXML YAML TOML Query Uri Header'),
            ...anyBody,
          },
          tagName: { words: ['SetTagName', 'binding.Validator'] },
        },
      ],
    },
    {
      packages: ['github.com/gin-gonic/gin/binding'],
      gives: { JSON: 'jsonBinding', Query: 'formBinding', Form: 'formBinding' },
      entryPoints: [
        {
          key: 'json',
          through: 'encoding/json',
          read: { 'jsonBinding.Bind': 1, 'jsonBinding.BindBody': 1 },
        },
        { key: 'form', read: { 'formBinding.Bind': 1 } },
        {
          key: 'binding',
          validate: argument(1, 'jsonBinding.Bind jsonBinding.BindBody formBinding.Bind'),
          tagName: { words: ['SetTagName', 'binding.Validator'] },
        },
      ],
    },
  ],
};
