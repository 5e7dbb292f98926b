// Makes Go structs from the templates in libraries/. It knows nothing of the engine, so the same seed
// gives the same structs whatever the engine believes about a library.
//
// A template is one field, or a list of fields and of the declarations (`type`, `func`) that they need:
//
//   '$Field {int|*string} ~ json:"$name{|,omitempty}"'    Owner *string `json:"owner,omitempty"`
//
//   ~                     the rest of the line is the tag
//   {a|b}                 one of these
//   $Field, $Other        new Go names; $field is an unexported one
//   $name, $alias         new names for a tag; $NAME and $ALIAS in capitals; $lower is $Field in lower case
//   $Struct, $struct      a new struct of the library's sound fields, exported or not
//   $Aux, $Extra, $aux    new type names, which the template declares; $Root is the struct itself
//   $type, and so on      one of the library's `words.type`, chosen anew each time
//
// `$(Root)ID` joins a placeholder to the letters after it.
import { seededRandom } from '../differential/random.mjs';

// Among them the names on which the libraries' ways to split words disagree.
const goNames = `Title Owner Amount Region Weight Summary Colour Street Phone Rating Locale Origin
  FullName MaxRetries LogLevel DueDate UnitPrice IsActive HomePage ZipCode ReadTimeout LastSeenAt
  UserID OrderIDs APIKey APIURL BaseURL HTTPSAddr HTTPPort OAuthToken QuotaMiB PlanB MySQLHost SKUs
  WiFiName IPv6Addr X509Cert Line2 Sha256Sum S3Bucket UTF8Text TLSConfig DBName UUID TTL Snake_Name
  Größe XPos AString CPUCount JSONBody Top10List`.split(/\s+/);

const tagWords = `apple birch cedar delta ember fjord grove harbor inlet juniper kelp lagoon maple
  nectar orchid pebble quartz reef spruce tundra umber valley willow yarrow zephyr`.split(/\s+/);

/**
 * The cases of one library. Each leads with one template, so that `rounds` rounds use every template
 * that often, and has a few sound fields around it. A `doubtful` case leads with a likely mistake.
 */
export function generateCases(library, { sound, doubtful = [] }, { seed, rounds }, firstNumber) {
  const random = seededRandom(
    [...library.name].reduce((n, c) => Math.imul(n, 16777619) ^ c.charCodeAt(0), seed) >>> 0,
  );
  const leads = Array.from({ length: rounds }, () => [...sound, ...doubtful]).flat();
  return leads.map((lead, index) => ({
    name: `Case${firstNumber + index}`,
    doubtful: doubtful.includes(lead),
    source: new Family(firstNumber + index, library, sound, random).around(lead),
  }));
}

/** One struct and the types that it needs. Their names all end in the case's number. */
class Family {
  declarations = [];
  taken = new Set();
  types = 0;

  constructor(index, library, sound, random) {
    Object.assign(this, { index, library, sound, random });
  }

  around(lead) {
    const root = `Case${this.index}`;
    const groups = this.soundFields(this.library.alone ? 0 : this.random(3), root, 1);
    groups.splice(this.random(groups.length + 1), 0, this.expand(lead, root, 0));
    groups.unshift(this.expand(this.library.firstField ?? [], root, 0));
    return [structText(root, groups.flat()), ...this.declarations].join('\n');
  }

  /** A template that names another package's struct or a fixed field would clash if it came twice. */
  soundFields(count, owner, depth) {
    const repeatable = this.sound.filter(
      (template) =>
        typeof template === 'string' &&
        /^\*?\$|^\{\|\*\}\$/.test(template) &&
        (depth < 2 || !/\$struct/i.test(template)),
    );
    return Array.from({ length: count }, () => this.expand(this.pick(repeatable), owner, depth));
  }

  /** Gives the template's fields, and keeps its declarations. */
  expand(template, owner, depth) {
    const bound = new Map([['Root', owner]]);
    const valueOf = (word) => {
      const choices = this.library.words?.[word];
      if (choices) return substitute(this.pick(choices));
      if (!bound.has(word)) bound.set(word, this.newValue(word, valueOf, depth));
      return bound.get(word);
    };
    const substitute = (text) =>
      text
        .replace(/\{([^{}\n]*\|[^{}\n]*)\}/g, (_, choices) => this.pick(choices.split('|')))
        .replace(/\$(?:\((\w+)\)|([A-Za-z]+))/g, (_, a, b) => valueOf(a ?? b));
    const lines = [template].flat().map((line) => substitute(line).replace(/ ~ (.*)/g, ' `$1`'));
    const isDeclaration = (line) => /^(type|func) /.test(line);
    this.declarations.push(...lines.filter(isDeclaration));
    return lines.filter((line) => !isDeclaration(line));
  }

  newValue(word, valueOf, depth) {
    switch (word) {
      case 'Field':
      case 'Other':
        return this.unused(goNames);
      case 'field':
        return `${this.unused(tagWords)}Inside`;
      case 'lower':
        return valueOf('Field').toLowerCase();
      case 'name':
      case 'alias':
        return this.unused(tagWords) + this.pick(['', '', '_id', 'Count', '2']);
      case 'NAME':
      case 'ALIAS':
        return (this.unused(tagWords) + this.pick(['', '_ID'])).toUpperCase();
      case 'Aux':
      case 'Extra':
      case 'aux':
        return this.typeName(word === 'aux');
      case 'Struct':
      case 'struct': {
        const name = this.typeName(word === 'struct');
        const fields = [
          this.expand(this.library.plainField, name, depth + 1),
          ...this.soundFields(this.random(2), name, depth + 1),
        ];
        this.declarations.push(structText(name, fields.flat()));
        return name;
      }
      default:
        throw new Error(`${this.library.name} has no word $${word}`);
    }
  }

  typeName(unexported) {
    return `${unexported ? 'part' : 'Part'}${String.fromCharCode(65 + this.types++)}${this.index}`;
  }

  unused(words) {
    const word = this.pick(words.filter((each) => !this.taken.has(each)));
    this.taken.add(word);
    return word;
  }

  pick(choices) {
    return choices[this.random(choices.length)];
  }
}

const structText = (name, fields) =>
  `type ${name} struct {\n${fields.map((field) => `\t${field}\n`).join('')}}`;

export const modulePath = 'example.com/probe';

const packages = {
  time: 'time',
  sql: 'database/sql',
  json: 'encoding/json',
  jsontext: 'encoding/json/jsontext',
  xml: 'encoding/xml',
  net: 'net',
  kinds: `${modulePath}/kinds`,
  gorm: 'gorm.io/gorm',
  bun: 'github.com/uptrace/bun',
};

/** The file that holds the cases. Its import of the library tells the engine who reads the tags. */
export function fileOf(library, cases) {
  const body = cases.map(({ source }) => source).join('\n\n');
  const used = Object.keys(packages)
    .filter((name) => new RegExp(`\\b${name}\\.[A-Z]`).test(body.replace(/`.*`/g, '')))
    .map((name) => packages[name]);
  const imports = [
    ...used.map((path) => `"${path}"`),
    ...(used.includes(library.import) ? [] : [`_ "${library.import}"`]),
  ];
  return `package cases\n\nimport (\n\t${imports.join('\n\t')}\n)\n\n${body}\n`;
}
