import { expect, test } from 'vitest';
import { recase } from '../../../src/naming/recase';

test.each([
  ['userid', 'UserID', 'camelcase', 'userID'],
  ['owner_id', 'User', 'camelcase', 'ownerID'],
  ['oauth2Token', 'OAuth2Token', 'pascalcase', 'OAuth2Token'],
  ['github_id', 'GitHubID', 'snakecase', 'github_id'],
  ['github_id', 'GitHubID', 'plaincamelcase', 'githubId'],
  ['line_1', 'Line1', 'lispcase', 'line-1'],
  ['_topSpeed.maxValue', 'Speed', 'snakecase', '_top_speed.max_value'],
  ['anything', 'Speed', 'keep', 'Speed'],
])('%s on %s in %s is %s', (name, field, style, expected) => {
  expect(recase(name, field, style)).toBe(expected);
});
