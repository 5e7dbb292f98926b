import { describe, expect, test, vi } from 'vitest';
import * as plain from '../../../src/go/plain-fields';
import { addTags } from '../../../src/operations/add';
import { expectEdit, run } from '../support/edits';

/** A struct from fields such as `UserID user_id` (a json name), `UserID yaml:"id"` or `UserID`. */
function struct(name, fields) {
  const lines = fields.map((field) => {
    const [, fieldName, tag] = /^(\S+) ?(.*)$/.exec(field);
    return `\t${fieldName} int ${tag && `\`${tag.includes('"') ? tag : `json:"${tag}"`}\``}\n`;
  });
  return `type ${name} struct {\n${lines.join('')}}\n`;
}

/** The value that the last of `fields` gets. `others` are the fields of the file's other structs. */
function added(fields, others = [], key = 'json') {
  const before = others.map((each, i) => struct(`Other${i}`, each)).join('');
  const { text } = run(addTags({ keys: [key] }), before + struct('‸T', fields));
  return new RegExp(`${key}:"([^"]*)"`).exec(text.split('\n').at(-3))?.[1];
}

describe('the order of evidence', () => {
  const snakeFile = [['FirstName first_name', 'LastName last_name', 'BirthDay birth_day']];

  test.each([
    ['OwnerID owner_id', 'icon_url'],
    ['OwnerID ownerID', 'iconURL'],
    ['OwnerID ownerId', 'iconUrl'],
    ['OwnerID owner-id', 'icon-url'],
    ['OwnerID OwnerID', 'IconURL'],
    ['OwnerID OWNER_ID', 'ICON_URL'],
    ['OwnerID ownerid', 'iconurl'],
    ['OwnerID createdBy', 'iconURL'],
  ])('beside %s, IconURL is %s', (sibling, name) => expect(added([sibling, 'IconURL'])).toBe(name));

  test('the struct outranks the file', () =>
    expect(added(['TopSpeed topSpeed', 'SeatCount'], snakeFile)).toBe('seatCount'));

  test('most of the struct outranks one stray name', () =>
    expect(added(['AB1 ab_1', 'TopSpeed topSpeed', 'GearBox gearBox', 'SeatCount'])).toBe(
      'seatCount',
    ));

  test('the file decides what the struct leaves open, and outranks other keys', () =>
    expect(
      added(['Name name', 'TopSpeed yaml:"top-speed"', 'SeatCount'], [['AgeMax ageMax']]),
    ).toBe('seatCount'));

  test('other keys give their case, and a field its name under them', () => {
    expect(added(['TopSpeed yaml:"top-speed"', 'SeatCount'])).toBe('seat-count');
    expect(added(['Wait yaml:"wait_ms"'])).toBe('wait_ms');
    expect(added(['ID bson:"_id"'])).toBe('id');
  });

  test.each([
    ['json', 'request_id'],
    ['unheard', 'request_id'],
    ['env', 'REQUEST_ID'],
    ['header', 'Request-Id'],
    ['gorm', 'column:request_id'],
  ])('%s has its custom', (key, value) => expect(added(['RequestID'], [], key)).toBe(value));

  test('env and json do not take their case from each other', () => {
    expect(added(['TopSpeed topSpeed', 'SeatCount'], [], 'env')).toBe('SEAT_COUNT');
    expect(added(['TopSpeed env:"TOP_SPEED"', 'SeatCount'])).toBe('seat_count');
  });

  test('one name with its words run together is no style, but two are', () => {
    expect(added(['TimeStamp timestamp', 'SeatCount'], snakeFile)).toBe('seat_count');
    expect(added(['TimeStamp timestamp', 'GearBox gearbox', 'SeatCount'], snakeFile)).toBe(
      'seatcount',
    );
  });
});

describe('options', () => {
  test('omitempty is shared when all siblings carry it', () =>
    expectEdit(
      addTags({ keys: ['json'] }),
      `
      type T struct {
        A int 'json:"a,omitempty"'
        B int 'json:"b,string,omitempty"'
        C int 'json:"-"'
        D int
      }`,
      `
      type T struct {
        A int 'json:"a,omitempty"'
        B int 'json:"b,string,omitempty"'
        C int 'json:"-"'
        D int 'json:"d,omitempty"'
      }`,
    ));

  test('so is omitzero', () =>
    expect(added(['A a,omitzero', 'B b,omitzero', 'C'])).toBe('c,omitzero'));

  test('one sibling is too few, and one without is too many', () => {
    expect(added(['A a,omitempty', 'C'])).toBe('c');
    expect(added(['A a,omitempty', 'B b,omitempty', 'D d', 'C'])).toBe('c');
  });
});

describe('a field of the same name', () => {
  test('lends its name', () => expect(added(['Link'], [['Link href']])).toBe('href'));

  test('lends the most used one, and none on a tie', () => {
    expect(added(['Link'], [['Link url'], ['Link href'], ['Link href']])).toBe('href');
    expect(added(['Link'], [['Link url'], ['Link href']])).toBe('link');
  });

  test('not in another style', () =>
    expect(added(['TopSpeed topSpeed', 'Created'], [['Created created_at']])).toBe('created'));

  test('not if the name is taken here', () =>
    expect(added(['Target href', 'Link'], [['Link href']])).toBe('link'));

  test("not with its own struct's prefix", () =>
    expect(added(['Host'], [['Host db_host', 'Port db_port']])).toBe('host'));
});

