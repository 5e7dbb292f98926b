import assert from 'node:assert/strict';
import { openWindow } from '../support/ui';

const files = {
  'conf/conf.go':
    'package conf\n\ntype Config struct {\n\tPollSeconds int `yaml:"poll_seconds"`\n\tMast Mast `yaml:"mast"`\n}\n',
  'conf/mast.go': 'package conf\n\ntype Mast struct {\n\tTopHeight int `yaml:"top_height"`\n}\n',
  'main.go':
    'package main\n\nimport (\n\t"github.com/spf13/viper"\n\t"m/conf"\n)\n\nfunc load(c *conf.Config) {\n\tviper.Unmarshal(c)\n}\n',
  'go.mod': 'module m\n',
};

describe('a struct that goes to viper', () => {
  it('links to the call, where one fix mends the other files and names them', async () => {
    const window = await openWindow({ files });
    await window.page.locator('.squiggly-warning').first().waitFor();
    await window.hover('struct');
    await window.page.locator('.monaco-hover:visible a', { hasText: 'main.go:9' }).click();
    await window.page.locator('.tab.active', { hasText: 'main.go' }).waitFor();
    await window.click('Unmarshal');
    await window.page.locator('.lightBulbWidget, [class*=gutter-lightbulb]').first().waitFor();
    await window.press('Control+.');
    await window.choose('Copy yaml to mapstructure in 2 structs');
    await window.page.getByText('Changed conf/conf.go, conf/mast.go.').first().waitFor();
  });

  it('has mapstructure ticked in Add Tags, and Enter without a tick says so', async () => {
    const window = await openWindow({ files });
    await window.clickLens('Add Tags');
    await window.page.getByText('1 Selected').waitFor();
    const ticked = (await window.picks()).filter(({ ticked }) => ticked);
    assert.deepEqual(
      ticked.map(({ label }) => label),
      ['mapstructure'],
    );
    await window.page.getByText('renames 1 key').first().waitFor();
    await window.pick('mapstructure');
    await window.page.getByText('0 Selected').waitFor();
    await window.press('Enter');
    await window.page.getByText('Add Tags: nothing is ticked yet').waitFor();
  });
});
