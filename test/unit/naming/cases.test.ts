import { expect, test } from 'vitest';
import { cases, toCase } from '../../../src/naming/cases';

test.each([
  ['SHA1', 'sha1'],
  ['CrateIDs', 'crate_ids'],
  ['IDsByName', 'ids_by_name'],
  ['IPv6Addr', 'ipv6_addr'],
  ['GlobalIPv6PrefixLen', 'global_ipv6_prefix_len'],
  ['OAuth2Token', 'oauth2_token'],
  ['Shelf_Row', 'shelf_row'],
  ['HTTPServer', 'http_server'],
  ['HTMLURL', 'html_url'],
  ['UUID', 'uuid'],
  ['Base64Data', 'base64_data'],
  ['S3Bucket', 's3_bucket'],
  ['K8sVersion', 'k8s_version'],
  ['IsATest', 'is_a_test'],
  ['APIUser', 'api_user'],
  ['ГодРождения', 'год_рождения'],
  ['ÜberGröße', 'über_größe'],
  ['X名前', 'x_名前'],
])('%s is %s in snake case', (name, expected) => {
  expect(toCase(name, 'snakecase')).toBe(expected);
});

test('every case has its own spelling', () => {
  expect(Object.fromEntries(cases.map((style) => [style, toCase('Peer_UserID', style)]))).toEqual({
    snakecase: 'peer_user_id',
    camelcase: 'peerUserID',
    plaincamelcase: 'peerUserId',
    lispcase: 'peer-user-id',
    keep: 'Peer_UserID',
    pascalcase: 'PeerUserID',
    plainpascalcase: 'PeerUserId',
    lowercase: 'peeruserid',
    constcase: 'PEER_USER_ID',
    uppercase: 'PEERUSERID',
    headercase: 'Peer-User-Id',
    titlecase: 'Peer User ID',
    gosnakecase: 'peer_user_ID',
    golispcase: 'peer-user-ID',
  });
});

test('users can add initialisms', () => {
  expect(toCase('GitHubToken', 'snakecase')).toBe('git_hub_token');
  expect(toCase('GitHubToken', 'snakecase', ['GitHub'])).toBe('github_token');
  expect(toCase('VATID', 'snakecase', ['VAT'])).toBe('vat_id');
});
