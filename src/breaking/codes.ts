// The codes of `breaking`. `npm run generate` writes them into the settings and docs/checks.md.
import type { CheckText } from '../checks/check';
import { checks } from '../checks/list';
import { acceptDirective } from './accept';

const texts: readonly CheckText[] = [
  {
    code: 'wire-renamed',
    severity: 'error',
    summary: 'A name, variable or column that has changed.',
    description:
      'Data under the old name is no longer read, and readers no longer find it. Renaming an untagged field does this, and so does a change of embedding, `inline` or a prefix. A change of case alone is harmless where the struct is only read, by a library that reads any case.',
    example: ['-UserID int `json:"user_id"`', '+UserID int `json:"userId"`'],
  },
  {
    code: 'wire-removed',
    severity: 'error',
    summary: 'A name, variable or column that is gone or hidden.',
    description:
      'Readers miss it, and what senders put there is dropped. It is a warning if the field was optional, or the struct is only read.',
    example: ['-Email string `json:"email"`', '+Email string `json:"-"`'],
  },
  {
    code: 'wire-exposed',
    severity: 'warning',
    summary: 'A hidden or unexported field that is now on the wire.',
    description: 'It may leak, and whoever sends the data may now set it.',
    example: ['-Hash string `json:"-"`', '+Hash string `json:"hash"`'],
  },
  {
    code: 'wire-type',
    severity: 'error',
    summary: 'A value whose type on the wire has changed.',
    description:
      'One side fails to read what the other wrote. A narrower type harms only a struct that is read, and a wider one, which is a warning, only a struct that is written. A type that cannot be seen into is compared by its spelling, and gives a warning.',
    example: ['-ID int64 `json:"id"`', '+ID int64 `json:"id,string"`'],
  },
  {
    code: 'wire-zero',
    severity: 'error',
    summary: 'A change in what is written for a zero value.',
    description:
      'A reader that counts on the name finds nothing, or null. It is a warning if the zero value is now written, and harmless where the struct is only read.',
    example: ['-Count int `json:"count"`', '+Count int `json:"count,omitempty"`'],
  },
  {
    code: 'wire-required',
    severity: 'error',
    summary: 'A new required input, or a tighter rule.',
    description:
      'Input that was accepted is now refused. A tighter rule is a warning. Both are harmless where the struct is only written.',
    example: ['-Name string `json:"name"`', '+Name string `json:"name" binding:"required"`'],
  },
  {
    code: 'wire-default',
    severity: 'warning',
    summary: 'A default that has changed.',
    description: 'Whoever leaves the value out gets another one than before.',
    example: ['-Port int `env:"PORT" envDefault:"80"`', '+Port int `env:"PORT" envDefault:"8080"`'],
  },
  {
    code: 'wire-method',
    severity: 'warning',
    summary: 'A marshal or unmarshal method that came or went.',
    description:
      'The method decides what is written or read, whatever the tags say. An embedded type can bring one. What happens inside a method is not compared.',
    example: ['+time.Time', ' Name string `json:"name"`'],
  },
];

const silencing = `${acceptDirective} CHANGE REASON`;

export const wireCodes: readonly CheckText[] = texts.map((each) => ({ ...each, silencing }));

/** Those of `lint` too, in the order of the manual. */
export const documentedCodes: readonly CheckText[] = [...checks, ...wireCodes];