describe('a key that ours mirrors', () => {
  const both = (field, json, yaml) => `${field} json:"${json}" yaml:"${yaml}"`;
  const wait = 'Wait yaml:"wait_ms"';

  test('lends its name, in the struct or the file', () => {
    expect(added([both('TopSpeed', 'top_speed', 'top_speed'), wait])).toBe('wait_ms');
    expect(added([wait], [[both('TopSpeed', 'top_speed', 'top_speed')]])).toBe('wait_ms');
  });

  test('lends only its words if its case is another', () =>
    expect(added([both('TopSpeed', 'topSpeed', 'top_speed'), wait])).toBe('waitMs'));

  test('in the case of the file, if the struct shows none', () =>
    expect(added([both('Name', 'name', 'name'), wait], [['TopSpeed topSpeed']])).toBe('waitMs'));

  test('lends nothing if the names differ, or its own is special', () => {
    expect(added([both('TopSpeed', 'top_speed', 'vmax'), wait])).toBe('wait');
    expect(added(['TopSpeed json:"top_speed" url:"top_speed"', 'Tags url:"tags[]"'])).toBe('tags');
  });

  test('may be either name in a protobuf tag', () => {
    const proto = (name, json) => `protobuf:"bytes,1,opt,name=${name},json=${json}"`;
    const field = `Wait ${proto('wait_ms', 'waitMs')}`;
    const sibling = (name) => `TopSpeed json:"${name}" ${proto('top_speed', 'topSpeed')}`;
    expect(added([sibling('top_speed'), field])).toBe('wait_ms');
    expect(added([sibling('topSpeed'), field])).toBe('waitMs');
  });
});

describe('habits', () => {
  test.each([
    ['a number is cut off', ['Line1 line_1', 'Floor2'], 'floor_2'],
    ['or is not', ['Line1 line1', 'ZipCode zip_code', 'Floor2'], 'floor2'],
    ['but stays with its initialism', ['Line1 line_1', 'SHA256'], 'sha256'],
    ['and with its encoding', ['Line1 line_1', 'Base64'], 'base64'],
    ['two words are one', ['GitHubID github_id', 'GitHubToken'], 'github_token'],
    ['also in camel case', ['GitHubID githubId', 'OwnGitHubToken'], 'ownGithubToken'],
    ['initialisms differ', ['AppID appId', 'OrgID orgId', 'IconURL iconURL', 'URLOfID'], 'urlOfId'],
    ['either way', ['AppID appId', 'OrgID orgId', 'IconURL iconURL', 'HomeURL'], 'homeURL'],
    ['a word is shortened', ['EventTimestamp event_ts', 'ThreadTimestamp'], 'thread_ts'],
    ['a singular is no short form', ['Units unit', 'MaxUnits'], 'max_units'],
    ['one other word is chance', ['HomeURL home_link', 'IconURL'], 'icon_url'],
    ['two are a habit', ['HomeURL home_link', 'DocURL doc_link', 'IconURL'], 'icon_link'],
    ['a first word is left out', ['UserID id', 'UserName'], 'name'],
    ['but never the only word', ['UserID id', 'User'], 'user'],
    ['nor one that others keep', ['UserID id', 'UserAge user_age', 'UserName'], 'user_name'],
    ['nor if the name is then taken', ['UserID id', 'Name name', 'UserName'], 'user_name'],
    ['or will be', ['UserID id', 'Name', 'UserName'], 'user_name'],
    ['a last word is left out', ['CreatedAt created', 'UpdatedAt'], 'updated'],
    ['a prefix is shared', ['Host db_host', 'Port db_port', 'MaxIdle'], 'db_max_idle'],
    ['also in camel case', ['Host dbHost', 'Port dbPort', 'MaxIdle'], 'dbMaxIdle'],
    ['a suffix is shared', ['Min min_secs', 'Max max_secs', 'Mean'], 'mean_secs'],
    ['a plural is no suffix', ['Disk disks', 'Card cards', 'Power'], 'power'],
    ['one prefix is chance', ['Host db_host', 'Port'], 'port'],
    ['and so are two in four', ['A db_a', 'B db_b', 'C c', 'D d', 'Port'], 'port'],
  ])('%s', (_, fields, name) => expect(added(fields)).toBe(name));

  test('env shares its prefix, whatever another struct has', () => {
    const fields = ['Host env:"APP_HOST"', 'Debug env:"APP_DEBUG"', 'Port'];
    expect(added(fields, [['Port env:"PORT"']], 'env')).toBe('APP_PORT');
  });

  test('joints are learnt from the file too, but the struct comes first', () => {
    const file = [['GitHubID github_id', 'Line1 line_1', 'IconURL iconURL']];
    expect(added(['AppName app_name', 'GitHubLine2'], file)).toBe('github_line_2');
    expect(added(['AppName app_name', 'Floor1 floor1', 'Line2'], file)).toBe('line2');
    expect(added(['AppID appId', 'HomeURL'], file)).toBe('homeUrl');
  });

  test('a struct that runs all words together teaches no joints', () =>
    expect(
      added(['AppName app_name', 'OldGearBox'], [['GearBox gearbox', 'TopSpeed topspeed']]),
    ).toBe('old_gear_box'));
});

test('adding a key that the file lacks reads one declaration, if that shows a case', () => {
  const parse = vi.spyOn(plain, 'readPlainFields');
  expect(added(['Hue hue', 'Size'], [['A a'], ['B b']], 'yaml')).toBe('size');
  expect(parse).toHaveBeenCalledTimes(1);
  parse.mockRestore();
});
